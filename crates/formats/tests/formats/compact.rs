//! The traps of planar_code, edge_code, ascii, graph6 and sparse6.

use crate::agreement::assert_round_trip;
use crate::support::{
    assert_read, assert_refused, assert_refused_with, assert_warned, graph, read, spelled, told,
    write,
};
use orthohedra_formats::{Format, LabeledGraph, VertexId, Warning};

fn cycle(size: u32) -> LabeledGraph {
    let edges = Vec::from_iter((0..size).map(|vertex| (vertex, (vertex + 1) % size)));
    LabeledGraph::from_rotation(graph(size as usize, &edges).graph().adjacency())
}

/// A cycle in planar_code, with entries of this width.
fn coded_cycle(size: u32, width: usize, is_big_endian: bool) -> Vec<u8> {
    let lists = (0..size).flat_map(|v| [(v + 1) % size + 1, (v + size - 1) % size + 1, 0]);
    let mut bytes = vec![0; width - 1];
    for entry in [size].into_iter().chain(lists) {
        match is_big_endian {
            true => bytes.extend(&entry.to_be_bytes()[4 - width..]),
            false => bytes.extend(&entry.to_le_bytes()[..width]),
        }
    }
    bytes
}

fn assert_cycles(bytes: &[u8], sizes: &[u32]) {
    let expected = Vec::from_iter(sizes.iter().map(|&size| cycle(size)));
    let found = write(&read(bytes), Format::Sparse6).unwrap();
    assert_eq!(found, write(&expected, Format::Sparse6).unwrap());
}

#[test]
fn planar_code_takes_line_ends_and_marks_for_data() {
    for size in 3..=255 {
        let record = coded_cycle(size, 1, true);
        assert_cycles(&record.repeat(2), &[size; 2]);
        assert_cycles(&[b">>planar_code<<", &record[..]].concat(), &[size]);
    }
}

#[test]
fn planar_code_has_three_widths_in_either_byte_order() {
    for (size, width) in [(5, 2), (256, 2), (257, 2), (300, 2), (513, 2), (5, 4), (300, 4)] {
        for (is_big, named) in [(true, ">>planar_code be<<"), (false, ">>planar_code le<<")] {
            for header in ["", ">>planar_code<<", named] {
                let (wide, narrow) = (coded_cycle(size, width, is_big), coded_cycle(4, 1, true));
                assert_cycles(
                    &[header.as_bytes(), &wide, &narrow, &wide].concat(),
                    &[size, 4, size],
                );
            }
        }
    }
    assert_eq!(assert_round_trip(&[cycle(65_536)], Format::PlanarCode, false), 1);
}

#[test]
fn planar_code_counts_from_one_and_keeps_the_clockwise_order() {
    let star = &read(b">>planar_code<<\x04\x03\x02\x04\0\x01\0\x01\0\x01\0")[0];
    let around = star.rotation().unwrap().neighbors(VertexId::new(0));
    assert_eq!(Vec::from_iter(around.map(|v| star.labels().get(v).to_string())), ["3", "2", "4"]);
}

#[test]
fn joined_files_keep_their_own_headers() {
    let (big, little) = (coded_cycle(300, 2, true), coded_cycle(300, 2, false));
    let header = b">>planar_code<<";
    assert_cycles(&[header, &big[..], header, &little].concat(), &[300, 300]);
    assert_read(&[(">>graph6<<A_\n>>sparse6<<:An\n>>graph6<<A?\n", "0-1 | 0-1 | 0 1")]);
}

#[test]
fn damaged_binary_records_name_their_byte() {
    assert_refused(&[
        (">>planar_code<<\x02\x02\0\x01\0\x02\x02\0\x01", "byte 20: the input ends"),
        (
            ">>planar_code<<\x02\x03\0\x01\0",
            "byte 15: a planar_code graph of 2 vertices names vertex 3",
        ),
        (">>planar_code<<\x02\x02\0\0", "vertex 1 lists 2, which does not list it"),
        (">>planar_code be<<\0\0\0\0\0\0\0", "has no vertices"),
        (">>edge_code<<\x04\0\0", "byte 13: the input ends"),
        (">>edge_code<<\x04\0\0\0\x01", "edge 0 of an edge_code graph does not have two ends"),
        (">>edge_code<<\0\x10\x01", "numbers of no width"),
        (">>edge_code<<\0\x12\x03\0\0\0", "in the middle of a number"),
    ]);
}

