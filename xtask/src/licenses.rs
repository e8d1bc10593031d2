//! No published crate may link anything under a licence that binds its users.

use crate::run::{cargo, printed, published, text};
use anyhow::{Result, ensure};
use std::collections::{BTreeMap, BTreeSet};

const PERMISSIVE: &[&str] = &[
    "0BSD",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "Bitstream-Vera",
    "ISC",
    "MIT",
    "Unicode-3.0",
    "Unlicense",
    "Zlib",
];

pub(crate) fn run() -> Result<()> {
    let mut tree = cargo();
    tree.args(["tree", "--edges=normal,build", "--target=all", "--all-features", "--prefix=none"]);
    for package in published()? {
        tree.args(["--package", text(&package, "name")]);
    }
    let lines = printed(tree.arg("--format={l}|{p}|"))?;
    let mut users = BTreeMap::<_, BTreeSet<_>>::new();
    for mut fields in lines.lines().filter(|line| !line.is_empty()).map(|line| line.split('|')) {
        users.entry(fields.next().unwrap_or_default()).or_default().extend(fields.next());
    }
    for (license, packages) in &users {
        ensure!(is_permissive(license), "{packages:?} come under the licence {license:?}");
        println!("{:>4}  {license}", packages.len());
    }
    Ok(())
}

/// Whether some choice that an SPDX expression leaves has only permissive licences.
fn is_permissive(expression: &str) -> bool {
    let spaced = expression.replace('(', " ( ").replace(')', " ) ").replace('/', " OR ");
    // For each open bracket: whether an earlier alternative is fine, and whether this one is so far.
    let (mut outer, mut inner) = (Vec::new(), (false, true));
    let mut words = spaced.split_whitespace();
    while let Some(word) = words.next() {
        match word {
            "AND" => {}
            "OR" => inner = (inner.0 || inner.1, true),
            "WITH" => _ = words.next(),
            "(" => outer.push(std::mem::replace(&mut inner, (false, true))),
            ")" => {
                let Some((earlier, so_far)) = outer.pop() else { return false };
                inner = (earlier, so_far && (inner.0 || inner.1));
            }
            license => inner.1 &= PERMISSIVE.contains(&license),
        }
    }
    !expression.trim().is_empty() && outer.is_empty() && (inner.0 || inner.1)
}

#[test]
fn a_licence_passes_only_if_a_permissive_choice_is_left() {
    for fine in ["MIT", "MIT/Apache-2.0", "GPL-3.0 OR MIT", "(MIT OR GPL-2.0) AND Zlib"] {
        assert!(is_permissive(fine), "{fine}");
    }
    for binding in ["", "GPL-3.0", "MIT AND GPL-3.0", "(MIT OR Zlib) AND MPL-2.0", "(MIT"] {
        assert!(!is_permissive(binding), "{binding}");
    }
}
