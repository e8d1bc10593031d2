//! The embeddings of a plane graph that differ from the given one by a single flip.
//!
//! Where two faces share two vertices, the *poles*, a closed curve runs through both faces and both
//! poles. Mirroring the subgraph on one side of the curve gives another embedding. Such flips also
//! reorder parallel paths.
//!
//! A *corner* is the angle between two consecutive darts of a vertex. It is identified by the dart
//! on whose left it lies.

use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{DartId, FaceId, Lists, Rotation, Table, VertexId};
use orthohedra_planar::Faces;

/// The steps that [`Watch`] counts for a corner, which is searched for and sorted.
const STEPS_PER_CORNER: usize = 16;

/// For each of the two poles, the two corners between which the mirrored darts lie, clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flip([[DartId; 2]; 2]);

/// Lists the flips that do more than mirror a path or the whole graph, ordered by their two faces.
///
/// A graph with m edges can have Θ(m²) flips, as K2,n does, so the list ends with the first face at
/// which it has reached `wanted` flips.
///
/// For each face, this scans the corners of all its vertices except the one of highest degree. In a
/// planar graph the lower degrees of the ends of all edges add up to O(m) (Chiba and Nishizeki).
/// A pair of vertices is scanned k times only if it lies on k faces, which then yield Ω(k²) flips.
/// So the time is O(m √wanted log m) at worst.
pub(super) fn find_flips(
    rotation: &Rotation,
    faces: &Faces,
    is_crossing: impl Fn(VertexId) -> bool,
    wanted: usize,
    watch: &mut Watch,
) -> Result<Vec<Flip>, LayoutError> {
    let corners = Corners::new(rotation, faces);
    let (mut flips, mut contacts) = (Vec::new(), Vec::new());
    for face in faces.ids() {
        if flips.len() >= wanted {
            break;
        }
        watch.spend(STEPS_PER_CORNER * corners.find_contacts(face, &mut contacts))?;
        for pair in contacts.windows(2).filter(|pair| pair[0].other_face == pair[1].other_face) {
            let [a, b, c, d] = [pair[0].own, pair[0].others[1], pair[1].own, pair[1].others[0]];
            let flip = Flip([[a, b], [d, c]]);
            flips.extend(Some(flip).filter(|&flip| corners.is_useful(flip, &is_crossing)));
        }
    }
    Ok(flips)
}

/// A vertex at which one face meets another.
#[derive(Clone, Copy)]
struct Contact {
    other_face: FaceId,
    /// A corner of the first face.
    own: DartId,
    /// The first and the last corner of the other face in the rotation of that vertex. They differ
    /// only at a cut vertex.
    others: [DartId; 2],
}

/// An index of the corners of a plane graph.
struct Corners<'a> {
    rotation: &'a Rotation,
    faces: &'a Faces,
    /// The corners of each vertex, sorted by face, and within a face by their place in the rotation.
    by_face: Lists<VertexId, DartId>,
    place_in_rotation: Table<DartId, u32>,
    place_in_face: Table<DartId, u32>,
}

impl<'a> Corners<'a> {
    fn new(rotation: &'a Rotation, faces: &'a Faces) -> Self {
        let graph = rotation.graph();
        let mut by_face = rotation.lists().clone();
        graph.vertices().for_each(|v| by_face[v].compact_sort_by_key(|&dart| faces.face(dart)));
        let place_in_rotation = places(graph.edge_count(), rotation.lists().slices());
        let place_in_face = places(graph.edge_count(), faces.boundaries().slices());
        Self { rotation, faces, by_face, place_in_rotation, place_in_face }
    }

    /// The corners that a face has at a vertex.
    fn at(&self, vertex: VertexId, face: FaceId) -> &[DartId] {
        let all = &self.by_face[vertex];
        let rest = &all[all.partition_point(|&dart| self.faces.face(dart) < face)..];
        &rest[..rest.partition_point(|&dart| self.faces.face(dart) == face)]
    }

