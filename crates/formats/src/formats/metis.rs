//! METIS: `n m`, then a line for each vertex with its neighbours, from 1. An empty line counts.

use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::graph::draft::Draft;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Labels;
use crate::graph::weights::WeightList;
use crate::options::ReadOptions;
use crate::source::bytes::{is_blank, whole_number, words};
use crate::source::error::{Cause, Place, Result, excerpt, malformed};
use crate::source::scanner::{Scanner, scan};
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_simple};
use hashbrown::HashSet;
use orthohedra_graph::VertexId;

pub(super) const CODEC: Codec = Codec::new(recognize, |_| text::parser(read), write);

/// Without it, a graph of no edges would read as the edge `n 0`.
const TITLE: &str = "% METIS\n";

struct Header {
    vertex_count: u64,
    edge_count: u64,
    /// The numbers at the start of each line: the size and the weights of its vertex.
    vertex_numbers: usize,
    has_edge_weights: bool,
}

impl Header {
    fn parse(line: &[u8]) -> Option<Self> {
        let numbers = words(line).take(5).map(whole_number).collect::<Option<Vec<_>>>()?;
        let (vertex_count, edge_count, flags, weight_count) = match numbers[..] {
            [n, m] => (n, m, 0, 1),
            [n, m, flags] => (n, m, flags, 1),
            // METIS takes a count of 0 for its default, which is 1.
            [n, m, flags, weight_count] => (n, m, flags, weight_count.clamp(1, 1 << 20)),
            _ => return None,
        };
        let [sizes, weights, edges] = [flags / 100, flags / 10 % 10, flags % 10];
        let vertex_numbers = (sizes.min(1) + weights * weight_count) as usize;
        (sizes.max(weights).max(edges) <= 1).then_some(Self {
            vertex_count,
            edge_count,
            vertex_numbers,
            has_edge_weights: edges == 1,
        })
    }

    /// Visits the neighbours in the line of a vertex, with their weights.
    #[inline]
    fn visit(
        &self,
        vertex: u64,
        line: &[u8],
        mut visit: impl FnMut(u64, Option<&[u8]>) -> Result<()>,
    ) -> Result<()> {
        let mut words = words(line).skip(self.vertex_numbers);
        while let Some(word) = words.next() {
            let neighbor = whole_number(word)
                .filter(|&id| id != vertex && (1..=self.vertex_count).contains(&id));
            let neighbor = neighbor
                .ok_or_else(|| malformed!("{} is no other vertex than {vertex}", excerpt(word)))?;
            let weight =
                || words.next().ok_or_else(|| malformed!("neighbour {neighbor} lacks its weight"));
            visit(neighbor, self.has_edge_weights.then(weight).transpose()?)?;
        }
        Ok(())
    }
}

/// Runs `parse` on the next line that is no comment.
fn data_line<T>(scanner: &mut Scanner, parse: impl FnOnce(&[u8]) -> T) -> Result<Option<T>> {
    while scanner.peek()? == Some(b'%') {
        scanner.take_line()?;
    }
    Ok(scanner.take_line()?.map(parse))
}

/// The lists must agree as far as they are seen. An edge list fails that within a few rows.
fn recognize(sample: &Sample) -> Verdict {
    /// In a long file, so many entries must be answered within the sample.
    const LEAST_ANSWERED: u64 = 8;
    if sample.bytes.starts_with(TITLE.as_bytes()) || !sample.is_final {
        return Verdict::marked_if(sample.bytes.starts_with(TITLE.as_bytes()));
    }
    let judge = |scanner: &mut Scanner| {
        scanner.skip_while(is_blank).ok()?;
        let header = data_line(scanner, Header::parse).ok()???;
        let (mut awaited, mut answered, mut are_pairs) = (HashSet::new(), 0, true);
        for vertex in 1.. {
            let visit = |line: &[u8]| {
                are_pairs &= matches!(words(line).count(), 0 | 2);
                header.visit(vertex, line, |neighbor, _| {
                    answered += u64::from(neighbor < vertex);
                    let fits = if neighbor < vertex {
                        awaited.remove(&[neighbor, vertex])
                    } else {
                        awaited.insert([vertex, neighbor])
                    };
                    if fits { Ok(()) } else { Err(Cause::Truncated.into()) }
                })
            };
            let Some(visited) = data_line(scanner, visit).ok()? else { break };
            visited.ok()?;
        }
        Some(match sample.is_whole {
            true if answered == 0 || !awaited.is_empty() => Verdict::No,
            true => Verdict::fits_if(answered == header.edge_count || !are_pairs, Strength::Likely),
            false if answered >= LEAST_ANSWERED => Verdict::Fits(Strength::Certain),
            false => Verdict::fits_if(!are_pairs, Strength::Likely),
        })
    };
    scan(sample.whole_lines(), false, judge).unwrap_or(Verdict::No)
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    let limits = scanner.limits;
    scanner.skip_while(is_blank)?;
    let parse = |line: &[u8]| {
        Header::parse(line).ok_or_else(|| malformed!("{} is not a header of METIS", excerpt(line)))
    };
    let Some(header) = data_line(scanner, parse)?.transpose()? else { return Ok(None) };
    let labels = Labels::from_one(limits.check_vertices(header.vertex_count)?);
    let (mut draft, mut weights) = (Draft::new(Vec::new(), labels), WeightList::new(options));
    for vertex in 1..=header.vertex_count {
        let add = |neighbor, weight: Option<&[u8]>| {
            limits.push_edge(
                &mut draft.ends,
                [vertex, neighbor].map(|id| VertexId::new(id as u32 - 1)),
            )?;
            weights.fill(draft.ends.len(), weight)
        };
        // Editors drop the empty lines at the end. The count of edges shows if more is missing.
        let Some(visited) = data_line(scanner, |line| header.visit(vertex, line, add))? else {
            break;
        };
        visited.map_err(|error| error.at(Place::Line(scanner.line().max(2) - 1)))?;
        scanner.note_progress();
    }
    while let Some(is_empty) = data_line(scanner, |line| words(line).next().is_none())? {
        if !is_empty {
            return Err(malformed!(
                "there are more lines than the {} vertices",
                header.vertex_count
            ));
        }
    }
    draft.weights = weights.values;
    match draft.merge_opposites()? {
        [doubled, 0] if doubled as u64 == header.edge_count => Ok(Some(draft)),
        [doubled, 0] => {
            Err(malformed!("the file states {} edges, but has {doubled}", header.edge_count))
        }
        [_, single] => Err(malformed!("{single} edges are listed at only one of their ends")),
    }
}

fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    require_simple(labeled, Format::Metis)?;
    let (graph, adjacency) = (labeled.graph(), labeled.graph().adjacency());
    out.text(TITLE).line([graph.vertex_count(), graph.edge_count()]);
    for vertex in graph.vertices() {
        out.line(adjacency.neighbors(vertex).map(|neighbor| neighbor.index() + 1));
    }
    Ok(())
}
