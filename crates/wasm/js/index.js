// The module `orthohedra`.

import { createApi } from "./api.js";
import { run } from "./local.js";

export const {
  isPlanar, embed, spqr, stNumbering, classify, realize, convexFormula, exportShape, planarSubgraph, pmfg, layout,
  verify, read, readAll,
} = createApi(run);
