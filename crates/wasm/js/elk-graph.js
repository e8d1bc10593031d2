// Copies the members that ELK defines out of a caller's graph, and the results back into it.
//
// The graph itself cannot be turned into JSON: React Flow and Cytoscape.js keep functions and
// circular references in it.

import { isId, shown, spelled } from "./options.js";

/** @typedef {Record<string, any>} Element A node, port, edge or label. */

const LISTS = ["children", "ports", "edges", "labels"];
const NAMES = ["id", "text", "source", "target", "sourcePort", "targetPort"];
const RESULTS = ["x", "y", "width", "height", "sections", "container"];

/** What an earlier layout may have left on an edge. */
const STALE = ["junctionPoints", "sourcePoint", "targetPoint", "bendPoints"];

/** The layout allows 64 levels, and words that error. This limit only ends the walk of a cycle. */
const MOST_LEVELS = 200;

/** @type {(value: unknown) => unknown} */
const name = value => (typeof value === "string" ? spelled(value) : value);

/**
 * The options of an element, as strings. `properties` is their older name.
 * @param {Element} element
 * @returns {Record<string, string>}
 */
export function optionsOf({ properties, layoutOptions }) {
  const given = Object.entries({ ...properties, ...layoutOptions }).filter(([, value]) => value != null);
  return Object.fromEntries(given.map(([key, value]) => [spelled(key), spelled(value)]));
}

/**
 * @param {Element} root
 * @returns {Element}
 */
export function extract(root) {
  const top = {};
  const nodes = new Set([root]);
  /** @type {[Element, Element, number][]} */
  const waiting = [[root, top, 0]];
  for (const [element, copy, level] of waiting) {
    const owner = () => (element.id === undefined ? "an element" : shown(element.id));
    if (level > MOST_LEVELS) throw new Error(`${owner()} is nested past the limit of 64 levels`);
    for (const key of NAMES.filter(key => element[key] != null)) {
      if (!isId(element[key])) throw new TypeError(`the ${key} of ${owner()} must be a string, not ${shown(element[key])}`);
      copy[key] = name(element[key]);
    }
    for (const key of ["sources", "targets"].filter(key => element[key] != null)) {
      const ends = element[key];
      if (!Array.isArray(ends) || !ends.every(isId)) throw new TypeError(`the ${key} of ${owner()} must be an array of ids`);
      copy[key] = ends.map(name);
    }
    for (const key of ["width", "height"].filter(key => element[key] != null)) {
      const side = element[key];
      if (!Number.isFinite(side) || side < 0) throw new TypeError(`the ${key} of ${owner()} must be a number from 0, not ${shown(side)}`);
      copy[key] = side;
    }
    if (element.layoutOptions || element.properties) copy.layoutOptions = optionsOf(element);
    for (const key of LISTS.filter(key => element[key] != null)) {
      if (!Array.isArray(element[key])) throw new TypeError(`the ${key} of ${owner()} must be an array, not ${shown(element[key])}`);
      copy[key] = Array.from(element[key], member => {
        if (typeof member !== "object" || member === null) throw new TypeError(`the ${key} of ${owner()} include ${shown(member)}`);
        if (key === "children" && nodes.size === nodes.add(member).size) throw new Error(`the node ${shown(member.id)} occurs twice`);
        const memberCopy = {};
        waiting.push([member, memberCopy, level + 1]);
        return memberCopy;
      });
    }
    originals.set(copy, element);
  }
  return top;
}

/**
 * The caller's element for each copy. The caller may reorder its arrays while the layout runs.
 * @type {WeakMap<Element, Element>}
 */
const originals = new WeakMap();

/**
 * @param {Element} top What `extract` returned.
 * @param {Element} placed The same with positions.
 */
export function writeBack(top, placed) {
  const waiting = [[top, placed]];
  for (const [copy, result] of waiting) {
    const element = /** @type {Element} */ (originals.get(copy));
    for (const key of RESULTS) if (key in result) element[key] = result[key];
    if (result.sections) for (const key of STALE) delete element[key];
    for (const key of LISTS) {
      copy[key]?.forEach((/** @type {Element} */ member, /** @type {number} */ place) => waiting.push([member, result[key][place]]));
    }
  }
}
