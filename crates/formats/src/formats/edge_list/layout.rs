//! Accounts for each column of an edge list, and holds all rows to that account.

use super::header::Top;
use super::heading::Heading;
use super::point_zero::has_floats;
use super::{columns, plain};
use crate::advice::Advice;
use crate::format::Format;
use crate::options::{Delimiter, FirstRow, ReadOptions, Weights};
use crate::source::error::{Result, excerpt, malformed};
use crate::table::cells::has_arrow;
use crate::table::dialect::{Dialect, SampleRow, bracket_balance, usual_width};
use crate::table::kind::{Kind, are_distinct, counts_up};
use crate::table::names::{is_weight_name, named_ends, names_ends, paired_names};
use std::borrow::Cow;

const LISTS: Advice = Advice::Format(Some(Format::AdjacencyList));
const EDGES: Advice = Advice::Format(Some(Format::EdgeList));

/// The cells of a row that matter.
pub(super) struct Edge<'a> {
    pub(super) ends: [Cow<'a, [u8]>; 2],
    pub(super) weight: Option<Cow<'a, [u8]>>,
}

#[derive(Clone)]
pub(super) struct Layout {
    dialect: Dialect,
    /// Whether the header names the ends.
    pub(super) is_named: bool,
    pub(super) ends: [usize; 2],
    weight: Option<usize>,
    /// The cells of a usual row.
    pub(super) width: usize,
    /// Whether an end is written as `7.0` where the other is `7`, as pandas does after a merge.
    has_point_zero: [bool; 2],
    raggedness: Raggedness,
    /// What may part the numbers of a row that takes the fast way, if any row can.
    pub(super) plain_separators: Option<[u8; 4]>,
    /// Whether a column has been dropped for a reason that is only a likely one.
    pub(super) is_doubtful: bool,
}

/// How far rows may differ in their number of cells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Raggedness {
    /// Some rows may lack their weight, or the empty cells at their end.
    Little,
    /// The caller has said that these are edges, so rows may have any more numbers.
    Numbers,
    /// The caller has named the columns.
    Any,
}

fn column(rows: &[SampleRow], at: usize) -> impl Iterator<Item = &[u8]> + Clone {
    rows.iter().map(move |row| row.cell(at))
}

impl Layout {
    pub(super) fn new(heading: &Heading, options: &ReadOptions) -> Result<Self> {
        let (table, body) = (&heading.table, heading.body());
        let mut layout = Self {
            dialect: table.dialect,
            is_named: heading.header().is_some_and(|header| named_ends(&header.cells).is_some()),
            ends: [0, 1],
            weight: None,
            width: usual_width(body),
            has_point_zero: [false; 2],
            raggedness: match (&options.columns, options.format) {
                (Some(_), _) => Raggedness::Any,
                (None, Some(_)) => Raggedness::Numbers,
                (None, None) => Raggedness::Little,
            },
            plain_separators: None,
            is_doubtful: false,
        };
        if layout.raggedness == Raggedness::Little
            && !layout.is_named
            && options.delimiter.is_none()
        {
            refuse_brackets(body)?;
            refuse_lists(body, heading)?;
        }
        if !body.is_empty() && (options.columns.is_some() || !table.is_headed_by(names_ends)) {
            layout.find_ends(heading, options)?;
        }
        let kind = |at| Kind::of_column(column(body, at));
        let is_index = |at| at == 0 && are_distinct(column(body, 0)) && kind(0) == Kind::Integer;
        let is_weight =
            |&at: &usize| !layout.ends.contains(&at) && kind(at).is_number() && !is_index(at);
        layout.weight = layout.weight.or_else(|| (0..layout.width.min(64)).find(is_weight));
        let [tail, head] = layout.ends;
        layout.has_point_zero = [[tail, head], [head, tail]].map(|ends| has_floats(body, ends));
        if layout.ends == [0, 1] && layout.width == 2 && options.weights == Weights::Dropped {
            // Whole numbers hold no delimiter, so between two of them any will do.
            let pairs = body.iter().filter(|row| plain::pair(&row.text).is_some()).count();
            let own = [table.dialect.syntax.delimiter.0; 4];
            layout.plain_separators =
                Some(if 2 * pairs > body.len() { plain::SEPARATORS } else { own });
        }
        Ok(layout)
    }

