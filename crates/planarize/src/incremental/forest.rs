//! The test whether the whole graph can take an edge: the edge must be able to pass through each
//! block between its ends.

use super::blocks::{Blocks, Passage};
use super::both::Both;
use super::climb::{Arrival, Climber, Tree};
use super::sets::Sets;
use crate::error::{MAX_VERTICES, PlanarizeError};
use alloc::vec::Vec;
use orthohedra_graph::{BlockId, VertexId};

/// A planar graph that decides which edges it can take. It does not keep a list of them.
#[derive(Clone, Default)]
pub(crate) struct BlockForest {
    pub(super) blocks: Blocks,
    components: Sets<VertexId, ()>,
    climber: Climber<BlockId>,
    passages: Vec<Passage>,
}

impl BlockForest {
    pub(crate) fn new(vertex_count: usize) -> Result<Self, PlanarizeError> {
        if vertex_count > MAX_VERTICES {
            return Err(PlanarizeError::TooManyVertices);
        }
        let mut forest = Self::default();
        for _ in 0..vertex_count {
            forest.add_vertex();
        }
        Ok(forest)
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.blocks.vertex_count()
    }

    pub(crate) fn add_vertex(&mut self) -> VertexId {
        self.blocks.add_vertex();
        self.components.add(())
    }

    /// The representative of the component of a vertex.
    #[inline]
    pub(crate) fn component(&mut self, vertex: VertexId) -> VertexId {
        self.components.find(vertex)
    }

    pub(crate) fn admits(&mut self, ends: [VertexId; 2]) -> bool {
        if self.component(ends[0]) != self.component(ends[1]) {
            return true;
        }
        let starts = ends.both(|end| self.blocks.block(end));
        let mut search = Search { blocks: &mut self.blocks, ends };
        if !self.climber.try_trace(&mut search, starts) {
            return search.can_meet(&mut self.climber, starts);
        }
        search.list_passages(&self.climber, &mut self.passages);
        self.passages.iter().all(|&passage| self.blocks.admits(passage))
    }

    pub(crate) fn try_insert(&mut self, ends: [VertexId; 2]) -> bool {
        let starts = ends.both(|end| self.blocks.block(end));
        if starts[0] == starts[1] {
            return ends[0] == ends[1]
                || self.try_insert_in_block(Passage { block: starts[0], ends });
        }
        let [a, b] = ends.both(|end| self.component(end));
        if a != b {
            let is_first_smaller = self.components.union(a, b) == b;
            let [lower, head] = if is_first_smaller { ends } else { [ends[1], ends[0]] };
            self.blocks.attach_by_bridge(lower, head, |block| self.climber.forget(block));
            return true;
        }
        let mut search = Search { blocks: &mut self.blocks, ends };
        if !self.climber.try_trace(&mut search, starts) {
            if !search.can_meet(&mut self.climber, starts) {
                return false;
            }
            self.climber.trace(&mut search, starts);
        }
        let head = search.list_passages(&self.climber, &mut self.passages);
        if let [passage] = self.passages[..] {
            return self.try_insert_in_block(passage);
        }
        let fits = self.passages.iter().all(|&passage| self.blocks.admits(passage));
        if fits {
            self.passages.iter().for_each(|passage| self.climber.forget(passage.block));
            self.blocks.close_cycle(&self.passages, head);
        }
        fits
    }

    /// An edge that is parallel to a bridge changes no later answer, so it is not recorded.
    fn try_insert_in_block(&mut self, passage: Passage) -> bool {
        if self.blocks.is_bridge(passage.block) {
            return true;
        }
        let (trees, mut allocations) = self.blocks.open(passage.block);
        let fits = trees.plan(passage.ends.both(|end| allocations[end]));
        if fits {
            trees.insert(&mut allocations);
            self.climber.forget(passage.block);
        }
        fits
    }
}

/// The search for a path of blocks between two vertices of one component.
struct Search<'a> {
    blocks: &'a mut Blocks,
    ends: [VertexId; 2],
}

impl Search<'_> {
    #[inline]
    fn entry(&self, side: usize, arrival: Arrival<BlockId>) -> VertexId {
        arrival.from.and_then(|child| self.blocks.head(child)).unwrap_or(self.ends[side])
    }

    #[inline]
    fn passage_up(&self, side: usize, arrival: Arrival<BlockId>) -> Option<Passage> {
        let mut ends = [self.entry(side, arrival), self.blocks.head(arrival.node)?];
        ends.swap(0, side);
        Some(Passage { block: arrival.node, ends })
    }

    #[inline]
    fn passage_across(&self, [a, b]: [Arrival<BlockId>; 2]) -> Passage {
        Passage { block: a.node, ends: [self.entry(0, a), self.entry(1, b)] }
    }

    /// Turns the climber's path into a list of passages, and returns the head that the union of
    /// their blocks would have.
    #[inline]
    fn list_passages(&self, climber: &Climber<BlockId>, passages: &mut Vec<Passage>) -> VertexId {
        let [mut up, mut down] = [0, 1].both(|side| climber.arrivals(side));
        let tops = [up.next_back(), down.next_back()].both(|top| top.expect("the climbs meet"));
        let across =
            Some(self.passage_across(tops)).filter(|passage| passage.ends[0] != passage.ends[1]);
        passages.clear();
        passages.extend(up.filter_map(|arrival| self.passage_up(0, arrival)).chain(across));
        passages.extend(down.rev().filter_map(|arrival| self.passage_up(1, arrival)));
        across.and_then(|passage| self.blocks.head(passage.block)).unwrap_or(self.entry(0, tops[0]))
    }

    fn can_meet(&mut self, climber: &mut Climber<BlockId>, starts: [BlockId; 2]) -> bool {
        let stops = climber.skip(self, starts);
        stops[0].node == stops[1].node && self.blocks.admits(self.passage_across(stops))
    }
}

impl Tree<BlockId> for Search<'_> {
    #[inline]
    fn parent(&mut self, block: BlockId) -> Option<BlockId> {
        self.blocks.head(block).map(|head| self.blocks.block(head))
    }

    #[inline]
    fn mark(&mut self, block: BlockId) -> &mut u32 {
        self.blocks.mark(block)
    }

    #[inline]
    fn has_other_end(&self, _: usize, _: BlockId) -> bool {
        false
    }

    fn can_pass(&mut self, side: usize, arrival: Arrival<BlockId>) -> bool {
        self.passage_up(side, arrival).is_some_and(|passage| self.blocks.admits(passage))
    }
}
