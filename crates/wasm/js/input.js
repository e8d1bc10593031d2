// Turns the caller's graphs and matrices into numbered vertices and flat arrays.

import { FILE, checked, isId, isList, isObject, shown, spelled } from "./options.js";

/** @import { Input } from "./internal.js" */
/** @import { Id } from "./types.js" */

const FORMS = "a graph is an array of pairs, an object with edges, or an object with a file";

/** @type {(value: any) => boolean} */
const isNumber = value => typeof value === "number" && !Number.isNaN(value);

/**
 * @param {any} graph
 * @param {object} [needs] What the question needs besides the graph.
 * @param {boolean} [needs.isDiagram]
 * @param {boolean} [needs.isWeighted]
 * @param {readonly Id[]} [needs.order] The order in which an earlier result has the vertices.
 * @returns {Input}
 */
export function graphInput(graph, { isDiagram, isWeighted, order } = {}) {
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
  const listed = given.nodes == null ? inProgramOrder(new Set(endIds)) : Array.from(given.nodes);
  const nodes = order ? reordered(listed, order) : listed;
  const ids = nodes.map((node, place) => idOf(node, () => `node ${place}`));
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
      nodes: (given.nodes == null ? [] : nodes).map((node, place) => appearanceOf(node, place, vertexOf)),
      texts: edges.map((edge, place) => textOf(edge, `edge ${place}`)),
    };
    return { ids, ends, description: { labels, diagram } };
  }
  if (isWeighted) return { ids, ends, numbers: weightsOf(edges, given.weights), description: { labels } };
  return { ids, ends, description: { labels }, ...(given.directed && !given.multigraph && withoutReverseArcs(ends)) };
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
export function idOf(node, owner) {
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

/**
 * The nodes in the order of some ids. A node with none of those ids comes last.
 * @param {any[]} nodes
 * @param {readonly Id[]} order
 */
function reordered(nodes, order) {
  const places = new Map(order.map((id, place) => [spelled(id), place]));
  const placed = nodes.map((node, own) => ({ node, place: places.get(spelled(idOf(node, () => `node ${own}`))) ?? order.length }));
  return placed.sort((one, other) => one.place - other.place).map(({ node }) => node);
}

/** @param {Id[]} ids */
export function labelsOf(ids) {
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
 * Lets each arc absorb one later arc that runs the other way. `positions` says which arcs remain.
 * @param {Uint32Array} ends
 */
function withoutReverseArcs(ends) {
  /** @type {Map<string, number>} */
  const unpaired = new Map();
  const [kept, positions] = /** @type {number[][]} */ ([[], []]);
  for (let place = 0; place < ends.length; place += 2) {
    const [u, v] = [ends[place], ends[place + 1]];
    const reverses = u === v ? 0 : (unpaired.get(`${v} ${u}`) ?? 0);
    if (reverses > 0) {
      unpaired.set(`${v} ${u}`, reverses - 1);
    } else {
      unpaired.set(`${u} ${v}`, (unpaired.get(`${u} ${v}`) ?? 0) + 1);
      kept.push(u, v);
      positions.push(place / 2);
    }
  }
  return { ends: Uint32Array.from(kept), positions };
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
