const main = document.querySelector("main");
const svg = main.querySelector("svg");
const whole = svg.getAttribute("viewBox").split(" ").map(Number);
const pen = Number(svg.getAttribute("stroke-width"));

// The point of the drawing in the middle of the window, and the pixels for each of its units.
let center, scale;

const fittingScale = () => Math.min(main.clientWidth / whole[2], main.clientHeight / whole[3], 2);

function show() {
  const [width, height] = [main.clientWidth / scale, main.clientHeight / scale];
  svg.setAttribute("viewBox", `${center[0] - width / 2} ${center[1] - height / 2} ${width} ${height}`);
  // A line much thinner than a pixel would fade.
  if (pen > 0) svg.setAttribute("stroke-width", Math.max(pen, 0.7 / scale));
}

function showAll() {
  center = [whole[0] + whole[2] / 2, whole[1] + whole[3] / 2];
  scale = fittingScale();
  show();
}

// Moves the drawing by so many pixels. The middle of the window never leaves it.
function move(pixels) {
  center = center.map((at, i) => Math.min(Math.max(at - pixels[i] / scale, whole[i]), whole[i] + whole[i + 2]));
  show();
}

// Zooms about a place in the window, or else about its middle.
function zoom(factor, place) {
  const { x, y, width, height } = main.getBoundingClientRect();
  const away = place ? [place[0] - x - width / 2, place[1] - y - height / 2] : [0, 0];
  const before = scale;
  scale = Math.min(Math.max(scale * factor, fittingScale() / 2), 16);
  move(away.map(pixels => pixels * (1 - scale / before)));
}

const pointers = new Map();

// The middle of the pointers that are down, and how far the first is from it.
function grip() {
  const places = [...pointers.values()];
  const middle = [0, 1].map(i => places.reduce((sum, place) => sum + place[i], 0) / places.length);
  return { middle, spread: Math.hypot(places[0][0] - middle[0], places[0][1] - middle[1]) };
}

main.addEventListener("pointerdown", event => {
  main.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, [event.clientX, event.clientY]);
});
main.addEventListener("pointermove", event => {
  if (!pointers.has(event.pointerId)) return;
  const before = grip();
  pointers.set(event.pointerId, [event.clientX, event.clientY]);
  const after = grip();
  move(after.middle.map((at, i) => at - before.middle[i]));
  if (before.spread > 0 && after.spread > 0) zoom(after.spread / before.spread, after.middle);
});
for (const type of ["pointerup", "pointercancel"]) {
  main.addEventListener(type, event => pointers.delete(event.pointerId));
}
main.addEventListener("wheel", event => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom(Math.exp(-pixels / 400), [event.clientX, event.clientY]);
}, { passive: false });

const KEYS = {
  ArrowLeft: () => move([60, 0]),
  ArrowRight: () => move([-60, 0]),
  ArrowUp: () => move([0, 60]),
  ArrowDown: () => move([0, -60]),
  "+": () => zoom(1.25),
  "=": () => zoom(1.25),
  "-": () => zoom(0.8),
  0: showAll,
};
addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  KEYS[event.key]();
});
document.getElementById("reset").addEventListener("click", showAll);
addEventListener("resize", show);
showAll();