    /// Lists the contacts of `face` with the later faces, at vertices of degree 3 or more, sorted by
    /// the other face and then along the boundary. A face that it meets only at its vertex of highest
    /// degree is left out. Returns the number of corners that were scanned.
    fn find_contacts(&self, face: FaceId, contacts: &mut Vec<Contact>) -> usize {
        let (rotation, boundary) = (self.rotation, self.faces.boundary(face));
        let vertices = boundary.iter().filter_map(|&dart| {
            let vertex = rotation.graph().tail(dart);
            (rotation.degree(vertex) > 2 && self.at(vertex, face)[0] == dart).then_some(vertex)
        });
        let mut scanned = boundary.len();
        contacts.clear();
        let Some(hub) = vertices.clone().max_by_key(|&vertex| rotation.degree(vertex)) else {
            return scanned;
        };
        for vertex in vertices.filter(|&vertex| vertex != hub) {
            scanned += rotation.degree(vertex);
            let is_same_face = |&a: &DartId, &b: &DartId| self.faces.face(a) == self.faces.face(b);
            let groups = self.by_face[vertex].chunk_by(is_same_face);
            for others in groups.filter(|others| self.faces.face(others[0]) > face) {
                contacts.extend(self.contacts(self.at(vertex, face), others));
            }
        }
        for index in 0..contacts.len() {
            let others = self.at(hub, contacts[index].other_face);
            if !others.is_empty() {
                contacts.extend(self.contacts(self.at(hub, face), others));
            }
        }
        contacts.sort_unstable_by_key(|at| (at.other_face, self.place_in_face[at.own]));
        contacts.dedup_by_key(|at| (at.other_face, at.own));
        scanned
    }

    /// The contacts between two faces that have these corners at one vertex. If the first face has
    /// several, the other lies between two of them, and only those two can bound a flip.
    fn contacts(&self, own: &[DartId], others: &[DartId]) -> impl Iterator<Item = Contact> + use<> {
        let others = [others[0], others[others.len() - 1]];
        let other_face = self.faces.face(others[0]);
        let place = |dart: DartId| self.place_in_rotation[dart];
        let after = own.partition_point(|&dart| place(dart) < place(others[0]));
        let nearest = [after + own.len() - 1, after].map(|index| own[index % own.len()]);
        nearest.into_iter().take(own.len()).map(move |own| Contact { other_face, own, others })
    }

    fn is_useful(&self, flip: Flip, is_crossing: impl Fn(VertexId) -> bool) -> bool {
        let tail = |[corner, _]: [DartId; 2]| self.rotation.graph().tail(corner);
        let other_side = Flip(flip.0.map(|[from, to]| [to, from]));
        // Mirroring two of the four darts of a crossing would make its edges touch instead of cross.
        let breaks_crossing = |ends| is_crossing(tail(ends)) && self.count_between(ends) == 2;
        tail(flip.0[0]) != tail(flip.0[1])
            && !self.mirrors_a_path(flip)
            && !self.mirrors_a_path(other_side)
            && !flip.0.into_iter().any(breaks_crossing)
    }

    /// The number of darts clockwise from one corner of a vertex to another.
    fn count_between(&self, corners: [DartId; 2]) -> usize {
        let degree = self.rotation.degree(self.rotation.graph().tail(corners[0]));
        let [from, to] = corners.map(|dart| self.place_in_rotation[dart] as usize);
        (to + degree - from) % degree
    }

    fn mirrors_a_path(&self, flip: Flip) -> bool {
        if flip.0.into_iter().any(|corners| self.count_between(corners) != 1) {
            return false;
        }
        let [mut dart, last] = flip.0.map(|[first, _]| first);
        while let [a, b] = *self.rotation.darts(self.rotation.graph().head(dart)) {
            dart = if a == dart.twin() { b } else { a };
        }
        dart == last.twin()
    }
}

/// The index of each dart within its list.
fn places<'a>(edges: usize, lists: impl Iterator<Item = &'a [DartId]>) -> Table<DartId, u32> {
    let mut places = Table::filled(2 * edges, 0);
    lists.flat_map(|list| list.iter().zip(0..)).for_each(|(&dart, place)| places[dart] = place);
    places
}

/// The darts clockwise from one corner of a vertex to another.
fn between(rotation: &Rotation, [from, to]: [DartId; 2]) -> impl Iterator<Item = DartId> {
    let around = rotation.darts(rotation.graph().tail(from)).iter().copied().cycle();
    around.skip_while(move |&dart| dart != from).take_while(move |&dart| dart != to)
}

impl Flip {
    pub(super) fn apply(self, rotation: &Rotation) -> Rotation {
        let graph = rotation.graph();
        let mut darts = rotation.lists().clone();
        let mut is_done = Table::filled(graph.vertex_count(), false);
        let mut waiting = Vec::new();
        for corners @ [from, to] in self.0 {
            let mut order = Vec::from_iter(between(rotation, corners));
            waiting.extend_from_slice(&order);
            order.reverse();
            order.extend(between(rotation, [to, from]));
            darts[graph.tail(from)].copy_from_slice(&order);
            is_done[graph.tail(from)] = true;
        }
        while let Some(vertex) = waiting.pop().map(|dart| graph.head(dart)) {
            if !core::mem::replace(&mut is_done[vertex], true) {
                darts[vertex].reverse();
                waiting.extend_from_slice(&darts[vertex]);
            }
        }
        Rotation::new_trusted(graph, darts)
    }
}

#[cfg(test)]
mod tests;
