// Turns the caller's graphs and matrices into numbered vertices and flat arrays.

import { FILE, checked, isId, shown, spelled } from "./options.js";

/** @import { Input } from "./internal.js" */
/** @import { Id } from "./types.js" */

const FORMS = "a graph is an array of pairs, an object with edges, or an object with a file";

/** @type {(value: any) => boolean} */
const isObject = value => typeof value === "object" && value !== null;

/** @type {(value: any) => boolean} */
const isNumber = value => typeof value === "number" && !Number.isNaN(value);

/** @type {(value: any) => boolean} */
const isList = value => isObject(value) && Symbol.iterator in value;

/**
 * @param {any} graph
 * @param {{ isDiagram: boolean, isWeighted: boolean }} needs What the question needs besides the graph.
 * @returns {Input}
 */
export function graphInput(graph, { isDiagram, isWeighted }) {
  if (isObject(graph) && "file" in graph) {
    const { file, ...options } = graph;
    const [bytes, encoding] = fileBytes(file);
    return { bytes, description: { file: { ...checked("a file", options, FILE), ...encoding } } };
  }
  const given = isList(graph) ? { edges: graph } : graph;
  const list = isObject(given) ? (given.edges ?? given.links) : undefined;
  if (!isList(list)) throw new TypeError(`${FORMS}, but this is ${shown(graph)}`);
  if (given.nodes != null && !isList(given.nodes)) throw new TypeError(`nodes must be an array, not ${shown(given.nodes)}`);

  const edges = Array.from(list);
  const endIds = endsOf(edges);
  const nodes = given.nodes == null ? undefined : Array.from(given.nodes);
  const ids = nodes?.map((node, place) => idOf(node, () => `node ${place}`)) ?? inProgramOrder(new Set(endIds));
  const labels = labelsOf(ids);
  const vertices = new Map(ids.map((id, vertex) => [id, vertex]));
  /** @type {(id: Id, owner: string, place: number) => number} */
  const vertexOf = (id, owner, place) => {
    const vertex = vertices.get(id);
    if (vertex === undefined) throw new TypeError(`${owner} ${place} names ${shown(id)}, which is not among the nodes`);
    return vertex;
  };
  const ends = Uint32Array.from(endIds, (id, place) => vertexOf(id, "edge", place >> 1));

  if (isDiagram) {
    const diagram = {
      isDirected: Boolean(given.directed),
      nodes: (nodes ?? []).map((node, place) => appearanceOf(node, place, vertexOf)),
      texts: edges.map((edge, place) => textOf(edge, `edge ${place}`)),
    };
    return { ids, ends, description: { labels, diagram } };
  }
  if (isWeighted) return { ids, ends, numbers: weightsOf(edges, given.weights), description: { labels } };
  const merges = given.directed && !given.multigraph;
  return { ids, ends: merges ? withoutReverseArcs(ends) : ends, description: { labels } };
}

/**
 * @param {any} matrix
 * @param {readonly unknown[] | undefined} labels
 * @returns {Input}
 */
export function matrixInput(matrix, labels) {
  if (isObject(matrix) && "file" in matrix) {
    if (labels) throw new TypeError("a file has labels of its own; leave out labels");
    return graphInput(matrix, { isDiagram: false, isWeighted: true });
  }
  if (!Array.isArray(matrix)) throw new TypeError(`a matrix is an array of rows, but this is ${shown(matrix)}`);
  const side = matrix.length;
  const ids = Array.from(labels ?? matrix.keys(), (id, place) => idOf(id, () => `label ${place}`));
  if (ids.length !== side) throw new TypeError(`the matrix has ${side} rows, but there are ${ids.length} labels`);
  const uneven = matrix.findIndex(row => !isList(row) || row.length !== side);
  if (uneven >= 0) throw new TypeError(`the matrix must be square, but matrix[${uneven}] is not a row of ${side} numbers`);
  const numbers = new Float64Array(side * side);
  matrix.forEach((row, u) => {
    for (let v = 0; v < side; v++) {
      if (u === v) continue;
      if (!isNumber(row[v])) throw new TypeError(`matrix[${u}][${v}] must be a number, not ${shown(row[v])}`);
      numbers[u * side + v] = row[v];
    }
  });
  return { ids, numbers, description: { labels: labelsOf(ids), isMatrix: true } };
}

/**
 * The bytes of a file, and their encoding if that is known.
 * @param {unknown} file
 * @returns {[Uint8Array, { encoding?: string }]}
 */
