//! Constructors for the answers that contain their own graph. Such a type guarantees that it is
//! correct for that graph, so these constructors run its checker.

use crate::check::{BipolarOrientationFlaw, DagFlaw, check_bipolar_orientation, check_dag};
use crate::permutation::directions;
use crate::{BipolarOrientation, Dag};
use orthohedra_graph::{DartId, Graph, PartsError, VertexId};

impl BipolarOrientation {
    /// Wraps an orientation that was computed elsewhere, and verifies it. It takes one dart of each
    /// edge, in any order. O(n + m) time and space.
    ///
    /// ```
    /// use orthohedra_st::{BipolarOrientation, EdgeId, Graph, VertexId};
    ///
    /// let path = Graph::from_edges([(0, 1), (2, 1)])?;
    /// let ([s, t], [a, b]) = ([0, 2].map(VertexId::new), [0, 1].map(EdgeId::new));
    /// assert!(BipolarOrientation::from_darts(&path, s, t, [a.forward(), b.backward()]).is_ok());
    /// assert!(BipolarOrientation::from_darts(&path, s, t, [a.forward(), b.forward()]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`BipolarOrientationFlaw::Parts`] if `source` and `sink` are not two different vertices of
    ///   the graph, or if the darts do not cover each edge exactly once.
    /// - Any other [`BipolarOrientationFlaw`] that [`check_bipolar_orientation`] finds, if the
    ///   darts are not a bipolar orientation from `source` to `sink`.
    pub fn from_darts(
        graph: &Graph,
        source: VertexId,
        sink: VertexId,
        darts: impl IntoIterator<Item = DartId>,
    ) -> Result<Self, BipolarOrientationFlaw> {
        let is_forward = match [source, sink].into_iter().find(|&pole| !graph.has_vertex(pole)) {
            Some(pole) => Err(PartsError::UnknownVertex(pole)),
            None if source == sink => Err(PartsError::RepeatedVertex(sink)),
            None => directions(graph.edge_count(), darts),
        };
        let is_forward = is_forward.map_err(BipolarOrientationFlaw::Parts)?;
        let orientation = Self::unchecked(graph, [source, sink], is_forward);
        check_bipolar_orientation(graph, &orientation).map(|()| orientation)
    }
}

impl Dag {
    /// Constructs a DAG with a topological order that was computed elsewhere, and verifies it.
    /// O(n + m) time and space.
    ///
    /// ```
    /// use orthohedra_st::{Dag, DagFlaw, EdgeId, Graph, VertexId};
    ///
    /// let arcs = Graph::from_edges([(0, 1), (0, 2)])?;
    /// let [a, b, c] = [0, 1, 2].map(VertexId::new);
    /// assert_eq!(Dag::from_order(&arcs, [a, b, c])?.ranks().values(), [0, 1, 2]);
    /// assert_eq!(Dag::from_order(&arcs, [c, a, b]), Err(DagFlaw::Backward(EdgeId::new(1))));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`DagFlaw::NotAPermutation`] if the order does not list each vertex exactly once.
    /// - [`DagFlaw::Backward`] if the head of an arc does not come after its tail.
    pub fn from_order(
        arcs: &Graph,
        order: impl IntoIterator<Item = VertexId>,
    ) -> Result<Self, DagFlaw> {
        let dag = Self::unchecked(arcs, order.into_iter().collect());
        check_dag(arcs, &dag).map(|()| dag)
    }
}
