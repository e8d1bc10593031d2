//! planar_code: the number of vertices, then the neighbours of each from 1, ended by a 0.
//!
//! Entries are bytes. A leading zero byte makes them two bytes wide, and three make them four.

use super::{Ahead, big_endian, pairing};
use crate::error::{Result, malformed};
use crate::output::{Output, require_rotation};
use crate::{Cause, Format, LabeledGraph, Labels, Limits, ReadError, WriteError};
use orthohedra_graph::{DartId, Graph, Lists, Rotation, VertexId};
use std::cell::RefCell;

pub(crate) const HEADER: &str = ">>planar_code<<";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Big,
    Little,
}

impl ByteOrder {
    #[inline]
    fn read(self, entry: &[u8]) -> u32 {
        match self {
            Self::Big => big_endian(entry) as u32,
            Self::Little => (big_endian(entry) as u32).swap_bytes() >> (32 - 8 * entry.len()),
        }
    }
}

/// The width of a record's entries. One less is the number of zero bytes that announce it.
fn entry_width(record: &[u8]) -> usize {
    match record {
        [0, 0, 0, ..] => 4,
        [0, ..] => 2,
        _ => 1,
    }
}

/// The length and byte order of the record ahead. The first wide record settles the order.
#[inline]
pub(crate) fn frame(
    ahead: &mut Ahead,
    known: &mut Option<ByteOrder>,
) -> Result<(usize, ByteOrder)> {
    let vertex_count = ahead.need(1)?[0];
    if vertex_count != 0 {
        return Ok((frame_narrow(ahead, vertex_count.into())?, ByteOrder::Big));
    }
    let width = entry_width(ahead.need(3)?);
    let order = match *known {
        Some(order) => order,
        // Running out of bytes must not count against an order.
        None if !ahead.may_wait => return Err(Cause::Truncated.into()),
        None => *known.insert(find_byte_order(ahead, width)?),
    };
    Ok((frame_wide(ahead, width, order)?, order))
}

/// Finds the zero that ends the last list, counting zeros a word at a time.
#[inline]
fn frame_narrow(ahead: &mut Ahead, mut open_lists: usize) -> Result<usize> {
    const ONES: u64 = u64::MAX / 255;
    const LOW_BITS: u64 = 0x7f * ONES;
    let mut len = 1;
    loop {
        let bytes = ahead.need(len + 1)?;
        for word in bytes[len..].as_chunks::<8>().0 {
            let word = u64::from_ne_bytes(*word);
            let zero_flags = !(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS) >> 7;
            let zeros = (zero_flags.wrapping_mul(ONES) >> 56) as usize;
            if zeros >= open_lists {
                break;
            }
            open_lists -= zeros;
            len += 8;
        }
        for &byte in &bytes[len..] {
            len += 1;
            open_lists -= usize::from(byte == 0);
            if open_lists == 0 {
                return Ok(len);
            }
        }
    }
}

fn frame_wide(ahead: &mut Ahead, width: usize, order: ByteOrder) -> Result<usize> {
    let limits = ahead.limits();
    let mut len = 2 * width - 1;
    let vertex_count = order.read(&ahead.need(len)?[width - 1..len]);
    let mut open_lists = limits.check_vertices(vertex_count.into())?;
    if open_lists == 0 {
        return Err(malformed!("a planar_code graph has no vertices"));
    }
    loop {
        for entry in ahead.need(len + width)?[len..].chunks_exact(width) {
            len += width;
            match order.read(entry) {
                0 if open_lists == 1 => return Ok(len),
                0 => open_lists -= 1,
                entry if entry > vertex_count => return Err(no_such_vertex(entry, vertex_count)),
                _ => {}
            }
        }
    }
}

fn no_such_vertex(entry: u32, vertex_count: u32) -> ReadError {
    malformed!("a planar_code graph of {vertex_count} vertices names vertex {entry}")
}

/// Tries both orders on the record ahead, and keeps the one in which its lists agree.
fn find_byte_order(ahead: &mut Ahead, width: usize) -> Result<ByteOrder> {
    let limits = ahead.limits();
    let count = &ahead.need(2 * width - 1)?[width - 1..2 * width - 1];
    // Writers use narrow entries where they can, so a count that needs this width goes first.
    let mut orders = [ByteOrder::Big, ByteOrder::Little];
    orders.sort_by_key(|order| (order.read(count) < (1 << (4 * width)) - 4, order.read(count)));
    let mut attempt = |order| {
        let len = frame_wide(ahead, width, order)?;
        decode(&ahead.need(len)?[..len], order, &limits).map(|_| order)
    };
    attempt(orders[0]).or_else(|first| {
        let is_damaged = |error: &ReadError| matches!(error.cause(), Cause::Malformed(_));
        attempt(orders[1]).map_err(|second| if is_damaged(&first) { second } else { first })
    })
}

