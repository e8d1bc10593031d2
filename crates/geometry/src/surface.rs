//! A closed surface with three perpendicular edges at every vertex. These are the local conditions,
//! which can be checked one face or one vertex at a time.

use crate::outline::Outline;
use crate::{Polyhedron, PolyhedronFlaw};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Axis, FaceId, Id, Table, VertexId};

/// The edges and faces at a vertex. Each array is indexed by axis.
#[derive(Clone, Copy, Default)]
pub(crate) struct Star {
    /// The other end of the edge parallel to the axis.
    pub(crate) neighbors: [VertexId; 3],
    /// The face perpendicular to the axis.
    pub(crate) faces: [FaceId; 3],
    /// Whether the edge leaves toward higher coordinates.
    pub(crate) rises: [bool; 3],
    /// Whether the face has an angle of 270° here.
    pub(crate) reflex: [bool; 3],
    /// Whether the edges go x, y, z clockwise seen from outside.
    pub(crate) clockwise: bool,
}

/// The plane of a face, and the side of it that is outside.
#[derive(Clone, Copy)]
pub(crate) struct Facing {
    pub(crate) axis: Axis,
    pub(crate) coordinate: i32,
    pub(crate) forward: bool,
}

/// A polyhedron whose faces fit together at every vertex. It may still cross itself.
pub(crate) struct Surface {
    pub(crate) stars: Table<VertexId, Star>,
    pub(crate) facings: Table<FaceId, Facing>,
}

/// A [`Star`] whose faces are still being met.
#[derive(Clone, Copy, Default)]
struct PartialStar {
    star: Star,
    /// The vertex from which a face arrives along each axis.
    arrivals: [Maybe<VertexId>; 3],
    has_face: [bool; 3],
}

impl Surface {
    /// O(n).
    pub(crate) fn new(polyhedron: &Polyhedron) -> Result<Self, PolyhedronFlaw> {
        let mut partial =
            Table::<VertexId, _>::filled(polyhedron.points().len(), PartialStar::default());
        let mut facings = Table::with_capacity(polyhedron.faces().len());
        let mut outline = Outline::new();
        // A flaw of one face is easier to understand than the flaws that it causes at vertices.
        // So a vertex at fault is only noted, and is reported if all faces pass.
        let mut suspect = None;
        for (face, corners) in polyhedron.faces().iter() {
            match outline.trace(polyhedron, face) {
                Err(PolyhedronFlaw::NotPerpendicular(vertex)) => {
                    suspect = suspect.or(Some(vertex));
                    continue;
                }
                traced => traced?,
            }
            let (axis, forward) = (outline.axis, outline.looks_forward);
            facings.push(Facing { axis, coordinate: outline.points[0][axis], forward });
            for (corner, [before, vertex, after]) in wedges(corners).enumerate() {
                let (into, from) = (outline.step_into(corner), outline.step_from(corner));
                let PartialStar { star, arrivals, has_face } = &mut partial[vertex];
                if core::mem::replace(&mut has_face[axis], true) {
                    suspect = suspect.or(Some(vertex));
                }
                arrivals[into.axis] = Maybe::some(before);
                star.neighbors[from.axis] = after;
                star.rises[from.axis] = from.rises;
                star.faces[axis] = face;
                star.reflex[axis] = outline.is_reflex(corner);
                star.clockwise = from.axis == into.axis.next();
            }
        }
        // At a sound vertex, along each axis one face arrives from the neighbour that another leaves
        // for. Three faces that arrive along three axes also leave along three, so all are set.
        let is_whole = |at: &PartialStar| at.arrivals == at.star.neighbors.map(Maybe::some);
        let broken = || partial.iter().find(|(_, at)| !is_whole(at)).map(|(vertex, _)| vertex);
        if let Some(vertex) = suspect.or_else(broken) {
            return Err(flaw_at(polyhedron, vertex));
        }
        if facings.is_empty() {
            return Err(PolyhedronFlaw::Empty);
        }
        Ok(Self { stars: partial.into_vec().into_iter().map(|at| at.star).collect(), facings })
    }

    /// The faces perpendicular to an axis with their coordinates, lowest first. O(n log n).
    pub(crate) fn faces_along(&self, axis: Axis) -> Vec<(i32, FaceId)> {
        let on_axis = self.facings.iter().filter(|(_, facing)| facing.axis == axis);
        let mut faces: Vec<_> = on_axis.map(|(face, facing)| (facing.coordinate, face)).collect();
        faces.sort_unstable();
        faces
    }

    /// The ends of the edge that leaves a vertex parallel to an axis.
    #[inline]
    pub(crate) fn edge(&self, vertex: VertexId, axis: Axis) -> [VertexId; 2] {
        [vertex, self.stars[vertex].neighbors[axis]]
    }
}

/// Each corner of a face, between the corners before and after it.
#[inline]
fn wedges(corners: &[VertexId]) -> impl Iterator<Item = [VertexId; 3]> {
    let last = corners.len().saturating_sub(1);
    (0..corners.len()).map(move |at| {
        let (before, after) =
            (at.checked_sub(1).unwrap_or(last), if at == last { 0 } else { at + 1 });
        [corners[before], corners[at], corners[after]]
    })
}

/// Names the cause at a vertex where the faces do not fit together. O(n log n).
#[cold]
fn flaw_at(polyhedron: &Polyhedron, vertex: VertexId) -> PolyhedronFlaw {
    let (mut arriving, mut leaving) = (Vec::new(), Vec::<([VertexId; 2], FaceId)>::new());
    for face in FaceId::range(polyhedron.faces().len()) {
        for [before, _, after] in wedges(&polyhedron.faces()[face]).filter(|w| w[1] == vertex) {
            if leaving.last().is_some_and(|&(_, earlier)| earlier == face) {
                return PolyhedronFlaw::RepeatedVertex(face, vertex);
            }
            arriving.push(([before, vertex], face));
            leaving.push(([vertex, after], face));
        }
    }
    let degree = leaving.len();
    let mut sides = [arriving, leaving].concat();
    sides.sort_unstable();
    if let Some(pair) = sides.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return PolyhedronFlaw::SameDirection([pair[0].1, pair[1].1], pair[0].0);
    }
    let has_twin = |[u, v]: [VertexId; 2]| sides.binary_search_by_key(&[v, u], |s| s.0).is_ok();
    match sides.iter().find(|&&(ends, _)| !has_twin(ends)) {
        Some(&(ends, _)) => PolyhedronFlaw::OpenEdge(ends),
        None if degree != 3 => PolyhedronFlaw::Degree(vertex, degree),
        None => PolyhedronFlaw::NotPerpendicular(vertex),
    }
}
