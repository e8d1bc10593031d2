//! Adjacency matrices: rows of 0 and 1, spaced or packed, with or without names along the edges.

use super::adjacency_list::{is_count, is_graph_title};
use super::builder::{Builder, Key};
use super::draft::Draft;
use super::fields;
use super::rows::next_row;
use crate::error::{Result, excerpt, malformed};
use crate::output::Output;
use crate::refusal::{require_no_parallel, require_vertices};
use crate::scanner::Scanner;
use crate::{Cause, Format, LabeledGraph, Limit, Place, Warning, WriteError};
use std::borrow::Cow;

/// The entries of a row, without the brackets that Python prints around it.
pub(crate) fn cells(row: &[u8]) -> impl Iterator<Item = Cow<'_, [u8]>> + Clone {
    let mut row = fields::trim(row);
    while let [b'[', rest @ ..] | [rest @ .., b']' | b',' | b';'] = row {
        row = rest;
    }
    let is_packed = row.iter().all(|byte| matches!(byte, b'0' | b'1'));
    let (packed, spaced) = row.split_at(if is_packed { row.len() } else { 0 });
    packed.chunks(1).map(Cow::Borrowed).chain(fields::filled(spaced))
}

/// The value of an entry, which is not negative.
#[inline]
pub(crate) fn value(cell: &[u8]) -> Option<f64> {
    match cell {
        [digit @ b'0'..=b'9'] => Some(f64::from(digit - b'0')),
        _ if !fields::is_numeric(cell) => None,
        _ => {
            str::from_utf8(cell).ok()?.replace(',', ".").parse().ok().filter(|&value| value >= 0.0)
        }
    }
}

/// What the first row of a matrix is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Top {
    Entries,
    /// The names of the columns, after so many cells above the names of the rows.
    Names {
        corner: usize,
        has_row_names: bool,
    },
    Title,
}

impl Top {
    pub(crate) fn new(first: &[u8], second: &[u8]) -> Self {
        let (width, next_width) = (cells(first).count(), cells(second).count());
        let starts_second = |column| cells(first).nth(column) == cells(second).next();
        let is_numeric = cells(first).all(|cell| fields::is_numeric(&cell));
        if next_width == width + 1 && starts_second(0) && width > 1 {
            Self::Names { corner: 0, has_row_names: true }
        } else if is_graph_title(first) || (is_count(first) && width != next_width) {
            Self::Title
        } else if is_numeric {
            Self::Entries
        } else if next_width != width {
            Self::Title
        } else {
            let has_row_names = starts_second(1);
            Self::Names { corner: has_row_names.into(), has_row_names }
        }
    }
}

pub(super) fn read(scanner: &mut Scanner, multigraph: bool) -> Result<Option<Draft>> {
    let mut warnings = Vec::new();
    let (first, first_place, top) = loop {
        let Some(row) = next_row(scanner)? else { return Ok(None) };
        let (first, line) = (row.text(scanner).to_vec(), scanner.line());
        scanner.advance(row.len);
        let top = match fields::trim(&first) {
            b"0" | b"1" => Top::Entries,
            _ => Top::new(&first, next_row(scanner)?.ok_or(Cause::Truncated)?.text(scanner)),
        };
        if top != Top::Title {
            break (first, Place::Line(line), top);
        }
        if !is_graph_title(&first) && !is_count(&first) {
            if warnings.len() == 8 {
                return Err(malformed!("{} is not a row of a matrix", excerpt(&first)));
            }
            warnings.push(Warning::skipped(line, &first));
        }
    };
    let builder = Builder::new(scanner.limits);
    let mut matrix = Matrix { builder, multigraph, has_row_names: false, has_weights: false };
    let rows_read = matrix.start(&first, top).map_err(|error| error.at(first_place))?;
    for index in rows_read..matrix.builder.declared().len() {
        let row = next_row(scanner)?.ok_or(Cause::Truncated)?;
        matrix.add_row(index, row.text(scanner))?;
        row.pass(scanner);
    }
    let mut draft = matrix.builder.finish()?.check_declarations()?;
    draft
        .warnings
        .extend(warnings.into_iter().chain(matrix.has_weights.then_some(Warning::IgnoredWeights)));
    draft.merge_opposites();
    Ok(Some(draft))
}

