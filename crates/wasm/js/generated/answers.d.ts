// The type of answers.js, which `cargo xtask npm` generates.

declare const bindings: import("../internal.js").Bindings;
export default bindings;
