//! Holds each row of an edge list to the plan.

use crate::advice::Advice;
use crate::formats::tables::doubt::LISTS;
use crate::formats::tables::plan::{EdgePlan, Evidence};
use crate::options::{ReadOptions, Weights};
use crate::source::error::{Result, excerpt, malformed};
use crate::table::cells::has_arrow;
use crate::table::dialect::SampleRow;
use crate::table::kind::{Kind, SEPARATORS, number_pair};
use std::borrow::Cow;

/// The cells of a row that matter.
pub(super) struct Edge<'a> {
    pub(super) ends: [Cow<'a, [u8]>; 2],
    pub(super) weight: Option<Cow<'a, [u8]>>,
}

pub(super) struct Rows<'p> {
    plan: &'p EdgePlan,
    weight: Option<usize>,
    /// Whether the caller has said that these are edges, so that a row may have any more numbers.
    is_told: bool,
    /// What may separate the numbers of a row that takes the fast path, if any row can.
    pub(super) plain_separators: Option<[u8; 4]>,
    /// Whether a row has had more or fewer cells than the plan accounts for.
    pub(super) has_odd_row: bool,
}

impl<'p> Rows<'p> {
    pub(super) fn new(plan: &'p EdgePlan, body: &[SampleRow], options: &ReadOptions) -> Self {
        let is_plain =
            plan.ends == [0, 1] && plan.width == 2 && options.weights == Weights::Dropped;
        // Whole numbers hold no delimiter, so between two of them any will do.
        let pairs = body.iter().filter(|row| number_pair(&row.text).is_some()).count();
        let own = [plan.dialect.syntax.delimiter.0; 4];
        Self {
            plan,
            weight: plan.weights.first().copied(),
            is_told: options.format.is_some(),
            plain_separators: is_plain.then_some(if 2 * pairs > body.len() {
                SEPARATORS
            } else {
                own
            }),
            has_odd_row: false,
        }
    }

    /// The edge in a row. A row of only brackets has none.
    #[inline]
    pub(super) fn edge<'a>(&mut self, row: &'a [u8]) -> Result<Option<Edge<'a>>> {
        let (mut ends, mut weight) = ([None, None], None);
        let (mut width, mut has_word) = (0, false);
        for cell in self.plan.dialect.cells(row) {
            if let Some(end) = self.plan.ends.iter().position(|&column| column == width) {
                ends[end] = Some(cell).filter(|cell| !cell.is_empty());
            } else if self.weight == Some(width) || width >= self.plan.width {
                has_word |= Kind::is_word_at_a_glance(&cell);
                weight = weight.or(Some(cell));
            }
            width += 1;
        }
        let [Some(mut tail), Some(mut head)] = ends else {
            return self.edge_in_short_row(row, width);
        };
        if self.plan.dialect.is_delimited()
            && tail.contains(&b' ')
            && !row.contains(&b'"')
            && has_arrow(&tail)
        {
            let fix = "write a vertex with its neighbours as `a: b, c`";
            return Err(malformed!("{} is not one edge; {fix}", excerpt(row)));
        }
        if width != self.plan.width || (has_word && !self.plan.dialect.is_delimited()) {
            self.allow_odd_row(row, width, has_word)?;
        }
        for (end, _) in
            [&mut tail, &mut head].into_iter().zip(self.plan.has_point_zero).filter(|it| it.1)
        {
            *end = Cow::Owned(end.strip_suffix(b".0").unwrap_or(end).to_vec());
        }
        Ok(Some(Edge { ends: [tail, head], weight }))
    }

    #[cold]
    fn edge_in_short_row<'a>(&self, row: &'a [u8], width: usize) -> Result<Option<Edge<'a>>> {
        match number_pair(row).filter(|_| self.plain_separators == Some(SEPARATORS)) {
            Some(ends) => Ok(Some(Edge { ends: ends.map(Cow::Borrowed), weight: None })),
            None if width == 0 => Ok(None),
            None => Err(malformed!("{} is not an edge, which takes two labels", excerpt(row))
                .advise("if it is a vertex with its neighbours, add {}", [LISTS])),
        }
    }

    #[cold]
    fn allow_odd_row(&mut self, row: &[u8], width: usize, has_word: bool) -> Result<()> {
        let are_ends_first = self.plan.ends == [0, 1];
        if width < self.plan.width
            && (self.plan.dialect.is_delimited() || (self.plan.has_usual_header && are_ends_first))
        {
            return Ok(());
        }
        let has_numbers = !has_word && are_ends_first;
        let is_allowed = match self.plan.evidence {
            Evidence::Caller => return Ok(()),
            _ if self.is_told => has_numbers || self.plan.dialect.is_delimited(),
            // Some rows may lack their weight.
            _ => {
                has_numbers && (self.plan.width, width) == (2, 3)
                    || (self.weight, self.plan.width, width) == (Some(2), 3, 2)
            }
        };
        self.has_odd_row = true;
        is_allowed.then_some(()).ok_or_else(|| {
            malformed!(
                "{} does not have the {} columns of the other rows", excerpt(row), self.plan.width).advise("put labels with spaces or delimiters in quotes, or add {}, or name the ends with {}", [LISTS, Advice::Columns(None)])
        })
    }
}
