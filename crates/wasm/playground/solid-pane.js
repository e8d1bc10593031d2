// The picture of the polyhedron: the viewer, with marks for the step and for what is pointed at.

import { button, circle, element, path, svg, typed } from "./dom.js";
import { cheapest, distance, mean } from "./plane.js";
import { emphasizedEdges, faceNear, planeOf, pointOf, vertexTarget } from "./scene.js";

/** With more vertices, dots and numbers would cover the solid. */
const MOST_DOTTED = 250;
/** The colour that is laid over a marked face, as red, green, blue and opacity. */
const TINT = new Uint32Array(Uint8Array.of(0, 184, 160, 150).buffer)[0];

export class SolidPane {
  frame = element("solid");
  #turntable;
  /** @type {{ scene: Scene, step: Step } | null} */
  #shown = null;
  /** @type {Target | null} */
  #target = null;
  /** The renderer knows what is in sight only after its first frame. */
  #isDrawn = false;

  /** @param {(find: (aim: Aim) => Target | null) => void} onPoint */
  constructor(onPoint) {
    this.#turntable = new Turntable(typed("faces", HTMLCanvasElement), this.frame, {
      onDraw: () => {
        this.#isDrawn = true;
        this.mark(this.#target);
      },
      onPoint: (place, reach) => onPoint(aim => this.#find(place, reach, aim)),
    });
    button("reset").addEventListener("click", () => this.#turntable.reset());
  }

  /** The direction toward the viewer, in whole numbers none of which is zero. */
  get view() {
    const { azimuth, elevation } = this.#turntable.camera, level = Math.cos(elevation);
    const direction = [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation)];
    return direction.map(part => Math.round(100 * part) || 1);
  }

  /**
   * @param {Scene} scene
   * @param {Step} step
   * @param {boolean} keepsCamera
   */
  show(scene, step, keepsCamera) {
    this.frame.hidden = button("reset").hidden = !scene.solid;
    this.#turntable.withCover = step === "cover";
    this.#isDrawn = false;
    const before = this.#shown?.scene.solid;
    this.#shown = { scene, step };
    if (scene.solid === before) this.#turntable.redraw();
    else if (scene.solid) this.#turntable.open(scene.solid, keepsCamera && before !== undefined);
  }

  get #renderer() {
    return this.#isDrawn && this.#shown?.scene.solid ? this.#turntable.renderer : null;
  }

  /**
   * @param {Point} place
   * @param {number} reach
   * @param {Aim} aim
   * @returns {Target | null}
   */
  #find(place, reach, aim) {
    const renderer = this.#renderer, faces = this.#shown?.scene.faces;
    if (!renderer || !faces) return null;
    const vertex = aim === "any" || aim === "vertex" ? renderer.vertexNear(place, reach) : null;
    if (vertex !== null) return vertexTarget(vertex);
    const face = renderer.faceAt(place[0] * renderer.density, place[1] * renderer.density), corners = faces[face];
    if (!corners) return null;
    if (aim === "vertex") return vertexTarget(corners[cheapest(corners, v => distance(place, renderer.placeOf(v)))]);
    const target = faceNear(corners, face, place, ends => ends.map(end => renderer.placeOf(end)));
    return aim === "edge" ? { kind: "edge", vertices: target.vertices.slice(0, 2) } : target;
  }

  /** @param {Target | null} target */
  mark(target) {
    this.#target = target;
    const renderer = this.#renderer;
    if (!renderer || !this.#shown) return;
    const { scene, step } = this.#shown, marks = stepMarks(renderer, scene, step);
    const isTinted = tint(renderer, target?.kind === "face" ? target.face : null);
    if (target?.kind === "vertex") {
      const [vertex] = target.vertices;
      marks.push(circle(renderer.placeOf(vertex), 9, renderer.isInSight(vertex) ? "mark" : "mark behind"));
    } else if (target?.kind === "edge") {
      marks.push(edgeMark(renderer, target.vertices, "mark"));
    } else if (target?.kind === "face" && scene.faces && !isTinted) {
      marks.push(path(scene.faces[target.face].map(vertex => renderer.placeOf(vertex)), "mark behind", true));
    }
    typed("marks", SVGSVGElement).replaceChildren(...marks);
  }
}

