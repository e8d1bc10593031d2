// The module `orthohedra`.

import { createApi } from "./api.js";
import { run } from "./local.js";

export const {
  isPlanar, embed, spqr, stNumbering, classify, realize, exportShape, planarSubgraph, pmfg, layout, read, readAll,
} = createApi(run);
