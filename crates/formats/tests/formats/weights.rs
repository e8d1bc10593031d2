//! Weights and directions, for callers who ask.

use crate::agreement::outcome;
use crate::support::{assert_refused_with, options, read, read_with};
use orthohedra_formats::{ReadOptions, Weights};

fn keeping(weights: Weights) -> ReadOptions {
    options(|options| options.weights = weights)
}

#[test]
fn every_format_with_weights_gives_them() {
    let key = "<key id='w' for='edge' attr.name='weight'><default>-2</default></key>";
    let edges =
        "<edge source='1' target='2'><data key='w'>0.5</data></edge><edge source='2' target='3'/>";
    for text in [
        "1 2 0.5\n2 3 -2\n",
        "1 2 {'weight': 0.5}\n2 3 {'a': 1, 'weight': np.float64(-2.0)}\n",
        ";age;weight;source;target\n0;9;0,5;1;2\n1;9;-2;2;3\n",
        "0 .5 0\n.5 0 -2\n0 -2 0\n",
        "p edge 3 2\ne 1 2 0.5\ne 2 3 -2\n",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.5\n3 2 -2\n",
        "3 2 1\n2 0.5\n1 0.5 3 -2\n2 -2\n",
        "*Vertices 3\n*Edges\n1 2 0.5\n2 3 -2\n",
        "graph { 1 -- 2 [weight=0.5]; 2 -- 3 [color=red, weight=\"-2\"] }",
        "graph [ edge [ source 1 target 2 weight 0.5 ] edge [ source 2 target 3 value -2 ] ]",
        &format!("<graphml>{key}<graph>{edges}</graph></graphml>"),
        "<gexf><graph><edges><edge source='1' target='2' weight='0.5'/><edge source='2' target='3' weight='-2'/></edges></graph></gexf>",
        r#"{"links": [{"source": 1, "target": 2, "weight": 0.5}, {"source": 2, "target": 3, "weight": -2}]}"#,
        r#"[{"u": 1, "v": 2, "w": 0.5}, {"u": 2, "v": 3, "w": -2}]"#,
        "[(1, 2, 0.5), (2, 3, {'weight': -2})]",
    ] {
        assert_eq!(
            read_with(text, &keeping(Weights::OfEdges))[0].weights(),
            Some(&[0.5, -2.0][..]),
            "{text}"
        );
    }
    assert_eq!(read("1 2 0.5\n2 3 -2\n")[0].weights(), None);
    assert_eq!(read_with("1 2\n2 3\n", &keeping(Weights::OfEdges))[0].weights(), None);
    let counted = read_with("3 2\n1 2 4\n2 3 5\n", &keeping(Weights::OfEdges));
    assert_eq!(counted[0].weights(), Some(&[4.0, 5.0][..]));
}

#[test]
fn a_missing_or_doubtful_weight_is_refused_with_its_place() {
    for (text, words) in [
        ("a,b,1\nb,c,\na,c,2\n", "line 2: this edge has no weight"),
        ("a b 1\nb c nan\na c 2\n", "line 2: \"nan\" is no weight"),
        ("a b 1\nb a 2\n", "another weight each way"),
        (
            ",a,b,c\na,1,.2,.3\nb,.2,1,NaN\nc,.3,NaN,1\n",
            "line 3: \"NaN\" is not an entry of an adjacency matrix (column 3)",
        ),
        (",a,b,c\na,1,.2,.3\nb,.2,1,.4\n", "ends after 2 rows of 3 columns"),
    ] {
        assert_refused_with(text, &keeping(Weights::OfPairs), words);
    }
}

#[test]
fn a_dense_matrix_is_kept_whole_in_the_order_of_its_columns() {
    for text in
        [",b,7\nb,1,-.5\n7,-.5,0\n", "%%MatrixMarket matrix array real symmetric\n2 2\n1\n-.5\n0\n"]
    {
        let graph = &read_with(text, &keeping(Weights::OfPairs))[0];
        assert_eq!(
            (graph.matrix(), graph.graph().edge_count()),
            (Some(&[1.0, -0.5, -0.5, 0.0][..]), 0)
        );
        assert!(["b", "1"].contains(&&*graph.labels().iter().next().unwrap().to_string()));
    }
}

#[test]
fn a_directed_file_keeps_its_arrows_on_request() {
    let xml =
        "<edge source='2' target='1'/><edge source='2' target='3'/><edge source='3' target='2'/>";
    let gml = "edge [ source 2 target 1 ] edge [ source 2 target 3 ] edge [ source 3 target 2 ]";
    let arrows = |text: &str| {
        let graph = &read_with(text, &options(|options| options.arrows = true))[0];
        let ends =
            |&dart| [graph.graph().tail(dart), graph.graph().head(dart)].map(|end| end.get() + 1);
        (graph.graph().edge_count(), Vec::from_iter(graph.arrows().iter().map(ends)))
    };
    for text in [
        "digraph { 2 -> 1; 2 -> 3 -> 2 }",
        "strict digraph { 2 -> 1; 2 -> 3 -> 2 -> 3 }",
        "2 -> 1\n2 -> 3\n3 -> 2\n",
        "*Vertices 3\n*Arcs\n2 1\n2 3\n3 2\n*Edges\n",
        r#"{"directed": true, "edges": [[2, 1], [2, 3], [3, 2]]}"#,
        &format!("graph [ directed 1 {gml} ]"),
        &format!("<graph edgedefault='directed'>{xml}</graph>"),
        &format!("<gexf><graph defaultedgetype='directed'>{xml}</graph></gexf>"),
    ] {
        assert_eq!(arrows(text), (2, vec![[2, 1], [2, 3], [3, 2]]), "{text}");
        assert_eq!(read(text)[0].arrows(), []);
    }
    assert_eq!(arrows("graph { 2 -- 1 }"), (1, vec![]));
}