    fn is_delimited(&self) -> bool {
        self.dialect.syntax.delimiter != Delimiter::BLANKS
    }

    /// Takes the columns from the caller, or else from the header, or else from what they hold.
    fn find_ends(&mut self, heading: &Heading, options: &ReadOptions) -> Result<()> {
        let shift = usize::from(self.has_unnamed_index(heading));
        // A row of CSV may lack the empty cells at its end.
        let fitting = heading.header().filter(|header| {
            header.width + shift == self.width || (header.width > self.width && self.is_delimited())
        });
        let names = heading.header().map_or(&[][..], |header| &header.cells);
        let weight = names.iter().position(|name| is_weight_name(name));
        self.weight = fitting.and(weight).map(|at| at + shift);
        self.width = self.width.max(fitting.map_or(0, |header| header.width));
        if let Some(told) = &options.columns {
            let in_header = || Some(told.find(names)?.iter().map(|at| at + shift).collect());
            if let Some([tail, head, weight @ ..]) = told.numbers().or_else(in_header).as_deref() {
                (self.ends, self.weight) =
                    ([*tail, *head], weight.first().copied().or(self.weight));
            }
            return Ok(());
        }
        match (named_ends(names).or_else(|| paired_names(names)), heading.header()) {
            (Some(ends), _) if fitting.is_some() => self.ends = ends.map(|at| at + shift),
            (Some(ends), Some(header)) if ends != [0, 1] => {
                return Err(header.malformed("does not name all the columns below it").advise(
                    "put labels with spaces in quotes, or number the ends with {}",
                    [Advice::Columns(None)],
                ));
            }
            _ => {
                // `.csv` says nothing about the columns, as pandas may have put an index first.
                let named = options.file_name.as_ref().and_then(Format::from_path);
                let is_told = options.format.is_some()
                    || (named == Some(Format::EdgeList) && !self.is_delimited())
                    || (options.first_row == Some(FirstRow::Header) && self.width == 2);
                let ends = columns::choose(heading.body(), fitting, shift, is_told)?;
                (self.ends, self.is_doubtful) = (ends.columns, ends.is_doubtful);
            }
        }
        Ok(())
    }

    /// Whether the header leaves out the index, as R and pandas may.
    fn has_unnamed_index(&self, heading: &Heading) -> bool {
        let Some(header) = heading.header().filter(|header| header.width + 1 == self.width) else {
            return false;
        };
        let first = column(heading.body(), 0);
        // Below two names, a path with weights also counts up from 0.
        let counts_from_one = heading.body().len() > 2
            && first.clone().next() == Some(b"1")
            && counts_up(first.clone());
        matches!(header.text[0], b' ' | b'"')
            || if header.width > 2 {
                are_distinct(first)
            } else {
                counts_from_one && heading.top != Top::Unlike
            }
    }

