//! Compiles crates/wasm to WebAssembly, and writes its JavaScript bindings.

use crate::run::{cargo, printed, succeed, target_folder, workspace};
use anyhow::{Result, bail};
use std::env;
use std::fs;
use std::path::Path;
use std::process::Command;

pub(crate) const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// Writes `NAME_bg.wasm`, with the exports of these features, and `NAME.js` into a folder.
pub(crate) fn build(name: &str, features: &[&str], folder: &Path) -> Result<()> {
    // The compiler may differ from the usual one, so it gets a folder of its own.
    let target = target_folder()?.join("web");
    let mut compile = compiler()?;
    compile.args(["--package=orthohedra-wasm", "--profile=wasm", "--target", TARGET]);
    compile.args(["--no-default-features", "--features", &features.join(",")]);
    compile.arg("--target-dir").arg(&target);
    let bindgen = |action: &str| {
        let mut command = cargo();
        command.args([action, "--quiet", "--locked", "--manifest-path=xtask/bindgen/Cargo.toml"]);
        command.arg("--target-dir").arg(target.join("bindgen"));
        command
    };
    // Much of the compilation keeps only one core busy, so the tool is built meanwhile.
    let mut tool = bindgen("build").spawn()?;
    let compiled = succeed(&mut compile);
    tool.wait()?;
    compiled?;
    let module = target.join(TARGET).join("wasm/orthohedra_wasm.wasm");
    succeed(bindgen("run").arg("--").arg(module).arg(name).arg(folder))?;

    // The bindings hold one instance. Inside a function, they can be made again after a trap.
    let script = folder.join(format!("{name}.js"));
    let bindings = fs::read_to_string(&script)?;
    Ok(fs::write(
        script,
        format!("export default () => {{\n{bindings}\nreturn wasm_bindgen;\n}};\n"),
    )?)
}

/// `cargo build`, from a toolchain that has the standard library for WebAssembly or can build it.
fn compiler() -> Result<Command> {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let libraries =
        printed(Command::new(rustc).args(["--print=target-libdir", "--target", TARGET]))?;
    if Path::new(libraries.trim()).is_dir() {
        let mut command = cargo();
        command.arg("build");
        return Ok(command);
    }
    let has_source = |root: String| Path::new(root.trim()).join("lib/rustlib/src/rust").is_dir();
    let root = printed(Command::new(DEBIAN_RUSTC).arg("--print=sysroot"));
    if !(root.is_ok_and(has_source) && Path::new(DEBIAN_CARGO).is_file()) {
        bail!(
            "no toolchain can compile to WebAssembly; run `rustup target add {TARGET}`, \
             or on Debian `apt-get install rustc-web cargo-web rust-web-src lld-22`"
        );
    }
    let mut command = Command::new(DEBIAN_CARGO);
    command.current_dir(workspace()).env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
    // rustup points this variable at the libraries of its own compiler.
    command.env_remove("LD_LIBRARY_PATH").args(["build", "-Zbuild-std=std,panic_abort"]);
    Ok(command)
}
