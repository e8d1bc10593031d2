//! Random graphs with awkward labels come back from every format, whether or not it is named.

use crate::agreement::{Trickle, assert_round_trip, outcome};
use crate::support::{graph, path, write};
use orthohedra_formats::Format::{EdgeList, Gfa, Graph6, Matrix, MatrixMarket, Metis};
use orthohedra_formats::{Format, LabeledGraph, Labels, ReadOptions};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// Words that mean something in some format.
const PIECES: &[&str] = &[
    "0", "1", "2", "07", "-", "1.5", "a", "e", "p", "c", "v", "Bw", "source", "target", "graph",
    "Graph 1", "node", " ", "\t", "\n", "\r\n", "\"", "'", "\\", ",", ";", ":", "|", "#", "%",
    "//", "--", "=", "(", ")", "[", "]", "{", "}", "<", ">", "&", "&amp;", "é", "😀", "“",
    "\u{a0}", "\u{feff}", "<->", "@",
];

fn labels(count: usize) -> impl Strategy<Value = Labels> {
    let word = vec(select(PIECES), 1..4).prop_map(|pieces| pieces.concat());
    let number = (0..3 * count).prop_map(|number| number.to_string());
    let shuffled = |names: BoxedStrategy<String>| {
        let names = btree_set(names, count).prop_map(Vec::from_iter).prop_shuffle();
        names.prop_map(|names| Labels::new(names).unwrap())
    };
    let counted = select(vec![Labels::from_zero(count), Labels::from_one(count)]);
    prop_oneof![counted, shuffled(word.boxed()), shuffled(number.boxed())]
}

fn graphs() -> impl Strategy<Value = LabeledGraph> {
    (1..9u32).prop_flat_map(|size| {
        let parts = (vec((0..size, 0..size), 0..16), labels(size as usize), any::<bool>());
        parts.prop_map(move |(mut edges, labels, is_simple)| {
            if is_simple {
                edges.retain(|(u, v)| u < v);
                edges.extend((1..size).map(|vertex| (vertex - 1, vertex)));
                edges.sort();
                edges.dedup();
            }
            let rotation = graph(size as usize, &edges).graph().adjacency();
            LabeledGraph::from_rotation(rotation).with_labels(labels).unwrap()
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_is_written_reads_back(graphs in vec(graphs(), 1..4)) {
        for &format in Format::ALL {
            let taken = assert_round_trip(&graphs, format, false);
            let may_refuse = matches!(format, Graph6 | Matrix | EdgeList | MatrixMarket | Metis | Gfa);
            let room = if format.holds_many() { graphs.len() } else { 1 };
            prop_assert!(may_refuse || taken == room);
        }
        assert_round_trip(&graphs, Format::EdgeList, true);
    }

    #[test]
    fn damaged_text_reads_the_same_whole_and_in_pieces(
        graph in graphs(),
        format in select(Format::ALL),
        edits in vec((any::<Index>(), 0..4usize, select(PIECES)), 1..4),
    ) {
        let mut bytes = write(&[graph], format).unwrap_or_default();
        for (place, removed, piece) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), piece.bytes());
        }
        let mut options = ReadOptions::default();
        options.format = Some(format).filter(|format| format.is_binary());
        let trickled = outcome(Trickle { bytes: &bytes, step: 1 }, &options);
        prop_assert_eq!(trickled, outcome(&bytes[..], &options));
    }
}

#[test]
fn each_awkward_word_is_a_label_in_every_format_that_has_labels() {
    use Format::{AdjacencyList, Dot, Gexf, Gml, GraphMl, Json, Pajek};
    for (&one, &other) in PIECES.iter().flat_map(|a| PIECES.iter().map(move |b| (a, b))) {
        let graphs = [path(&[&format!("{one}{other}"), one])];
        for format in [EdgeList, AdjacencyList, GraphMl, Gml, Dot, Json, Gexf, Pajek] {
            assert_eq!(assert_round_trip(&graphs, format, false), 1);
        }
        assert_eq!(assert_round_trip(&graphs, EdgeList, true), 1);
    }
}

#[test]
fn a_label_keeps_its_point_zero_beside_whole_numbers() {
    for whole in ["2", "0", "02", "-2", "+2"] {
        for name in ["2.0", "-2.0", "+2.0", "v2.0", "\"2.0"] {
            for graph in [path(&[whole, name]), path(&[name, whole]), path(&["7", name, whole])] {
                for as_csv in [false, true] {
                    assert_eq!(
                        assert_round_trip(std::slice::from_ref(&graph), EdgeList, as_csv),
                        1
                    );
                }
            }
        }
    }
}