export function fileBytes(file) {
  if (typeof file === "string") return [new TextEncoder().encode(file), { encoding: "utf-8" }];
  if (file instanceof ArrayBuffer) return [new Uint8Array(file), {}];
  if (ArrayBuffer.isView(file)) return [new Uint8Array(file.buffer, file.byteOffset, file.byteLength), {}];
  throw new TypeError(`a file must be given as its text or its bytes, not as ${shown(file)}`);
}

/**
 * The id of a node. d3-force replaces the ends of links by their nodes, so those are accepted too.
 * @param {any} node
 * @param {() => string} owner
 * @returns {Id}
 */
function idOf(node, owner) {
  const id = isObject(node) && "id" in node ? node.id : node;
  if (!isId(id)) throw new TypeError(`an id must be a string or a finite number, but ${owner()} has ${shown(id)}`);
  return id;
}

/** @param {any[]} edges */
function endsOf(edges) {
  /** @type {Id[]} */
  const ends = [];
  edges.forEach((edge, place) => {
    const pair = isObject(edge) && "source" in edge ? [edge.source, edge.target] : edge;
    if (!isObject(pair) || pair.length !== 2) {
      throw new TypeError(`edge ${place} must be a pair or have a source and a target, but it is ${shown(edge)}`);
    }
    const owner = () => `edge ${place}`;
    ends.push(idOf(pair[0], owner), idOf(pair[1], owner));
  });
  return ends;
}

/**
 * The order of the vertices of an edge list: first the numbers, ascending, and then the others.
 * @param {Set<Id>} ids
 */
function inProgramOrder(ids) {
  /** @type {(id: Id) => boolean} */
  const isWhole = id => String(Number(id) >>> 0) === String(id);
  const numbers = [...ids].filter(isWhole).sort((one, other) => Number(one) - Number(other));
  return numbers.concat([...ids].filter(id => !isWhole(id)));
}

/** @param {Id[]} ids */
function labelsOf(ids) {
  /** @type {Map<string, Id>} */
  const owners = new Map();
  for (const id of ids) {
    const label = spelled(id);
    const other = owners.get(label);
    if (other === id) throw new TypeError(`two nodes have the id ${shown(id)}`);
    if (other !== undefined) throw new TypeError(`the ids ${shown(other)} and ${shown(id)} differ, but are spelled the same`);
    owners.set(label, id);
  }
  return [...owners.keys()];
}

/**
 * Lets each arc absorb one later arc that runs the other way.
 * @param {Uint32Array} ends
 */
function withoutReverseArcs(ends) {
  /** @type {Map<string, number>} */
  const unpaired = new Map();
  const kept = [];
  for (let place = 0; place < ends.length; place += 2) {
    const [u, v] = [ends[place], ends[place + 1]];
    const reverses = u === v ? 0 : (unpaired.get(`${v} ${u}`) ?? 0);
    if (reverses > 0) {
      unpaired.set(`${v} ${u}`, reverses - 1);
    } else {
      unpaired.set(`${u} ${v}`, (unpaired.get(`${u} ${v}`) ?? 0) + 1);
      kept.push(u, v);
    }
  }
  return Uint32Array.from(kept);
}

/**
 * @param {any[]} edges
 * @param {ArrayLike<unknown> | undefined} weights
 */
function weightsOf(edges, weights) {
  if (weights && weights.length !== edges.length) {
    throw new TypeError(`there are ${edges.length} edges, but ${weights.length} weights`);
  }
  return Float64Array.from(edges, (edge, place) => {
    const weight = weights ? weights[place] : edge.weight;
    if (isNumber(weight)) return weight;
    throw new TypeError(`the weight of edge ${place} must be a number, not ${shown(weight)}`);
  });
}

/**
 * @param {any} part A node or an edge.
 * @param {string} owner
 */
function textOf({ label }, owner) {
  if (label != null && !isId(label)) throw new TypeError(`the label of ${owner} must be a string, not ${shown(label)}`);
  return label == null ? null : spelled(label);
}

/**
 * @param {any} node
 * @param {number} place
 * @param {(id: Id, owner: string, place: number) => number} vertexOf
 */
function appearanceOf(node, place, vertexOf) {
  const size = ["width", "height"].map(name => {
    const side = node[name];
    if (side == null) return null;
    if (typeof side === "number" && side > 0 && side < 2 ** 31) return Math.ceil(side);
    throw new TypeError(`the ${name} of node ${place} must be a positive number below 2^31, not ${shown(side)}`);
  });
  const parentId = node.parent ?? node.parentId;
  const parent = parentId == null ? null : vertexOf(parentId, "the parent of node", place);
  return { text: textOf(node, `node ${place}`), parent, size };
}
