// The state of the page in the fragment of its address, as in `#family=prism&size=12&edits=carve.3`.

import { button } from "./dom.js";

/** Mail and chat programs cut longer links, and some browsers refuse them. */
const MOST_CHARACTERS = 100_000;

export const DEFAULT_SIZE = 60;

/** @type {Recipe} */
export const SAMPLE = {
  source: { family: "truncated-rhombic-dodecahedron", size: DEFAULT_SIZE, seed: 0 },
  format: "", dual: false, edits: [], class: "", form: "", hidden: null, cover: 0,
};

export const fragment = () => new URLSearchParams(location.hash.slice(1));

/** @type {(text: string | null, otherwise: number) => number} */
const natural = (text, otherwise) => (/^\d{1,9}$/.test(text ?? "") ? Number(text) : otherwise);

/** @type {(link: URLSearchParams) => Recipe} */
export function recipeOf(link) {
  const [text, family] = [link.get("graph"), link.get("family")];
  const generated = family && { family, size: natural(link.get("size"), DEFAULT_SIZE), seed: natural(link.get("seed"), 0) };
  const edits = (link.get("edits") ?? "").split("_").filter(Boolean).map(edit => edit.split("."));
  return {
    source: text === null ? generated || SAMPLE.source : { text, name: link.get("name") ?? undefined },
    format: link.get("format") ?? "",
    dual: link.has("dual"),
    edits: edits.map(([tool, ...vertices]) => ({ tool, vertices: vertices.map(Number) })),
    class: link.get("class") ?? "",
    form: link.get("shape") ?? "",
    hidden: link.get("hidden"),
    cover: natural(link.get("cover"), 0),
  };
}

/**
 * The members of a link, or null if the graph is a file that is not kept as text.
 * @type {(recipe: Recipe, step: Step) => Record<string, string | number | undefined> | null}
 */
export function linkOf(recipe, step) {
  const { source } = recipe;
  if ("bytes" in source) return null;
  return {
    ...("text" in source ? { graph: source.text, name: source.name } : source),
    format: recipe.format || undefined,
    dual: recipe.dual ? 1 : undefined,
    edits: recipe.edits.map(({ tool, vertices }) => [tool, ...vertices].join(".")).join("_") || undefined,
    class: recipe.class || undefined,
    shape: recipe.form || undefined,
    hidden: recipe.hidden ?? undefined,
    cover: recipe.cover || undefined,
    step: step === "graph" ? undefined : step,
  };
}

/** @param {Record<string, string | number | undefined> | null} members */
export function setLink(members) {
  const given = Object.entries(members ?? {}).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  const text = new URLSearchParams(given).toString(), fits = members !== null && text.length <= MOST_CHARACTERS;
  history.replaceState(null, "", `#${fits ? text : ""}`);
  Object.assign(button("copy"), { disabled: !fits, textContent: fits ? "Copy link" : "Too large to link" });
}

export async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    button("copy").textContent = "Copied";
  } catch {
    button("copy").textContent = "Copy the address";
  }
}
