// Which function takes which options. An unknown option is an error, so that no typo goes unnoticed.

/** @import { Kind } from "./internal.js" */

/**
 * A value as an error message shows it.
 * @param {unknown} value
 */
export function shown(value) {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** @type {(value: any) => boolean} */
export const isObject = value => typeof value === "object" && value !== null;

/** @type {(value: any) => boolean} */
export const isList = value => isObject(value) && Symbol.iterator in value;

/** @param {unknown} value */
export const isId = value => typeof value === "string" || Number.isFinite(value);

/**
 * A value as a string that UTF-8 can hold.
 * @param {unknown} value
 */
export const spelled = value => String(value).replace(/\p{Surrogate}/gu, "\uFFFD");

/** @type {(least: number, most?: number) => Kind} */
export const integer = (least, most = 2 ** 32 - 1) => ({
  accepts: value => Number.isInteger(value) && value >= least && value <= most,
  expected: `an integer from ${least} to ${most}`,
});

/** @type {(...names: string[]) => Kind} */
const oneOf = (...names) => ({ accepts: value => names.includes(value), expected: `one of ${names.join(", ")}` });

/** @type {(...names: string[]) => Kind} */
const formats = (...names) => ({
  accepts: value => [value].flat().every(oneOf("json", "text", ...names).accepts),
  expected: `one or an array of ${["json", "text", ...names].join(", ")}`,
  encode: value => [value].flat(),
});

/** @type {Record<string, Kind>} */
const { flag, text, id, length, large } = {
  flag: { accepts: value => typeof value === "boolean", expected: "true or false" },
  text: { accepts: value => typeof value === "string", expected: "a string", encode: spelled },
  id: { accepts: isId, expected: "a string or a number", encode: spelled },
  length: { accepts: value => Number.isFinite(value) && value > 0, expected: "a positive number" },
  large: integer(0, Number.MAX_SAFE_INTEGER),
};

/** @type {Record<string, Kind>} */
export const CONTROL = {
  signal: { accepts: value => typeof value.throwIfAborted === "function", expected: "an AbortSignal" },
  onProgress: { accepts: value => typeof value === "function", expected: "a function" },
  timeLimit: { accepts: value => typeof value === "number" && value >= 0, expected: "a number of milliseconds" },
};

/** @type {Record<string, Kind>} */
export const FILE = {
  fileName: text, format: text, multigraph: flag, firstRow: text, delimiter: text, comments: flag, encoding: text,
  maxSize: integer(0),
  columns: {
    accepts: value => [value].flat().every(isId),
    expected: "an array of names or positions",
    encode: value => spelled([value].flat().join(",")),
  },
};

const LOOK = {
  view: text, labels: flag, overlay: flag, hexagonal: flag, size: integer(1), scale: length, fit: length, polygons: flag,
};
const SEARCH = { effort: large, seed: large };
const CONVEX = { class: oneOf("corner", "xyz", "simple"), dual: flag, convex: oneOf("lines", "planes") };
const SHAPE_FORMATS = formats("csv", "svg", "html", "obj", "off", "stl", "ply", "glb", "3mf");

/** @satisfies {Record<string, Record<string, Kind>>} */
export const OPTIONS = {
  isPlanar: {},
  embed: { verify: flag, to: formats("svg", "html"), faces: flag, edgesAround: flag },
  spqr: { verify: flag, to: formats("svg", "html", "dot") },
  stNumbering: { verify: flag, to: formats(), source: id, sink: id },
  classify: { verify: flag, to: formats("csv"), dual: flag },
  realize: {
    verify: flag, to: SHAPE_FORMATS, ...CONVEX, hidden: id, cover: integer(0), algorithm: oneOf("sweep", "reduction"),
    compact: flag, refine: oneOf("small", "open"), ...SEARCH, ...LOOK,
  },
  convexFormula: CONVEX,
  exportShape: { verify: flag, to: SHAPE_FORMATS, ...LOOK },
  planarSubgraph: { verify: flag, to: formats(), byWeight: flag, lightestFirst: flag, indices: flag },
  pmfg: {
    verify: flag, to: formats(), lightestFirst: flag,
    labels: { accepts: Array.isArray, expected: "an array of ids", encode: () => undefined },
  },
  layout: {
    verify: flag, to: formats("svg", "html", "dot", "graphml", "elk"), gap: integer(0), maxCrossings: integer(0),
    direction: oneOf("down", "up", "left", "right", "none"), ...SEARCH,
    box: {
      accepts: value => Array.isArray(value) && value.length === 2 && value.every(integer(1).accepts),
      expected: "a width and a height, as integers from 1",
    },
  },
  read: { ...FILE, weights: flag },
};

/**
 * The options that are set, as Rust wants them.
 * @param {string} owner What takes the options, for the error message.
 * @param {unknown} options
 * @param {Record<string, Kind>} kinds
 * @returns {Record<string, any>}
 */
export function checked(owner, options, kinds) {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`the options of ${owner} must be an object, not ${shown(options)}`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(given.map(([name, value]) => {
    if (!Object.hasOwn(kinds, name)) {
      throw new TypeError(`${owner} has no option ${shown(name)}; it has ${Object.keys(kinds).join(", ")}`);
    }
    const { accepts, expected, encode } = kinds[name];
    if (!accepts(value)) throw new TypeError(`${name} must be ${expected}, not ${shown(value)}`);
    return [name, encode ? encode(value) : value];
  }));
}
