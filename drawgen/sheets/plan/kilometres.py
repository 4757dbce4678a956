"""The bottom band: kilometre posts and pickets."""

from drawgen.geometry.fitting import MEDIUM
from drawgen.geometry.primitives import MAIN, Box
from drawgen.geometry.scene import Scene, Spot
from drawgen.project.ordinates import KILOMETRE, PICKET
from drawgen.sheets.plan.piece import Piece

_POST = 7.5
_PICKET = 1.3
_LEAST_PICKET = 2.0  # mm; nearer ticks would run together


class KilometreBand:
    width = 0.0
    height = 10.0

    def __init__(self, piece: Piece) -> None:
        self._piece = piece

    def draw(self, scene: Scene, box: Box) -> None:
        piece, axis, kilometres = self._piece, self._piece.axis, self._piece.design.stretch.kilometres
        piece.caption(scene.canvas, piece.words("plan.kilometres"), box.bottom, box.top)
        canvas = scene.canvas.on("KILOMETRES", "kilometres")
        with_pickets = axis.x(PICKET) - axis.x(0) >= _LEAST_PICKET
        for km in range(kilometres.ordinate(axis.start).km, kilometres.ordinate(axis.end).km + 1):
            post, length = kilometres.post(km), kilometres.length(km)
            for metres in range(PICKET, min(length, KILOMETRE), PICKET) if with_pickets else ():
                if axis.shows(post + metres):
                    tick = _PICKET * (1.8 if 2 * metres == KILOMETRE else 1)
                    canvas.line((axis.x(post + metres), box.top), (axis.x(post + metres), box.top - tick))
            baseline = box.top - _POST
            if axis.shows(post):
                x = axis.x(post)
                canvas.line((x, box.top), (x, box.top - _PICKET * 2.2), pen=MAIN)
                scene.label(canvas, str(km), [Spot(x, baseline)], MEDIUM, rank=1)
            if length != KILOMETRE and axis.meets(post, post + length):
                middle = (axis.clamped_x(post) + axis.clamped_x(post + length)) / 2
                scene.label(
                    canvas, piece.words("plan.irregular", length=length), [Spot(middle, baseline)], rank=2
                )
