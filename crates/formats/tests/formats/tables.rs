//! Adjacency lists, matrices and DIMACS.

use crate::support::{
    assert_read, assert_refused, assert_refused_with, assert_warned, options, read_with, spelled,
    told,
};
use orthohedra_formats::{Format, Warning};

#[test]
fn adjacency_lists_have_many_spellings() {
    for text in [
        "1: 2 3\n2: 1\n3: 1\n4:\n",
        "1:2,3\r\n2:1\r\n3:1\r\n4:",
        "1: [2, 3],\n2: [1],\n3: [1],\n4: []\n",
        "  1 : 2\n     3;\n  2 : 1;\n  3 : 1;\n  4 : ;\n",
        "1: 2 3\n4:\n",
        "1 2 3\n2\n3\n4\n",
    ] {
        assert_read(&[(text, "1-2 1-3 4")]);
    }
    assert_read(&[("A B: C, D\nC: \"A B\"\nD: \"A B\"\n", "A B-C A B-D")]);
}

#[test]
fn our_title_outranks_labels_that_spell_another_format() {
    let titled = |counts, rows| format!("# adjacency list: {counts} edges\n{rows}");
    assert_read(&[
        (&titled("1 vertices, 0", "@\n"), "@"),
        (&titled("3 vertices, 1", "Bw\na b\nb\n"), "a-b Bw"),
        (&titled("2 vertices, 1", "3 bc,ac,ab\nbc,ac,ab\n"), "3-bc,ac,ab"),
        (&titled("1 vertices, 0", "source,target\n"), "source,target"),
    ]);
}

#[test]
fn adjacency_lists_share_a_file() {
    assert_read(&[
        ("1: 2\n2: 1\n\n1: 3\n2:\n3: 1\n", "1-2 | 1-3 2"),
        ("1: 2\n2: 1\n1: 2\n2: 1\n", "1-2 | 1-2"),
        ("a: b\nb: a\nGraph 2\nc: d\nd: c\n", "a-b | c-d"),
    ]);
    assert_warned("a: b\nb: a\n\nc: d\nd: c\n", "a-b c-d", &[Warning::JoinedLists { line: 4 }]);
    assert_refused(&[("1: 2\n2: 1\n\n1: 2 3\n2: 1\n", "the input ends")]);
    assert_refused_with(
        "1: 2\n2: 1\n3 1\n",
        &told(Format::AdjacencyList),
        "line 3: \"3 1\" has no colon",
    );
}

#[test]
fn an_adjacency_list_names_each_edge_twice_even_in_a_multigraph() {
    let multigraph = options(|options| options.multigraph = true);
    assert_eq!(spelled(&read_with("1: 2 2\n2: 1 1\n", &multigraph)), "1-2 1-2");
}

#[test]
fn matrices_have_many_spellings() {
    for text in [
        "0 1 1\n1 0 0\n1 0 0\n",
        "011\n100\n100\n",
        "3\n0,1,1\n1,0,0\n1,0,0\n",
        "[[0, 1, 1],\n [1, 0, 0],\n [1, 0, 0]]\n",
        "0.0e+00 1.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00\n",
        "0 1 1\n0 0 0\n0 0 0\n",
    ] {
        assert_read(&[(text, "0-1 0-2")]);
    }
    assert_read(&[
        (",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "a-b a-c"),
        ("a b c\n0 1 1\n1 0 0\n1 0 0\n", "a-b a-c"),
        ("01\n10\n\n0 0 1\n0 0 0\n1 0 0\n", "0-1 | 0-2 1"),
        ("1\n\n0\n", "0-0 | 0"),
    ]);
}

#[test]
fn a_weight_in_a_matrix_is_one_edge_or_a_count() {
    let text = "0 2 0\n2 0 1\n0 1 0\n";
    assert_warned(text, "0-1 1-2", &[Warning::IgnoredWeights]);
    let multigraph = options(|options| options.multigraph = true);
    assert_eq!(spelled(&read_with(text, &multigraph)), "0-1 0-1 1-2");
}

#[test]
fn damaged_matrices_are_refused() {
    for (text, words) in [
        ("0 1 1\n1 0 0\n", "the input ends"),
        ("0 1 1\n1 0 0\n1 0\n", "line 3: the row has 2 entries in a matrix of 3 columns"),
        ("0 1 1\n1 0 0\n1 x 0\n", "line 3: \"x\" is not an entry"),
        (",a,b\na,0,1\nc,1,0\n", "out of the columns' order"),
    ] {
        assert_refused_with(text, &told(Format::Matrix), words);
    }
}

#[test]
fn dimacs_counts_from_zero_or_one() {
    assert_read(&[
        ("c a graph\np edge 4 2\ne 1 2\nn 1 5\ne 2 3\n", "1-2 2-3 4"),
        ("p col 3 2\ne 0 1\ne 1 2\n", "0-1 1-2"),
        ("p edge 2 2\ne 1 2\ne 2 1\n", "1-2"),
        ("p tw 2 1\n1 2\np edge 1 0\n", "1-2 | 1"),
    ]);
}

#[test]
fn dimacs_warns_of_wrong_or_missing_counts() {
    assert_warned("p edge 2 5\ne 1 2\n", "1-2", &[Warning::WrongEdgeCount { stated: 5, found: 1 }]);
    for start in ["p edge 3\n", "p edge\n", ""] {
        let text = format!("{start}e 1 2\ne 2 3\n");
        assert_warned(text, "1-2 2-3", &[Warning::IncompleteProblemLine]);
    }
    assert_refused(&[
        ("p edge 2 1\ne 1 3\n", "line 2: the ids run from 1 to 3"),
        ("p edge 2 2\ne 1 2\ne 0 1\n", "line 3: the ids run from 0 to 2"),
        ("p edge 2 1\ne 1\n", "line 2: \"e 1\" is not a `c`, `p` or `e` line"),
    ]);
}
