// Pointing at a part of either picture, by pointer or by keys, and applying the chosen tool to it.

import { checked, element, onTap, radios } from "./dom.js";
import { GraphPane } from "./graph-pane.js";
import { faceTarget, vertexTarget } from "./scene.js";
import { SolidPane } from "./solid-pane.js";
import { TOOLS, describe } from "./words.js";

/** @type {Record<Tool, Aim>} */
const AIMS = { point: "any", carve: "vertex", block: "edge", split: "face", hide: "vertex" };

/**
 * All targets of one kind, in the order in which the keys visit them.
 * @type {(scene: Scene, aim: Aim) => Target[]}
 */
function targets({ labels, faces = [] }, aim) {
  const sides = () => faces.flatMap((corners, face) => corners.map((_, side) => faceTarget(corners, face, side)));
  if (aim === "face") return sides();
  if (aim === "edge") {
    return sides().flatMap(({ vertices: [u, v] }) => (u < v ? [{ kind: "edge", vertices: [u, v] }] : []));
  }
  const vertices = labels.map((_, vertex) => vertexTarget(vertex));
  return aim === "vertex" ? vertices : [...vertices, ...faces.map((corners, face) => faceTarget(corners, face, 0))];
}

export class Pictures {
  graph = new GraphPane(find => this.#point(find(AIMS[this.#tool])));
  solid = new SolidPane(find => this.#point(find(AIMS[this.#tool])));
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Target | null} */
  #target = null;
  #canEdit = false;
  #onApply;

  /** @param {(tool: Tool, vertices: number[]) => void} onApply */
  constructor(onApply) {
    this.#onApply = onApply;
    for (const { frame } of [this.graph, this.solid]) {
      onTap(frame, () => this.#apply());
      // A finger leaves as soon as it lifts, and its mark should stay.
      frame.addEventListener("pointerleave", event => event.pointerType === "mouse" && this.#point(null));
      frame.addEventListener("keydown", event => this.#press(event));
    }
    element("tools").addEventListener("change", () => this.#takeTool());
  }

  /** @returns {Tool} */
  get #tool() {
    return this.#canEdit ? /** @type {Tool} */ (checked("tool")) : "point";
  }

  /**
   * @param {Scene} scene
   * @param {Step} step
   * @param {{ canEdit: boolean, keepsCamera: boolean }} options
   */
  show(scene, step, { canEdit, keepsCamera }) {
    this.#scene = scene;
    this.graph.show(scene, step);
    this.solid.show(scene, step, keepsCamera);
    this.allowEdits(canEdit);
  }

  /** @param {boolean} canEdit */
  allowEdits(canEdit) {
    this.#canEdit = canEdit;
    for (const radio of radios("tool")) radio.disabled = !canEdit;
    this.#takeTool();
  }

  #takeTool() {
    element("panes").classList.toggle("editing", this.#tool !== "point");
    this.#point(null);
  }

  /** @param {Target | null} target */
  #point(target) {
    if (target && JSON.stringify(target) === JSON.stringify(this.#target)) return;
    this.#target = target;
    this.graph.mark(target);
    this.solid.mark(target);
    element("pointed").textContent = target && this.#scene ? describe(this.#scene, target, this.#tool) : TOOLS[this.#tool];
  }

  #apply() {
    if (this.#target && this.#tool !== "point") this.#onApply(this.#tool, this.#target.vertices);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const key = event.key.toLowerCase();
    if (!this.#scene || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === "enter") this.#apply();
    if (key === "escape") this.#point(null);
    if (key !== "n" && key !== "p") return;
    const all = targets(this.#scene, AIMS[this.#tool]), present = String(this.#target?.vertices);
    const position = all.findIndex(({ vertices }) => String(vertices) === present);
    this.#point(all.at(key === "n" ? (position + 1) % all.length : Math.max(0, position) - 1) ?? null);
  }
}
