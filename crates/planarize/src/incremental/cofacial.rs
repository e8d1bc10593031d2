//! Whether two vertices or edges of an R node lie on one face.
//!
//! Most vertices lie on few faces, so it is enough to compare two short lists of face labels. A
//! vertex that lies on many faces is a *hub*. A hub is looked for on each face of the other item,
//! by hashing if that face is large. A search between two hubs continues from where the last one
//! ended (see [`fingers`](super::fingers)).

use super::both::Both;
use super::fingers::{Fingers, Known};
use super::skeletons::{Face, Flag, NodeId, SkeletonEdgeId, Skeletons};

/// The most faces of a vertex that is not a hub, and the most steps that are walked along a face
/// before it is put into the hash index. The unit tests use a tiny value, so that small graphs have
/// hubs.
const FEW: usize = if cfg!(test) { 3 } else { 16 };

/// The vertex or the virtual edge by which a new edge enters or leaves a skeleton.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Item {
    Vertex(Flag),
    Edge(SkeletonEdgeId),
}

/// A flag of an item on each of its faces, with that face.
struct Sides {
    sides: [(Flag, Face); FEW],
    count: usize,
}

impl Sides {
    /// If the item is a hub, the error is one of its flags.
    #[inline]
    fn of(skeletons: &Skeletons, item: Item) -> Result<Self, Flag> {
        let mut list = Self { sides: [Default::default(); FEW], count: 0 };
        let mut push = |flag| {
            *list.sides.get_mut(list.count).ok_or(flag)? = (flag, skeletons.face(flag));
            list.count += 1;
            Ok::<_, Flag>(())
        };
        match item {
            Item::Vertex(start) => skeletons.around_vertex(start).try_for_each(push)?,
            Item::Edge(edge) => push(edge.flag(0)).and(push(edge.flag(0).other_side()))?,
        }
        Ok(list)
    }

    fn iter(&self) -> impl Iterator<Item = (Flag, Face)> {
        self.sides[..self.count].iter().copied()
    }
}

/// A flag of each item, both on one face. `rigid_node` gives the current id of a node, if it is an R
/// node.
#[inline]
pub(super) fn common_face(
    skeletons: &mut Skeletons,
    fingers: &mut Fingers,
    rigid_node: impl FnMut(NodeId) -> Option<NodeId>,
    [a, b]: [Item; 2],
) -> Option<[Flag; 2]> {
    match (&Sides::of(skeletons, a), &Sides::of(skeletons, b)) {
        (Ok(a), Ok(b)) => a.iter().find_map(|(a, face)| {
            b.iter().find_map(|(b, other)| (face == other).then_some([a, b]))
        }),
        (Ok(few), &Err(hub)) => few.iter().find_map(|(a, _)| Some([a, seek(skeletons, a, hub)?])),
        (&Err(hub), Ok(few)) => few.iter().find_map(|(b, _)| Some([seek(skeletons, b, hub)?, b])),
        (&Err(a), &Err(b)) if skeletons.vertex(a) < skeletons.vertex(b) => {
            between_hubs(skeletons, fingers, rigid_node, [a, b])
        }
        (&Err(a), &Err(b)) => {
            between_hubs(skeletons, fingers, rigid_node, [b, a]).map(|[b, a]| [a, b])
        }
    }
}

/// The hub with the lower id comes first.
fn between_hubs(
    skeletons: &mut Skeletons,
    fingers: &mut Fingers,
    mut rigid_node: impl FnMut(NodeId) -> Option<NodeId>,
    hubs: [Flag; 2],
) -> Option<[Flag; 2]> {
    let pair = hubs.both(|flag| skeletons.vertex(flag));
    let mut node = |flag: Flag| skeletons[flag.edge()].node.get().and_then(&mut rigid_node);
    let (unmoved, starts) = match fingers.get(pair) {
        Known::NoCommonFace => return None,
        Known::Nothing => (None, hubs),
        Known::Fingers(old) => {
            // A separation pair lies in several nodes, and the fingers may be in another one.
            let starts = old.both(|flag| skeletons.survivor(flag));
            let is_same_node = node(starts[0]) == node(hubs[0]);
            ((starts == old).then_some(old[0]), if is_same_node { starts } else { hubs })
        }
    };
    let found = search_outwards(skeletons, starts);
    // Fingers that still lie on a common face need no new entry.
    if found.is_none_or(|[first, _]| Some(first) != unmoved) {
        fingers.record(pair, found, skeletons, rigid_node);
    }
    found
}

/// Walks around both hubs in both directions, until it finds one hub on a face of the other, or has
/// seen all faces of one hub.
fn search_outwards(skeletons: &mut Skeletons, hubs: [Flag; 2]) -> Option<[Flag; 2]> {
    let mut fronts = hubs.both(|flag| [flag, flag.other_side()]);
    loop {
        for (side, front) in fronts.iter_mut().enumerate() {
            for flag in *front {
                if let Some(other) = seek(skeletons, flag, hubs[1 - side]) {
                    return Some(if side == 0 { [flag, other] } else { [other, flag] });
                }
            }
            let [left, right] = *front;
            *front = front.both(|flag| skeletons.corner(flag).other_side());
            if skeletons.corner(left) == right || front[0].edge() == front[1].edge() {
                return None;
            }
        }
    }
}

/// The flag that the vertex of `hub` has on the face of `on_face`.
fn seek(skeletons: &mut Skeletons, on_face: Flag, hub: Flag) -> Option<Flag> {
    let vertex = skeletons.vertex(hub);
    if !skeletons.face(on_face).is_indexed() {
        let mut flags = skeletons.along_face(on_face);
        let found = flags.by_ref().take(FEW).find(|&flag| skeletons.vertex(flag) == vertex);
        if found.is_some() || flags.next().is_none() {
            return found;
        }
    }
    skeletons.look_up(on_face, vertex)
}
