//! A part of a diagram that can be drawn on its own.

use super::geometry::{Heading, Point};
use crate::answer::LANE;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Id, Table, VertexId};

/// The room that is kept free around things. Two things are apart by the sum of their margins.
#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// Around a box, and outside the border of a container.
    pub(super) boxes: i64,
    /// On both sides of a route, and inside the border of a container.
    pub(super) routes: i64,
}

impl Spacing {
    /// The margin of a route where room is scarce.
    pub(super) const TIGHT: i64 = LANE as i64 / 2;

    pub(super) fn for_gap(gap: u32) -> Self {
        let [boxes, routes] = [gap.div_ceil(2), gap / 4].map(|m| i64::from(m).max(Self::TIGHT));
        Self { boxes, routes }
    }

    /// The distance from the border of a container to its members.
    pub(super) fn padding(self) -> i64 {
        self.boxes + self.routes
    }

    /// The distance from the border of a container to its title.
    pub(super) fn title_inset(self) -> i64 {
        self.routes + 1
    }

    /// The distance from the top of a container to its members.
    pub(super) fn headroom(self, title: Option<Point>) -> i64 {
        title.map_or(self.padding(), |[_, height]| self.title_inset() + height + self.boxes)
    }
}

/// What makes a drawing worse, each as a length of route, measured in gaps between boxes.
#[derive(Clone, Copy)]
pub(super) struct Prices {
    pub(super) bend: i64,
    pub(super) crossing: i64,
}

impl Prices {
    pub(super) const USUAL: Self = Self { bend: 5, crossing: 20 };
}

pub(super) struct Node {
    /// The least size.
    pub(super) size: Point,
    pub(super) parent: Option<VertexId>,
    /// The size of the title, if the node has members in this part.
    pub(super) title: Option<Point>,
    /// The number of nodes inside it, at any depth.
    pub(super) descendants: usize,
}

impl Node {
    /// A box that is in no container and has no members.
    pub(super) fn leaf(size: Point) -> Self {
        Self { size, parent: None, title: None, descendants: 0 }
    }
}

pub(super) struct Link {
    pub(super) ends: [VertexId; 2],
    pub(super) label: Option<Point>,
    /// The way in which it should point.
    pub(super) direction: Option<Heading>,
    /// Whether it lies on a directed cycle. Some edge of such a cycle cannot point forwards.
    pub(super) is_on_cycle: bool,
}

impl Link {
    pub(super) fn is_loop(&self) -> bool {
        self.ends[0] == self.ends[1]
    }

    /// What it costs that its target lies beside its source, and behind it, in the unit of [`Prices`].
    /// A reader expects an edge to point forwards, but forgives more if a cycle has to be closed.
    pub(super) fn direction_prices(&self) -> [i64; 2] {
        const ON_CYCLE: [i64; 2] = [10, 24];
        const ELSEWHERE: [i64; 2] = [45, 65];
        self.direction.map_or([0, 0], |_| if self.is_on_cycle { ON_CYCLE } else { ELSEWHERE })
    }
}

/// Nodes that edges and containers hold together. They are numbered in preorder, so the descendants
/// of a container directly follow it.
pub(super) struct Part {
    pub(super) nodes: Table<VertexId, Node>,
    pub(super) links: Table<EdgeId, Link>,
    pub(super) spacing: Spacing,
    pub(super) prices: Prices,
}

impl Part {
    pub(super) fn is_container(&self, node: VertexId) -> bool {
        self.nodes[node].descendants > 0
    }

    pub(super) fn has_containers(&self) -> bool {
        self.nodes.values().iter().any(|node| node.descendants > 0)
    }

    /// The direction of its directed edges, if it has any.
    pub(super) fn direction(&self) -> Option<Heading> {
        self.links.values().iter().find_map(|link| link.direction)
    }

    /// The number of pairs of nodes that an edge joins.
    pub(super) fn neighbor_pairs(&self) -> usize {
        let links = self.links.values().iter().filter(|link| !link.is_loop());
        let pair =
            |[a, b]: [VertexId; 2]| (a.min(b).index() as i64) << 32 | a.max(b).index() as i64;
        let mut pairs: Vec<i64> = links.map(|link| pair(link.ends)).collect();
        pairs.compact_sort();
        pairs.dedup();
        pairs.len()
    }

    /// Whether `inner` is `outer` or lies inside it.
    pub(super) fn holds(&self, outer: VertexId, inner: VertexId) -> bool {
        inner.index().wrapping_sub(outer.index()) <= self.nodes[outer].descendants
    }

    /// A node and all that lies inside it.
    pub(super) fn subtree(&self, node: VertexId) -> impl Iterator<Item = VertexId> + use<> {
        (node.index()..=node.index() + self.nodes[node].descendants).map(VertexId::from_index)
    }

    /// A node and the containers around it, from the inside out.
    pub(super) fn lineage(&self, node: VertexId) -> impl Iterator<Item = VertexId> {
        core::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// The direct members of a container, or for `None` the nodes that are in no container.
    pub(super) fn members(&self, container: Option<VertexId>) -> impl Iterator<Item = VertexId> {
        let first = container.map_or(0, |container| container.index() + 1);
        let end = container.map_or(self.nodes.len(), |c| first + self.nodes[c].descendants);
        let within = move |index: usize| (index < end).then(|| VertexId::from_index(index));
        core::iter::successors(within(first), move |&member| {
            within(member.index() + 1 + self.nodes[member].descendants)
        })
    }
}
