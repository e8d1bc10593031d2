// Pans and zooms an SVG within a frame, by mouse, touch and keys.

class Pan {
  #pointers = new Map();
  #svg = null;
  #whole;
  #pen;
  // The point of the drawing in the middle of the frame, and the pixels for each of its units.
  #center;
  #scale;
  // Until the user moves the drawing, it follows the size of the frame.
  #showsAll = true;

  // The keys are those pressed within `keyTarget`.
  constructor(frame, keyTarget) {
    this.frame = frame;
    frame.addEventListener("pointerdown", event => {
      frame.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, [event.clientX, event.clientY]);
    });
    frame.addEventListener("pointermove", event => this.#follow(event));
    for (const type of ["pointerup", "pointercancel"]) {
      frame.addEventListener(type, event => this.#pointers.delete(event.pointerId));
    }
    frame.addEventListener("wheel", event => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      this.#zoom(Math.exp(-pixels / 400), [event.clientX, event.clientY]);
    }, { passive: false });
    keyTarget.addEventListener("keydown", event => this.#press(event));
    new ResizeObserver(() => (this.#showsAll ? this.showAll() : this.#show())).observe(frame);
  }

  // Takes over an SVG that fills the frame, and whose viewBox is the whole drawing.
  open(svg) {
    this.#svg = svg;
    this.#whole = svg.getAttribute("viewBox").split(" ").map(Number);
    this.#pen = Number(svg.getAttribute("stroke-width"));
    this.showAll();
  }

  showAll() {
    if (!this.#svg) return;
    const [left, top, width, height] = this.#whole;
    this.#center = [left + width / 2, top + height / 2];
    this.#scale = this.#fittingScale();
    this.#showsAll = true;
    this.#show();
  }

  #fittingScale() {
    return Math.min(this.frame.clientWidth / this.#whole[2], this.frame.clientHeight / this.#whole[3], 2);
  }

  #show() {
    // A hidden frame has no size.
    if (!(this.#scale > 0)) return;
    const [width, height] = [this.frame.clientWidth / this.#scale, this.frame.clientHeight / this.#scale];
    const [x, y] = this.#center;
    this.#svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    // A line much thinner than a pixel would fade.
    if (this.#pen > 0) this.#svg.setAttribute("stroke-width", Math.max(this.#pen, 0.7 / this.#scale));
  }

  // Moves the drawing by so many pixels. The middle of the frame never leaves it.
  #move(pixels) {
    if (!this.#svg) return;
    const whole = this.#whole;
    this.#center = this.#center.map((at, i) =>
      Math.min(Math.max(at - pixels[i] / this.#scale, whole[i]), whole[i] + whole[i + 2]));
    this.#showsAll = false;
    this.#show();
  }

  // Zooms about a place in the window, or else about the middle of the frame.
  #zoom(factor, place) {
    if (!this.#svg) return;
    const { x, y, width, height } = this.frame.getBoundingClientRect();
    const away = place ? [place[0] - x - width / 2, place[1] - y - height / 2] : [0, 0];
    const before = this.#scale;
    this.#scale = Math.min(Math.max(before * factor, this.#fittingScale() / 2), 16);
    this.#move(away.map(pixels => pixels * (1 - this.#scale / before)));
  }

  // The middle of the pointers that are down, and how far the first is from it.
  #grip() {
    const places = [...this.#pointers.values()];
    const middle = [0, 1].map(i => places.reduce((sum, place) => sum + place[i], 0) / places.length);
    return { middle, spread: Math.hypot(places[0][0] - middle[0], places[0][1] - middle[1]) };
  }

  #follow(event) {
    if (!this.#pointers.has(event.pointerId)) return;
    const before = this.#grip();
    this.#pointers.set(event.pointerId, [event.clientX, event.clientY]);
    const after = this.#grip();
    this.#move(after.middle.map((at, i) => at - before.middle[i]));
    if (before.spread > 0 && after.spread > 0) this.#zoom(after.spread / before.spread, after.middle);
  }

  #press(event) {
    const keys = {
      ArrowLeft: () => this.#move([60, 0]),
      ArrowRight: () => this.#move([-60, 0]),
      ArrowUp: () => this.#move([0, 60]),
      ArrowDown: () => this.#move([0, -60]),
      "+": () => this.#zoom(1.25),
      "=": () => this.#zoom(1.25),
      "-": () => this.#zoom(0.8),
      0: () => this.showAll(),
    };
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  }
}
