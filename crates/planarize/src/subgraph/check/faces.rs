//! The faces of all skeletons in the SPQR trees of a planar graph, and what shares one.
//!
//! The faces of an R node are those of its unique embedding. An S node or a P node counts as a single
//! face, because any two of its vertices or edges share a face in some embedding.

use alloc::vec::Vec;
use hashbrown::HashSet;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Lists, Table, VertexId};
use orthohedra_planar::find_embedding;
use orthohedra_spqr::{NodeKind, SkeletonEdgeId, SpqrForest};

/// The most incidences that a vertex or a face takes on in [`divide_incidences`].
///
/// The incidence graph of vertices and faces is planar within each skeleton, and a face has at most
/// three vertices that it shares with the rest of the tree above it. So each of its subgraphs has an
/// average degree of at most 10, and a constant fraction of its nodes is within this bound.
const MOST_INCIDENCES: u32 = 16;

define_id! {
    struct SkeletonFaceId;
}

type Incidence = (VertexId, SkeletonFaceId);

/// Each query takes O(log n) time.
pub(super) struct SkeletonFaces {
    /// The faces on the two sides of each skeleton edge.
    beside_edge: Table<SkeletonEdgeId, [SkeletonFaceId; 2]>,
    /// The faces of each vertex, in ascending order.
    at_vertex: Lists<VertexId, SkeletonFaceId>,
    /// A few of the faces of each vertex. If two vertices share a face, then it is listed here for
    /// one of them, or else they are in `listed_pairs`.
    listed_faces: Lists<VertexId, SkeletonFaceId>,
    listed_pairs: HashSet<[VertexId; 2]>,
}

impl SkeletonFaces {
    /// The forest's graph must be planar.
    pub(super) fn new(forest: &SpqrForest) -> Self {
        let mut beside_edge =
            Table::filled(forest.skeleton_edge_count(), [SkeletonFaceId::default(); 2]);
        let mut face_vertices = Lists::<SkeletonFaceId, VertexId>::default();
        for node in forest.nodes() {
            if node.kind() != NodeKind::Rigid {
                let face = face_vertices.push(node.vertices());
                node.edges().for_each(|edge| beside_edge[edge.id()] = [face; 2]);
                continue;
            }
            let skeleton = node.skeleton();
            let faces = find_embedding(skeleton.graph()).expect("a minor is planar").faces();
            for darts in faces.boundaries().slices() {
                let tails = darts.iter().map(|&dart| skeleton.vertex(skeleton.graph().tail(dart)));
                let face = face_vertices.push(tails);
                for dart in darts {
                    beside_edge[skeleton.edge(dart.edge()).id()][usize::from(dart.is_forward())] =
                        face;
                }
            }
        }
        let incidences =
            face_vertices.iter().flat_map(|(face, all)| all.iter().map(move |&v| (v, face)));
        let (incidences, count) = (Vec::from_iter(incidences), forest.graph().vertex_count());
        let at_vertex = Lists::grouped(count, incidences.iter().copied());
        let (listed, listed_pairs) = divide_incidences(incidences, count);
        let listed_faces = Lists::grouped(count, listed.into_iter());
        Self { beside_edge, at_vertex, listed_faces, listed_pairs }
    }

    pub(super) fn edges_share_a_face(&self, a: SkeletonEdgeId, b: SkeletonEdgeId) -> bool {
        self.beside_edge[a].iter().any(|face| self.beside_edge[b].contains(face))
    }

    pub(super) fn edge_and_vertex_share_a_face(
        &self,
        edge: SkeletonEdgeId,
        vertex: VertexId,
    ) -> bool {
        self.any_has(&self.beside_edge[edge], vertex)
    }

    pub(super) fn vertices_share_a_face(&self, u: VertexId, v: VertexId) -> bool {
        self.any_has(&self.listed_faces[u], v)
            || self.any_has(&self.listed_faces[v], u)
            || self.listed_pairs.contains(&[u, v])
    }

    fn any_has(&self, faces: &[SkeletonFaceId], vertex: VertexId) -> bool {
        faces.iter().any(|face| self.at_vertex[vertex].binary_search(face).is_ok())
    }
}

/// Gives each incidence to its vertex or to its face, so that neither gets more than
/// [`MOST_INCIDENCES`]. Returns the incidences of the vertices, and all ordered pairs of vertices
/// whose incidences went to the same face. The input is sorted by face.
fn divide_incidences(
    mut open: Vec<Incidence>,
    vertex_count: usize,
) -> (Vec<Incidence>, HashSet<[VertexId; 2]>) {
    let (mut listed, mut pairs) = (Vec::with_capacity(open.len()), HashSet::new());
    while !open.is_empty() {
        let mut degrees = Table::filled(vertex_count, 0);
        open.iter().for_each(|&(vertex, _)| degrees[vertex] += 1);
        listed.extend(open.extract_if(.., |&mut (vertex, _)| degrees[vertex] <= MOST_INCIDENCES));
        let mut rest = Vec::new();
        for face in open.chunk_by(|a, b| a.1 == b.1) {
            if face.len() > MOST_INCIDENCES as usize {
                rest.extend_from_slice(face);
            } else {
                let all = face.iter().flat_map(|&(u, _)| face.iter().map(move |&(v, _)| [u, v]));
                pairs.extend(all.filter(|[u, v]| u != v));
            }
        }
        open = rest;
    }
    (listed, pairs)
}
