//! Any bytes are read or refused, the same in pieces as whole, and what is read can be written.

#[path = "../../crates/formats/tests/formats/agreement.rs"]
mod agreement;

use agreement::{Trickle, assert_round_trip, outcome};
use orthohedra_formats::{FirstRow, Format, Limits, ReadOptions, Weights};

/// Reads the bytes in the format with this name.
pub fn read_as(name: &str, bytes: &[u8]) {
    read(Some(name.parse().unwrap()), bytes);
}

/// Reads the bytes in the format that they seem to have.
pub fn detect(bytes: &[u8]) {
    read(None, bytes);
}

fn read(format: Option<Format>, bytes: &[u8]) {
    // The length picks the options, so that seeds and findings are ordinary files.
    let choice = bytes.len();
    let mut options = ReadOptions::default();
    options.format = format;
    options.limits = Limits::for_size(300).with_nesting(20).with_bytes(1 << 16);
    options.multigraph = choice % 5 == 4;
    options.captions = choice.is_multiple_of(3);
    options.diagram = choice % 4 == 1;
    let first_rows = [FirstRow::Edge, FirstRow::Header, FirstRow::Counts];
    options.first_row = first_rows.get(choice % 11).copied();
    options.delimiter = [",", "space", ":"].get(choice % 13).and_then(|name| name.parse().ok());
    options.columns = ["2,3", "3,1,2", "u,v"].get(choice % 17).and_then(|names| names.parse().ok());
    options.comments = [true, false].get(choice % 19).copied();
    options.weights = [Weights::OfEdges, Weights::OfPairs, Weights::OfSimilarities]
        .get(choice % 7)
        .copied()
        .unwrap_or_default();

    let (mut graphs, error) = outcome(bytes, &options);
    let (trickled, trickled_error) = outcome(Trickle { bytes, step: 1 + choice % 7 * 5 }, &options);
    // A zero byte makes text binary only once it has arrived. Damaged gzip yields what came first.
    let is_settled = !bytes.contains(&0) || format.is_some_and(Format::is_binary);
    if is_settled && !bytes.starts_with(b"\x1f\x8b") {
        assert_eq!((&graphs, &error), (&trickled, &trickled_error));
    } else if error.is_none() && trickled_error.is_none() {
        assert_eq!(graphs, trickled);
    }

    for graph in &graphs {
        let (n, m) = (graph.graph().vertex_count(), graph.graph().edge_count());
        assert!(graph.weights().is_none_or(|weights| weights.len() == m));
        assert!(graph.matrix().is_none_or(|entries| entries.len() == n * n));
        assert!(graph.diagram().is_none_or(|diagram| diagram.edges.len() == m));
    }

    graphs.truncate(4);
    let other = Format::ALL[choice % Format::ALL.len()];
    for format in format.into_iter().chain([other]).filter(|_| !graphs.is_empty()) {
        assert_round_trip(&graphs, format, format == Format::EdgeList && choice % 2 == 1);
    }
}
