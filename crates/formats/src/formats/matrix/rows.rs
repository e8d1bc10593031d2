//! Holds each row of a matrix to the plan.

use crate::formats::tables::entry::{cells, value};
use crate::formats::tables::plan::{MatrixPlan, Names, Part};
use crate::graph::builder::{Builder, Key};
use crate::graph::draft::Draft;
use crate::graph::labels::{Labels, plain_number};
use crate::graph::warning::Warning;
use crate::graph::weights::WeightList;
use crate::options::{ReadOptions, Weights};
use crate::source::error::{IntoReadError, Limit, Result, excerpt, malformed};
use crate::source::growth::try_push;
use crate::table::dialect::Dialect;
use crate::table::kind::is_gap;
use hashbrown::HashMap;
use orthohedra_graph::{Id, VertexId};
use std::ops::Range;

/// The matrix being read. Until the end, a vertex is the number of its column.
pub(super) struct Rows<'a> {
    options: &'a ReadOptions,
    dialect: Dialect,
    plan: MatrixPlan,
    has_diagonal: bool,
    /// The number of vertices. In a lower triangle it grows with the rows.
    size: usize,
    builder: Builder,
    /// The name of each vertex, as far as it is known.
    names: Vec<Key>,
    /// The columns that no row has been named after yet.
    unmatched: HashMap<Key, usize>,
    /// Whether the rows have their numbers in place of the columns' names, as R and pandas write.
    are_rows_numbered: bool,
    /// Whether an upper triangle leaves out its first column, which would be empty.
    lacks_first_column: bool,
    /// The vertex of each row so far.
    vertices: Vec<usize>,
    ends: Vec<[VertexId; 2]>,
    weights: WeightList,
    /// The entries of the rows so far, if the caller wants them in place of edges.
    entries: Option<Vec<f64>>,
    has_counts: bool,
    has_fractions: bool,
}

impl<'a> Rows<'a> {
    /// Takes any column names, and the size, from the top row.
    pub(super) fn new(
        options: &'a ReadOptions,
        dialect: Dialect,
        plan: MatrixPlan,
        top: &[u8],
    ) -> Result<Self> {
        let has_diagonal = plan.has_diagonal == Some(true);
        let filled =
            || cells(top, dialect).filter(|cell| !cell.is_empty()).skip(plan.names.margin());
        let size = filled().count() + usize::from(!has_diagonal && !plan.names.are_above());
        let mut rows = Self {
            options,
            dialect,
            plan,
            has_diagonal,
            size: 0,
            builder: Builder::new(options),
            names: Vec::new(),
            unmatched: HashMap::new(),
            are_rows_numbered: false,
            lacks_first_column: false,
            vertices: Vec::new(),
            ends: Vec::new(),
            weights: WeightList::new(options),
            entries: options.weights.keeps_matrix().then(Vec::new),
            has_counts: false,
            has_fractions: false,
        };
        if size == 0 && plan.part == Part::Whole {
            return Err(malformed!("{} is not a row of a matrix", excerpt(top)));
        } else if plan.part == Part::Whole || plan.names.are_above() {
            rows.grow_to(size)?;
        }
        for name in filled().take_while(|_| plan.names.are_above()) {
            let key = rows.builder.key(&name)?;
            rows.unmatched.insert(key, rows.names.len());
            rows.names.push(key);
        }
        Ok(rows)
    }

    fn grow_to(&mut self, size: usize) -> Result<()> {
        let limits = self.options.limits;
        self.size = self.size.max(limits.check_vertices(size as u64)?);
        let fits = (size as u64).pow(2) <= limits.bytes();
        fits.then_some(()).ok_or_else(|| Limit::Bytes(limits.bytes()).into())
    }

    pub(super) fn is_full(&self) -> bool {
        self.vertices.len() == self.size
    }

    /// The columns in which the row of a vertex has entries.
    fn columns(&self, vertex: usize) -> Range<usize> {
        match self.plan.part {
            Part::Lower => 0..vertex + usize::from(self.has_diagonal),
            Part::Upper => vertex + usize::from(!self.has_diagonal)..self.size,
            Part::Whole => 0..self.size,
        }
    }

