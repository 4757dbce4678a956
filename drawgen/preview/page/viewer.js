// A sheet on the screen: zoom, position and highlight. A view is a centre in mm and a scale in px a mm.

const MARGIN_PX = 16;
const MOST_SCALE = 60;
const READING_SCALE = 3.2;
// An object's row in a table may be a long way from the object itself.
const LISTING_LAYERS = ["TABLES", "NOTES"];

function around(groups) {
  const boxes = groups.map((group) => group.getBBox());
  const [x, y] = ["x", "y"].map((side) => Math.min(...boxes.map((box) => box[side])));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  return { x, y, width, height };
}

export class Viewer {
  #source = null;
  #size = null;
  // Null shows the whole sheet, whatever the size of the window.
  #view = null;

  constructor(frame) {
    this.frame = frame;
    this.svg = null;
    new ResizeObserver(() => this.#apply()).observe(frame);
  }

  get view() {
    return this.#view;
  }

  set view(view) {
    this.#view = view;
    this.#apply();
  }

  show(source) {
    if (source === this.#source) return;
    this.#source = source;
    this.svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    const { width, height } = this.svg.viewBox.baseVal;
    this.#size = { x: 0, y: 0, width, height };
    this.#apply();
    this.frame.replaceChildren(this.svg);
  }

  // Colours what the owners draw, and lays a copy under it as a halo.
  highlight(owners) {
    if (!this.svg) return;
    this.svg.querySelector(".halo")?.remove();
    const halo = document.createElementNS(this.svg.namespaceURI, "g");
    halo.classList.add("halo");
    for (const group of this.svg.querySelectorAll("[data-owner]")) {
      if (group.classList.toggle("chosen", owners.includes(group.dataset.owner))) {
        halo.append(...group.cloneNode(true).children);
      }
    }
    this.svg.firstElementChild.after(halo);
  }

  // Brings the highlight to the middle, large enough to read if it then fits.
  reveal() {
    const groups = [...(this.svg?.querySelectorAll(".chosen") ?? [])];
    const drawn = groups.filter((group) => !LISTING_LAYERS.includes(group.dataset.layer));
    if (!groups.length) return;
    const view = this.#fitted(around(drawn.length ? drawn : groups));
    this.view = { ...view, scale: Math.min(view.scale * 0.9, Math.max(READING_SCALE, this.#current().scale)) };
  }

  pan(dx, dy) {
    if (!this.svg) return;
    const { x, y, scale } = this.#current();
    this.#moveTo(x - dx / scale, y - dy / scale, scale);
  }

  // The place under `pointer`, or else the middle, stays where it is.
  zoom(factor, pointer) {
    if (!this.svg) return;
    const { x, y, scale } = this.#current();
    const next = Math.max(this.#fitted(this.#size).scale / 2, Math.min(MOST_SCALE, scale * factor));
    const box = this.frame.getBoundingClientRect();
    const dx = pointer ? pointer.clientX - box.left - box.width / 2 : 0;
    const dy = pointer ? pointer.clientY - box.top - box.height / 2 : 0;
    const shift = 1 / scale - 1 / next;
    this.#moveTo(x + dx * shift, y + dy * shift, next);
  }

  // The middle of the window stays on the paper, so that the sheet cannot be lost.
  #moveTo(x, y, scale) {
    const within = (value, most) => Math.max(0, Math.min(most, value));
    this.view = { x: within(x, this.#size.width), y: within(y, this.#size.height), scale };
  }

  #current() {
    return this.#view ?? this.#fitted(this.#size);
  }

  #fitted({ x, y, width, height }) {
    const room = (pixels) => Math.max(1, pixels - 2 * MARGIN_PX);
    const scale = Math.min(room(this.frame.clientWidth) / width, room(this.frame.clientHeight) / height);
    return { x: x + width / 2, y: y + height / 2, scale };
  }

  #apply() {
    if (!this.svg) return;
    const { x, y, scale } = this.#current();
    const [width, height] = [this.frame.clientWidth / scale, this.frame.clientHeight / scale];
    this.svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
  }
}
