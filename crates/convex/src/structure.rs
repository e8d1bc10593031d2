//! What all polyhedra with one graph have in common.
//!
//! A graph with 2-edge cuts has several embeddings, so its faces are not fixed. Splitting it at
//! all those cuts leaves 3-connected *atoms*, and each atom has only one embedding. A face of an
//! atom is called a *patch*. In every polyhedron, each face is a union of patches, and the axes of
//! an atom's patches are fixed up to a permutation.
//!
//! An [`Axis`] in this module is a *local* axis: the one that an edge or a patch has in the given
//! polyhedron.

use hashbrown::HashMap;
use orthohedra_geometry::Polyhedron;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Axis, EdgeId, FaceId, Id, Lists, Table, VertexId};

define_id! {
    /// A 3-connected component. Each has a lower number than those that it separates from vertex 0.
    pub(crate) struct AtomId;
}

define_id! {
    /// A face of an atom.
    pub(crate) struct PatchId;
}

/// The edges and patches at a vertex. Each array is indexed by local axis.
#[derive(Clone, Copy, Default)]
pub(crate) struct Star {
    pub(crate) atom: AtomId,
    /// The edge parallel to the axis.
    pub(crate) edges: [EdgeId; 3],
    pub(crate) neighbors: [VertexId; 3],
    /// The patch perpendicular to the axis.
    pub(crate) patches: [PatchId; 3],
    /// Whether the walk around a face starts and ends at this corner of the patch. In every
    /// embedding, each face has exactly one such corner.
    pub(crate) starts_face: [bool; 3],
    /// Whether the edges go x, y, z clockwise seen from outside. This 2-colours the graph.
    pub(crate) is_clockwise: bool,
}

impl Star {
    /// The axes of the edges along which the walk around a patch arrives here and leaves.
    pub(crate) fn walk(&self, patch: Axis) -> [Axis; 2] {
        let [next, previous] = [patch.next(), patch.previous()];
        if self.is_clockwise { [next, previous] } else { [previous, next] }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub(crate) atom: AtomId,
    pub(crate) axis: Axis,
    /// The face of the given polyhedron in which it lies.
    pub(crate) given_face: FaceId,
    /// Its coordinate in the given polyhedron.
    pub(crate) given_level: i32,
    pub(crate) corner_count: usize,
    /// Patches can lie in one face only if they have the same value here.
    cluster: usize,
}

/// An edge, together with one of the two patches that it borders at `vertex`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Side {
    /// One end of the edge.
    pub(crate) vertex: VertexId,
    pub(crate) edge: Axis,
    pub(crate) patch: Axis,
}

impl Side {
    /// The axis of the other patch at the edge.
    pub(crate) fn wall(self) -> Axis {
        third(self.edge, self.patch)
    }
}

/// The axis that is neither of two different axes.
fn third(one: Axis, other: Axis) -> Axis {
    if one.next() == other { one.previous() } else { one.next() }
}

/// The vertices, atoms and patches of a graph.
#[derive(Clone)]
pub(crate) struct Structure {
    pub(crate) stars: Table<VertexId, Star>,
    pub(crate) patches: Table<PatchId, Patch>,
    pub(crate) atom_count: usize,
}

