// The second tab: a diagram in DOT, which is laid out again whenever the typing pauses.

import { button, element, save, typed } from "./dom.js";
import { setLink } from "./link.js";
import { diagram } from "./requests.js";
import { causeOf, counted, sentence } from "./words.js";

const TYPING_PAUSE_MS = 150;
const MOST_BYTES = 1e6;

const SAMPLE = `digraph {
  rankdir = TB
  node [style=filled fillcolor=white]

  graph_ [label="graph"]
  graph_ -> embedding [label="planar"]
  graph_ -> witness [style=dashed]
  embedding -> dual [label="bipartite"]
  dual -> witness [style=dashed]

  subgraph cluster_block {
    label = "each block"
    cover -> labeling -> planes
  }
  dual -> cover [label="cut"]
  planes -> polyhedron [label="glue"]

  polyhedron [fillcolor="#f9ebc9"]
  witness [fillcolor="#f3cfc4"]
  polyhedron -> checker
  witness -> checker
}
`;

export class DiagramTab {
  #text = typed("dot", HTMLTextAreaElement);
  #frame = element("diagram");
  #pan = new Pan(this.#frame, this.#frame);
  #work = new AbortController();
  #svg = "";

  constructor() {
    this.#text.value = SAMPLE;
    let pause = 0;
    this.#text.addEventListener("input", () => {
      clearTimeout(pause);
      pause = window.setTimeout(() => void this.show(), TYPING_PAUSE_MS);
    });
    button("dot-fit").addEventListener("click", () => this.#pan.showAll());
    button("dot-save").addEventListener("click", () => save("diagram.svg", this.#svg));
  }

  /** @param {File | undefined} file */
  async open(file) {
    if (!file) return;
    if (file.size > MOST_BYTES) this.#tell(`The page lays out files of at most ${MOST_BYTES / 1e6} MB.`, true);
    else await file.text().then(text => this.show(text), error => this.#tell(causeOf(error), true));
  }

  /** @param {string | null} [text] The text to lay out in place of the present one. */
  async show(text) {
    if (typeof text === "string") this.#text.value = text;
    if (!element("diagram-tab").hidden) setLink({ dot: this.#text.value });
    this.#work.abort();
    const { signal } = (this.#work = new AbortController());
    this.#frame.ariaBusy = "true";
    try {
      const onProgress = (/** @type {string} */ stage) => (element("dot-status").textContent = `Working: ${stage}…`);
      const { svg, crossings, bends, warnings } = await diagram(this.#text.value, { signal, onProgress });
      if (signal.aborted) return;
      const picture = new DOMParser().parseFromString((this.#svg = svg), "image/svg+xml").documentElement;
      this.#frame.replaceChildren(picture);
      this.#pan.open(picture);
      this.#tell([`${counted(crossings, "crossing")} and ${counted(bends, "bend")}`, ...warnings].map(sentence).join(" "), false);
    } catch (error) {
      if (!signal.aborted) this.#tell(causeOf(error), true);
    }
  }

  /**
   * After a failure the last drawing stays, faded, because half-typed text is mostly malformed.
   * @param {string} status
   * @param {boolean} hasFailed
   */
  #tell(status, hasFailed) {
    element("dot-status").textContent = status;
    element("dot-status").classList.toggle("error", hasFailed);
    this.#frame.classList.toggle("stale", hasFailed);
    this.#frame.ariaBusy = "false";
    button("dot-save").disabled = hasFailed;
  }
}
