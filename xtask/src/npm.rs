//! Builds the npm package from the scripts in crates/wasm/js and two WebAssembly modules.

use crate::run::{printed, target_folder, workspace};
use crate::{notices, wasm};
use anyhow::{Context, Result};
use serde_json::Value;
use std::fs;
use std::process::Command;

/// Each module has the exports of the feature of its name.
const MODULES: [&str; 2] = ["answers", "elk"];

pub(crate) fn run() -> Result<()> {
    let (scripts, output) = (workspace().join("crates/wasm/js"), target_folder()?.join("npm"));
    let package = output.join("package");
    if output.exists() {
        fs::remove_dir_all(&output)?;
    }
    fs::create_dir_all(package.join("generated"))?;
    for module in MODULES {
        wasm::build(module, &[module], &package.join("generated"))?;
    }
    for entry in fs::read_dir(&scripts)? {
        let entry = entry?;
        if entry.path().is_file() {
            fs::copy(entry.path(), package.join(entry.file_name()))?;
        }
    }
    for license in ["LICENSE-APACHE", "LICENSE-MIT"] {
        fs::copy(workspace().join(license), package.join(license))?;
    }
    fs::write(package.join("LICENSE-THIRD-PARTY"), notices::of_wasm()?)?;
    let mut manifest: Value = serde_json::from_slice(&fs::read(scripts.join("package.json"))?)?;
    manifest["version"] = env!("CARGO_PKG_VERSION").into();
    fs::write(package.join("package.json"), format!("{manifest:#}\n"))?;

    let mut pack = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    let name = printed(pack.args(["pack", "--silent", "./package"]).current_dir(&output));
    println!("{}", output.join(name.context("packing needs npm")?.trim()).display());
    Ok(())
}
