#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(feature = "threads")]
extern crate std;

mod assembly;
mod atoms;
mod check;
mod classification;
#[cfg(feature = "convex")]
pub mod convex;
mod cycle_cover;
mod diagnosis;
mod error;
mod face_order;
mod keyed;
mod layout;
mod levels;
mod octants;
mod options;
mod planes;
mod realization;
#[cfg(feature = "refine")]
pub mod refine;
mod refusal;
mod settle;
mod skeleton;
mod threads;

#[doc(inline)]
pub use {
    orthohedra_cover as cover, orthohedra_eulerian as eulerian, orthohedra_geometry as geometry,
    orthohedra_graph as graph, orthohedra_planar as planar, orthohedra_spqr as spqr,
    orthohedra_st as st,
};

pub use check::{RealizationFlaw, RefusalFlaw, check_realization, check_refusal};
pub use classification::Classification;
pub use cycle_cover::CycleCover;
pub use error::Error;
pub use keyed::KeyedRefusal;
pub use options::{Algorithm, Options};
pub use orthohedra_geometry::{
    Class, KeyedPolyhedron, Point, Polyhedron, PolyhedronFlaw, SkeletonFlaw,
};
pub use orthohedra_graph::{
    Axis, DartId, EdgeId, FaceId, Graph, GraphError, IdMap, Lists, NotSimple, OddCycle, PartsError,
    Rotation, Translate, VertexId, Workspace,
};
pub use orthohedra_planar::{Kuratowski, KuratowskiKind};
pub use realization::Realization;
pub use refusal::{EvenCuts, Refusal};
pub use skeleton::Skeleton;

/// Builds a polyhedron of the strictest class that the graph allows. O(n + m) time and space.
///
/// ```
/// use orthohedra::{IdMap, realize};
///
/// let edges = ["ab", "bc", "cd", "da", "AB", "BC", "CD", "DA", "aA", "bB", "cC", "dD"];
/// let ids = IdMap::from_edges(edges.map(|edge| edge.split_at(1)))?;
/// let cube = ids.translate(realize(ids.graph())?);
/// assert!(cube.points.contains(&("C", [1, 1, 1])));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`Refusal`] if the graph has no simple orthogonal polyhedron. Its variant gives the reason,
/// and contains a witness.
#[doc(alias = "Steinitz")]
pub fn realize(graph: &Graph) -> Result<Realization, Refusal> {
    Ok(Skeleton::new(graph)?.realize())
}

/// Finds the strictest class that the graph allows, with a witness that rules out the next stricter
/// class. O(n + m) time and space.
///
/// ```
/// use orthohedra::{Class, classify};
/// # let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
/// # let cube = orthohedra::Graph::from_edges(edges)?;
///
/// let found = classify(&cube);
/// assert_eq!((found.class(), found.hideable().len()), (Some(Class::Corner), 8));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn classify(graph: &Graph) -> Classification {
    Skeleton::new(graph).map_or_else(Classification::refused, |skeleton| skeleton.classify())
}
