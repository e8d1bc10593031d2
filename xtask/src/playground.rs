//! Builds the playground: one HTML file that holds its style, its scripts and a WebAssembly module.

use crate::run::{printed, succeed, target_folder, workspace};
use crate::{notices, wasm};
use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;
use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

/// The classes that the playground shares with the pages that the program writes.
const VIEWER: [&str; 4] = [
    "crates/export/src/picture/viewer/lines.js",
    "crates/export/src/picture/viewer/render.js",
    "crates/export/src/picture/viewer/controls.js",
    "crates/picture/src/page/pan.js",
];

pub(crate) fn run() -> Result<()> {
    let (tools, target) = (workspace().join("crates/wasm"), target_folder()?);
    let (source, generated) = (tools.join("playground"), target.join("playground"));
    if !tools.join("node_modules/esbuild").is_dir() {
        succeed(npm(&tools).arg("ci")).context("the playground needs Node.js and npm")?;
    }
    wasm::build("playground", &["answers", "playground"], &generated)?;
    let mut compressed = GzEncoder::new(Vec::new(), Compression::best());
    compressed.write_all(&fs::read(generated.join("playground_bg.wasm"))?)?;
    fs::write(generated.join("playground_bg.wasm.gz"), compressed.finish()?)?;

    // Classic scripts, because a page on file:// cannot start a worker from a module.
    let bundle = |entry: &str| {
        let mut esbuild = npm(&tools);
        esbuild.args(["exec", "--no", "--", "esbuild", "--bundle", "--loader:.gz=binary"]);
        esbuild.args(["--minify-whitespace", "--log-level=warning"]);
        printed(
            esbuild
                .arg(format!("--alias:generated={}", generated.display()))
                .arg(source.join(entry)),
        )
    };
    let read = |path: &Path| fs::read_to_string(path).with_context(|| path.display().to_string());
    let viewer: Result<String> = VIEWER.iter().map(|path| read(&workspace().join(path))).collect();
    let parts = [
        ("%STYLE%", read(&source.join("style.css"))?),
        ("%NOTICES%", notices::of_wasm()?.replace('&', "&amp;").replace('<', "&lt;")),
        ("%WORKER%", bundle("worker.js")?),
        ("%VIEWER%", viewer?),
        ("%PAGE%", bundle("main.js")?),
    ];
    let output = target.join("playground.html");
    fs::write(&output, filled(&read(&source.join("index.html"))?, &parts)?)?;
    println!("{}", output.display());
    Ok(())
}

fn npm(folder: &Path) -> Command {
    let mut command = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    command.current_dir(folder);
    command
}

/// Replaces the markers, which must be given in the order in which the template has them.
fn filled(mut template: &str, parts: &[(&str, String)]) -> Result<String> {
    let mut page = String::new();
    for (marker, part) in parts {
        let (before, after) =
            template.split_once(marker).with_context(|| format!("no {marker}"))?;
        let escapes = ["</script", "</style", "<!--"].iter().any(|tag| part.contains(tag));
        ensure!(!escapes, "the text for {marker} would end its element");
        page.extend([before, part]);
        template = after;
    }
    Ok(page + template)
}
