//! Tells from the first rows of an edge list where the edges start, and in which columns.

use super::columns::{has_stock_names, named_columns, unnamed_columns};
use super::counts::Counts;
use crate::error::{Result, excerpt, malformed};
use crate::text::fields::{self, Delimiter, is_numeric};
use crate::{FirstRow, Warning};
use std::ops::Range;

/// The most rows of titles and headers above the edges.
const MOST_SKIPPED: usize = 8;
const MOST_COLUMNS: usize = 256;

pub(super) struct HeadRow {
    pub(super) line: u64,
    pub(super) text: Vec<u8>,
}

/// What only the whole file can tell about one of the first rows.
pub(super) enum Doubt {
    /// It was held back, and may count the vertices and edges.
    Counts(Counts),
    /// It was skipped, wrongly if one of these words is a label further down.
    Skipped(Vec<String>),
    /// It was read as the first edge, and may be a header if it meets no other.
    Header,
}

/// A row that names the ends. It may come again where files have been joined.
pub(super) struct Header {
    pub(super) text: Vec<u8>,
    pub(super) names: [String; 2],
    pub(super) repeat: Option<HeadRow>,
}

pub(super) struct Layout {
    pub(super) delimiter: Delimiter,
    pub(super) columns: [usize; 2],
    /// The number of fields in a row of edges.
    pub(super) width: usize,
    pub(super) header: Option<Header>,
    pub(super) first_edge: usize,
    pub(super) doubts: Vec<(usize, Doubt)>,
    pub(super) warnings: Vec<Warning>,
}

pub(super) type Cells = Vec<String>;

impl Layout {
    pub(super) fn new(head: &[HeadRow], first_row: Option<FirstRow>) -> Result<Self> {
        let delimiter = commonest(head.iter().map(|row| Delimiter::of_row(&row.text)));
        let rows =
            Vec::from_iter(head.iter().map(|row| cells(&row.text, delimiter.or_own(&row.text))));
        let mut layout = Self {
            delimiter,
            columns: commonest(rows.iter().map(|row| filled_columns(row).unwrap_or([0, 1]))),
            width: commonest(rows.iter().map(Vec::len)),
            header: None,
            first_edge: 0,
            doubts: Vec::new(),
            warnings: Vec::new(),
        };
        let Some(first) =
            rows.iter().take(MOST_SKIPPED).position(|row| filled_columns(row).is_some())
        else {
            let row = excerpt(&head[0].text);
            let error =
                malformed!("{row} is not an edge, and the file is in no other known format");
            return Err(error.at(head[0].place()));
        };
        layout.skip_titles(head, 0..first);
        match first_row {
            None => layout.guess(head, &rows)?,
            Some(FirstRow::Edge) => {}
            Some(FirstRow::Header) => layout.use_header(head, &rows),
            Some(FirstRow::Counts) if layout.hold_counts(&rows) => {}
            Some(FirstRow::Counts) => {
                let (text, place) = (excerpt(&head[first].text), head[first].place());
                return Err(malformed!("{text} is not a count of vertices and edges").at(place));
            }
        }
        Ok(layout)
    }

    /// The header, if this row repeats it.
    pub(super) fn repeated_header(&mut self, row: &[u8]) -> Option<&mut Header> {
        self.header.as_mut().filter(|header| header.text == fields::trim(row))
    }

    fn guess(&mut self, head: &[HeadRow], rows: &[Cells]) -> Result<()> {
        let first = self.first_edge;
        let candidates = first..rows.len().min(MOST_SKIPPED);
        let named = candidates.clone().find(|&row| named_columns(&rows[row]).is_some());
        if let Some(named) = named.filter(|&named| !has_repeats(&rows[first..named])) {
            self.skip_titles(head, first..named);
            self.use_header(head, rows);
            return Ok(());
        }
        let numbers_from =
            rows.iter().rposition(|row| !starts_with_numbers(row)).map_or(0, |row| row + 1);
        if numbers_from > first
            && candidates.contains(&numbers_from)
            && !has_repeats(&rows[first..numbers_from])
        {
            return self.skip_words_above_numbers(head, rows, numbers_from);
        }
        let is_title = |&row: &usize| {
            let (is_wide, has_words) =
                (rows[row].len() > self.width, !starts_with_numbers(&rows[row]));
            let is_spaced = self.delimiter.or_own(&head[row].text) == Delimiter::Blanks;
            let is_odd = self.delimiter != Delimiter::Blanks
                || (is_wide && !rows[row].iter().skip(2).all(is_number));
            filled_columns(&rows[row]).is_none()
                || (is_spaced && is_odd && has_words && !recurs(rows, row))
        };
        let titles_end = candidates.clone().find(|row| !is_title(row)).unwrap_or(first);
        self.skip_titles(head, first..titles_end);
        let (row, next) = (&rows[titles_end], rows.get(titles_end + 1));
        let is_unlike_next = next.is_some_and(|next| !look_alike(row, next));
        if next.is_some_and(|next| heads_columns(row, next)) && !recurs(rows, titles_end) {
            self.warn_of(&head[titles_end]);
            self.use_header(head, rows);
        } else if has_stock_names(row) && is_unlike_next && !recurs(rows, titles_end) {
            self.doubts.push((titles_end, Doubt::Skipped(ends(row).cloned().collect())));
            self.warn_of(&head[titles_end]);
            self.use_header(head, rows);
        } else if !self.hold_counts(rows)
            && next.is_some()
            && (is_unlike_next || has_stock_names(row))
        {
            self.doubts.push((titles_end, Doubt::Header));
        }
        Ok(())
    }

