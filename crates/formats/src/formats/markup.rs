//! Labels with structure: the HTML of Graphviz and yEd, and the escapes and records of DOT.

use super::entities::unescaped_text;

/// A part of a label, in the order of reading.
#[derive(Debug, PartialEq)]
pub(super) enum Piece {
    Text(String, Font),
    LineBreak,
    /// The `{`, `|` and `}` of a record.
    OpenFields,
    NextField,
    CloseFields,
    /// With the width of its border, and the room that it adds on each side of a cell.
    OpenTable {
        border: f64,
        padding: f64,
    },
    Row,
    /// With the numbers of columns and of rows that it spans, and its least width and height.
    Cell {
        spans: [usize; 2],
        size: [f64; 2],
    },
    CloseTable,
}

/// How a run of text differs from the label's own font.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Font {
    pub(super) size: Option<f64>,
    pub(super) is_bold: bool,
}

/// The text of a label, with a line for each field of a record and each row of a table.
pub(super) fn plain_text(pieces: &[Piece]) -> String {
    let mut text = String::new();
    for piece in pieces {
        match piece {
            Piece::Text(run, _) => text.push_str(run),
            Piece::Cell { .. } => text.extend((!text.ends_with(' ')).then_some(' ')),
            _ => text.push('\n'),
        }
    }
    Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty())).join("\n")
}

/// The text that yEd shows for a label, which is markup if it starts with `<html>`.
pub(super) fn yed_text(label: &str) -> String {
    let is_html = label.get(.."<html".len()).is_some_and(|it| it.eq_ignore_ascii_case("<html"));
    if is_html { plain_text(&html(label, false)) } else { label.to_owned() }
}

/// Collects pieces, and joins characters into runs of text.
#[derive(Default)]
struct Pieces {
    pieces: Vec<Piece>,
    run: String,
    font: Font,
}

impl Pieces {
    fn end_run(&mut self) {
        if !self.run.is_empty() {
            self.pieces.push(Piece::Text(unescaped_text(&self.run), self.font));
            self.run.clear();
        }
    }

    fn push(&mut self, piece: Piece) {
        self.end_run();
        self.pieces.push(piece);
    }

    fn push_character(&mut self, character: char, is_record: bool) {
        match character {
            '{' if is_record => self.push(Piece::OpenFields),
            '|' if is_record => self.push(Piece::NextField),
            '}' if is_record => self.push(Piece::CloseFields),
            '\n' if !is_record => self.push(Piece::LineBreak),
            '\n' => self.run.push(' '),
            _ => self.run.push(character),
        }
    }

    fn finish(mut self) -> Vec<Piece> {
        self.end_run();
        self.pieces
    }
}

/// The pieces of a quoted label of DOT.
pub(super) fn escaped(label: &str, is_record: bool) -> Vec<Piece> {
    let (mut pieces, mut characters) = (Pieces::default(), label.chars());
    while let Some(character) = characters.next() {
        match character {
            '\\' => match characters.next() {
                Some('n' | 'l' | 'r') => pieces.push(Piece::LineBreak),
                other => pieces.run.extend(other),
            },
            // The name of a port is not shown.
            '<' if is_record => _ = characters.find(|&character| character == '>'),
            _ => pieces.push_character(character, is_record),
        }
    }
    pieces.finish()
}

/// The pieces of a label in HTML. A run of white space counts as one space.
pub(super) fn html(label: &str, is_record: bool) -> Vec<Piece> {
    let (mut pieces, mut outer_fonts) = (Pieces::default(), Vec::new());
    let (mut rest, mut is_hidden, mut follows_space) = (label, false, false);
    while !rest.is_empty() {
        let (content, after) = rest.split_once('<').unwrap_or((rest, ""));
        for character in content.chars().filter(|_| !is_hidden) {
            let is_space = character.is_ascii_whitespace();
            if !(std::mem::replace(&mut follows_space, is_space) && is_space) {
                pieces.push_character(if is_space { ' ' } else { character }, is_record);
            }
        }
        let end = if after.starts_with("!--") { "-->" } else { ">" };
        let tag;
        (tag, rest) = after.split_once(end).unwrap_or((after, ""));
        let tag = tag.to_ascii_lowercase();
        let number = |name| number_in(&tag, name);
        let name = tag.split(|c: char| c.is_ascii_whitespace()).next().unwrap_or_default();
        match name.trim_end_matches('/') {
            "br" | "p" | "/p" | "div" | "/div" | "li" | "hr" | "/h1" | "/h2" | "/h3" | "/h4" => {
                pieces.push(Piece::LineBreak)
            }
            "table" => {
                // These are the defaults of Graphviz.
                let [padding, spacing] =
                    ["cellpadding", "cellspacing"].map(|it| number(it).unwrap_or(2.0));
                let border = number("border").unwrap_or(1.0);
                let padding = padding + number("cellborder").unwrap_or(border) + spacing / 2.0;
                pieces.push(Piece::OpenTable { border: border + spacing / 2.0, padding });
            }
            "tr" => pieces.push(Piece::Row),
            "td" | "th" => {
                let spans =
                    ["colspan", "rowspan"].map(|it| number(it).map_or(1, |span| span as usize));
                let size = ["width", "height"].map(|side| number(side).unwrap_or(0.0));
                pieces.push(Piece::Cell { spans, size });
            }
            "/table" => pieces.push(Piece::CloseTable),
            name @ ("font" | "b") => {
                pieces.end_run();
                let outer = pieces.font;
                outer_fonts.push(outer);
                let size = number("point-size").or(outer.size);
                pieces.font = Font { size, is_bold: outer.is_bold || name == "b" };
            }
            "/font" | "/b" => {
                pieces.end_run();
                pieces.font = outer_fonts.pop().unwrap_or_default();
            }
            "style" | "title" => is_hidden = true,
            "/style" | "/title" => is_hidden = false,
            _ => {}
        }
    }
    pieces.finish()
}

/// The value of a numeric attribute of a tag.
fn number_in(tag: &str, name: &str) -> Option<f64> {
    let is_separator = |c: char| c.is_ascii_whitespace() || "=\"'/".contains(c);
    let mut words = tag.split(is_separator).filter(|word| !word.is_empty());
    words.find(|&word| word == name)?;
    words.next()?.parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)
}
