//! Conversion between the apexes of a cover and its cycles of nodes.

use crate::{Cover, CoverFlaw, check_cover};
use alloc::vec::Vec;
use orthohedra_eulerian::{Axis, NodeId, Rooted, TriangleId};
use orthohedra_graph::Table;
use orthohedra_graph::toolkit::Maybe;

/// Why the given cycles of nodes are not a cycle cover.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CyclesError {
    /// The triangulation has no such node.
    #[error("there is no node {0}")]
    UnknownNode(NodeId),
    /// A node is listed twice.
    #[error("node {0} is listed twice")]
    RepeatedNode(NodeId),
    /// The cycle at this index in the list has fewer than three nodes.
    #[error("cycle {0} has fewer than three nodes")]
    ShortCycle(usize),
    /// Two nodes are consecutive on a cycle, but no edge joins them.
    #[error("no edge joins nodes {} and {}", .0[0], .0[1])]
    NotAdjacent([NodeId; 2]),
    /// The cycles are disjoint and lie in the triangulation, but they are not a cover.
    #[error(transparent)]
    NotACover(#[from] CoverFlaw),
}

impl Cover {
    /// Creates the cover with these cycles, and checks it. Each cycle may start at any of its nodes
    /// and run in either direction. O(n) time and space.
    ///
    /// # Errors
    /// A [`CyclesError`] if the cycles are not a cover for these roots. Its variant tells whether a
    /// cycle is too short, a node is unknown or repeated, an edge is missing, or [`check_cover`]
    /// fails.
    pub fn from_cycles(
        rooted: &Rooted<'_>,
        cycles: impl IntoIterator<Item = impl AsRef<[NodeId]>>,
    ) -> Result<Self, CyclesError> {
        let complex = rooted.complex();
        // Each node's successor on its cycle, until the edge between them is met.
        let mut awaited = Table::filled(complex.node_count(), None);
        for (place, cycle) in cycles.into_iter().enumerate() {
            let cycle = cycle.as_ref();
            if cycle.len() < 3 {
                return Err(CyclesError::ShortCycle(place));
            }
            for (&node, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                let successor = awaited.get_mut(node).ok_or(CyclesError::UnknownNode(node))?;
                if successor.replace(next).is_some() {
                    return Err(CyclesError::RepeatedNode(node));
                }
            }
        }
        // Each edge lies in one white triangle. If a triangle has two cover edges, one is lost
        // here, and the checker finds its ends short of an edge.
        let mut apex = Table::filled(complex.triangle_count(), None);
        for white in white_triangles(rooted) {
            for axis in Axis::ALL {
                let [u, v] = [axis.next(), axis.previous()].map(|end| complex.corner(white, end));
                for (from, to) in [(u, v), (v, u)] {
                    if awaited[from].take_if(|next| *next == to).is_some() {
                        apex[white] = Some(axis);
                    }
                }
            }
        }
        if let Some(pair) = awaited.iter().find_map(|(node, &next)| Some([node, next?])) {
            return Err(CyclesError::NotAdjacent(pair));
        }
        let cover = Self { apex };
        check_cover(rooted, &cover)?;
        Ok(cover)
    }

    /// The cycles of the cover. Each starts at its lowest-numbered node. O(n) time and space.
    ///
    /// # Errors
    /// The [`CoverFlaw`] that [`check_cover`] finds, if the cover is not valid for this rooted
    /// triangulation.
    pub fn cycles(&self, rooted: &Rooted<'_>) -> Result<Vec<Vec<NodeId>>, CoverFlaw> {
        check_cover(rooted, self)?;
        let complex = rooted.complex();
        let mut neighbors = Table::filled(complex.node_count(), [Maybe::none(); 2]);
        for (triangle, apex) in self.apexes() {
            let [u, v] = [apex.next(), apex.previous()].map(|axis| complex.corner(triangle, axis));
            neighbors[u] = [Maybe::some(v), neighbors[u][0]];
            neighbors[v] = [Maybe::some(u), neighbors[v][0]];
        }
        let mut cycles = Vec::new();
        for start in complex.nodes() {
            let (mut cycle, mut before, mut at) = (Vec::new(), start, start);
            while let [Some(one), Some(other)] = core::mem::take(&mut neighbors[at]).map(Maybe::get)
            {
                cycle.push(at);
                (before, at) = (at, if one == before { other } else { one });
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        Ok(cycles)
    }
}

/// The triangles that have the shade of the root of their sphere.
fn white_triangles(rooted: &Rooted<'_>) -> Vec<TriangleId> {
    let complex = rooted.complex();
    let mut is_listed = Table::filled(complex.triangle_count(), false);
    let (mut whites, mut open) = (Vec::new(), rooted.roots().to_vec());
    while let Some(white) = open.pop() {
        if !core::mem::replace(&mut is_listed[white], true) {
            whites.push(white);
            open.extend(
                Axis::ALL.map(|axis| complex.across(complex.across(white, axis), axis.next())),
            );
        }
    }
    whites
}
