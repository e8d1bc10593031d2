//! Names the formats that are not read, above all those that would pass for a table.

use crate::codec::sample::{Sample, Strength};
use crate::graph::labels::plain_number;
use crate::source::bytes::words;
use crate::table::cells::trim;
use crate::table::dialect::SampleRow;
use crate::table::kind::{Kind, are_distinct, are_unnamed_lists, number_pair};
use crate::table::{Table, tgf};

pub(super) struct Foreign {
    pub(super) message: String,
    pub(super) strength: Strength,
}

pub(super) fn binary(bytes: &[u8]) -> Option<Foreign> {
    const MARKS: [(&[u8], &str); 12] = [
        (b"PK\x03\x04", "a zip archive or a workbook; unpack it, or save it as CSV"),
        (b"\xd0\xcf\x11\xe0", "an Office file; save it as CSV"),
        (b"PAR1", "Parquet; save it as CSV"),
        (b"\x93NUMPY", "numpy's binary format; write it with `savetxt`"),
        (b"\x89HDF", "HDF5; save it as CSV"),
        (b"\x80\x04\x95", "a pickle of Python; save the graph as GraphML"),
        (b"\x80\x05\x95", "a pickle of Python; save the graph as GraphML"),
        (b"BZh", "compressed with bzip2; only gzip is read"),
        (b"\xfd7zXZ", "compressed with xz; only gzip is read"),
        (b"\x28\xb5\x2f\xfd", "compressed with zstd; only gzip is read"),
        (b"\x1f\x8b", "gzipped twice; take one layer off"),
        (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    ];
    let unknown_code = bytes.starts_with(b">>").then_some("a code with an unknown header");
    let what = MARKS
        .iter()
        .find(|(mark, _)| bytes.starts_with(mark))
        .map(|(_, what)| *what)
        .or(unknown_code)?;
    Some(Foreign { message: format!("this is {what}"), strength: Strength::Certain })
}

pub(super) fn text(sample: &Sample) -> Option<Foreign> {
    let table = sample.table()?;
    let by_mark = by_mark(sample, table).map(|name| (name, Strength::Certain));
    let (name, strength) = by_mark.or_else(|| Some((by_shape(table)?, Strength::Likely)))?;
    Some(Foreign { message: format!("this is {name}, which is not read"), strength })
}

fn by_mark(sample: &Sample, table: &Table) -> Option<&'static str> {
    const STARTS: [(&str, &str); 14] = [
        ("leda.graph", "LEDA's graph format"),
        ("nodedef>", "GDF"),
        ("(tlp", "Tulip's format"),
        ("*node data", "NetDraw's VNA"),
        ("igraph u", "a graph as igraph prints it"),
        ("igraph d", "a graph as igraph prints it"),
        ("@nodes", "LEMON's graph format"),
        ("!!python", "YAML"),
        ("<?xml", "XML other than GraphML and GEXF"),
        ("<!doctype", "XML other than GraphML and GEXF"),
        ("<html", "HTML"),
        ("<svg", "SVG"),
        ("<table", "HTML"),
        ("\\begin{", "LaTeX"),
    ];
    let line = sample.lines(b"#%").next()?;
    let first = line[..line.len().min(200)].to_ascii_lowercase();
    let is_attributes = |row: &SampleRow| {
        !row.text.contains(&b'"') && matches!(row.cell(1), b"{}" | [b'{', b'\'', ..])
    };
    let is_dictionary = first.starts_with(b"{") && first.contains(&b':');
    Some(match &first[..] {
        _ if first.starts_with(b">>") && first.windows(2).any(|pair| pair == b"<<") => {
            "a code with an unknown header"
        }
        b"dl" | [b'd', b'l', b' ' | b',', b'n', b' ' | b'=' | b'r', ..] => "UCINET's DL",
        [b';' | b'$', b'n' | b'=', b'0'..=b'9', ..] => "input for dreadnaut",
        [b'n', b'=', b'0'..=b'9', ..] if first.ends_with(b" g") => "input for dreadnaut",
        _ if is_dictionary => "a dictionary of Python",
        _ if table.rows.iter().any(is_attributes) => "NetworkX's multiline adjacency list",
        _ => STARTS.iter().find(|(start, _)| first.starts_with(start.as_bytes()))?.1,
    })
}

