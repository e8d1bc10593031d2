//! The matrices and tables of pairs that analysts have, and the tables that only look like graphs.

use crate::support::{
    assert_read, assert_refused, assert_refused_with, assert_warned, options, read_with, spelled,
};
use orthohedra_formats::{Advice, FirstRow, LabeledGraph, ReadOptions, Reader, Warning, Weights};

const PAIRS: &str = "a-b 0.4, a-c 0.5, a-d -0.3, b-c 0.6, b-d 0.1, c-d 0.2";
const WHOLE: &str = ",a,b,c,d\na,1,.4,.5,-.3\nb,.4,1,.6,.1\nc,.5,.6,1,.2\nd,-.3,.1,.2,1\n";

fn by_weight() -> ReadOptions {
    options(|options| (options.weights, options.note) = (Weights::OfSimilarities, true))
}

#[track_caller]
fn weighed(text: impl AsRef<[u8]>) -> LabeledGraph {
    let [graph] = read_with(text, &by_weight()).try_into().unwrap();
    graph
}

/// The weight of each pair. The vertices 0, 1, ... are spelled a, b, ...
fn pairs(graph: &LabeledGraph) -> String {
    let letter = |label: String| label.parse::<u8>().map_or(label, |n| char::from(b'a' + n).into());
    let names = Vec::from_iter(graph.labels().iter().map(|label| letter(label.to_string())));
    let cells = graph.matrix().unwrap_or_default().iter().enumerate();
    let cells = cells.map(|(at, weight)| ([at / names.len(), at % names.len()], weight));
    let ends = graph.graph().all_ends().iter().map(|ends| ends.map(|end| end.index()));
    let all =
        cells.filter(|([u, v], _)| u != v).chain(ends.zip(graph.weights().unwrap_or_default()));
    let spell = |([u, v], weight): ([usize; 2], _)| {
        format!("{}-{} {weight}", (&names[u]).min(&names[v]), (&names[u]).max(&names[v]))
    };
    Vec::from_iter(std::collections::BTreeSet::from_iter(all.map(spell))).join(", ")
}

#[test]
fn every_form_of_a_matrix_gives_the_same_weights() {
    for text in [
        WHOLE,
        "1,.4,.5,-.3\n.4000000000000001,1,.6,.1\n.5,.6,.9999999999999999,.2\n-.3,.1,.2,1\n",
        ",0,1,2,3\n0,1,.4,.5,-.3\n1,.40000004,1,.6,.1\n2,.5,.6,1,.2\n3,-.3,.1,.2,1\n",
        ",b,a,c,d\na,.4,1,.5,-.3\nb,1,.4,.6,.1\nc,.6,.5,1,.2\nd,.1,-.3,.2,1\n",
        &format!("```csv\n{WHOLE}```\n"),
        &WHOLE.replace(",1", ",NA"),
        &WHOLE.replace(",1", ","),
        &WHOLE.replace(",1", ",-").replace(',', " "),
        ",.4,.5,-.3\n.4,,.6,.1\n.5,.6,,.2\n-.3,.1,.2,\n",
        "id,a,b,c,d\na,1,,,\nb,.4,1,,\nc,.5,.6,1,\nd,-.3,.1,.2,1\n",
        ",a,b,c,d\na,,.4,.5,-.3\nb,,,.6,.1\nc,,,,.2\nd,,,,\n",
        "  a b c\nb .4\nc .5 .6\nd -.3 .1 .2\n",
        ",b,c,d\na,.4,.5,-.3\nb,,.6,.1\nc,,,.2\n",
        "4\na\nb .4\nc .5 .6\nd -.3 .1 .2\n",
        "1\n.4 1\n.5 .6 1\n-.3 .1 .2 1\n",
        ".4 .5 -.3\n.6 .1\n.2\n",
        "0,1,2,3\n,.4,.5,-.3\n,,.6,.1\n,,,.2\n,,,\n",
        "nan nan nan nan\n.4 nan nan nan\n.5 .6 nan nan\n-.3 .1 .2 nan\n",
        "1 0 0 0\n.4 1 0 0\n.5 .6 1 0\n-.3 .1 .2 1\n",
    ] {
        let graph = weighed(text);
        assert_eq!((&*pairs(&graph), graph.warnings()), (PAIRS, &[][..]), "{text}");
        assert!(graph.matrix().is_some(), "{text}");
    }
    let note = weighed("1\n.4 1\n.5 .6 1\n").note().map(str::to_owned);
    assert_eq!(note.as_deref(), Some("the lower triangle with the diagonal"));
    assert_read(&[
        (",a,b,c\na,,1,0\nb,,,1\nc,,,\n", "a-b b-c"),
        (",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1\n", "a-b b-c"),
    ]);
}

