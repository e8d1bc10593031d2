// The picture of the graph or of its dual: showing it, finding what is pointed at, and marking that.

import { button, circle, element, path, svg } from "./dom.js";
import { dualFigure, graphFigure } from "./figure.js";
import { paintDual, paintGraph } from "./paint.js";
import { cheapest, contains, distance, distanceToLine } from "./plane.js";
import { faceNear, isSameEdge, vertexTarget } from "./scene.js";

/** @import { Figure } from "./figure.js" */

export class GraphPane {
  frame = element("graph");
  #pan = new Pan(this.frame, this.frame);
  #marks = svg("g", {});
  /** @type {{ figure: Figure, edges: Pair[], faces: number[][] } | null} */
  #shown = null;

  /** @param {(find: (aim: Aim) => Target | null) => void} onPoint */
  constructor(onPoint) {
    /** @param {PointerEvent} event */
    const point = event => onPoint(aim => this.#find(event, aim));
    this.frame.addEventListener("pointerdown", point);
    this.frame.addEventListener("pointermove", event => event.buttons === 0 && point(event));
    button("fit").addEventListener("click", () => this.#pan.showAll());
  }

  /**
   * @param {Scene} scene
   * @param {Step} step
   */
  show(scene, step) {
    const { sketch, construction, faces = [] } = scene;
    this.frame.hidden = button("fit").hidden = !sketch;
    this.#shown = null;
    if (!sketch) return;
    const isDual = construction !== undefined && step !== "graph";
    const figure = isDual ? dualFigure(construction, faces.length) : graphFigure(sketch, faces);
    const picture = svg("svg", { viewBox: figure.box.join(" ") });
    const parts = isDual ? paintDual(scene, construction, figure, step) : paintGraph(scene, figure);
    // The marks lie under the dots, so that they cover no label.
    for (const part of [...parts.ground, this.#marks, ...parts.dots]) picture.append(part);
    this.frame.replaceChildren(picture);
    this.#pan.open(picture);
    this.#shown = { figure, edges: sketch.edges, faces };
  }

  /** @param {number[]} ends */
  #lineOf(ends) {
    return this.#shown?.figure.lines[this.#shown.edges.findIndex(other => isSameEdge(ends, other))] ?? [];
  }

  /**
   * @param {PointerEvent} event
   * @param {Aim} aim
   * @returns {Target | null}
   */
  #find(event, aim) {
    const toDrawing = this.frame.querySelector("svg")?.getScreenCTM()?.inverse();
    if (!this.#shown || !toDrawing) return null;
    const { figure: { isDual, dots, radii, lines, areas, outer }, edges, faces } = this.#shown;
    const { x, y } = new DOMPoint(event.x, event.y).matrixTransform(toDrawing);
    /** @type {Point} */
    const place = [x, y];
    // A tool reaches far, because it has only one kind of target.
    const reach = toDrawing.a * (aim !== "any" ? 40 : event.pointerType === "touch" ? 10 : 3);
    if (aim === "edge") {
      const edge = cheapest(lines, line => distanceToLine(place, line), reach);
      return edge < 0 ? null : { kind: "edge", vertices: edges[edge] };
    }
    const wantsArea = aim === (isDual ? "vertex" : "face");
    const dot = wantsArea ? -1 : cheapest(dots, (center, i) => distance(place, center) - radii[i], reach);
    const inner = areas.findIndex((area, i) => i !== outer && contains(area, place));
    const area = dot < 0 && (wantsArea || aim === "any") ? (inner < 0 ? outer : inner) : -1;
    const [vertex, face] = isDual ? [area, dot] : [dot, area];
    if (vertex >= 0) return vertexTarget(vertex);
    return faces[face] ? faceNear(faces[face], face, place, ends => this.#lineOf(ends)) : null;
  }

  /** @param {Target | null} target */
  mark(target) {
    this.#marks.replaceChildren();
    if (!target || !this.#shown) return;
    const { isDual, dots, radii, areas, outer } = this.#shown.figure;
    const id = target.kind === "face" ? target.face : target.vertices[0];
    if (target.kind === "edge") this.#marks.append(path(this.#lineOf(target.vertices), "mark"));
    else if (isDual === (target.kind === "face")) this.#marks.append(circle(dots[id], radii[id] + 3, "mark"));
    else this.#marks.append(path(areas[id], id === outer ? "mark" : "mark filled", true));
  }
}
