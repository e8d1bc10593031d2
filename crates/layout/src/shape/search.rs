//! The search for an embedding and an outer face with few bends, for one piece.

use super::angles::{AngleFlow, Angles, Needs};
use super::chains::spread_turns;
use super::flips::find_flips;
use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{DartId, FaceId, Rotation, Table, VertexId};
use orthohedra_planar::{Embedding, Faces};

/// A *try* evaluates one embedding, which takes a few passes over the piece. Each unit of effort
/// pays for this many edges, summed over all tries.
const EDGES_PER_EFFORT: u64 = 200;

/// A try on a smaller piece is charged for this many edges, which bounds the number of tries.
const LEAST_EDGES: u64 = 500;

/// The most outer faces that are tried for one embedding, the longest first.
const MOST_OUTER_FACES: usize = 4;

/// How the outer face of the root piece is chosen.
#[derive(Clone, Copy)]
pub(crate) enum OuterFace {
    /// The one with the fewest bends, among the longest.
    FewestBends,
    /// The face at this place when the faces are sorted by their total distance, in the dual graph,
    /// from all others. Edges tend to run around all that lies further from the outer face than they do.
    Central(usize),
}

/// How thorough each try is.
#[derive(Clone, Copy)]
struct Thoroughness {
    outer_faces: usize,
    perturbs_costs: bool,
}

/// An embedding with its angles.
pub(super) struct Candidate {
    pub(super) rotation: Rotation,
    pub(super) faces: Faces,
    pub(super) outer: FaceId,
    pub(super) angles: Angles,
}

impl Candidate {
    /// Lower is better. Among shapes of equal cost, a long outer face leaves more room for the
    /// trees that are attached to it.
    fn rank(&self) -> (i64, Reverse<usize>) {
        (self.angles.cost, Reverse(self.faces.boundary(self.outer).len()))
    }
}

/// A local search that keeps each flip that saves bends. If the piece has a `parent_bridge`, the face on its
/// left must be the outer face.
pub(super) fn search(
    rotation: Rotation,
    (needs, parent_bridge): (&Table<VertexId, Needs>, Option<DartId>),
    (outer, effort): (OuterFace, u64),
    watch: &mut Watch,
) -> Result<Candidate, LayoutError> {
    let edges = rotation.graph().edge_count() as u64;
    let mut tries = effort.saturating_mul(EDGES_PER_EFFORT) / edges.max(LEAST_EDGES);
    let thoroughness = Thoroughness {
        outer_faces: tries.clamp(1, MOST_OUTER_FACES as u64) as usize,
        perturbs_costs: tries > 0,
    };
    let outer_dart = parent_bridge.or_else(|| match outer {
        OuterFace::FewestBends => None,
        OuterFace::Central(place) => Some(central_face(&rotation, place)),
    });
    let mut best = evaluate(rotation, (needs, outer_dart), thoroughness, watch)?;
    let (mut next, mut has_gained) = (0, true);
    while has_gained && tries > 1 && best.angles.cost > 0 {
        // The remaining tries cannot get further into the list than this.
        let wanted = usize::try_from(tries).unwrap_or(usize::MAX).saturating_add(next + 1);
        let is_crossing = |vertex| !needs[vertex].may_fork;
        let flips = find_flips(&best.rotation, &best.faces, is_crossing, wanted, watch)?;
        has_gained = false;
        for _ in 0..tries.min(flips.len() as u64) {
            (next, tries) = ((next + 1) % flips.len(), tries - 1);
            let other = evaluate(
                flips[next].apply(&best.rotation),
                (needs, outer_dart),
                thoroughness,
                watch,
            )?;
            if other.rank() < best.rank() {
                (best, has_gained) = (other, true);
                break;
            }
        }
    }
    spread_turns(&best.rotation, &mut best.angles);
    Ok(best)
}

/// A dart on the face that [`OuterFace::Central`] describes. It takes quadratic time.
fn central_face(rotation: &Rotation, place: usize) -> DartId {
    let faces = Embedding::new_trusted(rotation.clone()).faces();
    let total_distance = |&face: &FaceId| {
        let mut is_reached = Table::filled(faces.ids().len(), false);
        let (mut queue, mut scanned) = (Vec::from([(face, 0)]), 0);
        is_reached[face] = true;
        while let Some(&(face, distance)) = queue.get(scanned) {
            let beyond = faces.boundary(face).iter().map(|dart| faces.face(dart.twin()));
            let fresh = beyond.filter(|&next| !core::mem::replace(&mut is_reached[next], true));
            queue.extend(fresh.map(|next| (next, distance + 1)));
            scanned += 1;
        }
        queue.iter().map(|&(face, distance)| distance * faces.boundary(face).len()).sum::<usize>()
    };
    let mut order: Vec<FaceId> = faces.ids().collect();
    order.sort_by_cached_key(total_distance);
    faces.boundary(order[place % order.len()])[0]
}

fn evaluate(
    rotation: Rotation,
    (needs, outer_dart): (&Table<VertexId, Needs>, Option<DartId>),
    Thoroughness { outer_faces, perturbs_costs }: Thoroughness,
    watch: &mut Watch,
) -> Result<Candidate, LayoutError> {
    let embedding = Embedding::new_trusted(rotation);
    let (faces, rotation) = (embedding.faces(), embedding.into_rotation());
    let mut choices: Vec<FaceId> = match outer_dart {
        Some(outer_dart) => Vec::from([faces.face(outer_dart)]),
        None => faces.ids().collect(),
    };
    choices.compact_sort_by_key(|&face| Reverse(faces.boundary(face).len()));
    let (mut least, mut outer) = (i64::MAX, choices[0]);
    let mut flow =
        AngleFlow::new(&rotation, (&faces, outer), |vertex| needs[vertex], perturbs_costs);
    for face in choices.into_iter().take(outer_faces) {
        let cost = flow.try_outer(face, watch)?;
        if cost < least {
            (least, outer) = (cost, face);
        }
    }
    flow.try_outer(outer, watch)?;
    let angles = flow.solve(watch)?;
    Ok(Candidate { rotation, faces, outer, angles })
}
