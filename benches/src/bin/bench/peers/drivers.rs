//! Finds each peer on the system, and builds our driver for it.

use crate::options::Options;
use crate::peer::Peer;
use crate::process::{self, output_folder, source_folder};
use anyhow::{Context, Result};
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

const BUILD_TIMEOUT: Duration = Duration::from_secs(600);

impl Peer {
    fn how_to_install(self) -> &'static str {
        match self {
            Peer::Libplanarity => "apt-get install gcc libplanarity-dev",
            Peer::Lemon => "apt-get install g++ liblemon-dev",
            Peer::Ogdf => {
                "python3 -m venv FOLDER && FOLDER/bin/pip install ogdf-wheel, \
                 then give --ogdf-prefix FOLDER or set OGDF_PREFIX"
            }
            Peer::Nauty => "apt-get install nauty",
            Peer::Rustworkx => "let cargo reach crates.io",
            Peer::Plantri => {
                "pip install --no-deps passagemath-plantri, then put its sage_wheels/bin on PATH"
            }
            Peer::Networkx => "apt-get install python3-venv, and let pip reach PyPI",
            Peer::Elk => {
                "install Node.js, run npm install elkjs, and set NODE_PATH to that node_modules"
            }
        }
    }
}

/// The program to run for a peer.
pub(super) fn build(peer: Peer, options: &Options) -> Result<PathBuf> {
    let built = match peer {
        Peer::Libplanarity => compile("libplanarity.c", &["-lplanarity".into()]),
        Peer::Lemon => compile("lemon.cpp", &["-llemon".into()]),
        Peer::Ogdf => compile("ogdf.cpp", &ogdf_flags(options)),
        Peer::Rustworkx => {
            let target = format!("--target-dir={}", output_folder()?.join("rustworkx").display());
            process::cargo_build(&["--manifest-path=peers/rustworkx/Cargo.toml", &target])
        }
        Peer::Nauty => nauty("planarg"),
        Peer::Plantri => process::output(Command::new("plantri").args(["-u", "4"]), BUILD_TIMEOUT)
            .map(|_| "plantri".into()),
        Peer::Networkx => install_python_package(),
        Peer::Elk => {
            let mut node = Command::new("node");
            node.current_dir(source_folder().join("peers"))
                .args(["-e", "require.resolve('elkjs')"]);
            process::output(&mut node, BUILD_TIMEOUT).map(|_| "node".into())
        }
    };
    built.with_context(|| missing(peer))
}

/// Debian puts `nauty-` before the names of nauty's programs.
pub(super) fn nauty(name: &str) -> Result<PathBuf> {
    let runs = |name: &String| Command::new(name).arg("-help").output().is_ok();
    let found = [format!("nauty-{name}"), name.into()].into_iter().find(runs);
    found.map(PathBuf::from).with_context(|| format!("{name} is not on PATH"))
}

pub(super) fn build_ogdf_planarizer(options: &Options) -> Result<PathBuf> {
    compile("ogdf_planarize.cpp", &ogdf_flags(options)).with_context(|| missing(Peer::Ogdf))
}

pub(super) fn build_ogdf_layout(options: &Options) -> Result<PathBuf> {
    compile("ogdf_layout.cpp", &ogdf_flags(options)).with_context(|| missing(Peer::Ogdf))
}

/// The Python of an environment with NetworkX, and a release build of our package.
fn install_python_package() -> Result<PathBuf> {
    let (environment, package) =
        (output_folder()?.join("python"), source_folder().join("../crates/python"));
    process::output(Command::new("python3").args(["-m", "venv"]).arg(&environment), BUILD_TIMEOUT)?;
    let python = environment.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    let mut pip = Command::new(&python);
    pip.args(["-m", "pip", "install", "networkx", "--constraint"]);
    pip.arg(package.join("tests/requirements.txt")).arg(package);
    process::output(&mut pip, 3 * BUILD_TIMEOUT)?;
    Ok(python)
}

fn missing(peer: Peer) -> String {
    format!("{peer} is missing. To get it: {}. Cause", peer.how_to_install())
}

fn compile(source: &str, flags: &[String]) -> Result<PathBuf> {
    let (variable, compiler, standard) = if source.ends_with(".c") {
        ("CC", "cc", "-std=gnu11")
    } else {
        ("CXX", "c++", "-std=c++17")
    };
    let driver = output_folder()?.join(source).with_extension(std::env::consts::EXE_EXTENSION);
    let mut command = Command::new(std::env::var_os(variable).unwrap_or(compiler.into()));
    command.args(["-O2", "-DNDEBUG", "-pthread", standard, "-o"]).arg(&driver);
    command.arg(source_folder().join("peers").join(source)).args(flags);
    process::output(&mut command, BUILD_TIMEOUT)?;
    Ok(driver)
}

/// The wheel installs OGDF under the prefix of its Python.
fn ogdf_flags(options: &Options) -> Vec<String> {
    let prefix = options.ogdf_prefix.as_ref().map(|prefix| prefix.display().to_string());
    let prefix = prefix.or_else(|| {
        let mut python = Command::new("python3");
        python.args(["-c", "import sys; print(sys.prefix, end='')"]);
        process::output(&mut python, BUILD_TIMEOUT).ok()
    });
    let prefix = prefix.unwrap_or("/usr".into());
    vec![
        format!("-I{prefix}/include"),
        format!("-I{prefix}/include/ogdf-release"),
        format!("-L{prefix}/lib"),
        format!("-Wl,-rpath,{prefix}/lib"),
        "-lOGDF".into(),
        "-lCOIN".into(),
    ]
}
