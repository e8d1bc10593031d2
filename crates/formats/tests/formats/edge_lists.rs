//! Edge lists as people, spreadsheets and programs write them.

use crate::agreement::assert_round_trip;
use crate::support::{
    assert_read, assert_refused, assert_refused_with, assert_warned, options, path, read,
    read_with, spelled, told,
};
use orthohedra_formats::{FirstRow, Format, Warning};

const PAW: &str = "1-2 1-3 2-3 3-4";

fn skipped(line: u64, text: &str) -> Warning {
    Warning::SkippedLine { line, text: text.to_owned() }
}

#[test]
fn ordinary_files_read_like_the_clean_one() {
    for text in [
        "1 2\n2 3\n3 1\n3 4\n",
        "1\t2\r\n2\t3\r\n3\t1\r\n3\t4",
        "1,2\r2,3\r3,1\r3,4\r",
        "1; 2;\n2; 3;\n3; 1;\n3; 4;\n",
        "1|2\n2|3\n3|1\n3|4\n",
        "  1   2 \n\n2\u{a0}3\n,,\n3 1\n3 4\n\x1a",
        "\"1\",\"2\"\n\"2\",\"3\"\n'3','1'\n“3”,“4”\n",
        "\u{feff}# one\n% two\n1 2 # note: a, b\n2 3\n// three\n3 1\n3 4\n",
        "1 -- 2\n2 -> 3\n3 - 1\n3 -- 4\n",
        "1 2 {}\n2 3 {}\n3 1 {}\n3 4 {}\n",
        "1 2 {'w': 1, 'c': 'r'}\n2 3 {'w': 1}\n3 1 {'w': 2}\n3 4 {'w': 3}\n",
        "# Nodes: 4\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n3\t1\n3\t4\n",
        "sep=;\nSource;Target;Weight\n1;2;0,5\n2;3;1\n3;1;2\n3;4;1\n",
        "id,weight,to,from\n7,9,1,2\n8,9,2,3\n9,9,3,1\n10,9,3,4\n",
        ",source,target\n0,1,2\n1,2,3\n2,3,1\n3,3,4\n",
        "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1\n\"4\" 3 4\n",
        "source,target\n1,2\n2,3\nsource,target\n3,1\n3,4\n",
        "4 4\n1 2\n2 3\n3 1\n3 4\n",
        "4\n1 2\n2 3\n3 1\n3 4\n",
        "node1,node2\n1,2\n2,3\n3,1\n3,4\n",
        "1 2 .5\n2 3 1.5\n3 1 2.5\n3 4 1e3\n",
        "1 2 7\n2 3 5\n3 1 9\n3 4 7\n",
        "0.5 1 2\n1.5 2 3\n2.5 3 1\n0.25 3 4\n",
        "u,v\n---,---\n1,2\n2,3\n3,1\n3,4\n",
        "1,2\n2 3\n3,1\n3,4\n",
        "1 2\n#2 4\n2 3\n3 1\n3 4\n",
        "[1 2\n 2 3\n 3 1\n 3 4]\n",
        "array([[1, 2],\n       [2, 3],\n       [3, 1],\n       [3, 4]])\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 2\n3 1\n4 3\n",
        "1 2\n2 1\n2 3\n3 2\n3 1\n1 3\n3 4\n4 3\n",
    ] {
        assert_read(&[(text, PAW)]);
    }
}

#[test]
fn labels_are_kept_as_they_are_spelled() {
    assert_read(&[
        ("0 1\n1 2\n", "0-1 1-2"),
        ("10 7\n10 999999999\n", "10-7 10-999999999"),
        ("000 001\n001 011\n", "000-001 001-011"),
        ("12345678901234567890 -1\n-1 -2\n", "-1--2 -1-12345678901234567890"),
        (
            "New York,Los Angeles\nLos Angeles,San José\n",
            "Los Angeles-New York Los Angeles-San José",
        ),
        ("a \"b, c\"\na \"d;e\"\n", "a-b, c a-d;e"),
        ("a,\"b;c\"\na,\"d\"\"\ne\"\n", "a-b;c a-d\"\ne"),
        ("(0,0), (0,1)\n(0,1), (1,1)\n", "(0,0)-(0,1) (0,1)-(1,1)"),
        ("(0, 0) (0, 1) {'a': 1, 'b': 2}\n", "(0, 0)-(0, 1)"),
        ("a,\"b {} c\"\n", "a-b {} c"),
        ("source,target\ntarget,1\n", "1-target"),
        ("12:30 13:45\n13:45 14:00\n", "12:30-13:45 13:45-14:00"),
    ]);
    let labels = read("b 10\n10 a\na 9\n")[0].labels().clone();
    assert_eq!(Vec::from_iter(labels.iter().map(|label| label.to_string())), ["9", "10", "b", "a"]);
}

