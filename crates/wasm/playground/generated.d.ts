// The types of the files that `cargo xtask playground` generates.

declare module "generated/playground.js" {
  const bindings: import("../js/internal.js").Bindings;
  export default bindings;
}

declare module "generated/playground_bg.wasm.gz" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