impl Structure {
    /// The exact checker must have accepted the polyhedron. If its faces are to be kept, the whole
    /// graph counts as one atom. O(n) expected time.
    pub(crate) fn new(polyhedron: &Polyhedron, keeps_faces: bool) -> Self {
        let (mut stars, faces) = stars_of(polyhedron);
        let mut neighbors_in_atom: Table<VertexId, _> =
            stars.values().iter().map(|star| star.neighbors).collect();
        if !keeps_faces {
            split_cuts(polyhedron.faces(), &stars, &faces, &mut neighbors_in_atom);
        }
        let atom_count = number_atoms(&mut stars, &neighbors_in_atom);

        let mut patches = Table::with_capacity(polyhedron.faces().len());
        let mut patch_of_atom = HashMap::new();
        for (face, ring) in polyhedron.faces().iter() {
            let axis = axis_of(&faces[ring[0]], face);
            let given_level = polyhedron.point(ring[0])[axis];

            for &vertex in ring {
                let (atom, cluster) = (stars[vertex].atom, patches.len());
                let new =
                    Patch { atom, axis, given_face: face, given_level, corner_count: 0, cluster };
                let patch = *patch_of_atom.entry((face, atom)).or_insert_with(|| patches.push(new));
                stars[vertex].patches[axis] = patch;
                patches[patch].corner_count += 1;
            }
            // A flip only moves patches that border the cut toward vertex 0. The patch of the
            // lowest atom is the one in this face that does not.
            let first = ring.iter().min_by_key(|&&vertex| stars[vertex].atom);
            stars[*first.expect("a face has corners")].starts_face[axis] = true;
        }
        let mut structure = Self { stars, patches, atom_count };
        structure.find_clusters();
        structure
    }

    /// Joins the four patches at each edge that runs between two atoms.
    fn find_clusters(&mut self) {
        let mut clusters = DisjointSets::new(self.patches.len());
        for (vertex, axis) in self.edges().filter(|&(vertex, axis)| self.is_cut(vertex, axis)) {
            let ends = [vertex, self.stars[vertex].neighbors[axis]].map(|end| &self.stars[end]);
            let first = ends[0].patches[axis.next()];
            for patch in ends.iter().flat_map(|end| end.walk(axis).map(|at| end.patches[at])) {
                clusters.join(first.index(), patch.index());
            }
        }
        for (id, patch) in self.patches.iter_mut() {
            patch.cluster = clusters.find(id.index());
        }
    }

    /// Each edge, as its lower-numbered end and its axis.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (VertexId, Axis)> + Clone + '_ {
        let ends = self.stars.ids().flat_map(|vertex| Axis::ALL.map(|axis| (vertex, axis)));
        ends.filter(|&(vertex, axis)| vertex < self.stars[vertex].neighbors[axis])
    }

    /// The two sides of each edge.
    pub(crate) fn sides(&self) -> impl Iterator<Item = Side> + Clone + '_ {
        self.edges().flat_map(|(vertex, edge)| {
            [edge.next(), edge.previous()].map(|patch| Side { vertex, edge, patch })
        })
    }

    /// Whether an edge runs between two atoms.
    pub(crate) fn is_cut(&self, vertex: VertexId, edge: Axis) -> bool {
        self.stars[vertex].atom != self.stars[self.stars[vertex].neighbors[edge]].atom
    }

    /// The patch of a side.
    pub(crate) fn patch(&self, side: Side) -> PatchId {
        self.stars[side.vertex].patches[side.patch]
    }

    /// The other patch at the edge of a side.
    pub(crate) fn wall(&self, side: Side) -> PatchId {
        self.stars[side.vertex].patches[side.wall()]
    }

    pub(crate) fn atom(&self, side: Side) -> AtomId {
        self.stars[side.vertex].atom
    }

    /// The patches that are perpendicular to an edge at its two ends.
    pub(crate) fn caps(&self, vertex: VertexId, edge: Axis) -> [PatchId; 2] {
        [vertex, self.stars[vertex].neighbors[edge]].map(|end| self.stars[end].patches[edge])
    }

    /// Whether the edges of two sides have a vertex in common.
    pub(crate) fn are_adjacent(&self, sides: [Side; 2]) -> bool {
        let [one, other] =
            sides.map(|side| [side.vertex, self.stars[side.vertex].neighbors[side.edge]]);
        one.iter().any(|end| other.contains(end))
    }

    /// False only if two patches lie in different faces in every embedding.
    pub(crate) fn may_share_face(&self, one: PatchId, other: PatchId) -> bool {
        let [a, b] = [one, other].map(|patch| &self.patches[patch]);
        one == other || (a.cluster == b.cluster && a.atom != b.atom)
    }
}