    pub(super) fn add(&mut self, row: &[u8]) -> Result<()> {
        let mut cells = cells(row, self.dialect);
        let name = self
            .plan
            .names
            .are_beside()
            .then(|| cells.find(|cell| !cell.is_empty()).unwrap_or_default());
        let vertex = match self.plan.part {
            Part::Whole => self.vertex_in_square(name.as_deref())?,
            _ => self.vertex_in_triangle(row, name.as_deref())?,
        };
        try_push(&mut self.vertices, vertex)?;
        let (columns, is_whole) = (self.columns(vertex), self.plan.part == Part::Whole);
        // Beside a name and between delimiters, the entries of a triangle must stand in their columns.
        let is_placed = !is_whole && name.is_some() && self.dialect.is_delimited();
        let lacks_diagonal = is_whole && !self.has_diagonal;
        let mut column = columns.start;
        for (place, cell) in cells.enumerate() {
            if lacks_diagonal && column == vertex && (is_gap(&cell) || !self.dialect.is_delimited())
            {
                self.add_entry([vertex, column], if is_gap(&cell) { &cell } else { b"" })?;
                column += 1;
                if is_gap(&cell) {
                    continue;
                }
            }
            if cell.is_empty() || (!is_whole && is_gap(&cell)) {
                continue;
            } else if is_placed && column != place + usize::from(self.lacks_first_column) {
                return Err(malformed!("{} has no place in {}", excerpt(cell), self.plan));
            } else if (*cell != *b"0" || self.entries.is_some()) && column < columns.end {
                self.add_entry([vertex, column], &cell)?;
            }
            column += 1;
        }
        // The empty cells at the end of a row are not seen.
        if lacks_diagonal && column == vertex && column + 1 == self.size {
            self.add_entry([vertex, column], b"")?;
            column += 1;
        }
        let (found, wanted) = (column - columns.start, columns.len());
        match found == wanted {
            true => Ok(()),
            false if is_whole => {
                Err(malformed!("the row has {found} entries in a matrix of {wanted} columns"))
            }
            false => {
                Err(malformed!("the row has {found} entries, where {} has {wanted}", self.plan))
            }
        }
    }

    /// A row is named after any column, or else numbered from 0 or 1.
    fn vertex_in_square(&mut self, name: Option<&[u8]>) -> Result<usize> {
        let index = self.vertices.len();
        let Some(name) = name else { return Ok(index) };
        let key = self.builder.key(name)?;
        if !self.plan.names.are_above() {
            self.names.push(key);
            return Ok(index);
        }
        self.are_rows_numbered |= index == 0 && !self.unmatched.contains_key(&key);
        let column = if self.are_rows_numbered {
            is_number_of(name, index).then_some(index)
        } else {
            self.unmatched.remove(&key)
        };
        column.ok_or_else(|| {
            malformed!(
                "row {} is not merely out of the columns' order: no column of that name is left",
                excerpt(name)
            )
        })
    }

    /// A triangle without its diagonal may leave out the row and the column that would be empty.
    fn vertex_in_triangle(&mut self, row: &[u8], name: Option<&[u8]>) -> Result<usize> {
        let mut vertex = self.vertices.last().map_or(0, |last| last + 1);
        if self.vertices.is_empty() {
            let len = cells(row, self.dialect).filter(|cell| !is_gap(cell)).count();
            let len =
                len.saturating_sub(usize::from(name.is_some())) + usize::from(!self.has_diagonal);
            if self.plan.part == Part::Lower {
                vertex = len.saturating_sub(1);
            } else {
                self.lacks_first_column = self.plan.names.are_above() && len > self.size;
                self.grow_to(len)?;
            }
        }
        if self.plan.part == Part::Lower {
            self.grow_to(vertex + 1)?;
        } else if vertex == self.size {
            return Err(malformed!("{} lies below the end of {}", excerpt(row), self.plan));
        }
        let Some(name) = name else { return Ok(vertex) };
        let key = self.builder.key(name)?;
        if (self.lacks_first_column && vertex == 0) || vertex == self.names.len() {
            self.names.insert(vertex, key);
        } else if self.names.get(vertex) != Some(&key) && !is_number_of(name, vertex) {
            return Err(malformed!("row {} is out of the columns' order", excerpt(name)));
        }
        Ok(vertex)
    }