#[test]
fn a_damaged_record_leaves_nothing_behind_for_the_next() {
    assert_refused(&[(">>planar_code<<\x03\x02\x03\0\x03\0\x02\0", "does not list it")]);
    assert_read(&[(">>planar_code<<\x03\x02\x03\0\x01\0\x01\0", "1-2 1-3")]);
    assert_refused(&[(">>planar_code<<\x03\x02\0\x03\0\x01\0", "does not list it")]);
}

#[test]
fn edge_code_has_a_short_and_a_long_form() {
    for record in [&b"\x03\0\xff\0"[..], b"\0\x11\x03\0\xff\0", b"\0\x22\0\x05\0\0\xff\0\0"] {
        assert_eq!(spelled(&read([b">>edge_code<<", record].concat())), "1-2");
    }
    // An edge number must not start with the separator.
    for size in [85, 86, 255, 256, 65_280, 65_281] {
        assert_eq!(assert_round_trip(&[cycle(size)], Format::EdgeCode, false), 1);
    }
}

#[test]
fn ascii_lines_are_checked() {
    assert_read(&[("3 bc,ac,ab\r\n2 b,a", "a-b a-c b-c | a-b"), ("1 \n1 aa\n", "a | a-a")]);
    for (line, words) in [
        ("3 bc,ac\n", "has 2 lists for 3 vertices"),
        ("3 bc,ac,az\n", "`z` does not fit"),
        ("3 bc,ac,a\n", "does not list it"),
        ("3 bc,ac,a", "the input ends"),
        ("bc,ac\n", "does not start with a number"),
    ] {
        assert_refused_with(line, &told(Format::Ascii), words);
    }
}

#[test]
fn graph6_takes_headers_line_ends_and_three_widths() {
    for text in ["Bw", "Bw\n", "Bw\r\n", ">>graph6<<Bw\n", "\nBw \n\n", "~??Bw\n", "~~?????Bw\n"] {
        assert_read(&[(text, "0-1 0-2 1-2")]);
    }
    assert_read(&[("?\n@\nA_\n", " | 0 | 0-1"), ("", "")]);
    assert_refused(&[
        ("Bw\nD?\n", "line 2: the graph6 line is too short"),
        ("Bw\r\n\r\nBww\r\n", "line 3: the graph6 line is too long"),
        ("Bw\nD?", "line 2: the input ends"),
        ("Bw\nBx\n", "padding"),
        ("Bw\nB!\n", "`!` is not a character of graph6"),
        ("&BP_\n", "digraph6"),
    ]);
}

#[test]
fn a_column_of_words_is_not_called_damaged_graph6() {
    assert_refused(&[
        ("name\nAnn\nBob\n", "\"name\" is not an edge"),
        ("user_Id\nAnn\nDan\n", "\"user_Id\" is not an edge"),
        ("DQ\nDQc\n", "line 1: the graph6 line is too short"),
        ("DQ\n", "line 1: the graph6 line is too short"),
    ]);
}

#[test]
fn sparse6_padding_is_never_an_edge() {
    assert_read(&[(":Fa@x^\n", "0-1 0-2 1-2 5-6 3 4")]);
    for size in [1, 2, 3, 4, 8, 16, 32] {
        for (u, v) in (0..size).flat_map(|u| (0..=u).map(move |v| (u, v))) {
            let graphs = [1, 2, 3].map(|count| graph(size as usize, &vec![(u, v); count]));
            assert_eq!(assert_round_trip(&graphs, Format::Sparse6, false), 3);
        }
    }
    let wide = write(&[graph(258_048, &[(0, 258_047)])], Format::Sparse6).unwrap();
    assert!(wide.starts_with(b":~~"));
    assert_eq!(read(wide)[0].graph().all_ends(), [[0, 258_047].map(VertexId::new)]);
}

#[test]
fn sparse6_changes_toggle_edges() {
    assert_read(&[("Bw\n;f\n;f\n", "0-1 0-2 1-2 | 0-2 1-2 | 0-1 0-2 1-2")]);
    assert_refused(&[(";f\n", "there is none"), (":Bf~~\n", "goes on past its 3 vertices")]);
}

#[test]
fn a_cut_sparse6_line_is_never_silent() {
    assert_warned(":Bf", "0-1 2", &[Warning::NoLineEnd]);
    assert_refused(&[(":~?@?_", "the input ends")]);
}
