//! The second phase: the route of each edge, which fixes its crossings and bends.
//!
//! The boxes cut the plane into [`channels`]. Each edge in turn takes the cheapest route that a
//! [`search`] finds among the others, and then each is taken out and routed again.

mod channels;
mod search;

use super::figure::Sketch;
use super::geometry::distance;
use super::part::Part;
use crate::error::LayoutError;
use crate::limits::CROSSINGS_LEFT_TO_SEARCH;
use crate::watch::{Phase, Watch};
use alloc::vec::Vec;
use channels::Channels;
use orthohedra_graph::EdgeId;
use orthohedra_graph::toolkit::CompactSort;
use search::Router;

/// What a step of the search counts for, in the steps of a [`Watch`].
const STEP_WEIGHT: usize = 32;

/// The crossings are counted after every so many edges, or more in a large part.
const EDGES_BETWEEN_COUNTS: usize = 512;

#[derive(Clone, Copy)]
pub(super) struct Routing {
    /// How often each edge is routed.
    pub(super) passes: usize,
    /// The number of steps after which the search for one route settles for less.
    pub(super) patience: usize,
    /// The further cost of a port, in gaps, as the room for the ports of its side shrinks to nothing.
    pub(super) cramped_price: i64,
    /// There is no result if it would have more crossings than this.
    pub(super) most_crossings: usize,
}

/// Routes all edges of a sketch that are no loops. They may have routes already.
pub(super) fn route(
    part: &Part,
    sketch: &Sketch,
    Routing { passes, patience, cramped_price, most_crossings }: Routing,
    watch: &mut Watch,
) -> Result<Option<Sketch>, LayoutError> {
    watch.progress.phase = Phase::Shape;
    let mut router = Router::new(part, Channels::new(part, sketch)?, cramped_price);
    let mut order: Vec<EdgeId> =
        part.links.ids().filter(|&edge| !part.links[edge].is_loop()).collect();
    order.compact_sort_by_key(|&edge| {
        let [a, b] = part.links[edge].ends.map(|end| sketch.boxes[end]);
        distance(a, b)
    });
    for pass in 0..passes {
        for (index, batch) in order.chunks(EDGES_BETWEEN_COUNTS.max(order.len() / 16)).enumerate() {
            if pass == 0
                && index > 0
                && router.channels.to_sketch().crossings()
                    > most_crossings.saturating_add(CROSSINGS_LEFT_TO_SEARCH)
            {
                return Ok(None);
            }
            for &edge in batch {
                router.route(edge, patience);
                watch.spend(STEP_WEIGHT * core::mem::take(&mut router.steps))?;
            }
        }
    }
    Ok(Some(router.channels.to_sketch()).filter(|sketch| sketch.crossings() <= most_crossings))
}