#[test]
fn a_damaged_matrix_is_refused_at_its_flaw() {
    for (text, words) in [
        (&*WHOLE.replace(".1", "#DIV/0!"), "line 3: \"#DIV/0!\" is not an entry"),
        (&WHOLE.replace(".1", "#DIV/0!").replace(',', " "), "line 3: \"#DIV/0!\" is not an entry"),
        (&format!("{WHOLE}Total,1.6,2.1,2.3,1\n"), "names the columns of a matrix"),
        (&WHOLE.replace('\n', ",note\n"), "names the columns of a matrix"),
        (&WHOLE.replace(".1", ""), "line 3: the row has 3 entries"),
        (&WHOLE.replacen(".6", ".7", 1), "(vertices b and c) has 0.7, but row 3, column 2"),
        (
            "1,.4,.5,.3\n.9,1,.6,.1\n.5,.6,1,.2\n.3,.1,.2,1\n",
            "average the matrix with its transpose",
        ),
        ("1,.4,.5,.3\n.4,1,.6,.1\n.5,.6,1,.2\n", "not of a square matrix"),
        ("9,40,50,30\n41,9,60,10\n50,60,9,20\n30,10,20,9\n", "not symmetric"),
        ("4\n.4 5\n.5 .6 3\n.3 .1 .2 6\n", "a triangle with its diagonal, or of one without"),
    ] {
        assert_refused_with(text, &by_weight(), words);
    }
}

#[test]
fn symmetry_is_judged_by_the_digits_that_were_written() {
    let matrix = |upper, lower, other| format!("1 {upper} {other}\n{lower} 1 .7\n{other} .7 1\n");
    assert_eq!(weighed(matrix(".00211", ".00212", ".12345")).warnings(), []);
    let warning = Warning::LastDigitDiffers("0".into(), "1".into());
    assert_eq!(weighed(matrix(".41", ".42", ".52")).warnings(), [warning]);
    assert_refused_with(matrix(".41", ".42", ".5234"), &by_weight(), "not symmetric");
    assert_refused_with(
        matrix(".41", ".410001", ".523456789012345"),
        &by_weight(),
        "not symmetric",
    );
}

#[test]
fn pairs_are_read_however_they_were_melted() {
    let entries = WHOLE.lines().skip(1).flat_map(|row| {
        let (name, entries) = row.split_once(',').unwrap();
        ["a", "b", "c", "d"].into_iter().zip(entries.split(',')).map(move |(v, w)| (name, v, w))
    });
    let table = |header: &str, row: fn(&str, &str, &str) -> Option<String>| {
        let rows = entries.clone().filter_map(|(u, v, w)| row(u, v, w));
        format!("{header}\n{}\n", Vec::from_iter(rows).join("\n"))
    };
    for text in [
        table(",,0", |u, v, w| (u < v).then(|| format!("{u},{v},{w}"))),
        table(",,0", |u, v, w| Some(format!("{u},{v},{}", if u < v { w } else { "" }))),
        table("x,y,r", |u, v, w| Some(format!("{u},{v},{}", if u == v { "NA" } else { w }))),
        table("row,column,cor,p", |u, v, w| (u < v).then(|| format!("{u},{v},{w},0.05"))),
        table("p,cor,column,row", |u, v, w| (u < v).then(|| format!("0.05,{w},{v},{u}"))),
        table("from,to,pvalue,cor", |u, v, w| (u < v).then(|| format!("{u},{v},0.05,{w}"))),
    ] {
        let graph = weighed(&text);
        assert_eq!((&*pairs(&graph), graph.warnings()), (PAIRS, &[][..]), "{text}");
    }
    let long = String::from_iter((1..300).map(|v| format!("t0,t{v},0.{v}\n")));
    assert_eq!(weighed(format!(",,0\n{long}")).graph().vertex_count(), 300);
    let melted = table(",variable,value", |u, v, w| Some(format!("{v},{u},{w}")));
    let graph = weighed(melted.replace("a,b,.4", "a,b,.4000000000000001"));
    assert_eq!(
        (&*pairs(&graph), graph.warnings()),
        (PAIRS, &[Warning::LoopAtEveryVertex { are_kept: false }][..])
    );
    assert_eq!(
        graph.note(),
        Some("ends in columns 1 and 2 \"variable\", weight in column 3 \"value\"")
    );
    assert_refused_with(melted.replace(".6", "NA"), &by_weight(), "line 8: \"NA\" is no weight");
}

#[test]
fn two_columns_that_could_be_the_weight_are_refused_with_the_choices() {
    let text = "from,to,pearson,spearman\na,b,.1,.2\nb,c,.3,.4\n";
    let error = Reader::new(text.as_bytes(), &by_weight()).unwrap().next().unwrap().unwrap_err();
    assert!(
        error.worded(Advice::as_option).contains("4 \"spearman\" (ReadOptions::columns = 1,2,4)")
    );
    let [_, Advice::Columns(columns)] = error.advice() else { panic!("{error}") };
    let mut options = by_weight();
    options.columns.clone_from(columns);
    assert_eq!(read_with(text, &options)[0].weights(), Some(&[0.2, 0.4][..]));
    assert_eq!(
        weighed("1 2 5 1400000000\n2 3 7 1400000060\n3 1 6 1400000090\n").weights(),
        Some(&[5.0, 7.0, 6.0][..])
    );
}

