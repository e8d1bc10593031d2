//! The program without its default features.

use crate::run::{cargo, printed, succeed, target_folder, workspace};
use anyhow::{Result, ensure};
use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

const MOST_CRATES: usize = 85;
const LEAN: [&str; 2] = ["--package=orthohedra-cli", "--no-default-features"];

pub(super) fn check(scratch: &Path) -> Result<()> {
    let tree = printed(cargo().args(["tree", "--edges=normal,build", "--prefix=none"]).args(LEAN))?;
    let crates = BTreeSet::from_iter(tree.lines().map(|line| line.trim_end_matches(" (*)"))).len();
    ensure!(crates <= MOST_CRATES, "the lean program has {crates} crates, not {MOST_CRATES}");

    let target = target_folder()?.join("lean");
    succeed(cargo().arg("build").args(LEAN).arg("--target-dir").arg(&target))?;
    let realize = |input: &Path, output: &str| {
        let mut command = Command::new(target.join("debug/orthohedra"));
        command.current_dir(scratch).arg("realize").arg(input).args(["-o", output]);
        command
    };
    let (sample, dot) = (workspace().join("samples/chamfered-cube.txt"), scratch.join("graph.dot"));
    succeed(&mut realize(&sample, "shape.svg"))?;
    std::fs::write(&dot, "graph { a -- b }")?;
    for (input, output, feature) in [
        (&sample, "lean.png", "`png`"),
        (&sample, "lean.glb", "`glb`"),
        (&sample, "lean.3mf", "`3mf`"),
        (&dot, "lean.svg", "`dot`"),
    ] {
        let said = String::from_utf8(realize(input, output).output()?.stderr)?;
        ensure!(said.contains(feature), "without the feature {feature}, it said: {said}");
        ensure!(!scratch.join(output).exists(), "it left {output} behind");
    }
    println!("The lean program has {crates} crates, and names the features that it lacks.");
    Ok(())
}
