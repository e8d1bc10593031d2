//! Pajek: `*Vertices n` with any labels, then sections of edges, arcs, lists or a matrix.

mod look;

use super::entities;
use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::graph::builder::{Builder, Key};
use crate::graph::declared::wants_look;
use crate::graph::diagram::{Diagram, Edge};
use crate::graph::draft::Draft;
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::plain_number;
use crate::graph::warning::Warning;
use crate::graph::weights::decimal;
use crate::options::ReadOptions;
use crate::source::bytes::{is_blank, whole_number, words};
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::scanner::Scanner;
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;
use hashbrown::HashSet;

pub(super) const CODEC: Codec =
    Codec::new(recognize, |_| text::parser(read), write).copied_as_it_came();

fn recognize(sample: &Sample) -> Verdict {
    let first = sample.lines(b"%#").next();
    Verdict::marked_if(matches!(
        first.and_then(Section::of),
        Some(Section::Network | Section::Vertices)
    ))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Network,
    Vertices,
    Edges {
        are_arcs: bool,
    },
    Lists {
        are_arcs: bool,
    },
    Matrix,
    /// A partition, a vector or the like, which has a `*Vertices` line of its own.
    VertexData,
    /// The additions and deletions that make up a temporal network.
    Events,
    Unknown,
}

impl Section {
    fn of(line: &[u8]) -> Option<Self> {
        // The number of a relation may follow without a space, as in `*Arcs:2`.
        let name = words(line.strip_prefix(b"*")?).next()?.split(|&byte| byte == b':').next()?;
        Some(match &name.to_ascii_lowercase()[..] {
            b"network" => Self::Network,
            b"vertices" => Self::Vertices,
            b"edges" => Self::Edges { are_arcs: false },
            b"arcs" => Self::Edges { are_arcs: true },
            b"edgeslist" => Self::Lists { are_arcs: false },
            b"arcslist" => Self::Lists { are_arcs: true },
            b"matrix" => Self::Matrix,
            b"partition" | b"vector" | b"permutation" | b"cluster" | b"hierarchy" => {
                Self::VertexData
            }
            b"events" => Self::Events,
            _ => Self::Unknown,
        })
    }
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    let (mut section, mut network) = (Section::Network, None::<Network>);
    let mut unknown = None;
    while scanner.skip_while(is_blank)?.is_some() {
        let len = scanner.line_len()?;
        let line = &scanner.rest()[..len];
        match (Section::of(line), &mut network) {
            _ if line.starts_with(b"%") || line.starts_with(b"#") => {}
            (Some(Section::Vertices) | None, _) if section == Section::VertexData => {}
            (None, _) if section == Section::Unknown => {}
            (Some(Section::Network | Section::Vertices), Some(_)) => break,
            (Some(Section::Vertices), None) => {
                (section, network) = (Section::Vertices, Some(Network::new(line, options)?));
            }
            (Some(Section::Events), _) => {
                return Err(malformed!(
                    "the section `*Events` describes a temporal network, which is not read"
                ));
            }
            (Some(next), network) => {
                if network.as_mut().is_some_and(|network| !network.end_matrix()) {
                    return Err(malformed!("the matrix above {} lacks rows", excerpt(line)));
                } else if next == Section::Unknown && unknown.is_none() {
                    let name = words(line).next().unwrap_or_default();
                    unknown = Some(Warning::UnknownSection(String::from_utf8_lossy(name).into()));
                }
                section = next;
            }
            (None, None) => return Err(malformed!("{} comes before `*Vertices`", excerpt(line))),
            (None, Some(network)) => {
                network.add_line(line, section)?;
                scanner.note_progress();
            }
        }
        scanner.advance(len);
    }
    let mut draft = network.map(Network::finish).transpose()?;
    draft.iter_mut().for_each(|draft| draft.warnings.extend(unknown.take()));
    Ok(draft)
}

/// A network whose `*Vertices` line has been read.
struct Network {
    size: u32,
    /// In a two-mode (bipartite) network, the number of vertices of the first mode.
    first_mode: Option<u32>,
    ids: Builder,
    labels: Builder,
    matrix: Option<Matrix>,
    has_only_arcs: bool,
    diagram: Option<Diagram>,
}

/// A matrix of which some rows have been read.
struct Matrix {
    last_row: u32,
    row_count: u32,
    /// The vertex of the first column. The last column is always that of the last vertex.
    first_column: u32,
    first_edge: usize,
}

impl Network {
    fn new(line: &[u8], options: &ReadOptions) -> Result<Self> {
        let mut counts = words(line).skip_while(|word| !word[0].is_ascii_digit()).map(whole_number);
        let count = counts.next().flatten();
        let count = count.ok_or_else(|| malformed!("{} has no count", excerpt(line)))?;
        let size = options.limits.check_vertices(count)? as u32;
        let first_mode = counts.next().flatten().filter(|first| (1..count).contains(first));
        let (mut ids, labels) = (Builder::new(options), Builder::new(options));
        ids.weights.default = Some(1.0);
        let first_mode = first_mode.map(|first| first as u32);
        let diagram = wants_look(options).then(Diagram::default);
        Ok(Self { size, first_mode, ids, labels, matrix: None, has_only_arcs: true, diagram })
    }

