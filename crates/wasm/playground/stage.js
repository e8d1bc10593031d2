// Shows a scene at one step of the construction: its two pictures, and the words that go with them.

import { button, check, element, radios, select } from "./dom.js";
import { RULES, finding, sentence } from "./words.js";

/** @import { Pictures } from "./pointing.js" */

/** These refusals concern only the class or the shape that was asked for. */
const OF_OPTIONS = ["not-3-connected", "even-separating-triangle", "not-convex", "undecided"];

/** @param {Scene} scene */
export const isRefusedByOptions = scene => OF_OPTIONS.includes(scene.witness?.reason ?? "");

/**
 * Only a corner polyhedron has a cover and a labeling, so for others these steps show one block.
 * @type {(scene: Scene, step: Step) => boolean}
 */
export const showsBlock = ({ construction }, step) =>
  construction !== undefined && !construction.cover && (step === "cover" || step === "labeling");

/**
 * @param {Pictures} pictures
 * @param {object} view
 * @param {Scene} view.scene
 * @param {Step} view.step
 * @param {{ scene: Scene, number: number } | null} view.block
 * @param {boolean} view.isSearched Whether a search has changed the shape that was constructed.
 * @param {boolean} view.keepsCamera
 */
export function present(pictures, { scene, step: wanted, block, isSearched, keepsCamera }) {
  const { construction, witness, sketch, solid } = scene, step = construction ? wanted : "graph";
  check("step", step);
  for (const radio of radios("step")) radio.disabled = !construction && radio.value !== "graph";
  element("panes").classList.remove("stale");
  pictures.show(block?.scene ?? scene, step, { canEdit: scene.canGrow && !block, keepsCamera });

  const ofBlock = block ? ` of block ${block.number + 1}` : "";
  element("graph-title").textContent = (step === "graph" ? "Graph" : "Dual") + ofBlock;
  element("solid-title").textContent = `Polyhedron${ofBlock}`;
  element("no-graph").hidden = sketch !== undefined;
  element("no-graph").textContent = "This graph is too large to draw. " +
    "The page shows a graph, and the steps of its construction, up to 1,000 vertices and 3,000 edges.";
  element("no-solid").hidden = solid !== undefined;
  element("refusal").textContent = sentence(scene.verdict.split(":")[0]);
  element("rule").textContent = RULES[witness?.reason ?? ""] ?? "";
  button("remedy").textContent = isRefusedByOptions(scene) ? "Allow any class and shape" : "Grow one from a cube";
  for (const download of element("downloads").querySelectorAll("button")) download.disabled = !solid;

  tell(sentence(scene.verdict.replace(/(\d) x (?=\d)/g, (match, digit) => (solid ? `${digit} × ` : match))), !solid);
  for (const text of element("guide").querySelectorAll("p")) {
    if (text.dataset.step) text.hidden = text.dataset.step !== step || !construction;
  }
  element("finding").textContent = finding(scene, step, block?.scene ?? null, isSearched);
  button("next-cover").hidden = step !== "cover" || isSearched || (construction?.cover?.count ?? 0) < 2;
  button("next-step").hidden = !construction;
  button("next-step").textContent = step === "planes" ? "First step" : "Next step";
  element("blocks").hidden = !block;
  const count = block ? (construction?.blockCount ?? 0) : 0;
  select("block").replaceChildren(...Array.from({ length: count }, (_, i) => new Option(`${i + 1} of ${count}`)));
  select("block").selectedIndex = block?.number ?? -1;
}

/**
 * Says why there is no scene, and fades the pictures of the previous one.
 * @type {(pictures: Pictures, cause: string) => void}
 */
export function presentFailure(pictures, cause) {
  tell(cause, true);
  pictures.allowEdits(false);
  element("panes").classList.add("stale");
  for (const id of ["no-graph", "no-solid", "next-cover", "next-step", "blocks"]) element(id).hidden = true;
  for (const text of element("guide").querySelectorAll("p")) text.hidden ||= "step" in text.dataset;
  for (const id of ["finding", "warnings"]) element(id).textContent = "";
  for (const control of [...element("downloads").querySelectorAll("button"), ...radios("step")]) control.disabled = true;
}

/** @type {(verdict: string, isRefusal: boolean) => void} */
function tell(verdict, isRefusal) {
  element("verdict").textContent = verdict;
  element("verdict").classList.toggle("refused", isRefusal);
}