    /// Skips the rows of words above a table of numbers. The last may name the columns.
    fn skip_words_above_numbers(
        &mut self,
        head: &[HeadRow],
        rows: &[Cells],
        end: usize,
    ) -> Result<()> {
        let first = self.first_edge;
        for row in first..end {
            if let [one, other] = &rows[row][..] {
                if (is_number(one) || is_number(other))
                    && self.delimiter.or_own(&head[row].text) == self.delimiter
                {
                    return Err(head[row].ambiguous_header());
                }
                self.doubts.push((row, Doubt::Skipped(rows[row].clone())));
            }
        }
        self.skip_titles(head, first..end);
        if rows[end - 1].len() == self.width || self.has_row_names(&rows[end - 1..]) {
            self.first_edge -= 1;
            self.use_header(head, rows);
        }
        self.hold_counts(rows);
        Ok(())
    }

    fn skip_titles(&mut self, head: &[HeadRow], titles: Range<usize>) {
        self.first_edge = titles.end;
        head[titles].iter().for_each(|row| self.warn_of(row));
    }

    fn warn_of(&mut self, row: &HeadRow) {
        self.warnings.push(Warning::skipped(row.line, &row.text));
    }

    /// Takes the next row for the header.
    fn use_header(&mut self, head: &[HeadRow], rows: &[Cells]) {
        let rows = &rows[self.first_edge..];
        let named = named_columns(&rows[0]);
        let is_table_wide = rows[0].len() == self.width || self.has_row_names(rows);
        if let Some(columns) = named.or_else(|| unnamed_columns(&rows[0]).filter(|_| is_table_wide))
        {
            self.columns = columns.map(|column| column + usize::from(self.has_row_names(rows)));
        }
        self.header = named.map(|columns| Header {
            text: fields::trim(&head[self.first_edge].text).to_vec(),
            names: columns.map(|column| rows[0][column].clone()),
            repeat: None,
        });
        self.first_edge += 1;
    }

    /// Whether the rows below a header are numbered in a column that it lacks, as R writes them.
    fn has_row_names(&self, rows: &[Cells]) -> bool {
        let is_counted = |(row, number): (&Cells, u32)| row.first() == Some(&number.to_string());
        rows.len() > 2
            && rows[0].len() + 1 == self.width
            && rows[1..].iter().zip(1..).all(is_counted)
    }

    /// Holds back the next row if it could be counts, and tells whether it could.
    fn hold_counts(&mut self, rows: &[Cells]) -> bool {
        let Some(counts) = rows.get(self.first_edge).and_then(|row| Counts::new(row)) else {
            return false;
        };
        self.doubts.push((self.first_edge, Doubt::Counts(counts)));
        self.first_edge += 1;
        true
    }
}

pub(super) fn cells(row: &[u8], delimiter: Delimiter) -> Cells {
    const LONGEST: usize = 256;
    let text =
        |field: &[u8]| String::from_utf8_lossy(&field[..field.len().min(LONGEST)]).into_owned();
    fields::split_edge(row, delimiter).take(MOST_COLUMNS).map(|field| text(&field)).collect()
}

/// The value that occurs most often, and the later one in a tie. There is at least one.
fn commonest<T: Copy + PartialEq>(values: impl Iterator<Item = T>) -> T {
    let values = Vec::from_iter(values);
    let count = |value: &&T| values.iter().filter(|other| other == value).count();
    *values.iter().max_by_key(count).unwrap_or(&values[0])
}

fn is_number(cell: impl AsRef<str>) -> bool {
    is_numeric(cell.as_ref().as_bytes())
}

pub(super) fn first_two(mut columns: impl Iterator<Item = usize>) -> Option<[usize; 2]> {
    Some([columns.next()?, columns.next()?])
}

fn filled_columns(row: &Cells) -> Option<[usize; 2]> {
    first_two((0..row.len()).filter(|&column| !row[column].is_empty()))
}

fn ends(row: &Cells) -> impl Iterator<Item = &String> + Clone {
    row.iter().filter(|cell| !cell.is_empty()).take(2)
}

fn starts_with_numbers(row: &Cells) -> bool {
    ends(row).filter(|cell| is_number(cell)).count() == 2
}

/// Whether a word of this row is an end of an edge below it.
fn recurs(rows: &[Cells], row: usize) -> bool {
    let mut below = rows[row + 1..].iter().flat_map(ends).filter(|cell| !is_number(cell));
    below.any(|cell| ends(&rows[row]).any(|end| end == cell))
}

/// Whether rows of two fields share words, as edges do and titles do not.
fn has_repeats(rows: &[Cells]) -> bool {
    (0..rows.len()).any(|row| rows[row].len() <= 3 && recurs(rows, row))
}

/// Whether a row has a word above a weight, or nothing above the numbers of the rows.
fn heads_columns(row: &Cells, next: &Cells) -> bool {
    row.len() == next.len()
        && row.len() > 2
        && ((row[0].is_empty() && is_number(&next[0]))
            || (!starts_with_numbers(row)
                && row
                    .iter()
                    .zip(next)
                    .skip(2)
                    .any(|(name, value)| !name.is_empty() && !is_number(name) && is_number(value))))
}

/// Whether the labels of two rows are of one make, such as single letters, or `v1` and `v7`.
fn look_alike(row: &Cells, next: &Cells) -> bool {
    let stem = |cell: &String| match cell.replace(|c: char| c.is_ascii_digit(), "") {
        stem if stem.len() == cell.len() && stem.chars().count() == 1 => None,
        stem => Some(stem),
    };
    ends(row).all(|cell| ends(next).any(|other| stem(cell) == stem(other)))
}
