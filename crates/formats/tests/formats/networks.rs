//! Matrix Market, METIS, Pajek, GEXF, GFA and lists of edges in JSON or Python.

use crate::support::{
    assert_read, assert_refused, assert_refused_with, assert_warned, options, read_with, spelled,
    told,
};
use orthohedra_formats::{Format, Warning};

#[test]
fn matrix_market_is_sparse_or_dense() {
    let text = |kind: &str, rest: &str| format!("%%MatrixMarket matrix {kind}\n% note\n{rest}");
    assert_read(&[
        (&text("coordinate real general", "3 3 3\n1 2 .5\n2 1 .5\n2 2 1\n"), "1-2 2-2 3"),
        (&text("array real general", "2 2\n0\n4\n4\n0\n"), "1-2"),
        (&text("array integer skew-symmetric", "3 3\n-1\n0\n2\n"), "1-2 2-3"),
        (&text("array complex hermitian", "2 2\n0 0\n0 1\n0 0\n"), "1-2"),
    ]);
    assert_refused(&[
        (&text("coordinate pattern general", "2 3 1\n1 3\n"), "only a square one"),
        (&text("coordinate pattern general", "2 2 2\n1 2\n"), "the input ends"),
        (&text("coordinate pattern general", "2 2 1\n1 2\n2 1\n"), "more entries"),
        (&text("coordinate pattern general", "2 2 1\n0 1\n"), "line 4: \"0 1\" is not an entry"),
        (&text("array real general", "9999999 9999999\n1\n"), "the input ends"),
    ]);
}

#[test]
fn metis_has_optional_weights_and_empty_lines() {
    assert_read(&[
        ("% c\n4 2\n2\n1 4\n\n2\n", "1-2 2-4 3"),
        ("3 2 011 2\n9 9 2 5\n9 9 1 5 3 7\n9 9 2 7\n", "1-2 2-3"),
        ("3 2 100\r4 2\r4 1 3\r4 2", "1-2 2-3"),
        ("4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4"),
    ]);
    for (text, words) in [
        ("3 3\n2\n1 3\n2\n", "states 3 edges, but has 2"),
        ("3 1\n2\n1 3\n\n", "only one of their ends"),
        ("2 1\n2\n1\n1\n", "more lines"),
        ("2 1\n2\n3\n", "line 3: \"3\""),
        ("2 1 1\n2\n1\n", "lacks its weight"),
    ] {
        assert_refused_with(text, &told(Format::Metis), words);
    }
}

#[test]
fn pajek_has_edges_lists_and_matrices() {
    let vertices = "*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n3 \"&quot;\"\n";
    assert_read(&[
        ("*vertices 4\n*Edgeslist\n1 2 3\n*Partition p\n*Vertices 4\n1\n", "1-2 1-3 4"),
        ("*Vertices 2\n1 a\n*Matrix\n0 1\n1 0\n", "1-2"),
    ]);
    assert_read(&[(&format!("{vertices}*Arcs\n1 2 1.5\n*Edges\n2 3 c Red\n"), "\"-c a b-c")]);
    assert_refused(&[
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: \"1 3\" does not fit"),
        ("*Vertices 2\n*Matrix\n0 1\n", "the input ends"),
        ("*Vertices 4000000000\n", "limit"),
    ]);
}

#[test]
fn gexf_has_labels_if_all_differ() {
    let text = |label: &str| {
        format!(
            "<gexf><meta><node id='x'/></meta><graph><attributes><attribute id='0'/></attributes>\
             <nodes><node id='0' label='a'><viz:size value='2'/></node><node id='1' label='{label}'/>\
             </nodes><edges><edge id='0' source='0' target='1'/></edges></graph></gexf>"
        )
    };
    assert_read(&[(&text("b"), "a-b"), (&text("a"), "0-1")]);
}

#[test]
fn a_link_of_gfa_and_its_reverse_complement_are_one_edge() {
    let text = |link: &str| {
        format!("S\ta\tACGT\nS\tb\t*\nL\ta\t+\tb\t+\t0M\n{link}\t0M\nP\tp\ta+,b+\t*\n")
    };
    assert_read(&[(&text("L\tb\t-\ta\t-"), "a-b"), (&text("L\tb\t+\ta\t+"), "a-b a-b")]);
    assert_refused_with(text("L\tb\t?\ta\t+"), &told(Format::Gfa), "line 4: \"?\" is neither");
}

