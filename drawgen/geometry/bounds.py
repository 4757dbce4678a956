"""The room that a primitive takes."""

import shapely

from drawgen.geometry.font import text_box
from drawgen.geometry.primitives import Box, Primitive, Stamp, Text, outline_points


def bounds(primitive: Primitive) -> Box:
    if isinstance(primitive, Text):
        return text_box(primitive)
    return primitive.box if isinstance(primitive, Stamp) else Box.around(*outline_points(primitive))


def polygon(box: Box) -> shapely.Polygon:
    return shapely.box(box.left, box.bottom, box.right, box.top)
