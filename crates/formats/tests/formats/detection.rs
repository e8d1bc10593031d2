//! Finding the format from the content and the name.

use crate::agreement::{Trickle, outcome};
use crate::support::{
    assert_refused, assert_refused_with, gzip, options, read_with, spelled, told,
};
use orthohedra_formats::{Cause, Content, FirstRow, Format, Input, ReadOptions, Reader};
use std::io::Read;

#[test]
fn the_attributes_of_a_graph_in_dot_are_not_gml() {
    let starts =
        ["graph {", "graph{ a", "Graph g{", "strict graph{", "graph{node[x=y] a b", "graph/* */{"];
    for start in starts {
        let text = format!("{start}\ngraph [rankdir=LR] a -- b }}");
        assert_eq!(spelled(&read_with(&text, &ReadOptions::default())), "a-b", "{text}");
    }
    let gml = "graph_name \"{x}\" graph [ node [ id 1 ] ]";
    assert_eq!(spelled(&read_with(gml, &ReadOptions::default())), "1");
}

#[test]
fn meshes_are_handed_on_whole() {
    let mut binary_stl = vec![0; 84 + 50];
    binary_stl[80] = 1;
    for (bytes, content) in [
        (&b"# cube\nmtllib a\nv 0 0 0\n"[..], Content::Obj),
        (b"OFF\n8 6 12\n", Content::Off),
        (b"solid a\nfacet normal 0 0 1\n", Content::Stl),
        (&binary_stl, Content::Stl),
        (b"ply\nformat ascii 1.0\n", Content::Ply),
        (b"glTF\x02\0\0\0", Content::Glb),
        (b"PK\x03\x04\x003D/3dmodel.model", Content::ThreeMf),
        (br#"{"index":0,"class":"xyz","vertices":[],"faces":[]}"#, Content::Polyhedra),
    ] {
        let mut input =
            Input::new(std::io::Cursor::new(gzip(bytes)), &ReadOptions::default()).unwrap();
        assert!(!input.peek().is_empty() && bytes.starts_with(input.peek()));
        let mut passed = Vec::new();
        input.read_to_end(&mut passed).unwrap();
        assert_eq!((input.content(), &passed[..]), (content, bytes));
        let error = Reader::new(bytes, &ReadOptions::default()).unwrap_err();
        assert!(matches!(error.cause(), Cause::NotAGraph(found) if *found == content));
    }
}

#[test]
fn other_formats_are_named_and_refused() {
    assert_refused(&[
        ("PK\x03\x04\0", "zip archive"),
        ("\x01\x7f\x7e\0\x7d", "binary data in no known format"),
        (";n3g1 2;2.\n", "dreadnaut"),
        ("{0: [1], 1: [0]}\n", "Python"),
        ("1 a\n2 b\n#\n1 2\n", "Trivial Graph Format"),
        ("# a\nb 0.5\nc 2\n# b\nc 1\n", "LGL"),
        ("1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "without the vertex at the start"),
        ("<svg><g/></svg>", "SVG"),
        ("[[0, 1, 1], [1, 0, 0], [1, 0, 0]]", "a matrix"),
        ("H\tVN:Z:2.0\nS\ta\t1\t*\nE\t*\ta+\ta+\n", "GFA 2"),
        (">>multi_code<<", "unknown header"),
    ]);
    assert_refused_with(gzip(gzip("1 2\n")), &ReadOptions::default(), "gzipped twice");
    assert_refused_with("\x02\x02\0\x01\0", &told(Format::Dot), "binary data, not dot");
}

#[test]
fn a_long_metis_file_is_told_from_edges_with_weights() {
    let ladder =
        |v: u32| format!("{} {} {}\n", (v + 498) % 500 + 1, v % 500 + 1, (v + 249) % 500 + 1);
    let graphs =
        crate::support::read(format!("500 750\n{}", String::from_iter((1..=500).map(ladder))));
    assert_eq!(graphs[0].graph().edge_count(), 750);
    let weighted = |v: u32| format!("{} {} {}\n", v / 2, v, v % 7 + 1);
    let text = format!("600 499\n{}", String::from_iter((2..=500).map(weighted)));
    assert_eq!(crate::support::read(text)[0].graph().edge_count(), 499);
}

#[test]
fn a_label_is_not_cut_or_joined_in_silence() {
    assert_refused(&[
        ("a -> b, c\nb -> c, d\n", "\"a -> b, c\" is not one edge"),
        ("a -- b\nb -- c, d\nc -- d\n", "may be a vertex with its neighbours"),
        ("New York: Boston Albany\nBoston: New York\n", "\"New\" may be a vertex, or part of"),
        ("Room 1: Room 2\nRoom 2: Room 3\n", "in quotes"),
        ("a: b:5 c:2\nb: a:5\nc: a:2\n", "leave out weights"),
    ]);
    crate::support::assert_read(&[
        ("\"a -> b\",c\nc,d\n", "a -> b-c c-d"),
        ("a - b,c\nc,a - b2\n", "a - b-c a - b2-c"),
        (
            "New York: Boston, Albany\nBoston: New York\nAlbany: New York\n",
            "Albany-New York Boston-New York",
        ),
        ("New York: Boston, York\n", "Boston-New York New York-York"),
        (
            "\"New York\": Boston York\nBoston: \"New York\"\nYork: \"New York\"\n",
            "Boston-New York New York-York",
        ),
    ]);
}

#[test]
fn the_name_settles_only_what_the_content_leaves_open() {
    let text = "1 2 3\n2 3 1\n3 1 4\n4 1 2\n";
    assert_refused(&[(text, "line 1: \"1 2 3\" may be a vertex with its neighbours")]);
    let named = |name: &str| options(|options| options.file_name = Some(name.into()));
    assert_eq!(spelled(&read_with(text, &named("a.EDGES.gz"))), "1-2 1-3 1-4 2-3");
    assert_eq!(spelled(&read_with(text, &named("a.adj"))), "1-2 1-3 1-4 2-3 2-4 3-4");
    assert_eq!(spelled(&read_with("graph { a }", &named("a.g6"))), "a");
    assert_eq!(spelled(&read_with("0 1 1\n1 0 1\n1 1 0\n", &told(Format::EdgeList))), "0-1 1-1");
}

#[test]
fn a_first_line_longer_than_the_look_ahead_is_no_edge() {
    let first = |start: &str, item: &str| format!("{start}{}\n", item.repeat(1 << 20));
    let content =
        |text: String| Input::new(text.as_bytes(), &ReadOptions::default()).map(|i| i.content());
    assert_eq!(content(first("0:", " 1")).unwrap(), Content::Graphs(Format::AdjacencyList));
    assert_eq!(content(first(":A", "??")).unwrap(), Content::Graphs(Format::Sparse6));
    assert!(content(first("2 ", "bb")).unwrap_err().to_string().contains("--from"));
}

#[test]
fn names_parse_and_print() {
    for &format in Format::ALL {
        assert_eq!(format.to_string().parse(), Ok(format));
        assert_eq!(Format::from_path(format!("a.b/c.{format}.GZ")), Some(format));
    }
    assert_eq!(Format::from_path("a.txt"), None);
    assert!("g7".parse::<Format>().unwrap_err().to_string().contains("graph6, sparse6"));
    assert_eq!("counts".parse(), Ok(FirstRow::Counts));
    assert!("count".parse::<FirstRow>().is_err());
}

#[test]
fn the_byte_order_of_utf16_is_not_guessed_from_its_first_bytes() {
    let text = "\u{2700}abcde".encode_utf16().flat_map(u16::to_le_bytes);
    let graphs = read_with(Vec::from_iter(text), &told(Format::AdjacencyList));
    assert_eq!(spelled(&graphs), "\u{2700}abcde");
}

#[test]
fn a_graph_that_spells_a_word_is_no_title_above_a_graph_with_a_bar() {
    for text in [":sparsz\n:so@{Wk|M\n", ":sparsz\n;o@{Wk|M\n", "Eqzw\nEq|w\n"] {
        assert_eq!(crate::support::read(text).len(), 2, "{text}");
    }
}

#[test]
fn stl_is_told_by_the_same_triangles_however_they_arrive() {
    for (modest_triangles, words) in [(5, "no known format"), (64, "an STL mesh")] {
        let mut bytes =
            [&[1, 8][..], &vec![b'4'; 82 + 50 * modest_triangles], &[0x7f; 50]].concat();
        bytes[80..84].copy_from_slice(&70u32.to_le_bytes());
        for step in [1, bytes.len()] {
            let (_, error) = outcome(Trickle { bytes: &bytes, step }, &ReadOptions::default());
            assert!(error.unwrap().contains(words), "{modest_triangles} in steps of {step}");
        }
    }
}
