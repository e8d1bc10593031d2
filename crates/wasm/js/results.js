// Tells by its members which function a result came from, so that a result still counts after a trip through JSON.

import { isList, isObject, shown } from "./options.js";

/**
 * @param {unknown} graph The input that the result is said to be about.
 * @param {any} result
 * @returns {"embed" | "spqr" | "layout" | "pmfg" | "planarSubgraph" | "classify" | "realize" | "stNumbering"}
 */
export function questionOf(graph, result) {
  if (isObject(result) && Array.isArray(result.labels)) {
    if ("planar" in result) return "embed";
    if ("triconnected" in result) return "spqr";
    if ("routes" in result) return "layout";
    // Pairs have no weights, so an array of arrays is a matrix here.
    if ("kept" in result) return "weights" in result && Array.isArray(graph) && isList(graph[0]) ? "pmfg" : "planarSubgraph";
    if ("class" in result) return Array.isArray(result.hidden) ? "classify" : "realize";
    if ("order" in result || "reason" in result) return "stNumbering";
  }
  throw new TypeError(`verify needs a graph and then a result with evidence, such as that of embed, but this is ${shown(result)}`);
}
