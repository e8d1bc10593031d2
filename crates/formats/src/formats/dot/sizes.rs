//! Estimates the room that Graphviz needs for nodes and labels, in points.

use super::attributes::{Known, View};
use super::document::{DotDocument, Label};
use super::look::{POINT_SIZE, POINTS_PER_INCH, direction, has_fixed_size, stated_size};
use super::outline::Outline;
use crate::formats::markup::Piece;
use crate::graph::diagram::Direction;
use orthohedra_graph::{EdgeId, VertexId};

// The defaults of Graphviz.
const FONT_SIZE: f64 = 14.0;
const LINE_SPACING: f64 = 1.2;
const NODE_SIZE: [f64; 2] = [54.0, 36.0];
const MARGIN: [f64; 2] = [8.0, 4.0];
const PERIPHERY_GAP: f64 = 4.0;

/// The widths of other fonts against DejaVu Sans. DejaVu Serif, which stands in for Times on some
/// systems, is the widest of the usual ones.
const SERIF_WIDENING: f64 = 1.05;
const BOLD_WIDENING: f64 = 1.15;

/// The width of a character of a monospaced font, in units of the font size.
const MONOSPACED_WIDTH: f64 = 0.61;

/// The width of a space, in the same units.
const SPACE_WIDTH: f64 = 0.4;

/// No cell of a table is taken to span more columns or rows.
const LONGEST_SPAN: usize = 16;

impl DotDocument {
    /// The width and height that Graphviz needs for a vertex, given its shape, font, label, `width`
    /// and `height`.
    pub fn node_size(&self, vertex: VertexId, text_width: &dyn Fn(&str) -> f64) -> [u32; 2] {
        let size = self.outline_size(vertex, stated_size(self.node(vertex)), text_width);
        self.outer_size(vertex, size).map(|side| side.ceil() as u32)
    }

    /// The room that a vertex takes with this `width` and `height`.
    pub(super) fn outer_size(&self, vertex: VertexId, size: [u32; 2]) -> [f64; 2] {
        let overhang = Outline::of(self.node(vertex)).overhang();
        [0, 1].map(|axis| f64::from(size[axis]) * overhang[axis] + f64::from(self.rings(vertex)))
    }

    /// The greatest `width` and `height` with which a vertex takes no more than this room.
    pub(super) fn inner_size(&self, vertex: VertexId, room: [u32; 2]) -> [u32; 2] {
        let overhang = Outline::of(self.node(vertex)).overhang();
        let side =
            |axis: usize| f64::from(room[axis].saturating_sub(self.rings(vertex))) / overhang[axis];
        [0, 1].map(|axis| (side(axis) as u32).max(1))
    }

    /// Whether the `width` of a vertex, and its `height`, is one that [`write`](Self::write) has only
    /// fitted to the label. Such a side was no choice of the file's author.
    pub fn fitted_sides(&self, vertex: VertexId, text_width: &dyn Fn(&str) -> f64) -> [bool; 2] {
        let (view, stated) = (self.node(vertex), stated_size(self.node(vertex)));
        if view.text(Known::Pos).is_none()
            || has_fixed_size(view)
            || view.text(Known::Shape) == Some("point")
        {
            return [false; 2];
        }
        let fitted = self.outline_size(vertex, [None; 2], text_width);
        [0, 1].map(|axis| stated[axis] == Some(fitted[axis]))
    }

    /// The width and height of the title of a cluster, if it has one.
    pub fn title_size(
        &self,
        cluster: VertexId,
        text_width: &dyn Fn(&str) -> f64,
    ) -> Option<[u32; 2]> {
        let view = self.node(cluster);
        view.text(Known::Label).filter(|_| self.is_cluster(cluster))?;
        Some(self.text_size(&self.node_label(cluster), view, text_width).map(even))
    }

    /// The width and height of the label of an edge, if it has one.
    pub fn label_size(&self, edge: EdgeId, text_width: &dyn Fn(&str) -> f64) -> Option<[u32; 2]> {
        Some(self.text_size(&self.edge_label(edge)?, self.edge(edge), text_width).map(even))
    }

    /// What the further outlines of a shape such as `doublecircle` add to its width and height.
    fn rings(&self, vertex: VertexId) -> u32 {
        let view = self.node(vertex);
        let count = view.number(Known::Peripheries).unwrap_or(match view.text(Known::Shape) {
            Some("doublecircle" | "doubleoctagon") => 2.0,
            Some("tripleoctagon") => 3.0,
            _ => 1.0,
        });
        if self.is_record(vertex) { 0 } else { (2.0 * PERIPHERY_GAP * (count - 1.0)) as u32 }
    }

