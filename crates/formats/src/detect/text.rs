//! Recognizes the formats of text by their first lines.

use super::{Head, foreign, header_format, scan, table, unknown};
use crate::compact::{ascii, graph6};
use crate::error::Result;
use crate::scanner::is_line_end;
use crate::text::fields::{self, Delimiter, is_numeric};
use crate::text::rows::next_row;
use crate::text::{dimacs, dot, edge_list, gml, json};
use crate::{Content, Format, Limits};

const MOST_ROWS: usize = 200;

/// The first rows of some text, past empty rows and comments.
pub(super) struct Rows {
    pub(super) rows: Vec<Vec<u8>>,
    pub(super) lines: Vec<u64>,
    /// Whether the stream has no others.
    pub(super) are_all: bool,
    pub(super) is_declared_edge_list: bool,
}

impl Rows {
    fn new(head: Head) -> Self {
        let complete = memchr::memrchr2(b'\n', b'\r', head.bytes).map_or(0, |end| end + 1);
        let mut rows = Self::of(if head.is_whole { head.bytes } else { &head.bytes[..complete] });
        // A cut row is better than none, or than titles alone.
        if rows.rows.len() <= table::MOST_TITLES && head.is_final && !head.is_whole {
            rows = Self::of(head.bytes);
        }
        Self { are_all: rows.are_all && head.is_whole, ..rows }
    }

    fn of(bytes: &[u8]) -> Self {
        let mut all = Self {
            rows: Vec::new(),
            lines: Vec::new(),
            are_all: false,
            is_declared_edge_list: false,
        };
        scan(bytes, false, |scanner| {
            while all.rows.len() < MOST_ROWS {
                match next_row(scanner) {
                    Ok(Some(row)) => {
                        all.is_declared_edge_list |=
                            all.rows.is_empty() && row.follows_column_names;
                        all.lines.push(scanner.line());
                        all.rows.push(scanner.take_bytes(row.len).to_vec());
                    }
                    end => {
                        all.are_all = end.is_ok();
                        break;
                    }
                }
            }
        });
        all
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[u8]> + Clone {
        self.rows.iter().map(|row| fields::trim(row))
    }
}

pub(super) fn detect(head: Head, named: Option<Content>) -> Result<Option<Content>> {
    let start = fields::trim(head.bytes);
    if let Some(format) = header_format(start).filter(|format| !format.is_binary()) {
        return Ok(Some(Content::Graphs(format)));
    }
    if is_json(start) {
        return Ok(scan(start, false, |scanner| json::content(scanner, head.is_final)));
    }
    let rows = Rows::new(head);
    if rows.is_declared_edge_list {
        return Ok(Some(Content::Graphs(Format::EdgeList)));
    }
    // Only what no later byte can overturn is decided early, so how the bytes arrive is no matter.
    if let Some(format) = compact_format(&rows, head.is_final).or_else(|| language(start)) {
        return Ok(Some(Content::Graphs(format)));
    }
    if !head.is_final {
        return Ok(None);
    }
    // A line that fills the head is spared the tests for tables, which would all scan it.
    if !head.is_whole && start.len() > head.bytes.len() / 2 && is_nauty_word(start) {
        return Ok(named.or(Some(Content::Graphs(nauty_format(start)))));
    }
    if is_dimacs(start) {
        return Ok(Some(Content::Graphs(Format::Dimacs)));
    }
    let is_csv_header =
        |row: &[u8]| row.contains(&b',') && !row.contains(&b':') && edge_list::names_columns(row);
    if rows.iter().next().is_some_and(is_csv_header)
        || scan(start, false, edge_list::starts_pairs).unwrap_or(false)
    {
        return Ok(Some(Content::Graphs(Format::EdgeList)));
    }
    if let Some(content) = mesh(&rows).or_else(|| table::format(&rows).map(Content::Graphs)) {
        return Ok(Some(content));
    }
    foreign::refuse(&rows)?;
    if is_stamped_by_networkx(start) {
        return Ok(Some(Content::Graphs(Format::AdjacencyList)));
    }
    let format = match (named, rows.iter().next()) {
        (Some(_), _) => return Ok(named),
        (_, None) if start.is_empty() && head.is_whole => Format::Graph6,
        (_, None) if !head.is_whole && !start.contains(&b'"') => {
            return unknown(
                "the input starts with a megabyte of blanks and comments; --from names its format",
            );
        }
        (_, Some(first)) if rows.iter().all(is_nauty_word) => nauty_format(first),
        (_, Some(first)) if !head.is_whole && 2 * first.len() > head.bytes.len() => {
            return unknown("the first line is too long to tell its format; --from names it");
        }
        _ => table::loose_format(&rows)?,
    };
    Ok(Some(Content::Graphs(format)))
}

/// `write_adjlist` starts with comments that hold the command and the time.
fn is_stamped_by_networkx(start: &[u8]) -> bool {
    let mut lines = start.split(|&byte| byte == b'\n');
    start.starts_with(b"#") && lines.nth(1).is_some_and(|line| line.starts_with(b"# GMT "))
}

fn is_json(start: &[u8]) -> bool {
    let object = start.strip_prefix(b"[").unwrap_or(start).trim_ascii_start();
    object.strip_prefix(b"{").is_some_and(|rest| rest.trim_ascii_start().starts_with(b"\""))
}

/// Whether a row has only the characters of graph6, sparse6 or digraph6.
fn is_nauty_word(row: &[u8]) -> bool {
    let body = if matches!(row, [b':' | b';' | b'&', ..]) { &row[1..] } else { row };
    body.iter().all(graph6::is_digit)
}

fn nauty_format(first: &[u8]) -> Format {
    if matches!(first, [b':' | b';', ..]) { Format::Sparse6 } else { Format::Graph6 }
}

fn compact_format(rows: &Rows, is_final: bool) -> Option<Format> {
    let first = rows.iter().next()?;
    let is_sparse = |row: &[u8], sign| row.len() > 1 && row[0] == sign && is_nauty_word(row);
    let is_graph = |row: &[u8]| graph6::is_line(row) || is_sparse(row, b':');
    if is_graph(first) {
        // A title such as `Graphs` is valid graph6, but the table below it is not.
        let is_word = first.len() > 2
            && (first[1..].iter().all(u8::is_ascii_lowercase)
                || first.iter().all(u8::is_ascii_uppercase));
        // A bar or a semicolon parts columns, but is also one of nauty's characters.
        let is_table = |second| {
            fields::filled(second).nth(1).is_some() && !is_graph(second) && !is_sparse(second, b';')
        };
        let may_be_title = is_word && rows.iter().nth(1).map_or(!is_final, is_table);
        return (!may_be_title).then(|| nauty_format(first));
    }
    let is_ascii = |row: &[u8]| ascii::decode(row, true, &Limits::default()).is_ok();
    let (vertex_count, lists) = ascii::split(first)?;
    let is_lists = lists.iter().all(|&byte| byte == b',' || byte >= b'a');
    let is_damaged = || lists.iter().filter(|&&byte| byte == b',').count() > 2;
    let is_sure = || match vertex_count {
        // With no comma, `1 aa` could be an edge.
        1 => is_final && rows.iter().all(is_ascii),
        _ => is_damaged() || is_ascii(first),
    };
    (is_lists && rows.rows[0].trim_ascii_start().contains(&b' ') && is_sure())
        .then_some(Format::Ascii)
}

fn language(start: &[u8]) -> Option<Format> {
    let tags = ["<?xml", "<!--", "<!DOCTYPE", "<graph", "<gexf", "<html", "<svg"];
    if tags.iter().any(|tag| {
        start.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag.as_bytes()))
    }) {
        Some(Format::GraphMl)
    } else if scan(start, false, dot::opens_graph) {
        Some(Format::Dot)
    } else {
        scan(start, false, gml::opens_graph).then_some(Format::Gml)
    }
}

