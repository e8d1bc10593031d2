import type { Api } from "./types.js";

export type * from "./types.js";

export const isPlanar: Api["isPlanar"];
export const embed: Api["embed"];
export const spqr: Api["spqr"];
export const stNumbering: Api["stNumbering"];
export const classify: Api["classify"];
export const realize: Api["realize"];
export const convexFormula: Api["convexFormula"];
export const exportShape: Api["exportShape"];
export const planarSubgraph: Api["planarSubgraph"];
export const pmfg: Api["pmfg"];
export const layout: Api["layout"];
export const verify: Api["verify"];
export const read: Api["read"];
export const readAll: Api["readAll"];