#[test]
fn lists_of_edges_are_read_from_json_and_python() {
    for text in [
        r#"[["a", "b"], ["b", 3]]"#,
        "[('a', 'b'),\n ('b', 3)]\n",
        "{('a', 'b'), ('b', 3)}",
        "EdgeDataView([('a', 'b', {'on': True}), ('b', np.int64(3), {})])",
        r#"[{"id": 0, "to": "b", "from": "a"}, {"id": 1, "to": 3, "from": "b"}]"#,
        "{\"u\": \"a\", \"v\": \"b\"}\n{\"u\": \"b\", \"v\": 3}\n",
    ] {
        assert_read(&[(text, "3-b a-b")]);
    }
    let records = r#"[{"cat": "a", "toy": "b"}]"#;
    assert_refused(&[
        (records, "--columns"),
        (r#"[{"from": null, "to": 1}]"#, "missing"),
        ("[[0, 1], [1, 2, 3]]", "not all pairs"),
        ("[[0, 1], [1, null]]", "missing"),
        ("[[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]", "lists of neighbours"),
    ]);
    let columns = options(|options| options.columns = "cat,toy".parse().ok());
    assert_eq!(spelled(&read_with(records, &columns)), "a-b");
}

#[test]
fn a_file_that_says_it_is_an_undirected_multigraph_keeps_both_directions() {
    let edges = "edge [ source 1 target 2 ] edge [ source 2 target 1 ]";
    let gml = |directed| {
        format!("graph [ directed {directed} multigraph 1 node [ id 1 ] node [ id 2 ] {edges} ]")
    };
    assert_read(&[(&gml(0), "1-2 1-2"), (&gml(1), "1-2")]);
}

#[test]
fn a_two_mode_matrix_of_pajek_joins_the_modes() {
    assert_read(&[
        ("*Vertices 5 2\n*Matrix\n1 1 0\n0 1 1\n", "1-3 1-4 2-4 2-5"),
        ("*Vertices 3 1\n*Matrix :1 \"a\"\n1 0\n*Matrix:2\n0 1\n", "1-2 1-3"),
        ("*Vertices 3 1\n*Matrix\n0 1 0\n1 0 0\n0 0 0\n", "1-2 3"),
    ]);
    assert_refused(&[
        ("*Vertices 5 2\n*Matrix\n1 1\n", "a matrix of 2 rows and 3 columns"),
        ("*Vertices 2\n*Matrix\n0 1\n*Edges\n", "lacks rows"),
    ]);
}

#[test]
fn pajek_skips_no_unknown_section_silently() {
    assert_refused(&[("*Vertices 5\n*Events\nTI 1\nAE 1 2\n", "line 2: the section `*Events`")]);
    let unknown = [Warning::UnknownSection("*Links".into())];
    assert_warned("*Vertices 3\n*Links\n1 3\n*Edges\n1 2\n", "1-2 3", &unknown);
    assert_warned("*Network\n*Links\nx\n*Vertices 2\n*Edges\n1 2\n", "1-2", &unknown);
}

#[test]
fn gfa_without_a_header_may_have_the_records_of_its_tool() {
    let link = "L\tu\t+\tv\t+\t2M\n";
    assert_read(&[
        (&format!("S\tu\tACGT\tLN:i:4\na\tu\t0\tr:1-4\t+\t4\nS\tv\tA\n{link}x\tu\t4\n"), "u-v"),
        (&format!("S\tu\tACRY\nS\tv\tMKV\n{link}"), "u-v"),
        (&format!("{link}S\tu\t*\nS\tv\t*\n"), "u-v"),
        ("S\tu\t*\tLN:i:4\na\tu\t0\n", "u"),
        ("S\tA\nA\tC\n", "A-C A-S"),
    ]);
}

#[test]
fn metis_takes_no_vertex_weights_for_one() {
    assert_read(&[("3 2 10 0\n9 2\n9 1 3\n9 2\n", "1-2 2-3"), ("3 2 0 0\n2\n1 3\n2\n", "1-2 2-3")]);
}

#[test]
fn a_stored_zero_of_matrix_market_is_an_edge_with_a_warning() {
    let text = |field, entries| {
        format!("%%MatrixMarket matrix coordinate {field} symmetric\n3 3 3\n{entries}")
    };
    for (field, entries, zeros) in [
        ("real", "2 1 0\n3 1 -0.000e+00\n3 2 0.01\n", 2),
        ("complex", "2 1 0 0\n3 1 0 1\n3 2 10 0\n", 1),
    ] {
        assert_warned(text(field, entries), "1-2 1-3 2-3", &[Warning::StoredZeros(zeros)]);
    }
}
