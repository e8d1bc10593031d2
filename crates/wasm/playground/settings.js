// The form that chooses the graph and the kind of polyhedron, and the files that are dropped on it.

import { button, element, input, select, typed } from "./dom.js";
import { DEFAULT_SIZE, SAMPLE } from "./link.js";
import { FORMS, counted, sentence } from "./words.js";

/** A text area with more characters makes the page slow, so a longer text is kept as a file. */
const MOST_TYPED = 200_000;
/** No format needs more bytes for the largest graph that the page takes. */
const MOST_BYTES = 100e6;
const TYPING_PAUSE_MS = 200;

/** @type {(bytes: Uint8Array, name: string) => Source} */
function sourceOf(bytes, name) {
  const text = bytes.length <= MOST_TYPED ? new TextDecoder().decode(bytes) : "\0";
  // Binary formats and other encodings are left to the reader.
  return text.includes("\0") || text.includes("\ufffd") ? { bytes, name } : { text, name };
}

export class Settings {
  #text = typed("text", HTMLTextAreaElement);
  /** @type {Catalog["families"]} */
  #families = [];
  #recipe = SAMPLE;
  #onChange;
  #onError;

  /**
   * @param {(recipe: Recipe) => void} onChange
   * @param {(cause: string) => void} onError
   */
  constructor(onChange, onError) {
    this.#onChange = onChange;
    this.#onError = onError;
    /** @type {(id: string, type: string, action: () => void) => void} */
    const on = (id, type, action) => element(id).addEventListener(type, action);
    /** @param {Partial<Recipe>} change */
    const set = change => onChange({ ...this.#recipe, cover: 0, ...change });
    element("settings").addEventListener("submit", event => event.preventDefault());
    on("family", "change", () => this.#generate(0));
    on("size", "change", () => input("size").reportValidity() && this.#generate(0));
    on("another", "click", () => this.#generate("seed" in this.#recipe.source ? this.#recipe.source.seed + 1 : 0));
    on("format", "change", () => set({ format: select("format").value, edits: [] }));
    on("dual", "change", () => set({ dual: input("dual").checked, edits: [], hidden: null }));
    on("class", "change", () => set({ class: select("class").value, hidden: null }));
    on("form", "change", () => set({ form: select("form").value }));
    on("open", "click", () => input("file").click());
    on("file", "change", () => void this.open(input("file").files?.[0]));

    let pause = 0;
    on("text", "input", () => {
      clearTimeout(pause);
      pause = window.setTimeout(() => this.#take({ text: this.#text.value }), TYPING_PAUSE_MS);
    });
    this.#text.addEventListener("paste", event => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (text.length <= MOST_TYPED) return;
      event.preventDefault();
      void this.open(new File([text], "the pasted text"));
    });
  }

  /** @param {Catalog} catalog */
  offer({ families, formats }) {
    this.#families = families;
    for (const label of new Set(families.map(({ group }) => group))) {
      const group = Object.assign(document.createElement("optgroup"), { label });
      group.append(...families.filter(family => family.group === label).map(({ name }) => new Option(name.replaceAll("-", " "), name)));
      select("family").append(group);
    }
    select("format").append(...formats.map(name => new Option(name)));
  }

  /** @param {File | undefined} file */
  async open(file) {
    if (!file) return;
    try {
      if (file.size > MOST_BYTES) throw new Error(`the page reads at most ${MOST_BYTES / 1e6} MB, and the program reads more`);
      this.#take(sourceOf(new Uint8Array(await file.arrayBuffer()), file.name));
    } catch (error) {
      this.#onError(`Cannot read ${file.name}: ${error instanceof Error ? error.message : String(error)}.`);
    }
    input("file").value = "";
  }

  /** @param {number} seed */
  #generate(seed) {
    const family = select("family").value, hasSize = this.#families.find(({ name }) => name === family)?.hasSize;
    const size = hasSize && input("size").validity.valid ? Math.min(1e9, input("size").valueAsNumber) : DEFAULT_SIZE;
    this.#take({ family, size, seed });
  }

  /** @param {Source} source */
  #take(source) {
    const { format, dual, class: wanted, form, hidden } = this.#recipe;
    // The format and the dual stay only while the user goes on typing in the same text.
    const isSameText = "text" in source && !source.name && !isDerived(this.#recipe);
    this.#onChange({ ...SAMPLE, source, class: hidden === null ? wanted : "", form, ...(isSameText && { format, dual }) });
  }

  /** @param {Recipe} recipe */
  show(recipe) {
    this.#recipe = recipe;
    const { source } = recipe, family = this.#families.find(({ name }) => "family" in source && name === source.family);
    const grown = recipe.edits.length > 0 ? ` It has since had ${counted(recipe.edits.length, "edit")}.` : "";
    select("family").value = family?.name ?? "";
    element("about").textContent = family ? sentence(family.about) + grown : "";
    element("about").hidden = !family;
    element("sizing").hidden = !family?.hasSize;
    if ("size" in source) input("size").valueAsNumber = source.size;
    Object.assign(select("format"), { value: recipe.format, disabled: isDerived(recipe) });
    Object.assign(input("dual"), { checked: recipe.dual, disabled: recipe.edits.length > 0 });
    select("class").value = recipe.class;
    select("form").value = recipe.form;
    element("form-hint").textContent = FORMS[recipe.form] ?? "";
    button("another").disabled = family?.name === "prism";
    if (isDerived(recipe)) return;
    if ("bytes" in source) this.#write("", `${source.name}, ${counted(source.bytes.length, "byte")}`);
    if ("text" in source) this.#write(source.text, "a b\nb c\nc d\n…");
  }

  /**
   * Lists the edges of a graph that was generated or grown, so that the user can change them.
   * @param {Scene} scene
   */
  list({ sketch, labels, vertexCount }) {
    if (!isDerived(this.#recipe)) return;
    /** @param {number} vertex */
    const name = vertex => (/^[\p{L}\d_-]+$/u.test(labels[vertex]) ? labels[vertex] : `"${labels[vertex].replaceAll('"', '""')}"`);
    const rows = sketch?.edges.map(ends => `${ends.map(name).join(" ")}\n`) ?? [];
    this.#write(rows.join(""), `${counted(vertexCount, "vertex", "vertices")}:\ntoo many to list`);
  }

  /**
   * @param {string} text
   * @param {string} placeholder
   */
  #write(text, placeholder) {
    this.#text.placeholder = placeholder;
    if (this.#text.value !== text) this.#text.value = text;
  }
}

/**
 * Whether the graph is not the text that the user gave.
 * @param {Recipe} recipe
 */
const isDerived = ({ source, edits }) => "family" in source || edits.length > 0;
