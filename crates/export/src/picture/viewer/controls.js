// Turns the mouse, touches and keys into a camera, and draws the solid whenever that camera moves.

// A coarse frame follows each move at once, and a smooth one follows when the moves pause.
const COARSE_PIXELS = 1.2e6, FINE_PIXELS = 8e6, PAUSE_MS = 120;
const RADIANS_PER_PIXEL = 0.008, KEY_PIXELS = 16, KEY_ZOOM = 1.25;
const ZOOM_RANGE = [0.1, 1e6];

const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

class Turntable {
  renderer = null;
  withCover = false;
  #pressed = new Map();
  #frame;
  #pause;

  // The keys are those pressed within `keyTarget`. `onDraw` is called after each frame, and
  // `onPoint` with the place of a pointer and the distance within which it reaches a vertex.
  constructor(canvas, keyTarget, { onDraw, onPoint }) {
    Object.assign(this, { canvas, onDraw, onPoint });
    canvas.addEventListener("pointerdown", event => {
      canvas.setPointerCapture(event.pointerId);
      this.#pressed.set(event.pointerId, this.#placeOf(event));
      this.#point(event);
    });
    canvas.addEventListener("pointermove", event => this.#follow(event));
    for (const type of ["pointerup", "pointercancel"]) {
      canvas.addEventListener(type, event => this.#pressed.delete(event.pointerId));
    }
    canvas.addEventListener("wheel", event => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
      this.#zoom(Math.exp(-0.002 * pixels), this.#placeOf(event));
    }, { passive: false });
    keyTarget.addEventListener("keydown", event => this.#press(event));
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  // Shows another solid, from its own view or else through the present camera.
  open(shape, keepsCamera = false) {
    this.renderer = new Renderer(this.canvas, shape);
    if (keepsCamera) this.redraw();
    else this.reset();
  }

  reset() {
    const [x, y, z] = this.renderer?.shape.view ?? [1, 1, 1];
    const elevation = Math.atan2(z, Math.hypot(x, y));
    this.camera = { azimuth: Math.atan2(y, x), elevation, zoom: 1, shift: [0, 0] };
    this.redraw();
  }

  redraw() {
    if (!this.renderer) return;
    this.canvas.setAttribute("aria-busy", "true");
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#pause);
    this.#frame = requestAnimationFrame(() => {
      this.#draw(devicePixelRatio, COARSE_PIXELS);
      this.#pause = setTimeout(() => {
        this.#draw(2 * devicePixelRatio, FINE_PIXELS);
        this.canvas.setAttribute("aria-busy", "false");
      }, PAUSE_MS);
    });
  }

  #draw(density, pixels) {
    const room = Math.sqrt(pixels / Math.max(1, this.canvas.clientWidth * this.canvas.clientHeight));
    this.renderer.draw(this.camera, Math.min(density, room), this.withCover);
    this.onDraw();
  }

  #turn(right, down) {
    const { camera } = this;
    camera.azimuth -= right * RADIANS_PER_PIXEL;
    camera.elevation = clamp(camera.elevation + down * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
    this.redraw();
  }

  #move(right, down) {
    this.camera.shift = [this.camera.shift[0] + right, this.camera.shift[1] + down];
    this.redraw();
  }

  #drag(event, right, down) {
    if (event.shiftKey) this.#move(right, down);
    else this.#turn(right, down);
  }

  // What lies at `place` stays there.
  #zoom(factor, place) {
    const { camera, canvas } = this, middle = [canvas.clientWidth / 2, canvas.clientHeight / 2];
    const change = clamp(camera.zoom * factor, ...ZOOM_RANGE) / camera.zoom;
    camera.zoom *= change;
    this.#move(...middle.map((value, i) => (camera.shift[i] + value - (place ?? middle)[i]) * (change - 1)));
  }

  #placeOf(event) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  #point(event) {
    this.onPoint(this.#placeOf(event), event.pointerType === "touch" ? 28 : 14);
  }

  #follow(event) {
    const before = this.#pressed.get(event.pointerId), now = this.#placeOf(event);
    if (!before) return this.#point(event);
    this.#pressed.set(event.pointerId, now);
    const [right, down] = [now[0] - before[0], now[1] - before[1]];
    const other = [...this.#pressed.values()].find(place => place !== now);
    if (!other) return this.#drag(event, right, down);
    const span = ([x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
    this.#move(right / 2, down / 2);
    this.#zoom(span(now) / span(before), now.map((value, i) => (value + other[i]) / 2));
  }

  #press(event) {
    const nudge = (right, down) => this.#drag(event, right * KEY_PIXELS, down * KEY_PIXELS);
    const action = {
      arrowleft: () => nudge(-1, 0),
      arrowright: () => nudge(1, 0),
      arrowup: () => nudge(0, -1),
      arrowdown: () => nudge(0, 1),
      "+": () => this.#zoom(KEY_ZOOM),
      "=": () => this.#zoom(KEY_ZOOM),
      "-": () => this.#zoom(1 / KEY_ZOOM),
      0: () => this.reset(),
    }[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