/**
 * An edge is dotted unless both its ends are in sight.
 * @type {(renderer: Renderer, ends: number[], classes: string) => Element}
 */
const edgeMark = (renderer, ends, classes) =>
  path(ends.map(end => renderer.placeOf(end)), ends.every(end => renderer.isInSight(end)) ? classes : `${classes} behind`);

/**
 * Colours the visible pixels of a face, and tells whether there are any.
 * @type {(renderer: Renderer, face: number | null) => boolean}
 */
function tint({ width, height, nearest }, face) {
  const canvas = typed("tint", HTMLCanvasElement);
  canvas.hidden = face === null || !nearest.includes(face);
  if (canvas.hidden) return false;
  const image = new ImageData(width, height), pixels = new Uint32Array(image.data.buffer);
  for (let pixel = 0; pixel < pixels.length; pixel++) if (nearest[pixel] === face) pixels[pixel] = TINT;
  Object.assign(canvas, { width, height }).getContext("2d")?.putImageData(image, 0, 0);
  return true;
}

/** @type {(renderer: Renderer, scene: Scene, step: Step) => Element[]} */
function stepMarks(renderer, scene, step) {
  const { sketch, construction, vertexCount } = scene;
  if (!sketch || !construction) return [];
  const edges = [...emphasizedEdges(scene, step)];
  if (step === "cuts") return edges.map(([edge, style]) => edgeMark(renderer, sketch.edges[edge], `line ${style}`));
  if (vertexCount > MOST_DOTTED) return [];
  /** @type {(vertices: number[], style: (vertex: number) => string) => Element[]} */
  const dots = (vertices, style) => vertices.filter(vertex => renderer.isInSight(vertex))
    .map(vertex => circle(renderer.placeOf(vertex), vertexCount > 80 ? 3.5 : 5.5, `dot ${style(vertex)}`));
  const { isBlue, cover } = construction;
  if (step === "graph") return dots([...isBlue.keys()].slice(scene.firstNew ?? Infinity), () => "new");
  if (step === "dual") return dots([...isBlue.keys()], vertex => (isBlue[vertex] ? "blue" : ""));
  if (step === "labeling" && cover) return [...dots(cover.convex, () => "convex"), ...dots(cover.concave, () => "concave")];
  return step === "planes" ? levels(renderer, scene) : [];
}

/**
 * The coordinate of each face, at the first of some places inside it that is in sight.
 * @type {(renderer: Renderer, scene: Scene) => Element[]}
 */
function levels(renderer, scene) {
  const { shape, density } = renderer;
  /** @type {(point: number[]) => Point} */
  const project = ([x, y, z]) => /** @type {Point} */ (renderer.project(x, y, z).slice(0, 2));
  /** @param {number[]} vertices */
  const middle = vertices => mean(vertices.map(vertex => project(pointOf(shape, vertex))));
  return (scene.faces ?? []).flatMap((corners, face) => {
    const triangles = shape.faces.flatMap((owner, i) => (owner === face ? [shape.triangles.slice(3 * i, 3 * i + 3)] : []));
    const center = shape.cover.filter(curve => curve.face === face).map(curve => project(curve.center));
    const isClear = (/** @type {Point} */ [x, y]) =>
      [[5, 0], [-5, 0], [0, 5], [0, -5]].every(([right, down]) => renderer.faceAt(x + right * density, y + down * density) === face);
    const place = [...center, middle(corners), ...triangles.map(middle)].find(isClear);
    return place ? [svg("text", { x: place[0] / density, y: place[1] / density }, `${planeOf(scene, face)?.level}`)] : [];
  });
}
