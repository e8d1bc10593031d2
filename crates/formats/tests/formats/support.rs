//! Short ways to read and write, and to spell what was read.

use crate::agreement::{Trickle, outcome};
use orthohedra_formats::{
    Format, Graph, LabeledGraph, Labels, ReadOptions, Warning, WriteError, Writer,
};
use std::io::Write;

pub(crate) fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub(crate) fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

pub(crate) fn told(format: Format) -> ReadOptions {
    options(|options| options.format = Some(format))
}

/// The graphs of some bytes, which must be the same if the bytes come one at a time.
#[track_caller]
pub(crate) fn read_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Vec<LabeledGraph> {
    let bytes = bytes.as_ref();
    let whole = outcome(bytes, options);
    assert_eq!(whole.1, None, "{}", bytes.escape_ascii());
    assert_eq!(outcome(Trickle { bytes, step: 1 }, options), whole, "{}", bytes.escape_ascii());
    whole.0
}

#[track_caller]
pub(crate) fn read(bytes: impl AsRef<[u8]>) -> Vec<LabeledGraph> {
    read_with(bytes, &ReadOptions::default())
}

/// The sorted edges as `a-b`, then the vertices without edges. A bar parts the graphs.
pub(crate) fn spelled(graphs: &[LabeledGraph]) -> String {
    let spell = |graph: &LabeledGraph| {
        let name = |vertex| graph.labels().get(vertex).to_string();
        let ends = graph.graph().all_ends().iter().map(|ends| ends.map(name));
        let mut words = Vec::from_iter(ends.map(|[u, v]| match u <= v {
            true => format!("{u}-{v}"),
            false => format!("{v}-{u}"),
        }));
        words.sort();
        let degrees = graph.graph().degrees();
        words.extend(degrees.ids().filter(|&vertex| degrees[vertex] == 0).map(name));
        words.join(" ")
    };
    Vec::from_iter(graphs.iter().map(spell)).join(" | ")
}

/// Asserts what each text is read as, and that there is no warning.
#[track_caller]
pub(crate) fn assert_read(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_warned(text, expected, &[]);
    }
}

#[track_caller]
pub(crate) fn assert_warned(text: impl AsRef<[u8]>, expected: &str, warnings: &[Warning]) {
    let graphs = read(&text);
    let found = Vec::from_iter(graphs.iter().flat_map(|graph| graph.warnings()).cloned());
    let text = text.as_ref().escape_ascii();
    assert_eq!((&*spelled(&graphs), &found[..]), (expected, warnings), "{text}");
}

#[track_caller]
pub(crate) fn assert_refused_with(bytes: impl AsRef<[u8]>, options: &ReadOptions, words: &str) {
    let bytes = bytes.as_ref();
    let (graphs, error) = outcome(bytes, options);
    let start = bytes[..bytes.len().min(200)].escape_ascii();
    let error = error.unwrap_or_else(|| format!("read as {}", spelled(&graphs)));
    assert!(error.contains(words), "{start}: {error}");
}

/// Asserts that each text gets a message with these words.
#[track_caller]
pub(crate) fn assert_refused(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        assert_refused_with(text, &ReadOptions::default(), words);
    }
}

pub(crate) fn graph(vertex_count: usize, edges: &[(u32, u32)]) -> LabeledGraph {
    LabeledGraph::new(Graph::new(vertex_count, edges.iter().copied()).unwrap())
}

/// A path through vertices with these labels.
pub(crate) fn path(names: &[&str]) -> LabeledGraph {
    let edges = Vec::from_iter((1..names.len() as u32).map(|vertex| (vertex - 1, vertex)));
    graph(names.len(), &edges).with_labels(Labels::new(names).unwrap()).unwrap()
}

pub(crate) fn write(graphs: &[LabeledGraph], format: Format) -> Result<Vec<u8>, WriteError> {
    let mut writer = Writer::new(Vec::new(), format);
    graphs.iter().try_for_each(|graph| writer.write(graph))?;
    writer.finish()
}

pub(crate) fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}