#[test]
fn the_first_row_of_a_symmetric_matrix_is_not_taken_for_names() {
    for size in [2, 3, 5, 300] {
        for entry in
            [|i: usize, j: usize| (i + j + 1) as f64 / 8.0, |i, j| (i * j + i + j + 2) as f64]
        {
            let row =
                |i| Vec::from_iter((0..size).map(|j| entry(i, j).to_string())).join(",") + "\n";
            let text = String::from_iter((0..size).map(row));
            // Two or three rows of whole numbers are edges.
            if size > 3 || text.contains('.') {
                let graph = outcome(text.as_bytes(), &keeping(Weights::OfPairs)).0.remove(0);
                assert_eq!(graph.matrix().map(<[f64]>::len), Some(size * size), "{size}");
            }
        }
    }
    let open_diagonal = "nan 0.5 1\n0.5 nan 2\n1 2 nan\n";
    assert_refused_with(
        open_diagonal,
        &keeping(Weights::OfPairs),
        "line 1: \"nan\" is not an entry",
    );
}

#[test]
fn a_missing_weight_takes_the_default_of_its_format() {
    let edges = |first: &str, second: &str| {
        format!(
            "<edge source='1' target='2'{first}</edge><edge source='2' target='3'{second}</edge>"
        )
    };
    let gexf = |declared: &str, edges: String| {
        format!("<gexf><graph>{declared}<edges>{edges}</edges></graph></gexf>")
    };
    let graphml =
        |keys: &str, edges: String| format!("<graphml>{keys}<graph>{edges}</graph></graphml>");
    let attribute = "<attributes class='edge'><attribute id='0' title='Weight'>\
        <default>5</default></attribute></attributes>";
    let keys = "<key id='v' attr.name='value'><default>7</default></key>\
        <key id='w' for='all' attr.name='weight'><default>5</default><desc>in km</desc></key>";
    for (text, weights) in [
        (gexf("", edges(" weight='2'>", ">")), Some([2.0, 1.0])),
        (gexf("", edges(">", " weight='2'>")), Some([1.0, 2.0])),
        (gexf("", edges(">", ">")), None),
        (gexf(attribute, edges(">", "><attvalue for='0' value='2'/>")), Some([5.0, 2.0])),
        (graphml(keys, edges(">", "><data key='w'><![CDATA[2]]></data>")), Some([5.0, 2.0])),
        ("*Vertices 3\n*Edges\n1 2 c Red\n2 3 2\n".into(), Some([1.0, 2.0])),
        ("*Vertices 3\n*Arcs\n1 2 2\n*Edgeslist\n2 3\n".into(), Some([2.0, 1.0])),
        ("*Vertices 3\n*Edges\n1 2 [1-3]\n2 3\n".into(), None),
    ] {
        let graph = &read_with(&text, &keeping(Weights::OfEdges))[0];
        assert_eq!(graph.weights(), weights.as_ref().map(|it| &it[..]), "{text}");
    }
    let changing = "><attvalue for='weight' value='1'/><attvalue for='weight' value='2'/>";
    assert_refused_with(
        gexf("", edges(changing, ">")),
        &keeping(Weights::OfEdges),
        "more than one",
    );
}

#[test]
fn dot_takes_the_default_weight_of_the_scope_and_the_last_one_of_a_strict_edge() {
    for (text, weights) in [
        ("graph { edge [weight=5]; a--b; b--c; edge [weight=1]; c--a }", &[5.0, 5.0, 1.0][..]),
        (
            "graph { a--b; { edge [weight=2] b--c { c--d } } d--e [weight=3]; e--f }",
            &[1., 2., 2., 3., 1.],
        ),
        (
            "graph { subgraph s { edge [weight=2] } edge [weight=4] subgraph s { a--b } b--c }",
            &[2., 4.],
        ),
        ("graph { a -- b -- { c; d -- e [weight=2] } [weight=3] }", &[3., 2., 3., 3., 3.]),
        ("graph { node [weight=7] weight=8; a [weight=9]; a--b; b--c [weight=2] }", &[1., 2.]),
        ("strict graph { a--b [weight=1]; b--c [weight=5]; b--a [weight=9] }", &[9., 5.]),
        ("strict graph { a--b [weight=3]; edge [weight=4]; a--b; b--c }", &[3., 4.]),
        ("graph { a -- b [color=red] }", &[]),
    ] {
        let graph = &read_with(text, &keeping(Weights::OfEdges))[0];
        assert_eq!(graph.weights().unwrap_or_default(), weights, "{text}");
    }
    let both_ways = "strict digraph { a -> b [weight=1]; b -> a [weight=2] }";
    assert_refused_with(both_ways, &keeping(Weights::OfEdges), "another weight each way");
}
