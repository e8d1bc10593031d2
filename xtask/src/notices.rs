//! The licence notices of the libraries that the Python wheel and the WebAssembly modules link.

use crate::run::{cargo, printed, text, workspace};
use crate::wasm;
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// maturin packs every `LICENSE-*` file of the package into the wheel.
const NOTICES: &str = "crates/python/LICENSE-THIRD-PARTY";

/// One target for each operating system, since each has dependencies of its own.
const TARGETS: [&str; 3] =
    ["x86_64-unknown-linux-gnu", "aarch64-apple-darwin", "x86_64-pc-windows-msvc"];

pub(crate) fn write() -> Result<()> {
    Ok(fs::write(workspace().join(NOTICES), of_wheel()?)?)
}

pub(crate) fn check() -> Result<()> {
    let written = fs::read_to_string(workspace().join(NOTICES)).unwrap_or_default();
    ensure!(written == of_wheel()?, "{NOTICES} is out of date; run `cargo xtask notices`");
    Ok(())
}

fn of_wheel() -> Result<String> {
    let opening =
        "The native module links the Rust libraries below. `cargo xtask notices` writes this file.";
    notices(opening, linked_packages("orthohedra-python", &TARGETS)?)
}

/// The notices that anything must carry that includes a module from crates/wasm.
pub(crate) fn of_wasm() -> Result<String> {
    let opening = "The WebAssembly modules link the Rust libraries below.";
    notices(opening, linked_packages("orthohedra-wasm", &[wasm::TARGET])?)
}

fn notices(opening: &str, packages: Vec<Value>) -> Result<String> {
    let (mut under_apache, mut users_of_text) =
        (BTreeSet::new(), BTreeMap::<_, BTreeSet<_>>::new());
    for package in packages {
        let name = text(&package, "name").to_owned();
        let folder = Path::new(text(&package, "manifest_path")).parent().context("no folder")?;
        // Each package of ours has the text of the Apache licence already, which asks only for NOTICE files.
        let mut texts = if offers_apache_alone(text(&package, "license")) {
            under_apache.insert(name.clone());
            files_starting_with(folder, &["NOTICE"])?
        } else {
            let mut texts =
                files_starting_with(folder, &["LICEN", "COPYING", "COPYRIGHT", "NOTICE"])?;
            if texts.is_empty() {
                let sources = files_starting_with(&folder.join("src"), &[""])?;
                texts.extend(sources.iter().filter_map(|source| opening_notice(source)));
            }
            ensure!(!texts.is_empty(), "the package {name} has no licence text");
            texts
        };
        texts.extend(licenses_of_assets(folder)?);
        for text in texts {
            users_of_text.entry(text).or_default().insert(name.clone());
        }
    }
    let list = |names: BTreeSet<String>| Vec::from_iter(names).join("\n");
    let rule = "=".repeat(80);
    let mut notices = format!(
        "{opening}\n\n\
         These libraries, and Rust's standard library, are used under the terms in LICENSE-APACHE:\n\n{}\n",
        list(under_apache)
    );
    let sections = users_of_text.into_iter().map(|(text, names)| (list(names), text));
    for (names, text) in BTreeSet::from_iter(sections) {
        notices += &format!("\n{rule}\n{names}\n{rule}\n\n{text}\n");
    }
    Ok(notices)
}

/// What `cargo metadata` says of each outside package whose code ends up in one of our crates.
fn linked_packages(ours: &str, targets: &[&str]) -> Result<Vec<Value>> {
    let mut tree = cargo();
    tree.args(["tree", "--package", ours, "--edges=normal,no-proc-macro"]);
    tree.args(["--prefix=none", "--format={p} "])
        .args(targets.iter().map(|it| format!("--target={it}")));
    let tree = printed(&mut tree)?;
    let metadata = printed(cargo().args(["metadata", "--format-version=1"]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let is_linked = |package: &&Value| {
        let start = format!("{} v{} ", text(package, "name"), text(package, "version"));
        !package["source"].is_null() && tree.lines().any(|line| line.starts_with(&start))
    };
    let packages = metadata["packages"].as_array().context("no packages")?;
    Ok(packages.iter().filter(is_linked).cloned().collect())
}

/// Whether an SPDX expression is a choice of single licences, one of which is Apache-2.0.
fn offers_apache_alone(expression: &str) -> bool {
    let choices = expression.replace('/', " OR ");
    !choices.contains(" AND ") && choices.split(" OR ").any(|choice| choice.trim() == "Apache-2.0")
}

/// The block comment at the top of a source file, if it holds a copyright notice.
fn opening_notice(source: &str) -> Option<String> {
    let (comment, _) = source.strip_prefix("/*")?.split_once("*/")?;
    Some(comment[comment.find("Copyright")?..].trim_end_matches('*').trim_end().into())
}

/// The licences of bundled data, such as a font, which a package's own licence does not cover.
fn licenses_of_assets(package: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(package.join("assets")).into_iter().flatten() {
        let asset = entry?.path();
        if asset.is_dir() {
            texts.extend(files_starting_with(&asset, &["LICEN"])?);
        }
    }
    Ok(texts)
}

/// The texts of the files in a folder whose names start in one of these ways, in any case.
fn files_starting_with(folder: &Path, starts: &[&str]) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if entry.path().is_file() && starts.iter().any(|start| name.starts_with(start)) {
            texts.push(fs::read_to_string(entry.path())?.replace("\r\n", "\n").trim_end().into());
        }
    }
    Ok(texts)
}

#[test]
fn a_library_keeps_its_own_notice_unless_the_apache_licence_alone_covers_it() {
    for covered in ["Apache-2.0", "MIT/Apache-2.0", "Zlib OR Apache-2.0 OR MIT"] {
        assert!(offers_apache_alone(covered), "{covered}");
    }
    for own in ["MIT", "BSD-3-Clause", "(Apache-2.0 OR MIT) AND BSD-3-Clause", ""] {
        assert!(!offers_apache_alone(own), "{own}");
    }
}