    fn add_entry(&mut self, place @ [row, column]: [usize; 2], cell: &[u8]) -> Result<()> {
        // A caller that wants every entry cannot do without the diagonal.
        let may_be_missing = row == column && self.options.weights != Weights::OfPairs;
        let value = match value(cell) {
            // A Laplacian has negative entries, and its diagonal is no loops.
            Some(value) if value >= 0.0 || self.weights.is_wanted => value,
            None if may_be_missing && is_gap(cell) => f64::NAN,
            _ => {
                let (cell, column) = (excerpt(cell), column + 1);
                return Err(malformed!(
                    "{cell} is not an entry of an adjacency matrix (column {column})"
                ));
            }
        };
        if let Some(entries) = &mut self.entries {
            return try_push(entries, value);
        } else if value.is_nan() {
            return Ok(());
        }
        let (multigraph, limits) = (self.options.multigraph, self.options.limits);
        let is_count = value.fract() == 0.0 && !self.weights.is_wanted;
        self.has_fractions |= !is_count;
        self.has_counts |= is_count && value > 1.0 && !multigraph;
        let count = if is_count && multigraph { value as usize } else { usize::from(value != 0.0) };
        limits.check_edges(count)?;
        (0..count)
            .try_for_each(|_| limits.push_edge(&mut self.ends, place.map(VertexId::from_index)))?;
        self.weights.fill_with(self.ends.len(), Some(value))
    }

    /// Puts the rows in the order of the columns, and mirrors a triangle. A missing diagonal is NaN.
    fn square(&self, entries: Vec<f64>) -> Result<Vec<f64>> {
        let (size, is_whole) = (self.size, self.plan.part == Part::Whole);
        if is_whole && self.vertices.is_sorted() {
            return Ok(entries);
        } else if !self.has_diagonal && self.options.weights == Weights::OfPairs {
            return Err(malformed!("the matrix has no diagonal"));
        }
        let mut square = Vec::new();
        square.try_reserve_exact(size * size).map_err(IntoReadError::into_read_error)?;
        square.resize(size * size, f64::NAN);
        let places =
            self.vertices.iter().flat_map(|&row| self.columns(row).map(move |at| (row, at)));
        for ((row, column), entry) in places.zip(entries) {
            square[row * size + column] = entry;
            if !is_whole {
                square[column * size + row] = entry;
            }
        }
        Ok(square)
    }

    pub(super) fn finish(mut self) -> Result<Draft> {
        let (size, count) = (self.size, self.vertices.len());
        let is_cut = match self.plan.part {
            Part::Lower => self.vertices.last().is_none_or(|last| last + 1 < size),
            Part::Upper => count + usize::from(!self.has_diagonal) < size,
            Part::Whole => count < size,
        };
        if is_cut {
            return Err(malformed!(
                "the input ends after {count} rows of {size} columns, so the matrix is not square"
            ));
        } else if self.plan.names != Names::None && self.names.len() != size {
            return Err(malformed!(
                "the matrix has {} names for {size} vertices",
                self.names.len()
            ));
        }
        let entries = self.entries.take().map(|entries| self.square(entries)).transpose()?;
        let mut draft = Draft::new(self.ends, Labels::from_zero(size));
        if self.plan.names != Names::None {
            self.names.iter().try_for_each(|&name| self.builder.declare(name))?;
            let named = self.builder.finish()?.check_declarations()?;
            if entries.is_some() {
                // The entries stay where they are, so the vertices keep the order of the columns.
                let names =
                    named.declared.iter().map(|&vertex| named.labels.get(vertex).to_string());
                draft.labels = Labels::new(names).map_err(|error| malformed!("{error}"))?;
                draft.warnings = named.warnings;
            } else {
                draft.declared = VertexId::range(size).collect();
                draft = draft.relabeled(named);
            }
        }
        draft
            .warnings
            .extend((self.has_counts && !self.has_fractions).then_some(Warning::IgnoredWeights));
        let loop_count = draft.ends.iter().filter(|[u, v]| u == v).count();
        if self.weights.is_wanted && size > 2 && loop_count == size {
            draft.warnings.push(Warning::LoopAtEveryVertex { are_kept: true });
        }
        (draft.weights, draft.matrix) = (self.weights.values, entries);
        draft.merge_opposites()?;
        Ok(draft)
    }
}

fn is_number_of(name: &[u8], index: usize) -> bool {
    plain_number(name).is_some_and(|number| [index, index + 1].contains(&(number as usize)))
}