    /// Whether Graphviz makes a vertex as wide as it is high.
    pub(super) fn is_regular(&self, vertex: VertexId) -> bool {
        const SHAPES: [&str; 6] =
            ["circle", "doublecircle", "Mcircle", "square", "Msquare", "point"];
        let view = self.node(vertex);
        view.flag(Known::Regular) == Some(true)
            || view.text(Known::Shape).is_some_and(|it| SHAPES.contains(&it))
    }

    /// The size of the innermost outline of a vertex.
    pub(super) fn outline_size(
        &self,
        vertex: VertexId,
        stated: [Option<u32>; 2],
        text_width: &dyn Fn(&str) -> f64,
    ) -> [u32; 2] {
        let (view, is_regular) = (self.node(vertex), self.is_regular(vertex));
        let sides = stated.into_iter().flatten();
        let least = match view.text(Known::Shape) {
            Some("point") => return [sides.min().unwrap_or(POINT_SIZE); 2],
            Some("plain") => [1; 2],
            _ if is_regular => [sides.max().unwrap_or(even(NODE_SIZE[1])); 2],
            _ => [0, 1].map(|axis| stated[axis].unwrap_or(even(NODE_SIZE[axis]))),
        };
        if has_fixed_size(view) {
            return least;
        }
        let mut text = self.text_size(&self.node_label(vertex), view, text_width);
        if self.is_record(vertex) {
            let is_turned =
                matches!(direction(self.graph()), Some(Direction::Left | Direction::Right));
            let least_text = [SPACE_WIDTH, LINE_SPACING].map(|side| side * font_size(view));
            let record =
                Grid { padding: margin(view), least_text, is_column: is_turned, ..Grid::default() };
            text = measure(&self.node_label(vertex).pieces(), record, view, text_width);
        } else if text[0] > 0.0 && view.text(Known::Shape) != Some("plain") {
            text = [0, 1].map(|axis| text[axis] + 2.0 * margin(view)[axis]);
        }
        let needed = Outline::of(view).around(text, least[1].into());
        let [width, height] = [0, 1].map(|axis| even(needed[axis]).max(least[axis]));
        if is_regular { [width.max(height); 2] } else { [width, height] }
    }

    fn text_size(&self, label: &Label, view: View, text_width: &dyn Fn(&str) -> f64) -> [f64; 2] {
        measure(&label.pieces(), Grid::default(), view, text_width)
    }
}

/// An even length has a whole centre.
fn even(length: f64) -> u32 {
    (((length / 2.0).ceil() as u32).max(1)).saturating_mul(2)
}

fn font_size(view: View) -> f64 {
    view.number(Known::FontSize).unwrap_or(FONT_SIZE).max(1.0)
}

fn margin(node: View) -> [f64; 2] {
    let inches = node.text(Known::Margin).unwrap_or_default().split(',');
    let mut sides =
        inches.map_while(|side| Some(side.trim().parse::<f64>().ok()?.max(0.0) * POINTS_PER_INCH));
    sides.next().map_or(MARGIN, |across| [across, sides.next().unwrap_or(across)])
}

/// A table, or the fields of a record between two braces, as far as it has been measured.
#[derive(Default)]
struct Grid {
    /// The room on each side of a cell, and on each side of the whole.
    padding: [f64; 2],
    border: f64,
    /// Whether the fields of a record lie below each other.
    is_column: bool,
    /// The least size of the text in a cell. An empty field of a record shows a space.
    least_text: [f64; 2],
    columns: Vec<Column>,
    next_column: usize,
    row: usize,
    /// The height of the finished rows, and that of the open one.
    height: f64,
    row_height: f64,
    cell: Option<Cell>,
}

#[derive(Clone, Copy, Default)]
struct Column {
    width: f64,
    /// The first row that no cell from above reaches into.
    free_row: usize,
}

#[derive(Default)]
struct Cell {
    spans: [usize; 2],
    least: [f64; 2],
    /// The size of the finished lines, and that of the open one.
    size: [f64; 2],
    line: [f64; 2],
    /// Whether it holds the fields of a record, which have their own padding.
    holds_fields: bool,
}

impl Cell {
    fn end_line(&mut self) {
        let [width, height] = std::mem::take(&mut self.line);
        self.size = [self.size[0].max(width), self.size[1] + height];
    }
}

impl Grid {
    fn cell(&mut self) -> &mut Cell {
        self.cell.get_or_insert_default()
    }

