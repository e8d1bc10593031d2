// Turns the mouse, touches and keys into a camera, and shows the label of a vertex.

const element = id => document.getElementById(id);
const [canvas, marker, coverBox] = ["solid", "marker", "cover"].map(element);
const shape = JSON.parse(element("data").textContent);
const renderer = new Renderer(canvas, shape);

// A coarse frame follows each move at once, and a smooth one follows when the moves pause.
const COARSE_PIXELS = 1.2e6, FINE_PIXELS = 8e6, PAUSE_MS = 120;
const RADIANS_PER_PIXEL = 0.008, KEY_PIXELS = 16, KEY_ZOOM = 1.25;
const ZOOM_RANGE = [0.1, 1e6];

let camera, frame, pause;
let chosen = null;

function draw(density, pixels) {
  const room = Math.sqrt(pixels / Math.max(1, canvas.clientWidth * canvas.clientHeight));
  renderer.draw(camera, Math.min(density, room), coverBox.checked);
  choose(chosen !== null && renderer.isInSight(chosen) ? chosen : null);
}

function redraw() {
  canvas.setAttribute("aria-busy", "true");
  cancelAnimationFrame(frame);
  clearTimeout(pause);
  frame = requestAnimationFrame(() => {
    draw(devicePixelRatio, COARSE_PIXELS);
    pause = setTimeout(() => {
      draw(2 * devicePixelRatio, FINE_PIXELS);
      canvas.setAttribute("aria-busy", "false");
    }, PAUSE_MS);
  });
}

function choose(vertex) {
  chosen = vertex;
  marker.hidden = vertex === null;
  if (vertex === null) return;
  const [x, y] = renderer.placeOf(vertex);
  Object.assign(marker.style, { left: `${x}px`, top: `${y}px` });
  marker.classList.toggle("right", x > canvas.clientWidth / 2);
  marker.classList.toggle("top", y < canvas.clientHeight / 4);
  element("label").textContent = shape.labels[vertex] ?? vertex;
}

function chooseNext() {
  for (let step = 1; step <= renderer.vertexCount; step++) {
    const vertex = ((chosen ?? -1) + step) % renderer.vertexCount;
    if (renderer.isInSight(vertex)) return choose(vertex);
  }
}

function reset() {
  const [x, y, z] = shape.view;
  const elevation = Math.atan2(z, Math.hypot(x, y));
  camera = { azimuth: Math.atan2(y, x), elevation, zoom: 1, shift: [0, 0] };
  redraw();
}

const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

function turn(right, down) {
  camera.azimuth -= right * RADIANS_PER_PIXEL;
  camera.elevation = clamp(camera.elevation + down * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
  redraw();
}

function move(right, down) {
  camera.shift = [camera.shift[0] + right, camera.shift[1] + down];
  redraw();
}

// What lies at `place` stays there.
function zoom(factor, place) {
  const middle = [canvas.clientWidth / 2, canvas.clientHeight / 2];
  const change = clamp(camera.zoom * factor, ...ZOOM_RANGE) / camera.zoom;
  camera.zoom *= change;
  move(...middle.map((value, i) => (camera.shift[i] + value - (place ?? middle)[i]) * (change - 1)));
}

const pressed = new Map();

function placeOf(event) {
  const { left, top } = canvas.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

function point(event) {
  choose(renderer.vertexNear(placeOf(event), event.pointerType === "touch" ? 28 : 14));
}

canvas.addEventListener("pointerdown", event => {
  canvas.setPointerCapture(event.pointerId);
  pressed.set(event.pointerId, placeOf(event));
  point(event);
});

canvas.addEventListener("pointermove", event => {
  const before = pressed.get(event.pointerId), now = placeOf(event);
  if (!before) return point(event);
  pressed.set(event.pointerId, now);
  const [right, down] = [now[0] - before[0], now[1] - before[1]];
  const other = [...pressed.values()].find(place => place !== now);
  if (!other) return (event.shiftKey ? move : turn)(right, down);
  const span = ([x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
  move(right / 2, down / 2);
  zoom(span(now) / span(before), now.map((value, i) => (value + other[i]) / 2));
});

for (const type of ["pointerup", "pointercancel"]) {
  canvas.addEventListener(type, event => pressed.delete(event.pointerId));
}

canvas.addEventListener("wheel", event => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
  zoom(Math.exp(-0.002 * pixels), placeOf(event));
}, { passive: false });

addEventListener("keydown", event => {
  const nudge = (right, down) => (event.shiftKey ? move : turn)(right * KEY_PIXELS, down * KEY_PIXELS);
  const action = {
    arrowleft: () => nudge(-1, 0),
    arrowright: () => nudge(1, 0),
    arrowup: () => nudge(0, -1),
    arrowdown: () => nudge(0, 1),
    "+": () => zoom(KEY_ZOOM),
    "=": () => zoom(KEY_ZOOM),
    "-": () => zoom(1 / KEY_ZOOM),
    0: reset,
    c: () => coverBox.click(),
    n: chooseNext,
  }[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});

element("switch").hidden = coverBox.disabled = shape.cover.length === 0;
coverBox.checked = shape.coverIsOn && !coverBox.disabled;
coverBox.addEventListener("change", redraw);
element("reset").addEventListener("click", reset);
new ResizeObserver(redraw).observe(canvas);
reset();
