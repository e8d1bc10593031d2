//! The *pieces* of the plane graph: its 2-edge-connected components, which the bridges join into a
//! tree.
//!
//! The largest piece is the root of that tree, and may choose any outer face. Every other piece
//! must have the bridge to its parent in its outer face.

use super::angles::{Angles, Needs};
use super::model::Bends;
use super::nesting::unnest;
use super::search::{Candidate, OuterFace, search};
use crate::error::LayoutError;
use crate::topology::{Kind, Topology};
use crate::watch::Watch;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{
    Blocks, ComponentId, Components, DartId, EdgeId, Graph, Id, Lists, Rotation, Table, VertexId,
};

/// Everything that is decided before the bridges are assigned to sides.
pub(super) struct Pieces {
    /// A vertex of the root piece.
    pub(super) root: VertexId,
    /// The *placed* darts of each vertex, clockwise: those within its piece, and the bridge to the
    /// piece's parent.
    pub(super) placed: Lists<VertexId, DartId>,
    /// The bridges from each vertex to child pieces, by decreasing weight.
    pub(super) child_bridges: Lists<VertexId, ChildBridge>,
    /// The angles and bends of the placed darts.
    pub(super) angles: Angles,
    /// The length of the face on the left of each placed dart. For an outer face it is `u32::MAX`.
    pub(super) face_lengths: Table<DartId, u32>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct ChildBridge {
    pub(super) dart: DartId,
    /// The number of vertices beyond the bridge.
    pub(super) weight: u32,
}

/// The pieces as a rooted tree.
struct Tree {
    parent_bridges: Table<ComponentId, Option<DartId>>,
    /// The number of vertices in each piece and its descendants.
    weights: Table<ComponentId, u32>,
}

impl Tree {
    fn new(
        graph: &Graph,
        (pieces, members): (&Components, &Lists<ComponentId, VertexId>),
        bridges: &Lists<ComponentId, DartId>,
        root: ComponentId,
    ) -> Self {
        let beyond = |dart| pieces.component(graph.head(dart));
        let mut parent_bridges = Table::filled(pieces.count(), None);
        let (mut order, mut visited) = (Vec::from([root]), 0);
        while let Some(&piece) = order.get(visited) {
            visited += 1;
            let parent_bridge = parent_bridges[piece];
            for &dart in bridges[piece].iter().filter(|&&dart| Some(dart) != parent_bridge) {
                parent_bridges[beyond(dart)] = Some(dart.twin());
                order.push(beyond(dart));
            }
        }
        let mut weights: Table<_, _> = members.slices().map(|list| list.len() as u32).collect();
        for piece in order.into_iter().rev() {
            if let Some(parent_bridge) = parent_bridges[piece] {
                weights[beyond(parent_bridge)] += weights[piece];
            }
        }
        Self { parent_bridges, weights }
    }

    /// The piece with the smallest subtree that holds more than half of all vertices.
    fn centroid(&self, vertex_count: usize) -> ComponentId {
        let heavy = self.weights.iter().filter(|&(_, &weight)| 2 * weight as usize > vertex_count);
        heavy.min_by_key(|&(_, weight)| weight).map(|(piece, _)| piece).unwrap_or_default()
    }
}

impl Pieces {
    pub(super) fn new(
        topology: &Topology,
        outer: OuterFace,
        effort: u64,
        watch: &mut Watch,
    ) -> Result<Self, LayoutError> {
        let graph = topology.rotation.graph();
        let blocks = Blocks::new(graph);
        let is_bridge = |edge| blocks.edges(blocks.block(edge)).len() == 1;
        let others = graph.edges().filter(|&(edge, _)| !is_bridge(edge)).map(|(_, ends)| ends);
        let pieces = Components::new(&subgraph(graph.vertex_count(), others.collect())?);
        let members = pieces.members();
        let piece_of = |dart| pieces.component(graph.tail(dart));
        let bridge_darts = graph.darts().filter(|dart| is_bridge(dart.edge()));
        let bridges =
            Lists::grouped(pieces.count(), bridge_darts.map(|dart| (piece_of(dart), dart)));

        let largest = members.iter().min_by_key(|(_, list)| Reverse(list.len()));
        let mut root = largest.map(|(piece, _)| piece).unwrap_or_default();
        let mut tree = Tree::new(graph, (&pieces, &members), &bridges, root);
        if members[root].len() == 1 {
            root = tree.centroid(graph.vertex_count());
            tree = Tree::new(graph, (&pieces, &members), &bridges, root);
        }

        let is_child_bridge =
            |dart: DartId| tree.parent_bridges[piece_of(dart.twin())] == Some(dart.twin());
        let bridge =
            |dart: DartId| ChildBridge { dart, weight: tree.weights[piece_of(dart.twin())] };
        let rotation = unnest(&topology.rotation, &blocks, &topology.kinds);
        let around = || rotation.lists().slices().map(|darts| darts.iter().copied());
        let mut found = Self {
            root: members[root][0],
            placed: around().map(|darts| darts.filter(|&dart| !is_child_bridge(dart))).collect(),
            child_bridges: around()
                .map(|darts| darts.filter(|&dart| is_child_bridge(dart)).map(bridge))
                .collect(),
            angles: Angles {
                corners: Table::filled(2 * graph.edge_count(), 4),
                bends: Bends::none(graph),
                cost: 0,
            },
            face_lengths: Table::filled(2 * graph.edge_count(), u32::MAX),
        };
        graph.vertices().for_each(|v| {
            found.child_bridges[v].compact_sort_by_key(|bridge| Reverse(bridge.weight))
        });
        let mut local = Table::filled(found.face_lengths.len(), None);
        for (piece, vertices) in members.iter().filter(|(_, vertices)| vertices.len() > 1) {
            let piece =
                Piece::new(&found.placed, vertices, tree.parent_bridges[piece], &mut local)?;
            found.shape_piece(piece, &topology.kinds, (outer, effort), watch)?;
        }
        Ok(found)
    }