/// The matrix being read. Its builder declares the vertices in the order of the columns.
struct Matrix {
    builder: Builder,
    multigraph: bool,
    has_row_names: bool,
    has_weights: bool,
}

impl Matrix {
    /// Takes the top row, and tells how many rows of entries that was.
    fn start(&mut self, first: &[u8], top: Top) -> Result<usize> {
        let width = self.builder.limits().check_vertices(cells(first).count() as u64)?;
        let most = self.builder.limits().bytes();
        if (width as u64).pow(2) > most {
            return Err(Limit::Bytes(most).into());
        }
        if let Top::Names { corner, has_row_names } = top {
            self.has_row_names = has_row_names;
            cells(first)
                .skip(corner)
                .try_for_each(|name| self.builder.declare_name(&name).map(drop))?;
            return Ok(0);
        }
        if width == 0 {
            return Err(malformed!("{} is not a row of a matrix", excerpt(first)));
        }
        (0..width as u32).try_for_each(|number| self.builder.declare(Key::from_number(number)))?;
        self.add_row(0, first).map(|()| 1)
    }

    fn add_row(&mut self, index: usize, row: &[u8]) -> Result<()> {
        let (vertex, size) = (self.builder.declared()[index], self.builder.declared().len());
        let mut cells = cells(row);
        if self.has_row_names {
            let name = cells.next().unwrap_or_default();
            if self.builder.key(&name)? != vertex {
                return Err(malformed!("row {} is out of the columns' order", excerpt(name)));
            }
        }
        let mut width = 0;
        for cell in cells {
            if *cell != *b"0" && width < size {
                let neighbor = self.builder.declared()[width];
                let count = self.edge_count(&cell)?;
                (0..count).try_for_each(|_| self.builder.add_edge([vertex, neighbor]))?;
            }
            width += 1;
        }
        if width != size {
            return Err(malformed!("the row has {width} entries in a matrix of {size} columns"));
        }
        Ok(())
    }

    fn edge_count(&mut self, cell: &[u8]) -> Result<usize> {
        let Some(value) = value(cell) else {
            return Err(malformed!("{} is not an entry of an adjacency matrix", excerpt(cell)));
        };
        if self.multigraph && value.fract() == 0.0 {
            return self.builder.limits().check_edges(value as usize).map(|()| value as usize);
        }
        self.has_weights |= value != 0.0 && value != 1.0;
        Ok(usize::from(value != 0.0))
    }
}

pub(crate) fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    /// A matrix of this many vertices takes 2 GiB.
    const MOST_VERTICES: usize = 1 << 15;
    let graph = labeled.graph();
    require_vertices(labeled, Format::Matrix)?;
    if graph.vertex_count() > MOST_VERTICES {
        return Err(WriteError::TooManyVertices(Format::Matrix, MOST_VERTICES));
    }
    require_no_parallel(labeled, Format::Matrix)?;
    let adjacency = graph.adjacency();
    // Packed rows keep a matrix of two vertices from looking like two edges.
    let (entry, step) = if graph.vertex_count() == 2 { ("0", 1) } else { ("0 ", 2) };
    let mut row = entry.repeat(graph.vertex_count()).trim_end().as_bytes().to_vec();
    for vertex in graph.vertices() {
        if out.has_failed() {
            break;
        }
        adjacency.neighbors(vertex).for_each(|neighbor| row[step * neighbor.index()] = b'1');
        out.bytes(&row).byte(b'\n');
        adjacency.neighbors(vertex).for_each(|neighbor| row[step * neighbor.index()] = b'0');
    }
    Ok(())
}
