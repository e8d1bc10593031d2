//! Tells a first row `n m`, which counts vertices and edges, from an edge between two numbers.

use super::layout::HeadRow;
use crate::error::Result;
use crate::labels::plain_number;
use crate::text::builder::{Builder, Key};
use crate::{FirstRow, Warning};

#[derive(Clone, Copy)]
pub(super) struct Counts {
    vertices: u32,
    edges: u32,
    /// The edge that the row is otherwise.
    ends: [u32; 2],
}

enum Reading {
    Counts,
    Edge,
    DoubtfulEdge,
    Ambiguous,
}

impl Counts {
    /// The counts in `n m`, or in Matrix Market's `n n m`.
    pub(super) fn new(row: &[String]) -> Option<Self> {
        let numbers =
            row.iter().filter(|cell| !cell.is_empty()).map(|cell| plain_number(cell.as_bytes()));
        match numbers.collect::<Option<Vec<_>>>()?[..] {
            [vertices, edges] => Some(Self { vertices, edges, ends: [vertices, edges] }),
            [vertices, again, edges] if again == vertices => {
                Some(Self { vertices, edges, ends: [vertices; 2] })
            }
            _ => None,
        }
    }

    /// Adds the row to the other edges as what it is, and returns the edge count that it states.
    pub(super) fn settle(
        self,
        row: &HeadRow,
        first_row: Option<FirstRow>,
        builder: &mut Builder,
        warnings: &mut Vec<Warning>,
    ) -> Result<Option<u64>> {
        let others = Others::new(builder.edges(), self.ends);
        let is_told = first_row == Some(FirstRow::Counts);
        match if is_told { Reading::Counts } else { self.reading(&others, builder)? } {
            Reading::Counts => {
                let declared = self.declare_vertices(&others, builder);
                declared.map_err(|error| error.at(row.place()))?;
                return Ok(Some(self.edges.into()));
            }
            Reading::Ambiguous => {
                let fix = "say which with --first-row edge or --first-row counts";
                return Err(row.ambiguous("the numbers of vertices and edges", fix));
            }
            Reading::DoubtfulEdge => warnings.push(Warning::FirstRowMayBeCounts),
            Reading::Edge => {}
        }
        builder.add_edge(self.ends.map(Key::from_number))?;
        builder.edges_mut().rotate_right(1);
        Ok(None)
    }

    fn reading(self, others: &Others, builder: &Builder) -> Result<Reading> {
        let (n, m, rows) = (self.vertices as usize, self.edges as usize, others.row_count);
        let [u, v] = self.ends;
        // As an edge, the row would touch the rest, and at most add the next number.
        let fits_as_edge = u != v && others.has_end && u.max(v) <= others.highest + 1;
        let fits_edges = rows == m || rows == 2 * m;
        if rows == 0 || (fits_as_edge && !fits_edges) {
            return Ok(Reading::Edge);
        }
        let is_exact = builder.vertex_count()? == n;
        let spans_labels =
            !others.has_words && others.highest as usize + usize::from(others.has_zero) <= n;
        Ok(match (is_exact || spans_labels, fits_edges) {
            (true, true) if fits_as_edge => Reading::Ambiguous,
            (true, true) => Reading::Counts,
            (true, false) if is_exact && m > n => Reading::Ambiguous,
            (true, false) if m > rows => Reading::DoubtfulEdge,
            _ => Reading::Edge,
        })
    }

    /// Declares the vertices without edges, where the labels tell which those are.
    fn declare_vertices(self, others: &Others, builder: &mut Builder) -> Result<()> {
        let first = u32::from(!others.has_zero);
        if others.has_words || others.highest >= first + self.vertices {
            return Ok(());
        }
        builder.limits().check_vertices(self.vertices.into())?;
        (first..first + self.vertices)
            .try_for_each(|number| builder.declare(Key::from_number(number)))
    }
}

/// What the other rows say about the first.
struct Others {
    row_count: usize,
    highest: u32,
    has_zero: bool,
    has_words: bool,
    has_end: bool,
}

impl Others {
    fn new(edges: &[[Key; 2]], [u, v]: [u32; 2]) -> Self {
        let (mut highest, mut has_zero, mut has_words, mut has_end) = (0, false, false, false);
        for key in edges.as_flattened() {
            let number = key.number();
            highest = highest.max(number.unwrap_or(0));
            has_zero |= number == Some(0);
            has_words |= number.is_none();
            has_end |= (number == Some(u)) | (number == Some(v));
        }
        Self { row_count: edges.len(), highest, has_zero, has_words, has_end }
    }
}
