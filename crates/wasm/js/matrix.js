// Turns the caller's matrix, or one triangle of it, into a flat array.

import { graphInput, idOf, labelsOf } from "./input.js";
import { isList, isObject, shown } from "./options.js";

/** @import { Input } from "./internal.js" */

/** @typedef {(row: number, side: number) => [number, number]} Span The first column that a row holds, and the one after its last. */

/** @type {Span} */
const SQUARE = (_, side) => [0, side];

/**
 * The square, and the lower and the upper triangle, each with and without the diagonal.
 * @type {Span[]}
 */
const SPANS = [
  SQUARE,
  row => [0, row + 1],
  row => [0, row],
  (row, side) => [row, side],
  (row, side) => [row + 1, side],
];

/**
 * @param {any} matrix
 * @param {readonly unknown[] | undefined} labels
 * @returns {Input}
 */
export function matrixInput(matrix, labels) {
  if (isObject(matrix) && "file" in matrix) {
    if (labels) throw new TypeError("a file has labels of its own; leave out labels");
    return graphInput(matrix);
  }
  if (!Array.isArray(matrix)) throw new TypeError(`a matrix is an array of rows, but this is ${shown(matrix)}`);
  const side = matrix.length;
  const ids = Array.from(labels ?? matrix.keys(), (id, place) => idOf(id, () => `label ${place}`));
  if (ids.length !== side) throw new TypeError(`the matrix has ${side} rows, but there are ${ids.length} labels`);
  const lengths = Array.from(matrix, row => (isList(row) ? row.length : -1));
  const span = SPANS.find(span => lengths.every((length, row) => length === span(row, side)[1] - span(row, side)[0]));
  if (!span) {
    const uneven = lengths.findIndex(length => length !== side);
    throw new TypeError(`the matrix must be square or a triangle, but matrix[${uneven}] is not a row of ${side} numbers`);
  }
  // NaN stands for a missing entry. Rust decides whether the other triangle makes up for it.
  const numbers = new Float64Array(side * side).fill(NaN);
  matrix.forEach((row, u) => {
    const [first, end] = span(u, side);
    for (let v = first; v < end; v++) {
      const entry = row[v - first] ?? NaN;
      if (typeof entry === "number") numbers[u * side + v] = entry;
      else if (u !== v) throw new TypeError(`matrix[${u}][${v - first}] must be a number, not ${shown(entry)}`);
      if (span !== SQUARE) numbers[v * side + u] = numbers[u * side + v];
    }
  });
  return { ids, numbers, description: { labels: labelsOf(ids), isMatrix: true } };
}
