// Finding and making elements. Text from a graph enters the page only as `textContent`.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`the page has no ${type.name} with the id ${id}`);
}

/** @param {string} id */
export const element = id => typed(id, HTMLElement);
/** @param {string} id */
export const button = id => typed(id, HTMLButtonElement);
/** @param {string} id */
export const input = id => typed(id, HTMLInputElement);
/** @param {string} id */
export const select = id => typed(id, HTMLSelectElement);

/** @param {string} name */
export const radios = name => [...document.querySelectorAll("input")].filter(radio => radio.name === name);

/**
 * @param {string} name
 * @param {string} value
 */
export function check(name, value) {
  for (const radio of radios(name)) radio.checked = radio.value === value;
}

/** @param {string} name */
export const checked = name => radios(name).find(radio => radio.checked)?.value;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 */
export function svg(tag, attributes, text) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  if (text !== undefined) made.textContent = text;
  return made;
}

/**
 * @param {Point[]} points
 * @param {string} classes
 * @param {boolean} [isClosed]
 */
export const path = (points, classes, isClosed = false) =>
  svg("path", { d: `M${points.join("L")}${isClosed ? "Z" : ""}`, class: classes });

/**
 * @param {Point} center
 * @param {number} r
 * @param {string} classes
 */
export const circle = ([cx, cy], r, classes) => svg("circle", { cx, cy, r, class: classes });

/**
 * Offers a file for download.
 * @param {string} name
 * @param {string | Uint8Array} content
 */
export function save(name, content) {
  const href = URL.createObjectURL(new Blob([typeof content === "string" ? content : content.slice()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Calls `action` for a press and a release at nearly the same place, and not after a drag.
 * @param {HTMLElement} frame
 * @param {() => void} action
 */
export function onTap(frame, action) {
  /** @type {PointerEvent | null} */
  let press = null;
  /** @param {PointerEvent} event */
  const isNear = event => press !== null && Math.hypot(event.x - press.x, event.y - press.y) < 6;
  frame.addEventListener("pointerdown", event => (press = event.isPrimary && event.button === 0 ? event : null));
  frame.addEventListener("pointermove", event => (press = isNear(event) ? press : null));
  frame.addEventListener("pointerup", event => isNear(event) && action());
}
