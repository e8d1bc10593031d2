// The module `orthohedra/elk`, which has the interface of elkjs.

import { connect } from "./channel.js";
import { extract, optionsOf, writeBack } from "./elk-graph.js";
import { run as runHere } from "./elk-local.js";
import { CONTROL, checked, shown } from "./options.js";
import { startInNode } from "./platform.js";

/** @import { ELKConstructorArguments, ElkLayoutArguments, ElkNode } from "./elk.js" */

const ALGORITHM = "orthohedra";

/** The default of both spacings in ELK. */
const DEFAULT_GAP = 20;

/** The direction that ELK's algorithms take if the graph states none. The others have no direction. */
const DIRECTIONS = new Map([["layered", "RIGHT"], ["mrtree", "DOWN"]]);

const OPTIONS = [
  ["org.eclipse.elk.direction", "Direction", "ENUM"],
  ["org.eclipse.elk.spacing.nodeNode", "Least distance between two nodes", "DOUBLE"],
  ["org.eclipse.elk.layered.spacing.nodeNodeBetweenLayers", "Least distance between two nodes, if larger", "DOUBLE"],
  ["org.eclipse.elk.randomSeed", "Seed of the search", "INT"],
  ["orthohedra.effort", "Effort of the search", "INT"],
].map(([id, name, type]) => ({ id, name, type, targets: ["PARENTS"] }));

/** @type {Set<string>} */
const printed = new Set();

/**
 * An application may lay out on each render, so the console gets each warning once.
 * @param {string} text
 */
function printOnce(text) {
  if (printed.size < printed.add(text).size) console.warn(`orthohedra/elk: ${text}`);
}

/**
 * The root's options by their short names, such as `direction`, with their keys as given.
 * @param {Record<string, string>[]} layers A later layer overrides an earlier one.
 */
function rootOptions(...layers) {
  const options = new Map(layers.flatMap(Object.entries).map(([key, value]) => {
    return [key.replace(/^(org\.eclipse\.)?(elk\.)?/, ""), [key, value]];
  }));
  /** @param {string} name */
  const takeNumber = name => {
    const [key, text] = options.get(name) ?? [];
    if (!options.delete(name)) return undefined;
    const value = text?.trim() ? Math.ceil(Number(text)) : NaN;
    if (value >= 0 && value < 2 ** 32) return value;
    throw new TypeError(`${key} must be a number from 0, not ${shown(text)}`);
  };
  const [effort, seed] = ["orthohedra.effort", "randomSeed"].map(takeNumber);
  // The drawing has no layers, so its one gap must meet both of these least distances.
  const [within, between] = ["spacing.nodeNode", "layered.spacing.nodeNodeBetweenLayers"].map(takeNumber);
  const gap = between === undefined ? within : Math.max(within ?? DEFAULT_GAP, between);
  const algorithm = options.get("algorithm")?.[1].split(".").pop() ?? "layered";
  if (algorithm === "layered" || algorithm === ALGORITHM) options.delete("algorithm");
  const direction = DIRECTIONS.get(algorithm);
  if (direction && (options.get("direction")?.[1] ?? "UNDEFINED") === "UNDEFINED") {
    options.set("direction", ["elk.direction", direction]);
  }
  return { layoutOptions: Object.fromEntries(options.values()), numbers: [gap, effort, seed ?? 0] };
}

export default class ELK {
  #defaults;
  #onWarning;
  #worker;

  /** @param {ELKConstructorArguments} [settings] */
  constructor({ defaultLayoutOptions = {}, workerUrl, workerFactory, worker, onWarning = printOnce } = {}) {
    this.#defaults = defaultLayoutOptions;
    this.#onWarning = onWarning;
    // Bundlers recognize a worker's script only in exactly this form.
    const startInBrowser = () => new Worker(new URL("./elk-thread.js", import.meta.url), { type: "module" });
    // The script that a caller names is that of elkjs, so it is taken only as the wish for a worker.
    const wantsWorker = worker ?? Boolean(workerUrl ?? workerFactory);
    this.#worker = wantsWorker ? connect(() => startInNode("./elk-thread.js") ?? startInBrowser()) : undefined;
  }

  /**
   * @param {ElkNode} graph
   * @param {ElkLayoutArguments} [settings]
   */
  async layout(graph, { layoutOptions = this.#defaults, logging, measureExecutionTime, signal, onProgress, timeLimit } = {}) {
    if (!graph) throw new Error("Missing mandatory parameter 'graph'.");
    if (typeof graph !== "object" || Array.isArray(graph)) throw new TypeError(`the graph must be an object, not ${shown(graph)}`);
    const hooks = checked("layout", { signal, onProgress, timeLimit }, CONTROL);
    const start = performance.now();
    const copy = extract(graph);
    const root = rootOptions(optionsOf({ layoutOptions }), optionsOf(graph));
    const text = JSON.stringify({ ...copy, layoutOptions: root.layoutOptions });
    const { value, warnings } = await (this.#worker?.run ?? runHere)({ name: "elk", args: [text, ...root.numbers] }, hooks);
    writeBack(copy, JSON.parse(value));
    warnings.forEach(warning => this.#onWarning(warning));
    if (logging || measureExecutionTime) {
      const time = measureExecutionTime && { executionTime: (performance.now() - start) / 1000 };
      Object.assign(graph, { logging: { name: "Orthohedra", ...(logging && { logs: warnings }), ...time } });
    }
    return graph;
  }

  async knownLayoutAlgorithms() {
    const description = "Orthogonal layout without layers, by planarization and bend minimization.";
    return [{ id: ALGORITHM, name: "Orthohedra", description, category: "orthogonal", knownOptions: OPTIONS.map(({ id }) => id) }];
  }

  async knownLayoutOptions() {
    return structuredClone(OPTIONS);
  }

  async knownLayoutCategories() {
    return [{ id: "orthogonal", name: "Orthogonal", knownLayouters: [ALGORITHM] }];
  }

  terminateWorker() {
    this.#worker?.terminate();
  }
}

// This lets `const ELK = require("orthohedra/elk")` work in Node.js, as it does with elkjs.
export { ELK as "module.exports" };
