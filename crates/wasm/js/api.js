// The package's functions, on top of anything that can run the exports.

import { fileBytes, graphInput } from "./input.js";
import { matrixInput } from "./matrix.js";
import { CONTROL, OPTIONS, checked, shown, spelled } from "./options.js";
import { questionOf } from "./results.js";

/** @import { Input, Run } from "./internal.js" */
/** @import { Api, Id } from "./types.js" */

/** @typedef {keyof typeof OPTIONS} Name */

/**
 * Separates the options for Rust from those that control the call.
 * @param {Name} name
 * @param {unknown} given
 */
function split(name, given = {}) {
  const { signal, onProgress, timeLimit, ...options } = checked(name, given, { ...OPTIONS[name], ...CONTROL });
  /** @type {(option: string, ...needed: string[]) => void} */
  const needs = (option, ...needed) => {
    const isSet = (/** @type {string} */ key) => options[key] !== undefined && options[key] !== false;
    if (isSet(option) && !needed.some(isSet)) throw new TypeError(`${option} needs ${needed.join(" or ")}`);
  };
  needs("source", "sink");
  needs("sink", "source");
  if (name === "planarSubgraph") needs("lightestFirst", "byWeight");
  if (name === "realize") {
    needs("effort", "refine", "convex");
    needs("seed", "refine");
  }
  for (const pair of [["scale", "fit"], ["cover", "refine"], ["cover", "algorithm"]]) {
    if (pair.every(option => option in options)) throw new TypeError(`${pair.join(" and ")} contradict each other`);
  }
  return { options, hooks: { signal, onProgress, timeLimit } };
}

/** @type {(name: Name, options: Record<string, unknown>) => { isDiagram: boolean, isWeighted: boolean }} */
const needsOf = (name, { byWeight }) => ({ isDiagram: name === "layout", isWeighted: Boolean(byWeight) });

/**
 * @param {Run} run
 * @returns {Api}
 */
export function createApi(run) {
  /**
   * @param {Name} name
   * @param {Input} input
   * @param {ReturnType<typeof split>} settings
   */
  async function ask(name, input, { options, hooks }) {
    const { ids, positions, description, bytes = new Uint8Array(), ends = new Uint32Array(), numbers = new Float64Array() } = input;
    const args = [name, JSON.stringify(options), JSON.stringify(description), bytes, ends, numbers];
    const { value, files, warnings } = await run({ name: "ask", args }, hooks);
    const answer = JSON.parse(value);
    if (name === "isPlanar") return answer;
    // The vertices of a dual are faces, which have no ids.
    if (ids && !options.dual) answer.labels = ids;
    if (positions) {
      const inCallersList = (/** @type {number[]} */ edges) => edges.map(edge => positions[edge]);
      answer.indices &&= inCallersList(answer.indices);
      answer.edgesAround &&= answer.edgesAround.map(inCallersList);
    }
    return Object.assign(answer, { warnings }, options.to && { files });
  }

  /** @type {(name: Name) => (graph: unknown, options?: unknown) => Promise<any>} */
  const question = name => async (graph, given) => {
    const settings = split(name, given);
    return ask(name, graphInput(graph, needsOf(name, settings.options)), settings);
  };

  /** @type {(file: unknown, given: unknown, all: boolean) => Promise<any[]>} */
  async function read(file, given, all) {
    const { options, hooks } = split("read", given);
    const [bytes, encoding] = fileBytes(file);
    const args = [bytes, JSON.stringify({ ...options, ...encoding }), all];
    const { value, warnings } = await run({ name: "read", args }, hooks);
    return value.split("\n").slice(0, -1).map(line => {
      /** @type {{ nodes: string[], edges: number[][], directed: boolean, weights?: string[] }} */
      const { nodes, edges, directed, weights } = JSON.parse(line);
      return {
        nodes,
        edges: edges.map(ends => ends.map(vertex => nodes[vertex])),
        directed,
        multigraph: Boolean(options.multigraph),
        ...(weights && { weights: weights.map(weight => Number(weight.replace("inf", "Infinity"))) }),
        warnings,
      };
    });
  }

  return {
    isPlanar: question("isPlanar"),
    embed: question("embed"),
    spqr: question("spqr"),
    stNumbering: question("stNumbering"),
    classify: question("classify"),
    realize: question("realize"),
    planarSubgraph: question("planarSubgraph"),
    layout: question("layout"),
    read: async (file, options) => (await read(file, options, false))[0],
    readAll: (file, options) => read(file, options, true),

    async pmfg(matrix, given) {
      const { options, hooks } = split("pmfg", given);
      return ask("pmfg", matrixInput(matrix, given?.labels), { options: { ...options, byWeight: true }, hooks });
    },

    async convexFormula(graph, given) {
      const { options, hooks } = split("convexFormula", given);
      return ask("convexFormula", graphInput(graph), { options: { convex: "lines", ...options }, hooks });
    },

    async verify(graph, result, given) {
      const name = questionOf(graph, result);
      // A subgraph has weights exactly if they ordered its edges.
      const isWeighted = "weights" in result;
      const { options, hooks } = split(name, name === "planarSubgraph" ? { byWeight: isWeighted, ...given } : given);
      if (options.dual) throw new TypeError("a result about a dual can be checked only by the option verify of its own call");
      const claim = JSON.stringify({ ...result, labels: result.labels.map(spelled), files: undefined });
      const input = name === "pmfg"
        ? matrixInput(graph, /** @type {{ labels?: Id[] }} */ (given)?.labels ?? result.labels)
        : graphInput(graph, { ...needsOf(name, options), order: result.labels });
      const { warnings } = await ask(name, input, { options: { ...options, byWeight: isWeighted, claim }, hooks });
      return { warnings };
    },

    async exportShape(shape, to, given = {}) {
      if (typeof to !== "string") throw new TypeError(`the format must be a string, not ${shown(to)}`);
      const { options, hooks } = split("exportShape", { ...given, to });
      if (!Array.isArray(shape?.vertices) || !Array.isArray(shape.labels)) {
        throw new TypeError("exportShape needs a polyhedron that realize has found");
      }
      const { vertices, faces, hidden } = shape;
      const parts = { class: shape.class, labels: shape.labels.map(spelled), vertices, faces, hidden };
      const { files } = await run({ name: "exportShape", args: [JSON.stringify(parts), JSON.stringify(options)] }, hooks);
      return /** @type {any} */ (files[to]);
    },
  };
}