fn axis_of<T: PartialEq>(by_axis: &[T; 3], item: T) -> Axis {
    Axis::ALL.into_iter().find(|&axis| by_axis[axis] == item).expect("it is at the vertex")
}

/// The stars without their atoms and patches, and the three faces at each vertex.
fn stars_of(polyhedron: &Polyhedron) -> (Table<VertexId, Star>, Table<VertexId, [FaceId; 3]>) {
    let direction = |from: VertexId, to: VertexId| {
        let [from, to] = [from, to].map(|end| polyhedron.point(end));
        axis_of(&Axis::ALL.map(|axis| from[axis] != to[axis]), true)
    };
    let mut stars = Table::<VertexId, _>::filled(polyhedron.points().len(), Star::default());
    let mut faces = Table::filled(stars.len(), [FaceId::default(); 3]);
    let mut edge_ids = EdgeId::range(stars.len() / 2 * 3);
    for (face, ring) in polyhedron.faces().iter() {
        for place in 0..ring.len() {
            let [before, vertex, after] = [0, 1, 2].map(|step| ring[(place + step) % ring.len()]);
            let (arriving, leaving) = (direction(before, vertex), direction(vertex, after));
            faces[vertex][third(arriving, leaving)] = face;
            stars[vertex].neighbors[leaving] = after;
            stars[vertex].is_clockwise = leaving == arriving.next();
            if vertex < after {
                let edge = edge_ids.next().expect("the graph is cubic");
                (stars[vertex].edges[leaving], stars[after].edges[leaving]) = (edge, edge);
            }
        }
    }
    (stars, faces)
}

/// Any two edges that lie on the same two faces are a cut. This replaces such edges by the virtual
/// edges of the atoms, which join the end of each to the start of the next along the face.
fn split_cuts(
    rings: &Lists<FaceId, VertexId>,
    stars: &Table<VertexId, Star>,
    faces: &Table<VertexId, [FaceId; 3]>,
    neighbors: &mut Table<VertexId, [VertexId; 3]>,
) {
    for (face, ring) in rings.iter() {
        let axis = axis_of(&faces[ring[0]], face);
        let leaving = |&vertex: &VertexId| {
            let [wall, edge] = stars[vertex].walk(axis);
            (faces[vertex][wall], vertex, edge)
        };
        let mut edges: Vec<_> = ring.iter().map(leaving).collect();
        edges.sort_by_key(|&(wall, ..)| wall);
        for shared in edges.chunk_by(|a, b| a.0 == b.0) {
            for (place, &(_, start, edge)) in shared.iter().enumerate() {
                let end = stars[start].neighbors[edge];
                neighbors[end][edge] = shared[(place + 1) % shared.len()].1;
            }
        }
    }
}

/// Numbers the atoms in the order in which a search from vertex 0 enters them, and counts them.
fn number_atoms(
    stars: &mut Table<VertexId, Star>,
    neighbors_in_atom: &Table<VertexId, [VertexId; 3]>,
) -> usize {
    let mut is_reached = Table::<VertexId, _>::filled(stars.len(), false);
    let (mut entrances, mut count) = (vec![VertexId::new(0)], 0);
    while let Some(entrance) = entrances.pop() {
        if is_reached[entrance] {
            continue;
        }
        let mut open = vec![entrance];
        while let Some(vertex) = open.pop() {
            if !std::mem::replace(&mut is_reached[vertex], true) {
                stars[vertex].atom = AtomId::from_index(count);
                open.extend(neighbors_in_atom[vertex]);
                entrances.extend(stars[vertex].neighbors);
            }
        }
        count += 1;
    }
    count
}

/// Union-find with path halving.
pub(crate) struct DisjointSets(Vec<usize>);

impl DisjointSets {
    pub(crate) fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    pub(crate) fn find(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    pub(crate) fn join(&mut self, one: usize, other: usize) {
        let [one, other] = [one, other].map(|item| self.find(item));
        self.0[one.max(other)] = one.min(other);
    }
}
