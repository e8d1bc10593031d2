// Starts the page, and routes links, dropped files and keys to the tab that is on show.

import { DiagramTab } from "./diagram-tab.js";
import { button, check, checked, element, radios } from "./dom.js";
import { copyLink, fragment } from "./link.js";
import { PolyhedronTab } from "./polyhedron-tab.js";
import { causeOf } from "./words.js";

const [polyhedron, diagram] = [new PolyhedronTab(), new DiagramTab()];
const isDiagram = () => checked("tab") === "diagram";

function showTab() {
  element("polyhedron-tab").hidden = isDiagram();
  element("diagram-tab").hidden = !isDiagram();
}

function followLink() {
  const link = fragment();
  check("tab", link.has("dot") ? "diagram" : "polyhedron");
  showTab();
  polyhedron.open(link);
  if (isDiagram()) void diagram.show(link.get("dot"));
}

for (const radio of radios("tab")) {
  radio.addEventListener("change", () => {
    showTab();
    if (isDiagram()) void diagram.show();
    else polyhedron.link();
  });
}
for (const example of element("paper").querySelectorAll("a")) example.addEventListener("click", () => element("paper").hidePopover());
button("copy").addEventListener("click", () => void copyLink());

addEventListener("keydown", event => {
  const isTyping = event.target instanceof HTMLTextAreaElement, key = event.key.toLowerCase();
  if (isDiagram() || isTyping || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  polyhedron.travel(key === "y" || event.shiftKey ? 1 : -1);
});

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") void (isDiagram() ? diagram : polyhedron.settings).open(event.dataTransfer.files[0]);
  });
}

polyhedron.start().then(() => {
  addEventListener("hashchange", followLink);
  followLink();
}, error => (element("verdict").textContent = `The page cannot start. ${causeOf(error)}`));