#[test]
fn distances_and_legacy_encodings_get_their_warnings() {
    let distances = "0\n.4 0\n.5 .6 0\n.3 .1 .2 0\n.7 .8 .9 .4 0\n";
    for text in [distances, "from,to,distance\na,b,3\nb,c,4\n"] {
        assert_eq!(weighed(text).warnings(), [Warning::MayBeDistances]);
        let lightest_first = options(|options| options.weights = Weights::OfDistances);
        assert_eq!(read_with(text, &lightest_first)[0].warnings(), []);
    }
    let legacy = Vec::from_iter(WHOLE.bytes().map(|byte| if byte == b'b' { 0xe1 } else { byte }));
    assert_eq!(weighed(legacy).warnings(), [Warning::NotUtf8]);
}

#[test]
fn tables_that_hold_no_edges_are_refused() {
    assert_refused(&[
        (",P01,P02,P03,P04\nc1,1,1,0,0\nc2,0,0,1,1\nc3,0,1,0,1\n", "incidence matrix"),
        (",P,Q,R\nc1,1,1,0\nc2,0,0,1\nc3,0,1,0\n", "incidence matrix"),
        ("person,E1,E2,E3,E4\nAnn,2,0,1,0\nBob,0,3,1,1\n", "incidence matrix"),
        (
            "id,latitude,longitude,name,zone\n1,48.1,11.5,Gate,1\n2,48.2,11.6,Mill,1\n",
            "table of nodes",
        ),
        ("id,x,y\na,0,1\nb,2,0\nc,1,2\n", "table of nodes"),
        ("id,name,age,zone\n1,Ann,31,2\n2,Bob,45,2\n3,Cy,27,4\n", "table of nodes"),
        ("Ann 0.31\nBob 0.45\nCy 0.27\n", "table of nodes"),
        ("0.1 0.2\n0.3 0.5\n0.7 0.4\n", "a row of numbers"),
        ("  (0, 1)\t1\n  (0, 2)\t1\n  (1, 0)\t1\n", "SciPy"),
        (
            "<Sparse array\n\twith 2 stored elements>\n  Coords\tValues\n  (0, 1)\t.5\n  (1, 0)\t.5\n",
            "SciPy",
        ),
        ("<NUMBER OF ZONES> 2\n<END OF METADATA>\n~\tinit\tterm\t;\n\t1\t2\t;\n", "TNTP"),
    ]);
    assert_read(&[("1.1 1.2\n1.2 1.3\n1.3 2.1\n", "1.1-1.2 1.2-1.3 1.3-2.1")]);
}

#[test]
fn a_row_like_an_edge_is_not_left_out_in_silence() {
    let counts = Warning::FirstRowTakenForCounts("6 2".into());
    assert_warned("6 2\n1 3\n3 4\n", "1-3 3-4 2 5 6", &[counts]);
    let header = Warning::SkippedLine { line: 1, text: "0,1,2".into() };
    assert_warned("0,1,2\n1,2,.5\n2,3,.6\n3,4,.7\n4,1,.8\n", "1-2 1-4 2-3 3-4", &[header]);
    for text in ["source,target\n1,2.0\n2,3.0\n", "source,target\n\"1\",\"2.0\"\n\"2\",\"3.0\"\n"] {
        assert_warned(text, "1-2 2-3", &[Warning::WholeFloats("2.0".into())]);
    }
}

#[test]
fn an_advised_option_loses_no_row_and_shifts_no_column() {
    let columns = |names: &str| options(|options| options.columns = names.parse().ok());
    let header = options(|options| options.first_row = Some(FirstRow::Header));
    for (text, options, edges) in [
        (
            "1\t2\tre\t#a\t#b\n2\t3\tre\t#a\n3\t4\tre\t#c\t#d\t#e\n4\t1\tre\t#a\n",
            &columns("1,2"),
            "1-2 1-4 2-3 3-4",
        ),
        ("2000\nAnn Bob\nBob Cy\n", &header, "Ann-Bob Bob-Cy"),
        ("My own graph\nleft right\nAnn Bob\nBob Cy\nCy Ann\n", &header, "Ann-Bob Ann-Cy Bob-Cy"),
    ] {
        assert_eq!(spelled(&read_with(text, options)), edges);
    }
    let marked = "~ init term size\n1 2 90\n2 3 91\n";
    assert_refused_with(marked, &columns("init,term"), "does not name all the columns");
}