    fn shape_piece(
        &mut self,
        piece: Piece,
        kinds: &Table<VertexId, Kind>,
        (outer, effort): (OuterFace, u64),
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let needs = |local: VertexId| match piece.vertices.get(local.index()) {
            Some(&vertex) => Needs {
                may_fork: kinds[vertex] != Kind::Point,
                bridges: self.child_bridges[vertex].len(),
            },
            None => Needs { may_fork: false, bridges: 0 },
        };
        let needs = piece.rotation.graph().vertices().map(needs).collect();
        let Candidate { rotation, faces, outer, angles } =
            search(piece.rotation, (&needs, piece.parent_bridge), (outer, effort), watch)?;
        for (&vertex, darts) in piece.vertices.iter().zip(rotation.lists().slices()) {
            self.placed[vertex]
                .iter_mut()
                .zip(darts)
                .for_each(|(dart, &local)| *dart = piece.darts[local]);
        }

        // The far end of the parent bridge belongs to the parent piece.
        let own =
            piece.darts.iter().filter(|&(local, _)| Some(local.twin()) != piece.parent_bridge);
        for (local, &dart) in own {
            self.angles.corners[dart] = angles.corners[local];
            self.angles.bends.forks[dart] = angles.bends.forks[local];
            if local.is_forward() {
                self.angles.bends.add_turns(dart, angles.bends.turns(local));
            }
            if faces.face(local) != outer {
                self.face_lengths[dart] = faces.boundary(faces.face(local)).len() as u32;
            }
        }
        Ok(())
    }
}

/// A piece as a graph with ids of its own. Its parent bridge leads to one additional vertex.
struct Piece<'a> {
    rotation: Rotation,
    vertices: &'a [VertexId],
    /// The id of each dart in the whole graph.
    darts: Table<DartId, DartId>,
    parent_bridge: Option<DartId>,
}

impl<'a> Piece<'a> {
    /// `local` gets the piece's own id of each of its darts.
    fn new(
        placed: &Lists<VertexId, DartId>,
        vertices: &'a [VertexId],
        parent_bridge: Option<DartId>,
        local: &mut Table<DartId, Option<DartId>>,
    ) -> Result<Self, LayoutError> {
        let (mut ends, mut darts, mut lists) = (Vec::new(), Table::default(), Lists::default());
        let parent_vertex = VertexId::from_index(vertices.len());
        for (tail, &vertex) in VertexId::range(vertices.len()).zip(vertices) {
            for &dart in &placed[vertex] {
                let own = if let Some(twin) = local[dart.twin()] {
                    twin.twin()
                } else {
                    darts.extend([dart, dart.twin()]);
                    ends.push([parent_vertex; 2]);
                    EdgeId::from_index(ends.len() - 1).forward()
                };
                ends[own.edge().index()][usize::from(!own.is_forward())] = tail;
                local[dart] = Some(own);
                lists.push_item(own);
            }
            lists.close();
        }
        let parent_bridge = parent_bridge.and_then(|parent_bridge| local[parent_bridge]);
        lists.extend(parent_bridge.map(|parent_bridge| [parent_bridge.twin()]));
        let rotation = Rotation::new_trusted(&subgraph(lists.len(), ends)?, lists);
        Ok(Self { rotation, vertices, darts, parent_bridge })
    }
}

fn subgraph(vertex_count: usize, ends: Vec<[VertexId; 2]>) -> Result<Graph, LayoutError> {
    Graph::from_ends(vertex_count, ends).map_err(|_| LayoutError::TooLarge)
}
