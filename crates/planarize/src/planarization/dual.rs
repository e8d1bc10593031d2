//! Breadth-first search in the dual graph of a drawing: its nodes are the faces, and each step
//! crosses a segment.
//!
//! The boundary of a face is only traced when a search reaches it, so the cost of an edit in a
//! large drawing stays local.

use super::sketch::Sketch;
use crate::error::PlanarizeError;
use crate::random::Random;
use alloc::vec;
use alloc::vec::Vec;
use core::iter::successors;
use core::ops::Range;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, FaceId, VertexId};
use orthohedra_planar::{Corner, PlaneGraph};

/// A search breaks ties by starting at some fraction of the way around each face. That fraction has
/// this many bits.
const FRACTION_BITS: u32 = 16;

struct Face {
    /// Its boundary, in `Dual::darts`.
    span: Range<u32>,
    /// The number of searches that have reached it, and the number of the last one.
    visits: u32,
    last_search: u32,
    /// Its distance from the last source, and the sum of its distances from all sources.
    distance: u32,
    total: usize,
    /// The dart of this face over which it was reached, or at distance 0 one that leaves the source.
    entrance: DartId,
}

#[derive(Default)]
pub(super) struct Dual {
    faces: Vec<Face>,
    darts: Vec<DartId>,
    /// For each dart, the index of its face in `faces`, if that face was traced.
    face_of: Vec<Maybe<FaceId>>,
    queue: Vec<usize>,
    searches: u32,
    crossed: Vec<DartId>,
    /// The number of darts that were visited since the caller last reset this count.
    pub(super) steps: usize,
}

/// Where an edge starts.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// In any face at the vertex.
    Attached(VertexId),
    /// At a vertex without edges, which is put in the face on the left of the dart.
    Isolated(VertexId, DartId),
}

impl Dual {
    /// The faces whose distances from all `sources` add up to at most `limit`. Each is given as one
    /// of its darts, with that sum.
    pub(super) fn faces_near_all(
        &mut self,
        plane: &PlaneGraph,
        sources: impl Iterator<Item = VertexId>,
        limit: usize,
    ) -> impl Iterator<Item = (DartId, usize)> + Clone {
        self.forget(plane);
        for source in sources {
            // Every face that can still qualify has used up at least this much of the limit.
            let used = self.candidates(limit).map(|face| face.total).min().unwrap_or(0);
            self.steps += self.faces.len();
            self.search(plane, source, 0, |dual, face| {
                used + dual.faces[face].distance as usize >= limit
            });
        }
        self.candidates(limit).map(|face| (face.entrance, face.total))
    }

    /// A lower bound on the crossings that edges between these pairs will have, whichever other
    /// edges are drawn first. By the triangle inequality, the distance between two faces is at
    /// least the difference of their distances from the `landmark`.
    ///
    /// It counts no steps, so that a limit on crossings never changes a drawing.
    pub(super) fn crossings_at_least(
        &mut self,
        plane: &PlaneGraph,
        landmark: VertexId,
        pairs: impl Iterator<Item = [VertexId; 2]>,
    ) -> usize {
        let steps = self.steps;
        self.forget(plane);
        self.search(plane, landmark, 0, |_, _| false);
        self.steps = steps;
        let mut ranges = vec![(u32::MAX, 0); plane.vertex_bound()];
        for &dart in &self.darts {
            let distance = self.faces[self.traced(dart)].distance;
            let (near, far) = &mut ranges[plane.tail(dart).index()];
            (*near, *far) = (distance.min(*near), distance.max(*far));
        }
        let gaps = pairs.map(|ends| {
            let [a, b] = ends.map(|end| ranges[end.index()]);
            a.0.max(b.0).saturating_sub(a.1.min(b.1)) as usize
        });
        gaps.sum()
    }

    fn candidates(&self, limit: usize) -> impl Iterator<Item = &Face> + Clone {
        self.faces.iter().filter(move |face| face.visits == self.searches && face.total <= limit)
    }

