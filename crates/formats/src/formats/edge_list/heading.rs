//! Accounts for each row above the edges: as a title, as the header, or as counts.

use super::counts::Counts;
use super::header::{self, Top};
use super::plain;
use crate::advice::{Advice, Message};
use crate::format::Format;
use crate::graph::builder::Builder;
use crate::graph::labels::plain_number;
use crate::graph::warning::Warning;
use crate::options::{FirstRow, ReadOptions};
use crate::source::error::{Result, ambiguous, excerpt};
use crate::table::Table;
use crate::table::dialect::{MOST_TITLES, SampleRow, usual_width};
use crate::table::names::{named_ends, names_ends};
use std::sync::Arc;

pub(super) struct Heading {
    pub(super) table: Arc<Table>,
    /// The number of rows above the first edge.
    pub(super) len: usize,
    /// The place of the header among them.
    header: Option<usize>,
    /// What the first row below the titles has been judged to be, if nothing said so.
    pub(super) top: Top,
    pub(super) counts: Option<Counts>,
}

impl Heading {
    pub(super) fn new(table: Arc<Table>, options: &ReadOptions) -> Result<Self> {
        let rows = &table.rows[..];
        let mut heading =
            Self { table: table.clone(), len: 0, header: None, top: Top::Edge, counts: None };
        let has_ends = |row: &SampleRow| row.filled > 1 || plain::pair(&row.text).is_some();
        let Some(first) = rows.iter().take(MOST_TITLES).position(has_ends) else {
            let why = "is not an edge, and the file is in no other known format";
            return rows.first().map_or(Ok(heading), |row| {
                Err(row
                    .malformed(why)
                    .advise("{} names what parts its labels", [Advice::Delimiter]))
            });
        };
        let told = options.first_row.or(table.is_headed_by(names_ends).then_some(FirstRow::Edge));
        let named = named_header(rows, first, told, options)?;
        heading.len = named.unwrap_or(first);
        if told.is_none() && named.is_none() {
            let (width, mut places) = (usual_width(rows), 0..rows.len().min(MOST_TITLES));
            let top = places
                .find(|&at| !header::is_title(&rows[at], &rows[at + 1..], width))
                .unwrap_or(first);
            heading.top = header::judge(&rows[top], &rows[top + 1..], width, table.dialect)?;
            heading.len = top;
        }
        // A lone number above numbers is all the header there is.
        let has_number_on_top = first == 1 && rows[..2].iter().all(|row| row.numbers().is_some());
        let is_told = told == Some(FirstRow::Header) && !has_number_on_top;
        if named.is_some() || is_told || matches!(heading.top, Top::Unlike | Top::Header) {
            heading.header = Some(heading.len);
            heading.len += 1;
        }
        let may_count = named.is_none() && heading.top != Top::Header;
        if told.map_or(may_count, |told| told == FirstRow::Counts) {
            heading.find_counts();
            if told.is_some() && heading.counts.is_none() {
                return Err(rows[first].malformed("is not a count of vertices and edges"));
            }
        }
        Ok(heading)
    }

    fn find_counts(&mut self) {
        let rows = &self.table.rows;
        // What was taken for a header may be a title, with lone counts below it.
        let is_lone_number = |row: &&SampleRow| row.numbers().is_some_and(|all| all.len() == 1);
        self.len += rows[self.len..].iter().take(2).take_while(is_lone_number).count();
        self.counts = Counts::find(rows, self.len);
        if let Some(counts) = self.counts.as_ref().filter(|counts| !counts.is_first_edge) {
            self.len = self.len.max(counts.rows.end);
        }
    }

    pub(super) fn header(&self) -> Option<&SampleRow> {
        self.header.map(|place| &self.table.rows[place])
    }

    pub(super) fn body(&self) -> &[SampleRow] {
        &self.table.rows[self.len..]
    }

    /// Settles what only all the edges can tell, and returns the number that the file states.
    /// `repeat` is a line on which the header came again.
    pub(super) fn settle(
        &self,
        repeat: Option<u64>,
        options: &ReadOptions,
        builder: &mut Builder,
        warnings: &mut Vec<Warning>,
    ) -> Result<Option<u64>> {
        let width = usual_width(self.body());
        for (place, row) in self.table.rows[..self.len].iter().enumerate() {
            refuse_if_joined(row, width, repeat, options, builder)?;
            let is_header = self.header == Some(place);
            let is_count = self.counts.as_ref().is_some_and(|counts| counts.rows.contains(&place));
            if !(is_header && self.top != Top::Unlike || is_count || row.filled == 0) {
                warnings.push(Warning::skipped(row.line, &row.text));
            }
        }
        if let Some(first) = self.body().first() {
            warnings.extend(header::settle(self.top, first, builder.edges())?);
        }
        let Some(counts) = &self.counts else { return Ok(None) };
        let is_told = options.first_row == Some(FirstRow::Counts);
        counts.settle(&self.table.rows[counts.rows.start], is_told, builder, warnings)
    }
}

/// A row was wrongly left out if its words are vertices. The edges have `width` cells.
fn refuse_if_joined(
    row: &SampleRow,
    width: usize,
    repeat: Option<u64>,
    options: &ReadOptions,
    builder: &Builder,
) -> Result<()> {
    let is_label = |cell: &[u8]| plain_number(cell).is_none() && builder.find(cell).is_some();
    // A long title may mention a vertex, but hardly two in a row.
    let has_labels = match row.width <= width {
        true => row.filled_cells().take(2).any(is_label),
        false => row.cells.windows(2).any(|pair| pair.iter().all(|cell| is_label(cell))),
    };
    let has_names = options.columns.as_ref().is_some_and(|columns| columns.numbers().is_none());
    // Our own CSV has this header, whatever its labels are.
    let is_told = options.first_row.is_some() || has_names || row.text == b"source,target";
    match repeat {
        _ if !has_labels => Ok(()),
        Some(line) => {
            let fix = "delete it, or quote it unlike the header";
            Err(ambiguous(line, &row.text, "an edge or the header again", fix))
        }
        None if row.filled == 1 => {
            let fix = Message::new(
                "add {}, or delete the row",
                [Advice::Format(Some(Format::AdjacencyList))],
            );
            Err(row.ambiguous("a title, or a vertex without neighbours", fix))
        }
        None if is_told => Ok(()),
        None => Err(header::doubt(row)),
    }
}

/// The row that names the ends: as the caller does, or else in a usual way.
fn named_header(
    rows: &[SampleRow],
    first: usize,
    told: Option<FirstRow>,
    options: &ReadOptions,
) -> Result<Option<usize>> {
    let mut top = rows.iter().take(MOST_TITLES);
    if let Some(names) = options.columns.as_ref().filter(|columns| columns.numbers().is_none()) {
        let why = format!("does not name the columns {}", excerpt(names.0.join(",")));
        let found = top.position(|row| names.find(&row.cells).is_some());
        return found.map(Some).ok_or_else(|| rows[first].malformed(&why));
    }
    let is_edge = |at: usize| rows[at].width <= 3 && header::recurs(&rows[at], &rows[at + 1..]);
    let found = top.position(|row| named_ends(&row.cells).is_some());
    Ok(found.filter(|&header| told.is_none() && !(0..header).any(is_edge)))
}