fn by_shape(table: &Table) -> Option<&'static str> {
    let numbers = || table.rows.iter().map(SampleRow::numbers).collect::<Option<Vec<_>>>();
    // METIS has such rows too, below its counts.
    let numbers =
        || numbers().filter(|rows| table.is_whole || rows.first().is_some_and(|row| row.len() > 2));
    if is_tgf(table) {
        Some(tgf::NAME)
    } else if is_printed_sparse(table) {
        Some("a sparse matrix as SciPy prints it (`scipy.io.mmwrite` saves one)")
    } else if is_lgl(table) {
        Some("LGL")
    } else if !table.rows.is_empty() && table.rows.iter().all(is_double_code) {
        Some("plantri's double code")
    } else if numbers().is_some_and(|rows| are_unnamed_lists(&rows, table.is_whole)) {
        Some("an adjacency list without the vertex at the start of each row")
    } else {
        None
    }
}

fn is_tgf(table: &Table) -> bool {
    table.comments.iter().find(|comment| tgf::is_parting(&comment.text)).is_some_and(|parting| {
        let (nodes, edges) =
            table.rows.split_at(table.rows.partition_point(|row| row.line < parting.line));
        let ends = edges.iter().flat_map(|edge| [edge.cell(0), edge.cell(1)]);
        tgf::declares(nodes.iter().map(|node| node.cell(0)), ends)
    })
}

/// Rows such as `(0, 1)  2.5`, below at most three lines about the matrix.
fn is_printed_sparse(table: &Table) -> bool {
    let is_entry = |row: &SampleRow| match Vec::from_iter(row.filled_cells())[..] {
        [[b'(', place @ .., b')'], entry] => {
            number_pair(place).is_some() && (Kind::of(entry).is_number() || entry == b"True")
        }
        ref cells => cells == [b":"; 2],
    };
    let first = table.rows.iter().take(4).position(is_entry);
    first.is_some_and(|first| table.rows[first..].iter().all(is_entry))
}

/// `# a` for a vertex, then a row for each neighbour, perhaps with a weight.
fn is_lgl(table: &Table) -> bool {
    let heads = table.comments.iter().map(|comment| {
        trim(&comment.text).strip_prefix(b"# ").filter(|name| !name.contains(&b' '))
    });
    let Some(heads) = heads.collect::<Option<Vec<_>>>().filter(|_| table.is_headed_by(|_| true))
    else {
        return false;
    };
    let head_of = |row: &SampleRow| {
        heads[table.comments.partition_point(|comment| comment.line < row.line) - 1]
    };
    let column = |at| Kind::of_column(table.rows.iter().map(move |row| row.cell(at)));
    let are_names_alike = Kind::of_column(heads.iter().copied()) == column(0);
    let has_weights =
        column(1).is_number() && are_names_alike && (column(0) != column(1) || heads.len() > 1);
    let is_one_list = heads.len() > 1 || are_distinct(table.rows.iter().map(|row| row.cell(0)));
    !table.rows.is_empty()
        && (has_weights || column(1) == Kind::Missing)
        && is_one_list
        && table.rows.iter().all(|row| row.width <= 2)
        && table.rows.iter().any(|row| row.cell(0) != head_of(row))
}

/// `n`, a word of edges for each vertex, then the same for the dual.
fn is_double_code(row: &SampleRow) -> bool {
    let mut words = words(&row.text);
    let mut passes_lists = || {
        let count = words.next().and_then(plain_number).filter(|&count| count > 1)?;
        (0..count).try_for_each(|_| words.next().filter(|word| word[0] >= b'A').map(drop))
    };
    passes_lists().is_some() && passes_lists().is_some() && words.next().is_none()
}