#[test]
fn long_files_read_the_same_by_the_fast_way_and_the_slow() {
    let numbers = (0..400u32).map(|i| i.wrapping_mul(2_654_435_761) % 10u32.pow(1 + i % 9));
    let numbers = Vec::from_iter(numbers);
    let text = |row: fn(u32, u32) -> String| {
        String::from_iter(numbers.windows(2).map(|pair| row(pair[0], pair[1])))
    };
    let slow = read(text(|u, v| format!(" {u}  {v} \n")));
    assert_eq!(read(text(|u, v| format!("{u} {v}\n"))), slow);
    assert_eq!(read(text(|u, v| format!("{u},{v}\r\n"))), slow);
    let damaged = text(|u, v| format!("{u} {v}\n")) + "5\n1 2\n";
    assert_refused(&[(&damaged, "line 400: \"5\" is not an edge")]);
}

#[test]
fn what_is_skipped_or_assumed_is_told() {
    let rows = "1 2\n2 3\n3 1\n3 4\n";
    assert_warned(format!("My own graph\n{rows}"), PAW, &[skipped(1, "My own graph")]);
    assert_warned(format!("Graphs\n\nfrom to\n{rows}"), PAW, &[skipped(1, "Graphs")]);
    assert_warned("Ring\n0 1\n1 2\n2 0\n", "0-1 0-2 1-2", &[skipped(1, "Ring")]);
    assert_warned("x1 or\n0 1\n1 2\n", "0-1 1-2", &[skipped(1, "x1 or")]);
    assert_warned("Ann Bob\nCy Di\n", "Ann-Bob Cy-Di", &[Warning::FirstRowMayBeHeader]);
    assert_read(&[("node1,node2\nnode2,node3\n", "node1-node2 node2-node3")]);
    assert_warned(
        "1 2 .5 7\n2 3 1.5 8\n3 1 2.5 9\n3 4 1e3 9\n3 4 1 9\n",
        &format!("{PAW} 3-4"),
        &[Warning::IgnoredColumns],
    );
    assert_warned(
        format!("{rows}2 1\n"),
        PAW,
        &[Warning::SomeEdgesDoubled { doubled: 1, single: 3 }],
    );
    assert_warned("1 2\n02 3\n", "02-3 1-2", &[Warning::SimilarLabels("2".into(), "02".into())]);
    assert_warned("9 12\n1 2\n2 3\n", "1-2 12-9 2-3", &[Warning::FirstRowMayBeCounts]);
}

#[test]
fn a_failed_cell_is_neither_a_comment_nor_silent() {
    for word in ["#N/A", "n/a"] {
        let graphs = read(format!("source,target\n{word},1\n1,2\n2,3\n3,4\n"));
        assert_eq!(graphs[0].graph().edge_count(), 4);
        assert_eq!(graphs[0].warnings(), [Warning::WordAmongNumbers(word.into())]);
    }
}

#[test]
fn a_first_row_of_counts_adds_the_vertices_without_edges() {
    assert_read(&[("7 4\n0 1\n1 2\n2 0\n0 3\n", "0-1 0-2 0-3 1-2 4 5 6")]);
}

#[test]
fn an_ambiguous_first_row_is_refused_until_it_is_named() {
    let (numbers, words) = ("4 3\n1 2\n2 3\n3 4\n", "left right\nAnn Bob\nBob Cy\nCy Ann\n");
    assert_refused(&[
        (numbers, "line 1: \"4 3\" may be an edge or the numbers of vertices and edges"),
        (words, "--first-row edge or --first-row header"),
    ]);
    for (text, first_row, expected) in [
        (numbers, FirstRow::Counts, "1-2 2-3 3-4"),
        ("4 3\n1 2\n2 3\n1 4\n", FirstRow::Edge, "1-2 1-4 2-3 3-4"),
        (words, FirstRow::Header, "Ann-Bob Ann-Cy Bob-Cy"),
        (words, FirstRow::Edge, "Ann-Bob Ann-Cy Bob-Cy left-right"),
    ] {
        let options = options(|options| options.first_row = Some(first_row));
        assert_eq!(spelled(&read_with(text, &options)), expected);
    }
    let counts = options(|options| options.first_row = Some(FirstRow::Counts));
    assert_refused_with(words, &counts, "is not a count of vertices and edges");
}

