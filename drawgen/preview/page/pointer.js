// The mouse on a sheet: the wheel zooms, a drag moves, a click picks.

const DRAG_PX = 4;
const REACH_PX = [2, 4, 7];
const WHEEL_RATE = 0.002;
const WHEEL_LINE_PX = 33;

// `pickable(owner)` tells objects from the rest; `pick` gets an owner, or null for bare paper.
export function followPointer(viewer, pickable, pick) {
  const { frame } = viewer;
  let held = null;
  const dragging = () => frame.classList.contains("dragging");
  const release = () => {
    held = null;
    frame.classList.remove("dragging");
  };

  frame.addEventListener("wheel", (event) => {
    event.preventDefault();
    viewer.zoom(Math.exp(-event.deltaY * (event.deltaMode ? WHEEL_LINE_PX : 1) * WHEEL_RATE), event);
  }, { passive: false });
  frame.addEventListener("pointerdown", (event) => {
    if (event.button > 1 || !event.isPrimary) return;
    held = event;
    frame.setPointerCapture(event.pointerId);
  });
  frame.addEventListener("pointermove", (event) => {
    if (!held) frame.classList.toggle("pointing", pickable(ownerOf(event.target)));
    if (held?.pointerId !== event.pointerId) return;
    const [dx, dy] = [event.clientX - held.clientX, event.clientY - held.clientY];
    if (!dragging() && Math.hypot(dx, dy) < DRAG_PX) return;
    frame.classList.add("dragging");
    viewer.pan(dx, dy);
    held = event;
  });
  frame.addEventListener("pointerup", (event) => {
    if (held && !dragging() && event.button === 0) {
      pick(ownerNear(event, pickable) ?? ownerAround(frame, event, pickable) ?? null);
    }
    release();
  });
  frame.addEventListener("pointercancel", release);
}

const ownerOf = (node) => node?.closest("[data-owner]")?.dataset.owner;

// Lines are thinner than a hand is steady, so look in widening rings.
function ownerNear({ clientX, clientY }, pickable) {
  for (const [dx, dy] of rings()) {
    const owner = document.elementsFromPoint(clientX + dx, clientY + dy).map(ownerOf).find(pickable);
    if (owner) return owner;
  }
}

function* rings() {
  yield [0, 0];
  for (const radius of REACH_PX) {
    for (let step = 0; step < 8; step++) {
      yield [radius * Math.cos((step * Math.PI) / 4), radius * Math.sin((step * Math.PI) / 4)];
    }
  }
}

// The owner of the smallest closed outline with the pointer inside it.
function ownerAround(frame, { clientX: x, clientY: y }, pickable) {
  const area = ({ box }) => box.width * box.height;
  return [...frame.querySelectorAll("polygon, circle")]
    .map((shape) => ({ owner: ownerOf(shape), box: shape.getBoundingClientRect() }))
    .filter(({ owner, box }) => pickable(owner) && box.left < x && x < box.right && box.top < y && y < box.bottom)
    .sort((one, other) => area(one) - area(other))[0]?.owner;
}