/// Decodes a record that has been framed.
#[inline]
pub(crate) fn decode(record: &[u8], order: ByteOrder, limits: &Limits) -> Result<Rotation> {
    let width = entry_width(record);
    let (count, entries) = record[width - 1..].split_at(width);
    let vertex_count = limits.check_vertices(order.read(count).into())?;
    let dart_count = entries.len() / width - vertex_count;
    limits.check_edges(dart_count / 2)?;
    if width == 1
        && let Some(rotation) = decode_small_simple(vertex_count, entries)
    {
        return Ok(rotation);
    }
    let mut neighbors = Lists::with_capacity(vertex_count, dart_count);
    for entry in entries.chunks_exact(width) {
        match order.read(entry) {
            0 => _ = neighbors.close(),
            entry if entry as usize <= vertex_count => {
                neighbors.push_item(VertexId::new(entry - 1))
            }
            entry => return Err(no_such_vertex(entry, vertex_count as u32)),
        }
    }
    pairing::rotation(&neighbors, &Labels::from_one(vertex_count))
}

/// For each two vertices, lower first, the dart that the higher one has yet to list, or 0.
type AwaitedDarts = [[u16; 256]; 256];

thread_local! {
    /// All zero between calls, so that a graph touches only the entries of its own edges.
    static AWAITED: RefCell<Box<AwaitedDarts>> = RefCell::new(Box::new([[0; 256]; 256]));
}

/// The fast way for what a census pipes in. It gives up on loops, parallel edges and damage.
#[inline]
fn decode_small_simple(vertex_count: usize, entries: &[u8]) -> Option<Rotation> {
    let dart_count = entries.len() - vertex_count;
    if dart_count > usize::from(u16::MAX) {
        return None;
    }
    let mut bounds = Vec::with_capacity(vertex_count + 1);
    bounds.push(0);
    let mut darts = vec![DartId::default(); dart_count];
    // The spare entry takes the writes that do not open an edge, which saves a branch.
    let mut ends = vec![[VertexId::default(); 2]; dart_count / 2 + 1];
    let is_simple = AWAITED.try_with(|awaited| {
        let awaited = &mut **awaited.borrow_mut();
        let is_simple = pair_entries(entries, awaited, &mut bounds, &mut darts, &mut ends);
        if is_simple.is_none() {
            for [low, high] in &ends {
                awaited[usize::from(low.get() as u8)][usize::from(high.get() as u8)] = 0;
            }
        }
        is_simple
    });
    is_simple.ok()??;
    ends.pop();
    let graph = Graph::from_ends(vertex_count, ends).ok()?;
    Some(Rotation::new_trusted(&graph, Lists::from_bounds(bounds, darts)?))
}

#[inline]
fn pair_entries(
    entries: &[u8],
    awaited: &mut AwaitedDarts,
    bounds: &mut Vec<u32>,
    darts: &mut [DartId],
    ends: &mut [[VertexId; 2]],
) -> Option<()> {
    let (mut vertex, mut dart_count, mut edge_count) = (0u8, 0, 0);
    for &entry in entries {
        let Some(neighbor) = entry.checked_sub(1) else {
            bounds.push(dart_count as u32);
            vertex += 1;
            continue;
        };
        let opens = neighbor > vertex;
        let slot =
            &mut awaited[usize::from(vertex.min(neighbor))][usize::from(vertex.max(neighbor))];
        if (*slot == 0) != opens {
            return None;
        }
        *ends.get_mut(edge_count)? = [vertex, neighbor].map(|end| VertexId::new(end.into()));
        let forward = std::hint::select_unpredictable(opens, 2 * edge_count as u16, 0);
        *darts.get_mut(dart_count)? = DartId::new((forward | *slot).into());
        *slot = forward | u16::from(opens);
        edge_count += usize::from(opens);
        dart_count += 1;
    }
    (2 * edge_count == dart_count).then_some(())
}

/// Wide entries are big-endian, as nauty writes them.
pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let rotation = require_rotation(graph, Format::PlanarCode)?;
    let vertex_count = rotation.graph().vertex_count();
    let width = match vertex_count {
        ..=0xff => 1,
        0x100..=0xffff => 2,
        _ => 4,
    };
    out.bytes(&[0; 3][..width - 1]).big_endian(vertex_count, width);
    for (_, neighbors) in pairing::neighbor_lists(rotation).iter() {
        for neighbor in neighbors {
            out.big_endian(neighbor.index() + 1, width);
        }
        out.big_endian(0, width);
    }
    Ok(())
}
