//! Whether each crate stands alone, as its users will get it.

mod lean;
mod python;

use crate::run::{cargo, printed, published, succeed, target_folder, text, workspace};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The checks to run [default: all]. They look at the last commit, so commit first.
    #[arg(value_enum)]
    checks: Vec<Check>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Check {
    /// Each crate has its description, keywords, README, licences, minimum Rust and features.
    Manifests,
    /// `cargo publish --dry-run` passes.
    Publish,
    /// Each package passes its tests outside the workspace, with no features and with all.
    Alone,
    /// `cargo install --git` gives a program that runs outside the checkout.
    Install,
    /// A project that wants only SPQR trees compiles little.
    Light,
    /// The program without default features compiles few crates, runs, and names missing features.
    Lean,
    /// The wheel, the sdist and the repository each install with pip, and run the manual's examples.
    Python,
}

pub(crate) fn run(Arguments { checks }: &Arguments) -> Result<()> {
    let (packages, scratch) = (published()?, tempfile::tempdir()?);
    let wants = |check| checks.is_empty() || checks.contains(&check);
    if wants(Check::Manifests) {
        for package in &packages {
            check_manifest(package).with_context(|| text(package, "name").to_owned())?;
        }
        println!("All {} manifests are complete.", packages.len());
    }
    if wants(Check::Publish) {
        succeed(cargo().args(["publish", "--workspace", "--dry-run"]))?;
    }
    if wants(Check::Alone) {
        test_alone(&packages, scratch.path())?;
    }
    if wants(Check::Install) {
        install(scratch.path())?;
    }
    if wants(Check::Light) {
        build_light_project(scratch.path())?;
    }
    if wants(Check::Lean) {
        lean::check(scratch.path())?;
    }
    if wants(Check::Python) {
        python::install_each_way(&repository_url(), scratch.path())?;
    }
    Ok(())
}

fn check_manifest(package: &Value) -> Result<()> {
    for key in ["description", "license", "rust_version", "readme"] {
        ensure!(!text(package, key).is_empty(), "it has no {key}");
    }
    for key in ["keywords", "categories"] {
        ensure!(package[key].as_array().is_some_and(|list| !list.is_empty()), "it has no {key}");
    }
    let list = ["package", "--list", "--allow-dirty", "--package", text(package, "name")];
    let files = printed(cargo().args(list))?;
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        ensure!(files.lines().any(|line| line == file), "its package lacks {file}");
    }
    let readme = Path::new(text(package, "manifest_path")).with_file_name("README.md");
    let readme = fs::read_to_string(readme)?;
    for feature in package["features"].as_object().into_iter().flat_map(|map| map.keys()) {
        let is_documented = feature == "default" || readme.contains(&format!("`{feature}`"));
        ensure!(is_documented, "its README does not name the feature {feature}");
    }
    Ok(())
}

fn test_alone(packages: &[Value], scratch: &Path) -> Result<()> {
    let target = target_folder()?;
    let names = packages.iter().flat_map(|package| ["--package", text(package, "name")]);
    succeed(cargo().args(["package", "--no-verify"]).args(names))?;
    let stem = |package| format!("{}-{}", text(package, "name"), text(package, "version"));
    // The other packages stand in for the registry, which does not have this version yet.
    let mut config = "[profile.dev]\ndebug = false\n[patch.crates-io]\n".to_owned();
    for package in packages {
        let archive = target.join(format!("package/{}.crate", stem(package)));
        succeed(Command::new("tar").arg("-xmf").arg(archive).current_dir(scratch))?;
        fs::remove_file(scratch.join(stem(package)).join("Cargo.lock"))?;
        config += &format!("{} = {{ path = \"{}\" }}\n", text(package, "name"), stem(package));
    }
    for package in packages {
        config += &format!("[profile.dev.package.{}]\nopt-level = 1\n", text(package, "name"));
    }
    fs::create_dir(scratch.join(".cargo"))?;
    fs::write(scratch.join(".cargo/config.toml"), config)?;
    for package in packages {
        let has_features = package["features"].as_object().is_some_and(|map| !map.is_empty());
        for features in
            &["--no-default-features", "--all-features"][..1 + usize::from(has_features)]
        {
            println!("Testing {} {features}", stem(package));
            let mut test = cargo();
            test.current_dir(scratch.join(stem(package))).args(["test", "--quiet", features]);
            succeed(test.arg("--target-dir").arg(target.join("alone")))?;
        }
    }
    Ok(fs::remove_dir_all(scratch.join(".cargo"))?)
}

fn repository_url() -> String {
    format!("file://{}", workspace().display())
}

fn install(scratch: &Path) -> Result<()> {
    let mut install = cargo();
    install.current_dir(scratch).args(["install", "--git", &repository_url(), "orthohedra-cli"]);
    succeed(install.arg("--root").arg(scratch))?;
    let program = |arguments: &str| {
        let mut command = Command::new(scratch.join("bin/orthohedra"));
        printed(command.current_dir(scratch).args(arguments.split(' ')))
    };
    program("generate not-corner -o graph.dot")?;
    for file in ["shape.png", "shape.html", "shape.stl"] {
        program(&format!("realize graph.dot -o {file}"))?;
    }
    let verdict = program("check shape.stl")?;
    ensure!(verdict.contains("valid, of class xyz"), "the installed program said: {verdict}");
    println!("The installed program runs.");
    Ok(())
}

fn build_light_project(scratch: &Path) -> Result<()> {
    const MAIN: &str = "use orthohedra_spqr::{Graph, SpqrTree};
        fn main() {
            let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]).unwrap();
            print!(\"{}\", SpqrTree::new(&diamond).unwrap().node_count());
        }";
    let project = scratch.join("light");
    fs::create_dir_all(project.join("src"))?;
    fs::write(project.join("src/main.rs"), MAIN)?;
    let dependency = format!("orthohedra-spqr = {{ git = \"{}\" }}", repository_url());
    let manifest =
        format!("[package]\nname = \"light\"\nedition = \"2024\"\n[dependencies]\n{dependency}");
    fs::write(project.join("Cargo.toml"), manifest)?;
    succeed(cargo().current_dir(&project).arg("fetch"))?;
    let start = Instant::now();
    let nodes = printed(cargo().current_dir(&project).arg("run"))?;
    ensure!(nodes == "3", "a diamond has 3 nodes, and not {nodes}");
    let lock = fs::read_to_string(project.join("Cargo.lock"))?;
    let ours = lock.matches("name = \"orthohedra").count();
    ensure!(ours == 2, "it pulls in {ours} crates of this workspace, and not just spqr and graph");
    let crates = lock.matches("[[package]]").count() - 1;
    println!("A project with SPQR trees builds {crates} crates in {:.1?}.", start.elapsed());
    Ok(())
}
