//! `bindgen MODULE NAME FOLDER` writes `NAME.js` and `NAME_bg.wasm` for a compiled module.
//!
//! The full wasm-bindgen program also has a test runner and a web server, which take long to build.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let [module, name, folder] = &arguments[..] else { bail!("usage: bindgen MODULE NAME FOLDER") };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name(name).no_modules(true)?.typescript(false);
    bindgen.omit_default_module_path(true).remove_name_section(true).remove_producers_section(true);
    bindgen.generate(folder)
}
