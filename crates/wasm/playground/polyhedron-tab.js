// The first tab: it keeps the recipe, has the worker follow it, and shows each scene that comes back.

import { button, check, checked, element, radios, save, select } from "./dom.js";
import { History } from "./history.js";
import { DEFAULT_SIZE, SAMPLE, linkOf, recipeOf, setLink } from "./link.js";
import { Pictures } from "./pointing.js";
import { blockScene, catalog, isSearch, scenes, shapeFile } from "./requests.js";
import { Settings } from "./settings.js";
import { isRefusedByOptions, present, presentFailure, showsBlock } from "./stage.js";
import { causeOf, sentence } from "./words.js";

/** Work that ends sooner shows no progress bar. */
const PATIENCE_MS = 250;

export class PolyhedronTab {
  #history = new History(SAMPLE);
  #pictures = new Pictures((tool, vertices) => this.#apply(tool, vertices));
  settings = new Settings(recipe => this.#change(recipe), cause => {
    // The scene of an earlier graph must not replace the message.
    this.#work.abort();
    presentFailure(this.#pictures, cause);
  });
  /** @type {{ scene: Scene, recipe: Recipe } | null} */
  #latest = null;
  /** @type {Step} */
  #step = "graph";
  #block = 0;
  #work = new AbortController();
  #presentations = 0;

  constructor() {
    /** @type {(id: string, type: string, action: () => void) => void} */
    const on = (id, type, action) => element(id).addEventListener(type, action);
    on("steps", "change", () => {
      this.#step = /** @type {Step} */ (checked("step"));
      this.link();
      void this.#present(false);
    });
    on("next-step", "click", () => {
      const steps = radios("step");
      steps[(steps.findIndex(radio => radio.checked) + 1) % steps.length].click();
    });
    on("block", "change", () => {
      this.#block = select("block").selectedIndex;
      void this.#present(false);
    });
    on("next-cover", "click", () => {
      const recipe = this.#history.present;
      this.#change({ ...recipe, cover: (recipe.cover + 1) % (this.#latest?.scene.construction?.cover?.count ?? 1) });
    });
    on("remedy", "click", () => this.#remedy());
    on("undo", "click", () => this.travel(-1));
    on("redo", "click", () => this.travel(1));
    on("stop", "click", () => this.#stop());
    for (const download of element("downloads").querySelectorAll("button")) {
      download.addEventListener("click", () => void this.#save(download.value));
    }
  }

  async start() {
    this.settings.offer(await catalog());
  }

  /** @param {URLSearchParams} link */
  open(link) {
    this.#step = /** @type {Step} */ (radios("step").find(radio => radio.value === link.get("step"))?.value ?? "graph");
    this.#history = new History(recipeOf(link));
    void this.#follow();
  }

  link() {
    if (!element("polyhedron-tab").hidden) setLink(linkOf(this.#history.present, this.#step));
  }

  /** @param {-1 | 1} direction */
  travel(direction) {
    if (!this.#history.canMove(direction)) return;
    this.#history.move(direction);
    void this.#follow();
  }

  /** @param {Recipe} recipe */
  #change(recipe) {
    this.#history.push(recipe);
    void this.#follow();
  }

  /**
   * @param {Tool} tool
   * @param {number[]} vertices
   */
  #apply(tool, vertices) {
    // The vertices are those of the scene on show, which may be older than the recipe.
    if (this.#latest?.recipe !== this.#history.present) return;
    const { recipe, scene } = this.#latest;
    if (tool === "hide") this.#change({ ...recipe, cover: 0, class: "corner", hidden: scene.labels[vertices[0]] });
    else this.#change({ ...recipe, cover: 0, edits: [...recipe.edits, { tool, vertices }] });
  }

  #remedy() {
    if (this.#latest && isRefusedByOptions(this.#latest.scene)) {
      this.#change({ ...this.#history.present, class: "", form: "", hidden: null });
    } else {
      check("tool", "carve");
      this.#change({ ...SAMPLE, source: { family: "cube", size: DEFAULT_SIZE, seed: 0 } });
    }
  }

  #stop() {
    this.#work.abort();
    if (this.#latest?.recipe !== this.#history.present) presentFailure(this.#pictures, "Stopped.");
    else element("warnings").textContent = "The search was stopped. This is the last shape that it had reached.";
  }

  async #follow() {
    const recipe = this.#history.present;
    this.#work.abort();
    const work = (this.#work = new AbortController());
    this.settings.show(recipe);
    this.link();
    button("undo").disabled = !this.#history.canMove(-1);
    button("redo").disabled = !this.#history.canMove(1);
    element("stage").ariaBusy = "true";
    element("progress").textContent = "Working…";
    const patience = setTimeout(() => (element("search").hidden = false), PATIENCE_MS);
    try {
      const onProgress = (/** @type {string} */ text) => (element("progress").textContent = text);
      for await (const { scene, warnings } of scenes(recipe, { signal: work.signal, onProgress })) {
        if (work.signal.aborted) break;
        const before = this.#latest;
        const isRelated = before !== null && before.recipe.source === recipe.source;
        if (isRelated && before.recipe.edits.length < recipe.edits.length) scene.firstNew = before.scene.vertexCount;
        // All corner polyhedra are best seen from one side, but each other solid has its own best view.
        const keepsCamera = isRelated && before.scene.class === "corner" && scene.class === "corner";
        if (before?.recipe !== recipe) this.#block = 0;
        this.#latest = { scene, recipe };
        this.settings.list(scene);
        element("warnings").textContent = warnings.map(sentence).join(" ");
        await this.#present(keepsCamera);
      }
    } catch (error) {
      if (!work.signal.aborted) presentFailure(this.#pictures, causeOf(error));
    }
    clearTimeout(patience);
    if (work !== this.#work) return;
    element("search").hidden = true;
    element("stage").ariaBusy = "false";
  }

  /** @param {boolean} keepsCamera */
  async #present(keepsCamera) {
    if (!this.#latest) return;
    const { scene, recipe } = this.#latest, step = this.#step, number = this.#block, turn = ++this.#presentations;
    try {
      const block = showsBlock(scene, step) ? { scene: await blockScene(recipe, number), number } : null;
      if (turn === this.#presentations) present(this.#pictures, { scene, step, block, isSearched: isSearch(recipe), keepsCamera });
    } catch (error) {
      presentFailure(this.#pictures, causeOf(error));
    }
  }

  /** @param {string} format */
  async #save(format) {
    if (!this.#latest) return;
    try {
      save(`polyhedron.${format}`, await shapeFile(this.#latest.scene, format, this.#pictures.solid.view));
    } catch (error) {
      element("warnings").textContent = causeOf(error);
    }
  }
}