    /// The edge in a row. A row of only brackets has none.
    #[inline]
    pub(super) fn edge<'a>(&mut self, row: &'a [u8]) -> Result<Option<Edge<'a>>> {
        let (mut ends, mut weight) = ([None, None], None);
        let (mut width, mut has_word) = (0, false);
        for cell in self.dialect.cells(row) {
            if let Some(end) = self.ends.iter().position(|&column| column == width) {
                ends[end] = Some(cell).filter(|cell| !cell.is_empty());
            } else if self.weight == Some(width) || width >= self.width {
                has_word |= Kind::is_word_at_a_glance(&cell);
                weight = weight.or(Some(cell));
            }
            width += 1;
        }
        let [Some(mut tail), Some(mut head)] = ends else {
            return self.edge_in_short_row(row, width);
        };
        if self.is_delimited() && tail.contains(&b' ') && !row.contains(&b'"') && has_arrow(&tail) {
            let fix = "write a vertex with its neighbours as `a: b, c`";
            return Err(malformed!("{} is not one edge; {fix}", excerpt(row)));
        }
        if width != self.width || (has_word && !self.is_delimited()) {
            self.allow_odd_row(row, width, has_word)?;
        }
        for (end, _) in
            [&mut tail, &mut head].into_iter().zip(self.has_point_zero).filter(|it| it.1)
        {
            *end = Cow::Owned(end.strip_suffix(b".0").unwrap_or(end).to_vec());
        }
        Ok(Some(Edge { ends: [tail, head], weight }))
    }

    #[cold]
    fn edge_in_short_row<'a>(&self, row: &'a [u8], width: usize) -> Result<Option<Edge<'a>>> {
        match plain::pair(row).filter(|_| self.plain_separators == Some(plain::SEPARATORS)) {
            Some(ends) => Ok(Some(Edge { ends: ends.map(Cow::Borrowed), weight: None })),
            None if width == 0 => Ok(None),
            None => Err(malformed!("{} is not an edge, which takes two labels", excerpt(row))
                .advise("if it is a vertex with its neighbours, add {}", [LISTS])),
        }
    }

    #[cold]
    fn allow_odd_row(&mut self, row: &[u8], width: usize, has_word: bool) -> Result<()> {
        let are_ends_first = self.ends == [0, 1];
        if width < self.width && (self.is_delimited() || (self.is_named && are_ends_first)) {
            return Ok(());
        }
        let has_numbers = !has_word && are_ends_first;
        let is_allowed = match self.raggedness {
            Raggedness::Little => {
                has_numbers && (self.width, width) == (2, 3)
                    || (self.weight, self.width, width) == (Some(2), 3, 2)
            }
            Raggedness::Numbers => has_numbers || self.is_delimited(),
            Raggedness::Any => return Ok(()),
        };
        self.is_doubtful = true;
        is_allowed.then_some(()).ok_or_else(|| {
            malformed!(
                "{} does not have the {} columns of the other rows", excerpt(row), self.width).advise("put labels with spaces or delimiters in quotes, or add {}, or name the ends with {}", [LISTS, Advice::Columns(None)])
        })
    }
}

/// Half a pair of brackets in a label is left over from a list, if most rows have one or the label
/// is an ordinary one without it.
fn refuse_brackets(body: &[SampleRow]) -> Result<()> {
    let halves =
        |row| <SampleRow>::filled_cells(row).take(2).filter(|cell| bracket_balance(cell) != 0);
    let is_leftover = |cell: &[u8]| {
        let bare = Vec::from_iter(cell.iter().copied().filter(|byte| !b"()[]{},;".contains(byte)));
        bracket_balance(cell).abs() > 1
            || Kind::of(&bare) != Kind::Word
            || body.iter().any(|row| row.cells.contains(&bare))
    };
    let rows = body.iter().filter(|row| !row.text.contains(&b'"') && halves(row).next().is_some());
    let are_most = rows.clone().count() > (body.len() / 2).max(2);
    rows.clone().find(|row| are_most || halves(row).any(is_leftover)).map_or(Ok(()), |row| {
        Err(row
            .malformed("leaves a bracket in a label")
            .advise("if labels have brackets, add {}", [EDGES]))
    })
}

/// Ragged rows that each start with another label are rather lists of neighbours.
fn refuse_lists(body: &[SampleRow], heading: &Heading) -> Result<()> {
    let width = usual_width(body);
    let may_be_lists = heading.header().is_none()
        && column(body, 2).all(|cell| Kind::of(cell) != Kind::Real)
        && are_distinct(column(body, 0));
    let odd = body.iter().find(|row| may_be_lists && row.width != width && row.filled > 1);
    odd.map_or(Ok(()), |row| {
        Err(row
            .malformed("may be a vertex with its neighbours, or an edge with more columns")
            .advise(
                "say which with {} or {}, and put labels with spaces in quotes",
                [LISTS, EDGES],
            ))
    })
}
