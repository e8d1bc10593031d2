//! A *sketch* is a planarization of some of the edges of a graph, in which edges can be removed and
//! inserted again.

use super::answer::Planarization;
use super::optimal::optimal_route;
use crate::error::PlanarizeError;
use alloc::vec::Vec;
use core::iter::successors;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Lists, Rotation, Table, VertexId};
use orthohedra_planar::{Corner, EditError, Embedding, PlaneGraph, find_embedding};

/// The vertices of `plane` are those of `graph`, and then crossings, whose ids may have gaps.
#[derive(Clone)]
pub(super) struct Sketch {
    pub(super) graph: Graph,
    pub(super) plane: PlaneGraph,
    /// The edge that each segment is part of.
    original: Table<EdgeId, EdgeId>,
}

/// A segment that is not yet in a plane graph: its ends, and the edge that it is part of.
pub(super) type Segment = ([VertexId; 2], EdgeId);

/// The edits in this module are valid, so they fail only if the plane graph becomes too large.
fn too_large(_: EditError) -> PlanarizeError {
    PlanarizeError::TooManyCrossings
}

impl Sketch {
    /// The sketch of a drawing. The first edges of `graph` must be those of the drawing.
    pub(super) fn of(drawing: &Planarization, graph: &Graph) -> Self {
        let segments = EdgeId::range(drawing.embedding().graph().edge_count());
        Self::new(graph, drawing.embedding(), segments.map(|id| drawing.original(id)).collect())
    }

    /// Embeds segments that form a planar graph.
    pub(super) fn embed(graph: &Graph, segments: &[Segment]) -> Result<Self, PlanarizeError> {
        let embedding = find_embedding(&graph_of(graph, segments)?).expect("they are planar");
        Ok(Self::new(graph, &embedding, segments.iter().map(|&(_, edge)| edge).collect()))
    }

    /// Removes the added vertices at which two edges only touch, or that have no edges.
    fn new(graph: &Graph, embedding: &Embedding, original: Table<EdgeId, EdgeId>) -> Self {
        let mut sketch = Self { graph: graph.clone(), plane: embedding.into(), original };
        for vertex in embedding.graph().vertices().skip(graph.vertex_count()) {
            sketch.separate_if_touching(vertex).expect("it needs no more room than it frees");
        }
        sketch
    }

    fn separate_if_touching(&mut self, vertex: VertexId) -> Result<(), EditError> {
        let Some(mut first) = self.plane.darts(vertex).next() else {
            return self.plane.remove_vertex(vertex);
        };
        let turn = |dart| self.plane.clockwise(dart);
        if self.original(first) == self.original(turn(turn(first))) {
            return Ok(());
        }
        if self.original(first) != self.original(turn(first)) {
            first = turn(first);
        }
        let opposite = turn(turn(first));
        let link = self.plane.split_vertex(first, opposite)?;
        self.plane.remove_edge(link.edge())?;
        [first, opposite].into_iter().try_for_each(|dart| self.plane.contract_edge(dart.twin()))
    }

    pub(super) fn crossing_count(&self) -> usize {
        self.plane.vertex_count() - self.graph.vertex_count()
    }

    #[inline]
    fn original(&self, dart: DartId) -> EdgeId {
        self.original[dart.edge()]
    }

    /// The darts of an edge, from the one that leaves an end of it.
    pub(super) fn along(&self, first: DartId) -> impl Iterator<Item = DartId> + Clone {
        successors(Some(first), |&dart| {
            let is_crossing = !self.graph.has_vertex(self.plane.head(dart));
            is_crossing.then(|| self.plane.clockwise(self.plane.next(dart)))
        })
    }

    /// Removes an edge with all its crossings. `first` is the dart by which it leaves one of its
    /// ends. Returns the edge and its other end.
    pub(super) fn remove(&mut self, first: DartId) -> (EdgeId, VertexId) {
        let edge = self.original(first);
        let [u, v] = self.graph.ends(edge);
        let other_end = if self.plane.tail(first) == u { v } else { u };
        let mut next = Some(first);
        while let Some(dart) = next {
            next = self.along(dart).nth(1);
            let tail = self.plane.tail(dart);
            self.plane.remove_edge(dart.edge()).expect("it is there");
            if dart != first {
                let half = self.plane.darts(tail).next().expect("the other edge is left");
                self.plane.contract_edge(half.twin()).expect("no edge crosses itself");
            }
        }
        (edge, other_end)
    }