    fn add_line(&mut self, line: &[u8], section: Section) -> Result<()> {
        let size = self.size;
        let vertex = |word: Option<&[u8]>| {
            // A negative id marks a dotted line in old files.
            let id =
                word.map(|word| word.strip_prefix(b"-").unwrap_or(word)).and_then(plain_number);
            let id = id.filter(|id| (1..=size).contains(id)).map(Key::from_number);
            id.ok_or_else(|| malformed!("{} does not fit vertices from 1 to {size}", excerpt(line)))
        };
        // A line of a network with several relations may start with the likes of `2:`.
        let mut cells = words(line).skip_while(|word| word.ends_with(b":"));
        match section {
            Section::Matrix => self.add_row(line, cells),
            Section::Edges { are_arcs } => {
                self.has_only_arcs &= are_arcs;
                self.ids.add_edge([vertex(cells.next())?, vertex(cells.next())?])?;
                if let Some(Diagram { edges, dropped, .. }) = &mut self.diagram {
                    edges.push(look::edge(line, are_arcs, dropped));
                }
                // The weight may be left out before an attribute or a time interval.
                let is_weight = |word: &&[u8]| !word[0].is_ascii_alphabetic() && word[0] != b'[';
                self.ids.weigh(cells.next().filter(is_weight))
            }
            Section::Lists { are_arcs } => {
                self.has_only_arcs &= are_arcs;
                let first = vertex(cells.next())?;
                cells.try_for_each(|word| self.ids.add_edge([first, vertex(Some(word))?]))?;
                self.add_plain_looks(are_arcs);
                self.ids.weigh(None)
            }
            _ => {
                let id = vertex(cells.next())?;
                let id_len = line.iter().position(|&byte| is_blank(byte)).unwrap_or(line.len());
                let label = match line[id_len..].trim_ascii() {
                    [b'"', rest @ ..] => rest.split(|&byte| byte == b'"').next(),
                    _ => cells.next(),
                };
                label
                    .map(|label| self.labels.declare_name(&entities::unescaped(label)))
                    .transpose()?;
                if let Some(Diagram { nodes, dropped, .. }) = &mut self.diagram {
                    nodes.push(look::node(line, dropped));
                }
                self.ids.declare(id)
            }
        }
    }

    /// The matrix of a two-mode network has a row for each vertex of the first mode, and a column
    /// for each of the second. Some programs write the square matrix instead.
    fn add_row<'a>(
        &mut self,
        line: &[u8],
        cells: impl Iterator<Item = &'a [u8]> + Clone,
    ) -> Result<()> {
        let (size, width) = (self.size, cells.clone().count());
        let first_edge = self.ids.edges().len();
        let matrix = self.matrix.get_or_insert(match self.first_mode {
            Some(first) if width != size as usize => {
                Matrix { last_row: 0, row_count: first, first_column: first + 1, first_edge }
            }
            _ => Matrix { last_row: 0, row_count: size, first_column: 1, first_edge },
        });
        matrix.last_row += 1;
        let (rows, columns) = (matrix.row_count, size + 1 - matrix.first_column);
        if matrix.last_row > rows || width != columns as usize {
            let line = excerpt(line);
            return Err(malformed!(
                "{line} is no row of a matrix of {rows} rows and {columns} columns"
            ));
        }
        self.has_only_arcs = false;
        for (cell, column) in cells.zip(matrix.first_column..) {
            if decimal(cell).ok_or_else(|| malformed!("{} is not a number", excerpt(cell)))? != 0.0
            {
                self.ids.add_edge([matrix.last_row, column].map(Key::from_number))?;
                self.ids.weigh(Some(cell))?;
            }
        }
        Ok(())
    }

    /// Gives the new edges their entries in any diagram.
    fn add_plain_looks(&mut self, are_arcs: bool) {
        if let Some(Diagram { edges, .. }) = &mut self.diagram {
            edges.extend((edges.len()..self.ids.edges().len()).map(|_| Edge::plain(are_arcs)));
        }
    }

    /// Ends any open matrix, and tells whether it had all its rows. Its entries are arcs, unless it
    /// is symmetric or joins two modes.
    fn end_matrix(&mut self) -> bool {
        let Some(matrix) = self.matrix.take() else { return true };
        if self.diagram.is_some() {
            let entries =
                HashSet::<_>::from_iter(self.ids.edges()[matrix.first_edge..].iter().copied());
            let is_symmetric =
                entries.iter().all(|&[row, column]| entries.contains(&[column, row]));
            self.add_plain_looks(matrix.first_column == 1 && !is_symmetric);
        }
        matrix.last_row == matrix.row_count
    }

    fn finish(mut self) -> Result<Draft> {
        if !self.end_matrix() {
            return Err(Cause::Truncated.into());
        }
        let draft = if self.ids.declared().len() < self.size as usize {
            (1..=self.size).try_for_each(|id| self.ids.declare(Key::from_number(id)))?;
            self.ids.finish()?
        } else {
            self.ids.finish()?.check_declarations()?.relabeled(self.labels.finish()?)
        };
        Draft { is_directed: self.has_only_arcs, ..draft }.with_declared(self.diagram)
    }
}

fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    out.text("*Vertices ").line([labeled.labels().len()]);
    for (label, id) in labeled.labels().iter().zip(1usize..) {
        out.number(id).byte(b' ').quoted(label, entities::escape).byte(b'\n');
    }
    out.text("*Edges\n");
    oriented(labeled.graph()).for_each(|ends| _ = out.line(ends.map(|end| end.index() + 1)));
    Ok(())
}
