//! The flags that settle a table.

use crate::support::run;

#[test]
fn a_cube_that_pandas_saved_with_its_defaults_gives_a_verified_solid() {
    let edges = [
        (0, 4),
        (0, 2),
        (0, 1),
        (1, 5),
        (1, 3),
        (2, 6),
        (2, 3),
        (3, 7),
        (4, 6),
        (4, 5),
        (5, 7),
        (6, 7),
    ];
    let rows = edges.iter().enumerate().map(|(index, (u, v))| format!("{index},{u},{v}\n"));
    let rows = String::from_iter(rows);
    for header in [",source,target\n", ",0,1\n"] {
        let solid = run("realize --verify --to json", format!("{header}{rows}")).exits(0).json();
        assert_eq!(solid["class"], "corner");
    }
    run("realize", &rows).exits(2).says("--columns 2,3");
    assert_eq!(run("realize --columns 2,3 --to json", &rows).exits(0).json()["class"], "corner");
}

#[test]
fn the_delimiter_the_columns_and_the_comments_can_be_named() {
    let table = "day/buyer/seller\n1/#a/b\n2/b/c\n";
    let flags = "convert --delimiter / --columns buyer,seller --comments no --to csv";
    assert_eq!(run(flags, table).exits(0).text(), "source,target\n\"#a\",b\nb,c\n");
    run("convert --delimiter / --columns buyer,cost", table)
        .exits(2)
        .says("does not name the columns");
}

#[test]
fn the_columns_that_were_read_are_named() {
    let table = "row,column,cor,p\na,b,0.4,0.05\nb,c,0.6,0.03\n";
    let ends = "ends in columns 1 \"row\" and 2 \"column\"";
    assert!(run("planar", table).exits(0).text().contains(&format!("2 edges; {ends}]")));
    let note = format!("read as edgelist: {ends}, weight in column 3 \"cor\"");
    run("planar-subgraph --by-weight", table).exits(0).says(&note);
}

#[test]
fn distances_cause_a_warning_unless_the_lightest_come_first() {
    let distances = "0 .4 .5 .3 .7\n.4 0 .6 .1 .8\n.5 .6 0 .2 .9\n.3 .1 .2 0 .4\n.7 .8 .9 .4 0\n";
    run("planar-subgraph --by-weight", distances).exits(0).says("add --lightest-first");
    let closest = run("planar-subgraph --by-weight --lightest-first --to json", distances).exits(0);
    assert_eq!((closest.err.as_str(), &closest.json()["weights"][0]), ("", &0.1.into()));
}