/// Whether comments lead up to a `p` line, or `e` lines are all there is.
fn is_dimacs(start: &[u8]) -> bool {
    let lines = start.split(|&byte| is_line_end(byte)).map(fields::trim);
    let mut lines =
        lines.filter(|line| !matches!(line, [] | [b'c' | b'#' | b'%', ..])).take(MOST_ROWS);
    let is_edge = |line: &[u8]| {
        line.starts_with(b"e") && matches!(dimacs::Line::parse(line), Some(dimacs::Line::Edge(_)))
    };
    let Some(first) = lines.next() else { return false };
    match words(first).iter().map(|word| &word[..]).collect::<Vec<_>>()[..] {
        [b"p", b"edge" | b"edges" | b"col", ..] => true,
        [b"p", kind, vertices, edges] => {
            !is_numeric(kind) && is_numeric(vertices) && is_numeric(edges) && kind.len() > 1
        }
        _ => is_edge(first) && lines.next().is_some_and(is_edge) && lines.all(is_edge),
    }
}

/// The first few words of a row.
fn words(row: &[u8]) -> Vec<Vec<u8>> {
    fields::split(row, Delimiter::Blanks).take(5).map(|word| word.into_owned()).collect()
}

fn mesh(rows: &Rows) -> Option<Content> {
    const OBJ_PRELUDE: [&[u8]; 8] = [b"mtllib", b"usemtl", b"o", b"g", b"s", b"vn", b"vt", b"vp"];
    let mut lines = rows.iter().map(words).filter(|words| !words.is_empty());
    let first = lines.clone().next()?;
    let is_off = first[0]
        .strip_suffix(b"OFF")
        .is_some_and(|kind| kind.iter().all(|byte| b"STCN4n".contains(byte)));
    if is_off && first.len() != 2 && first[1..].iter().all(|word| is_numeric(word)) {
        return Some(Content::Off);
    }
    let starts = |words: &[Vec<u8>], word: &str| words[0].eq_ignore_ascii_case(word.as_bytes());
    if starts(&first, "solid") {
        let second = lines.nth(1).unwrap_or(first);
        let has =
            |word: &str| second.iter().any(|other| other.eq_ignore_ascii_case(word.as_bytes()));
        return (has("facet") || has("endsolid")).then_some(Content::Stl);
    }
    let vertex = lines.find(|words| !OBJ_PRELUDE.contains(&&words[0][..]))?;
    (vertex[0] == b"v" && vertex.len() >= 4 && vertex[1..4].iter().all(|word| is_numeric(word)))
        .then_some(Content::Obj)
}