    /// Draws an edge between two corners. It crosses each dart from its left to its right.
    pub(super) fn draw(
        &mut self,
        edge: EdgeId,
        mut from: Corner,
        crossed: impl Iterator<Item = DartId>,
        to: DartId,
    ) -> Result<(), PlanarizeError> {
        for dart in crossed {
            let onward = self.plane.split_edge(dart).map_err(too_large)?;
            self.record(onward, self.original(dart));
            let segment = self.plane.insert_edge(from, onward).map_err(too_large)?;
            self.record(segment, edge);
            from = dart.twin().into();
        }
        let segment = self.plane.insert_edge(from, to).map_err(too_large)?;
        self.record(segment, edge);
        Ok(())
    }

    fn record(&mut self, segment: DartId, edge: EdgeId) {
        match self.original.get_mut(segment.edge()) {
            Some(slot) => *slot = edge,
            None => _ = self.original.push(edge),
        }
    }

    /// Draws an edge with the fewest crossings over all embeddings. This takes linear time in the
    /// whole sketch.
    pub(super) fn insert_optimally(&mut self, edge: EdgeId) -> Result<(), PlanarizeError> {
        let mut segments: Vec<Segment> =
            self.plane.edges().map(|(segment, ends)| (ends, self.original[segment])).collect();
        let [mut at, end] = self.graph.ends(edge);
        let route = optimal_route(&graph_of(&self.graph, &segments)?, [at, end]);
        let vacant = (self.graph.vertex_count()..).map(VertexId::from_index);
        for (crossed, crossing) in route.iter().zip(vacant.filter(|&v| !self.plane.has_vertex(v))) {
            let (ends, other) = &mut segments[crossed.index()];
            let second_half = ([crossing, core::mem::replace(&mut ends[1], crossing)], *other);
            segments.extend([second_half, ([at, crossing], edge)]);
            at = crossing;
        }
        segments.push(([at, end], edge));
        *self = Self::embed(&self.graph, &segments)?;
        Ok(())
    }

    /// For each edge, which must all be drawn, a dart that leaves its first end.
    fn first_darts(&self) -> impl Iterator<Item = DartId> + use<> {
        let mut firsts = Table::<EdgeId, _>::filled(self.graph.edge_count(), Maybe::none());
        for (segment, ends) in self.plane.edges() {
            let edge = self.original[segment];
            let start = self.graph.ends(edge)[0];
            // A loop has two such darts, and keeps its direction if it has one.
            if ends[0] == start {
                firsts[edge] = Maybe::some(segment.forward());
            } else if ends[1] == start && firsts[edge].is_none() {
                firsts[edge] = Maybe::some(segment.backward());
            }
        }
        firsts.into_vec().into_iter().map(|dart| dart.get().expect("each edge is drawn"))
    }

    /// Renumbers the crossings consecutively, and numbers the segments along the edges.
    pub(super) fn to_planarization(&self) -> Planarization {
        let plane = &self.plane;
        let mut new_vertex = Table::filled(plane.vertex_bound(), VertexId::default());
        plane.vertices().zip(0..).for_each(|(old, new)| new_vertex[old] = VertexId::new(new));
        let mut new_dart = Table::filled(2 * plane.edge_bound(), DartId::default());
        let mut ends = Table::<EdgeId, _>::with_capacity(plane.edge_count());
        for dart in self.first_darts().flat_map(|first| self.along(first)) {
            let segment = ends.push([plane.tail(dart), plane.head(dart)].map(|v| new_vertex[v]));
            (new_dart[dart], new_dart[dart.twin()]) = (segment.forward(), segment.backward());
        }
        let graph = Graph::from_ends(plane.vertex_count(), ends.into_vec()).expect("it was one");
        let darts: Lists<_, _> =
            plane.vertices().map(|vertex| plane.darts(vertex).map(|dart| new_dart[dart])).collect();
        let mut embedding = Embedding::new_trusted(Rotation::new_trusted(&graph, darts));
        if let Some(outer) = plane.outer_dart() {
            embedding = embedding.with_outer_face(new_dart[outer]).expect("it is a dart");
        }
        Planarization::new_trusted(&self.graph, embedding)
    }
}

/// The segments, on the vertices of `graph` and as many more as they need.
fn graph_of(graph: &Graph, segments: &[Segment]) -> Result<Graph, PlanarizeError> {
    let ends: Vec<_> = segments.iter().map(|&(ends, _)| ends).collect();
    let bound = ends.as_flattened().iter().max().map_or(0, |vertex| vertex.index() + 1);
    Graph::from_ends(bound.max(graph.vertex_count()), ends)
        .map_err(|_| PlanarizeError::TooManyCrossings)
}
