// The SVG elements of a figure, in the colours of one step of the construction.

import { circle, path, svg } from "./dom.js";
import { beside, distance, distanceToLine, mean } from "./plane.js";
import { emphasizedEdges, planeOf } from "./scene.js";

/** @import { Figure } from "./figure.js" */
/** @typedef {{ ground: Element[], dots: Element[] }} Layers */

/** A longer label does not fit its dot, and appears only when it is pointed at. */
const MOST_LETTERS = 4;

/** @type {(center: Point, radius: number, text: string, classes: string) => Element[]} */
function label([x, y], radius, text, classes) {
  const size = radius * Math.min(1.15, 2.6 / text.length);
  return text.length > MOST_LETTERS ? [] : [svg("text", { x, y, "font-size": size, class: classes }, text)];
}

/** @type {(line: Point[], classes: string) => Element} */
function arrowhead([tail, head], classes) {
  const share = Math.min(0.15, 9 / distance(tail, head));
  const corners = [[share, 0], [-share, 0.7 * share], [-share, -0.7 * share]];
  return path(corners.map(([along, aside]) => beside(tail, head, 0.5 + along, aside)), `arrow ${classes}`, true);
}

/** @type {(scene: Scene, face: number) => string} */
const axisClass = (scene, face) => (scene.solid ? `axis-${planeOf(scene, face)?.axis}` : "");

/**
 * The emphasized lines come last, so that they lie on top.
 * @type {(figure: Figure, emphasized: Map<number, string>, plain: (edge: number) => string) => Element[]}
 */
const lines = (figure, emphasized, plain) => [
  ...figure.lines.map((line, edge) => path(line, `line ${plain(edge)}`)),
  ...[...emphasized].map(([edge, style]) => path(figure.lines[edge], `line ${style}`)),
];

/** @type {(scene: Scene, figure: Figure) => Layers} */
export function paintGraph(scene, figure) {
  const { witness, construction, labels, firstNew = Infinity } = scene, witnesses = new Set(witness?.vertices);
  const hidden = construction?.cover ? construction.root : -1;
  const areas = figure.areas.flatMap((area, face) =>
    (face === figure.outer ? [] : [path(area, `area ${axisClass(scene, face)}`, true)]));
  const dots = figure.dots.flatMap((dot, vertex) => {
    const style = witnesses.has(vertex) ? "witness" : vertex === hidden ? "root" : vertex >= firstNew ? "new" : "";
    const radius = style === "witness" ? Math.max(5, figure.radii[vertex]) : figure.radii[vertex];
    return [circle(dot, radius, `dot ${style}`), ...label(dot, radius, labels[vertex], style)];
  });
  const plain = witness || labels.length > 200 ? "thin" : "";
  return { ground: [...areas, ...lines(figure, emphasizedEdges(scene, "graph"), () => plain)], dots };
}

/** @type {(scene: Scene, construction: Construction, figure: Figure, step: Step) => Layers} */
export function paintDual(scene, { isBlue, cover, paths }, figure, step) {
  const isDirected = step === "labeling" && cover !== undefined;
  const concave = new Set(isDirected ? cover.concave : []);
  const areas = figure.areas.flatMap((area, vertex) => {
    if (vertex === figure.outer) return [];
    const middle = mean(area), room = Math.min(9, distanceToLine(middle, [...area, area[0]]));
    const style = concave.has(vertex) ? "concave" : isBlue[vertex] ? "blue" : "";
    const bend = circle(middle, 0.55 * room, `dot ${concave.has(vertex) ? "concave" : "convex"}`);
    const name = step === "dual" ? label(middle, room, scene.labels[vertex], "faint") : [];
    return [path(area, `area ${style}`, true), ...name, ...(isDirected && isBlue[vertex] ? [bend] : [])];
  });

  const emphasized = emphasizedEdges(scene, step);
  if (step === "cover") cover?.edges.forEach(edge => emphasized.set(edge, "cover"));
  /** @param {number} edge */
  const colour = edge => `axis-${paths[edge].reduce((left, face) => left - (planeOf(scene, face)?.axis ?? 0), 3)}`;
  const edges = lines(figure, emphasized, edge => (isDirected ? `directed ${colour(edge)}` : "thin"));
  // The kind of a triangle switches across the cover, so the labeling shows the cover faintly.
  const halos = isDirected ? cover.edges.map(edge => path(figure.lines[edge], "halo")) : [];
  const arrows = isDirected ? figure.lines.map((line, edge) => arrowhead(line, colour(edge))) : [];

  const dots = figure.dots.flatMap((dot, face) => {
    const style = axisClass(scene, face), radius = figure.radii[face];
    if (step !== "planes") return [circle(dot, Math.min(8, radius), `dot ${style}`)];
    return [circle(dot, radius, `dot ${style}`), ...label(dot, 1.15 * radius, `${planeOf(scene, face)?.level}`, style)];
  });
  return { ground: [...areas, ...halos, ...edges, ...arrows], dots };
}