    /// Draws an edge with the fewest crossings that the present embedding allows.
    pub(super) fn draw_shortest(
        &mut self,
        sketch: &mut Sketch,
        edge: EdgeId,
        (start, end): (Start, VertexId),
        random: &mut Random,
    ) -> Result<(), PlanarizeError> {
        let plane = &sketch.plane;
        self.forget(plane);
        match start {
            Start::Attached(vertex) => plane.darts(vertex).for_each(|d| _ = self.face(plane, d)),
            Start::Isolated(_, dart) => _ = self.face(plane, dart),
        }
        // The faces of the start were traced first.
        let goals = self.faces.len();
        let found =
            self.search(plane, end, random.below(1 << FRACTION_BITS), |_, face| face < goals);
        let found = found.expect("the sketch is connected");
        let from = match start {
            Start::Attached(vertex) => {
                let mut darts = plane.darts(vertex);
                Corner::from(darts.find(|&dart| self.traced(dart) == found).expect("it is a goal"))
            }
            Start::Isolated(vertex, _) => Corner::from(vertex),
        };
        let mut crossed = core::mem::take(&mut self.crossed);
        let faces = successors(Some(&self.faces[found]), |face| {
            (face.distance > 0).then(|| &self.faces[self.traced(face.entrance.twin())])
        });
        crossed.extend(faces.map(|face| face.entrance));
        let to = crossed.pop().expect("there is a last face");
        let result = sketch.draw(edge, from, crossed.drain(..), to);
        self.crossed = crossed;
        result
    }

    /// Discards the traced faces. It must be called after any edit of the drawing.
    fn forget(&mut self, plane: &PlaneGraph) {
        self.darts.drain(..).for_each(|dart| self.face_of[dart.index()] = Maybe::none());
        self.face_of.resize(self.face_of.len().max(2 * plane.edge_bound()), Maybe::none());
        self.faces.clear();
        self.searches = 0;
    }

    fn traced(&self, dart: DartId) -> usize {
        self.face_of[dart.index()].get().expect("it was traced").index()
    }

    #[inline]
    fn face(&mut self, plane: &PlaneGraph, dart: DartId) -> usize {
        match self.face_of[dart.index()].get() {
            Some(face) => face.index(),
            None => self.trace(plane, dart),
        }
    }

    fn trace(&mut self, plane: &PlaneGraph, entrance: DartId) -> usize {
        let (place, start) = (self.faces.len(), self.darts.len());
        for dart in plane.boundary(entrance) {
            self.face_of[dart.index()] = Maybe::some((place as u32).into());
            self.darts.push(dart);
        }
        self.steps += self.darts.len() - start;
        let span = start as u32..self.darts.len() as u32;
        self.faces.push(Face { span, visits: 0, last_search: 0, distance: 0, total: 0, entrance });
        place
    }

    /// Visits faces by increasing distance from a vertex, up to the first for which `is_last`
    /// holds. `tie_break` is the fraction that breaks ties.
    #[inline]
    fn search(
        &mut self,
        plane: &PlaneGraph,
        source: VertexId,
        tie_break: usize,
        is_last: impl Fn(&Self, usize) -> bool,
    ) -> Option<usize> {
        self.searches += 1;
        self.queue.clear();
        plane.darts(source).for_each(|dart| self.reach(plane, dart, 0));
        let count = self.queue.len();
        self.queue.rotate_left((tie_break * count) >> FRACTION_BITS);
        let mut next = 0;
        while let Some(&face) = self.queue.get(next) {
            if is_last(self, face) {
                return Some(face);
            }
            next += 1;
            let Face { span: Range { start, end }, distance, .. } = self.faces[face];
            self.steps += (end - start) as usize;
            let middle =
                start + ((tie_break as u64 * u64::from(end - start)) >> FRACTION_BITS) as u32;
            for part in [middle..end, start..middle] {
                part.for_each(|at| self.reach(plane, self.darts[at as usize].twin(), distance + 1));
            }
        }
        None
    }

    #[inline]
    fn reach(&mut self, plane: &PlaneGraph, entrance: DartId, distance: u32) {
        let place = self.face(plane, entrance);
        let face = &mut self.faces[place];
        if face.last_search != self.searches {
            (face.last_search, face.distance, face.entrance) = (self.searches, distance, entrance);
            face.visits += 1;
            face.total += distance as usize;
            self.queue.push(place);
        }
    }
}
