// Geometry in the plane, for drawing and for finding what a pointer is at.

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(a: Point, b: Point, share: number) => Point} */
export const between = (a, b, share) => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

/** @type {(points: Point[]) => Point} */
export const mean = points => points.reduce((sum, point, i) => between(sum, point, 1 / (i + 1)));

/**
 * The point at a share of the way from a to b, and beside it by a share of their distance.
 * @type {(a: Point, b: Point, share: number, aside: number) => Point}
 */
export function beside(a, b, share, aside) {
  const [x, y] = between(a, b, share);
  return [x + aside * (b[1] - a[1]), y - aside * (b[0] - a[0])];
}

/** @type {(place: Point, line: Point[]) => number} */
export function distanceToLine(place, line) {
  return Math.min(...line.slice(1).map((b, i) => {
    const a = line[i], along = (place[0] - a[0]) * (b[0] - a[0]) + (place[1] - a[1]) * (b[1] - a[1]);
    return distance(place, between(a, b, Math.min(1, Math.max(0, along / (distance(a, b) ** 2 || 1)))));
  }));
}

/** @type {(polygon: Point[], place: Point) => boolean} */
export function contains(polygon, [x, y]) {
  const crossed = polygon.filter((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    return a[1] > y !== b[1] > y && x < between(a, b, (y - a[1]) / (b[1] - a[1]))[0];
  });
  return crossed.length % 2 === 1;
}

/**
 * The position of the item with the least cost, or -1 if none costs less than `limit`.
 * @template T
 * @param {T[]} items
 * @param {(item: T, position: number) => number} cost
 */
export function cheapest(items, cost, limit = Infinity) {
  let best = -1;
  items.forEach((item, position) => {
    const own = cost(item, position);
    if (own < limit) [best, limit] = [position, own];
  });
  return best;
}
