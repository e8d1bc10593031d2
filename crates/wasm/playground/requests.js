// All that the page asks of Rust, which runs in workers so that the page never freezes.

import { createApi } from "../js/api.js";
import { connect } from "../js/channel.js";
import { element } from "./dom.js";
import { pointOf } from "./scene.js";

/** @import { Hooks, Run } from "../js/internal.js" */

/** A diagram with more vertices takes too long to lay out while one types. */
const MOST_DIAGRAM_VERTICES = 2000;
/** The longest side of a mesh, in millimetres. */
const MESH_SIZE = 60;
/** Shorter searches that run before the full one, so that there is something to watch. */
const PREVIEWS = [{ perFaceSquared: 20, most: 2e5 }, { perFaceSquared: 200, most: 2e6 }];

// A page on file:// can start a worker only from a blob.
const script = URL.createObjectURL(new Blob([element("worker").textContent ?? ""], { type: "text/javascript" }));
// A search may hold the first worker for long. The second starts only when it is needed.
const [searcher, assistant] = [0, 1].map(() => connect(() => new Worker(script)).run);
const api = createApi(assistant);

/** @returns {Promise<Catalog>} */
export const catalog = async () => JSON.parse((await searcher({ name: "catalog", args: [] })).value);

/**
 * @param {Run} run
 * @param {Recipe} recipe
 * @param {{ options: object, block?: number }} wanted
 * @param {Hooks} [hooks]
 * @returns {Promise<{ scene: Scene, warnings: string[] }>}
 */
async function ask(run, { source, format, dual, edits }, wanted, hooks) {
  const request = {
    ...("family" in source ? { family: [source.family, source.size, source.seed] } : { name: source.name }),
    format: format || undefined,
    dual,
    edits: edits.map(({ tool, vertices }) => [tool, vertices]),
    ...wanted,
  };
  const bytes = "bytes" in source ? source.bytes : new TextEncoder().encode("text" in source ? source.text : "");
  const { value, warnings } = await run({ name: "scene", args: [JSON.stringify(request), bytes] }, hooks);
  return { scene: JSON.parse(value), warnings };
}

/** @param {Recipe} recipe */
export const isSearch = ({ form }) => ["lines", "planes", "small", "open"].includes(form);

/**
 * The scene as constructed, and then better ones if the recipe asks for a search.
 * @param {Recipe} recipe
 * @param {Hooks} hooks
 * @returns {AsyncGenerator<{ scene: Scene, warnings: string[] }, void, void>}
 */
export async function* scenes(recipe, hooks) {
  const { form, hidden, cover } = recipe;
  const base = { class: recipe.class || undefined, hidden, cover: cover || undefined, compact: form === "compact" };
  /** @param {object} more */
  const scene = more => ask(searcher, recipe, { options: { ...base, ...more } }, hooks);
  const first = await scene({});
  yield first;
  if (!isSearch(recipe) || !first.scene.solid) return;
  if (form === "lines" || form === "planes") return yield await scene({ convex: form });
  for (const { perFaceSquared, most } of PREVIEWS) {
    const effort = Math.min(most, perFaceSquared * (first.scene.faces?.length ?? 0) ** 2);
    yield { ...(await scene({ refine: form, effort })), warnings: first.warnings };
  }
  yield await scene({ refine: form });
}

/** @type {(recipe: Recipe, block: number) => Promise<Scene>} */
export const blockScene = async (recipe, block) => (await ask(assistant, recipe, { options: {}, block })).scene;

/**
 * @param {Scene} scene
 * @param {string} format
 * @param {number[]} view The direction from which a picture shows the solid.
 * @returns {Promise<string | Uint8Array>}
 */
export async function shapeFile({ solid, faces, labels }, format, view) {
  const vertices = solid && labels.map((_, vertex) => pointOf(solid, vertex));
  // Every polyhedron of the page is of the widest class, and the files do not name the class.
  const parts = { class: "simple", labels, vertices, faces };
  const options = { to: [format], ...(format === "svg" ? { view: view.join(",") } : { fit: MESH_SIZE }) };
  const { files } = await assistant({ name: "exportShape", args: [JSON.stringify(parts), JSON.stringify(options)] });
  return files[format];
}

/** @type {(text: string, hooks: Hooks) => Promise<{ svg: string, crossings: number, bends: number, warnings: string[] }>} */
export async function diagram(text, hooks) {
  const graph = { file: text, format: /** @type {const} */ ("dot"), maxSize: MOST_DIAGRAM_VERTICES };
  const { files, crossings, bends, warnings } = await api.layout(graph, { to: "svg", ...hooks }).catch(error => {
    // The package advises an option that the page does not have.
    const advice = /; (maxSize|maxCrossings) raises .*/;
    throw error instanceof Error && advice.test(error.message) ? new Error(error.message.replace(advice, "; the program takes more")) : error;
  });
  return { svg: String(files?.svg), crossings, bends, warnings };
}
