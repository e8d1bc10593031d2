//! plantri's ascii code: `3 bc,ac,ab`. Vertex names are bytes from `a` on, so it is not UTF-8.

use super::pairing;
use crate::error::{Result, excerpt, malformed};
use crate::labels::plain_number;
use crate::output::Output;
use crate::refusal::require_rotation;
use crate::{Cause, Format, LabeledGraph, Labels, Limits, WriteError};
use orthohedra_graph::{Lists, VertexId};

const MOST_VERTICES: usize = 256 - b'a' as usize;

/// The number of vertices and the lists of a line.
pub(crate) fn split(line: &[u8]) -> Option<(usize, &[u8])> {
    let (count, lists) =
        line.split_at(line.iter().take_while(|byte| byte.is_ascii_digit()).count());
    let count = plain_number(count)? as usize;
    (1..=MOST_VERTICES).contains(&count).then(|| (count, lists.trim_ascii_start()))
}

pub(crate) fn decode(line: &[u8], has_line_end: bool, limits: &Limits) -> Result<LabeledGraph> {
    let Some((vertex_count, lists)) = split(line) else {
        return Err(malformed!("{} does not start with a number of vertices", excerpt(line)));
    };
    limits.check_vertices(vertex_count as u64)?;
    limits.check_edges(lists.len().saturating_sub(vertex_count - 1) / 2)?;
    let mut neighbors = Lists::with_capacity(vertex_count, lists.len());
    for &byte in lists {
        match byte.checked_sub(b'a') {
            Some(vertex) if usize::from(vertex) < vertex_count => {
                neighbors.push_item(VertexId::new(vertex.into()));
            }
            _ if byte == b',' && neighbors.len() + 1 < vertex_count => _ = neighbors.close(),
            _ => {
                let byte = byte.escape_ascii();
                return Err(malformed!("`{byte}` does not fit a graph of {vertex_count} vertices"));
            }
        }
    }
    neighbors.close();
    let labels = Labels::letters(vertex_count);
    let rotation = match neighbors.len() {
        found if found < vertex_count => {
            Err(malformed!("the line has {found} lists for {vertex_count} vertices"))
        }
        _ => pairing::rotation(&neighbors, &labels),
    };
    match rotation {
        Err(_) if !has_line_end => Err(Cause::Truncated.into()),
        _ => Ok(LabeledGraph::embedded(rotation?, labels)),
    }
}

pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let rotation = require_rotation(graph, Format::Ascii)?;
    let vertex_count = rotation.graph().vertex_count();
    if vertex_count > MOST_VERTICES {
        return Err(WriteError::TooManyVertices(Format::Ascii, MOST_VERTICES));
    }
    out.number(vertex_count);
    for (vertex, neighbors) in pairing::neighbor_lists(rotation).iter() {
        out.byte(if vertex.index() == 0 { b' ' } else { b',' });
        for neighbor in neighbors {
            out.byte(b'a' + neighbor.get() as u8);
        }
    }
    out.byte(b'\n');
    Ok(())
}