    fn end_cell(&mut self) {
        let Some(mut cell) = self.cell.take() else { return };
        cell.end_line();
        let padding = if cell.holds_fields { [0.0; 2] } else { self.padding };
        let side = |axis: usize| cell.size[axis].max(self.least_text[axis]) + 2.0 * padding[axis];
        let [width, height] = [0, 1].map(|axis| side(axis).max(cell.least[axis]));
        let [span, row_span] = cell.spans.map(|span| span.clamp(1, LONGEST_SPAN));
        let taken = self.columns[self.next_column..].iter().take_while(|it| it.free_row > self.row);
        let first = self.next_column + taken.count();
        (self.next_column, self.row_height) = (first + span, self.row_height.max(height));
        self.columns.resize(self.columns.len().max(self.next_column), Column::default());
        for column in &mut self.columns[first..self.next_column] {
            *column = Column {
                width: column.width.max(width / span as f64),
                free_row: self.row + row_span,
            };
        }
    }

    fn end_row(&mut self) {
        self.end_cell();
        self.height += std::mem::take(&mut self.row_height);
        (self.next_column, self.row) = (0, self.row + 1);
    }

    fn size(mut self) -> [f64; 2] {
        self.end_row();
        [self.columns.iter().map(|column| column.width).sum(), self.height]
            .map(|side| side + 2.0 * self.border)
    }

    fn add(&mut self, inner: Self, holds_fields: bool) {
        let cell = self.cell();
        (cell.line, cell.holds_fields) = (inner.size(), holds_fields);
        cell.end_line();
    }
}

/// The size of a label whose outermost level is `grid`.
fn measure(
    pieces: &[Piece],
    mut grid: Grid,
    view: View,
    text_width: &dyn Fn(&str) -> f64,
) -> [f64; 2] {
    let font_size = font_size(view);
    let font = view.text(Known::FontName).unwrap_or_default().to_ascii_lowercase();
    let is_monospaced =
        ["courier", "mono", "consol", "menlo"].iter().any(|part| font.contains(part));
    let (has_bold_font, line_height) = (font.contains("bold"), LINE_SPACING * font_size);
    let mut outer_grids = Vec::new();
    for piece in pieces {
        match piece {
            // White space between two tags, or around the fields of a record, takes no room.
            Piece::Text(text, _)
                if text.trim().is_empty()
                    && grid.cell.as_ref().is_none_or(|it| it.line[0] == 0.0) => {}
            Piece::Text(text, font) => {
                let size = font.size.unwrap_or(font_size);
                let width = match is_monospaced {
                    true => text_width(text).max(MONOSPACED_WIDTH * text.chars().count() as f64),
                    false if font.is_bold || has_bold_font => {
                        BOLD_WIDENING * SERIF_WIDENING * text_width(text)
                    }
                    false => SERIF_WIDENING * text_width(text),
                };
                let line = &mut grid.cell().line;
                *line = [line[0] + size * width, line[1].max(LINE_SPACING * size)];
            }
            Piece::LineBreak => {
                let cell = grid.cell();
                cell.line[1] = if cell.line[1] > 0.0 { cell.line[1] } else { line_height };
                cell.end_line();
            }
            Piece::NextField => {
                grid.cell();
                if grid.is_column {
                    grid.end_row()
                } else {
                    grid.end_cell()
                }
                grid.cell();
            }
            Piece::Row => grid.end_row(),
            &Piece::Cell { spans, size } => {
                grid.end_cell();
                grid.cell = Some(Cell { spans, least: size, ..Cell::default() });
            }
            Piece::OpenFields => {
                let inner = Grid {
                    padding: grid.padding,
                    least_text: grid.least_text,
                    is_column: !grid.is_column,
                    ..Grid::default()
                };
                outer_grids.push(std::mem::replace(&mut grid, inner));
            }
            &Piece::OpenTable { border, padding } => {
                let inner = Grid { padding: [padding; 2], border, ..Grid::default() };
                outer_grids.push(std::mem::replace(&mut grid, inner));
            }
            Piece::CloseFields | Piece::CloseTable => {
                if let Some(outer) = outer_grids.pop() {
                    let inner = std::mem::replace(&mut grid, outer);
                    grid.add(inner, *piece == Piece::CloseFields);
                }
            }
        }
    }
    outer_grids
        .into_iter()
        .rev()
        .fold(grid, |inner, mut outer| {
            outer.add(inner, false);
            outer
        })
        .size()
}
