//! All the vertices to which one vertex could be joined, in time about linear in their number.
//!
//! A flood fill visits the faces through which an edge from that vertex could run. It starts with
//! the faces at the vertex, and continues through virtual edges and cut vertices.

use super::cofacial::Item;
use super::forest::BlockForest;
use super::skeletons::{Flag, SkeletonEdgeId};
use super::trees::Store;
use alloc::vec::Vec;
use core::mem::replace;
use orthohedra_graph::{BlockId, Table, VertexId};
use orthohedra_spqr::NodeKind;

/// A planar graph that grows, and lists the edges that a vertex can still get.
pub(crate) struct Reach {
    forest: BlockForest,
    /// The blocks at each vertex, by the ids that they had as bridges. Blocks merge, so a scan of a
    /// list removes the duplicates.
    blocks_at: Table<VertexId, Vec<BlockId>>,
    bridge_ends: Table<BlockId, [VertexId; 2]>,
    last_scan: Table<BlockId, u64>,
    scans: u64,
    is_reached: Table<VertexId, bool>,
    /// The vertices that were reached, each with the block through which it was reached.
    reached: Vec<(VertexId, Option<BlockId>)>,
    /// The nodes that are still to be visited: the item by which each is entered, and the virtual
    /// edge that leads back.
    pending: Vec<(Item, Option<SkeletonEdgeId>)>,
    /// The component of the last source, or `None` if that vertex was isolated or the flood was
    /// abandoned.
    component: Option<VertexId>,
    steps_left: usize,
}

impl Reach {
    /// `forest` has no edges yet.
    pub(crate) fn new(forest: BlockForest) -> Self {
        let count = forest.vertex_count();
        Self {
            forest,
            blocks_at: Table::filled(count, Vec::new()),
            bridge_ends: Table::filled(count, Default::default()),
            last_scan: Table::filled(count, 0),
            scans: 0,
            is_reached: Table::filled(count, false),
            reached: Vec::new(),
            pending: Vec::new(),
            component: None,
            steps_left: 0,
        }
    }

    pub(crate) fn try_insert(&mut self, [u, v]: [VertexId; 2]) -> bool {
        let is_bridge = self.forest.component(u) != self.forest.component(v);
        let fits = self.forest.try_insert([u, v]);
        if is_bridge {
            let blocks = &mut self.forest.blocks;
            let (at_u, at_v) = (blocks.block(u), blocks.block(v));
            let bridge = if blocks.head(at_u) == Some(v) { at_u } else { at_v };
            self.bridge_ends[bridge] = [u, v];
            [u, v].into_iter().for_each(|end| self.blocks_at[end].push(bridge));
        }
        fits
    }

    /// False only if the last flood showed that no edge can be added between its source and this
    /// vertex.
    #[inline]
    pub(crate) fn is_open(&mut self, vertex: VertexId) -> bool {
        self.component.is_none_or(|component| {
            self.is_reached[vertex] || self.forest.component(vertex) != component
        })
    }

    /// Finds the vertices to which `source` can be joined. After about `steps` steps the flood is
    /// abandoned, and then it rules out no vertex.
    pub(crate) fn flood(&mut self, source: VertexId, steps: usize) {
        self.reached.drain(..).for_each(|(vertex, _)| self.is_reached[vertex] = false);
        self.pending.clear();
        self.steps_left = steps;
        self.reach(source, None);
        let mut next = 0;
        while let Some(&(vertex, through)) = self.reached.get(next) {
            if self.flood_other_blocks(vertex, through).is_none() {
                self.component = None;
                return;
            }
            next += 1;
        }
        self.component =
            (!self.blocks_at[source].is_empty()).then(|| self.forest.component(source));
    }

    fn reach(&mut self, vertex: VertexId, through: Option<BlockId>) {
        if !replace(&mut self.is_reached[vertex], true) {
            self.reached.push((vertex, through));
        }
    }

    fn flood_other_blocks(&mut self, vertex: VertexId, through: Option<BlockId>) -> Option<()> {
        self.scans += 1;
        let mut place = 0;
        while let Some(&name) = self.blocks_at[vertex].get(place) {
            let block = self.forest.blocks.find(name);
            if replace(&mut self.last_scan[block], self.scans) == self.scans {
                self.blocks_at[vertex].swap_remove(place);
                continue;
            }
            if Some(block) != through {
                self.flood_block(block, vertex)?;
            }
            place += 1;
        }
        Some(())
    }

    fn flood_block(&mut self, block: BlockId, source: VertexId) -> Option<()> {
        if self.forest.blocks.is_bridge(block) {
            self.steps_left = self.steps_left.checked_sub(1)?;
            self.bridge_ends[block].into_iter().for_each(|end| self.reach(end, Some(block)));
            return Some(());
        }
        let (trees, allocations) = self.forest.blocks.open(block);
        self.pending.push((Item::Vertex(allocations[source]), None));
        while let Some((entry, back)) = self.pending.pop() {
            visit_cofacial_edges(&mut trees.store, entry, |store, edge| {
                self.steps_left = self.steps_left.checked_sub(1)?;
                let skeletons = &store.skeletons;
                for end in skeletons[edge].ends {
                    if !replace(&mut self.is_reached[end], true) {
                        self.reached.push((end, Some(block)));
                    }
                }
                if let Some(twin) = skeletons[edge].twin.get().filter(|_| Some(edge) != back) {
                    let at_source = skeletons.flag_at(twin, source);
                    self.pending
                        .push((at_source.map_or(Item::Edge(twin), Item::Vertex), Some(twin)));
                }
                Some(())
            })?;
        }
        Some(())
    }
}

/// Visits the edges that can share a face with an item, until `visit` returns `None`. No edge is
/// visited twice, except the item itself.
fn visit_cofacial_edges(
    store: &mut Store,
    item: Item,
    mut visit: impl FnMut(&Store, SkeletonEdgeId) -> Option<()>,
) -> Option<()> {
    let start = match item {
        Item::Vertex(flag) => flag,
        Item::Edge(edge) => edge.flag(0),
    };
    let node = store.node(start.edge());
    let (store, skeletons) = (&*store, &store.skeletons);
    let visit = |flag: Flag| visit(store, flag.edge());
    match (store.nodes[node].kind, item) {
        (NodeKind::Series, _) => skeletons.along_face(start).try_for_each(visit),
        (NodeKind::Parallel, _) => skeletons.around_vertex(start).try_for_each(visit),
        (NodeKind::Rigid, Item::Edge(_)) => skeletons
            .along_face(start)
            .chain(skeletons.along_face(start.other_side()))
            .try_for_each(visit),
        // The first edge of each face is the last of another.
        (NodeKind::Rigid, Item::Vertex(_)) => skeletons
            .around_vertex(start)
            .flat_map(|side| skeletons.along_face(side).skip(1))
            .try_for_each(visit),
    }
}
