// Opens the solid of this page, and shows the label of a vertex.

const element = id => document.getElementById(id);
const [canvas, marker, coverBox] = ["solid", "marker", "cover"].map(element);
const shape = JSON.parse(element("data").textContent);
let chosen = null;

const turntable = new Turntable(canvas, window, {
  onDraw: () => choose(chosen !== null && renderer.isInSight(chosen) ? chosen : null),
  onPoint: (place, reach) => choose(renderer.vertexNear(place, reach)),
});
turntable.open(shape);
const { renderer } = turntable;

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

addEventListener("keydown", event => {
  const action = { c: () => coverBox.click(), n: chooseNext }[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});

element("switch").hidden = coverBox.disabled = shape.cover.length === 0;
turntable.withCover = coverBox.checked = shape.coverIsOn && !coverBox.disabled;
coverBox.addEventListener("change", () => {
  turntable.withCover = coverBox.checked;
  turntable.redraw();
});
element("reset").addEventListener("click", () => turntable.reset());