#[test]
fn opposite_edges_stay_apart_in_a_multigraph() {
    let text = "1 2\n2 1\n2 3\n2 3\n3 3\n";
    let multigraph = options(|options| options.multigraph = true);
    assert_eq!(spelled(&read_with(text, &multigraph)), "1-2 1-2 2-3 2-3 3-3");
    assert_eq!(spelled(&read(text)), "1-2 2-3 2-3 3-3");
}

#[test]
fn text_is_read_in_any_encoding() {
    let text = "Zoë,Åsa\r\nÅsa,Bo\r\n";
    let expected = "Bo-Åsa Zoë-Åsa";
    for mark in ["", "\u{feff}"] {
        let units = Vec::from_iter(mark.encode_utf16().chain(text.encode_utf16()));
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_warned(Vec::from_iter(units.iter().copied().flat_map(order)), expected, &[]);
        }
    }
    assert_warned(Vec::from_iter(text.chars().map(|c| c as u8)), expected, &[Warning::NotUtf8]);
    let cyrillic = options(|options| options.encoding = "windows-1251".parse().ok());
    assert_eq!(spelled(&read_with(b"\xe0 \xe1\n\xe1 \xe2\n", &cyrillic)), "а-б б-в");
}

#[test]
fn rows_that_are_no_edges_are_refused() {
    assert_refused(&[
        ("source,target\na,b\n,c\n", "line 3: \",c\" is not an edge"),
        ("a b\nb c\nc \"d\n", "line 3: \"\\\"d\\n\" has no closing quote"),
        ("a b\nb c\nc New York\n", "put labels with spaces in quotes"),
        (",u,weight\n0,1,5\n1,2,5\n2,0,7\n", "--columns"),
        ("a-b\nb-c\n", "in no other known format"),
        ("source\n0\n0\n1\n", "in no other known format"),
    ]);
}

#[test]
fn nauty_puts_many_edges_in_a_row() {
    assert_read(&[("3 0\n\n3 2\n0 2  1 2\n", "0 1 2 | 0-2 1-2")]);
    assert_refused(&[
        ("3 3\n0 2  1 2\n", "the input ends"),
        ("3 1\n0 2  1 2\n", "more than the 1 edges"),
        ("3 2\n0 2  1 3\n", "do not fit 3 vertices"),
    ]);
}

#[test]
fn an_edge_that_looks_like_the_header_is_not_lost() {
    assert_refused(&[
        ("source,target\nsource,a\na,target\nsource,target\n", "line 4: \"source,target\" may be"),
        ("From To\nFrom a\na b\nFrom To\n", "line 4: \"From To\" may be"),
    ]);
    for names in [&["source", "target"][..], &["source", "target", "a"], &["a", "source", "target"]]
    {
        for as_csv in [false, true] {
            assert_eq!(assert_round_trip(&[path(names)], Format::EdgeList, as_csv), 1);
        }
    }
}

#[test]
fn cells_with_any_kind_of_space_are_empty() {
    for space in [" ", "\x0c", "\x1a", "\u{a0}", "\u{200b}"] {
        let empty = format!(";{space};\n").repeat(5);
        let graphs = read_with(format!("a b\n{empty}b c\n{empty}"), &told(Format::EdgeList));
        assert_eq!(spelled(&graphs), "a-b b-c", "{space:?}");
    }
}

#[test]
fn the_numbers_with_which_pandas_heads_its_columns_are_doubted_where_they_show() {
    let k33 = "0,3\n0,4\n0,5\n1,3\n1,4\n1,5\n2,3\n2,4\n2,5\n";
    assert_eq!(read(format!("0,1\n{k33}"))[0].warnings(), [Warning::FirstRowMayBeHeader]);
    assert_refused(&[("0,1\n0,1\n0,2\n1,2\n2,3\n", "--first-row header")]);
    assert_read(&[("0,1\n0,2\n1,2\n2,3\n", "0-1 0-2 1-2 2-3")]);
}
