//! The public methods of a subdivision, which are the same for each type of witness.

/// Writes the methods of a struct that wraps a `Subdivision`. It takes the struct, the enum of its
/// complete and its bipartite kind, its checker, and the example for `from_edges`. The enum must
/// have a method `pattern`.
macro_rules! witness_methods {
    (
        $witness:ident, $kind:ident { $complete:ident, $bipartite:ident }, $check:ident,
        $(#[$example:meta])*
    ) => {
        impl $witness {
            /// Creates a witness from the values that its accessors return,
            #[doc = concat!("for [`", stringify!($check), "`] to verify. The time is linear.")]
            ///
            /// # Errors
            /// - [`SubdivisionFlaw::WrongSize`] if the number of branch vertices or of paths is
            ///   wrong for `kind`.
            /// - [`SubdivisionFlaw::SharedVertex`] if a branch vertex is repeated.
            /// - [`SubdivisionFlaw::BrokenPath`] if a path is empty.
            pub fn from_parts(
                kind: $kind,
                branch_vertices: impl IntoIterator<Item = $crate::VertexId>,
                paths: impl IntoIterator<Item = impl IntoIterator<Item = $crate::DartId>>,
            ) -> Result<Self, SubdivisionFlaw> {
                Subdivision::from_parts(kind.pattern(), branch_vertices, paths).map(Self)
            }

            /// Creates the witness that consists of exactly these edges of the graph. Most
            /// libraries return a witness in this form. The order of the edges and any repetitions
            /// are ignored.
            #[doc = concat!("The result has passed [`", stringify!($check), "`].")]
            /// O(n + m) time and space.
            ///
            $(#[$example])*
            ///
            /// # Errors
            /// [`SubdivisionFlaw::UnknownEdge`] if an edge is not in the graph.
            ///
            /// [`SubdivisionFlaw::NotASubdivision`] if the edges do not form exactly a subdivision
            /// of either
            #[doc = concat!("[`", stringify!($kind), "`].")]
            pub fn from_edges(
                graph: &Graph,
                edges: impl IntoIterator<Item = $crate::EdgeId>,
            ) -> Result<Self, SubdivisionFlaw> {
                let patterns = [$kind::$complete, $kind::$bipartite].map($kind::pattern);
                Subdivision::from_edges(graph, edges, patterns).map(Self)
            }

            /// The graph of which this is a subdivision.
            pub fn kind(&self) -> $kind {
                match self.0.pattern {
                    Pattern::Complete(_) => $kind::$complete,
                    Pattern::Bipartite(..) => $kind::$bipartite,
                }
            }

            /// The vertices at which the paths meet. If the subdivided graph is bipartite, the last
            /// three vertices form one of its sides.
            pub fn branch_vertices(&self) -> &[$crate::VertexId] {
                &self.0.branch_vertices
            }

            /// One path for each edge of the subdivided graph. Each path leads from a branch vertex
            /// to one that is listed later. The paths are sorted lexicographically by the positions
            /// of those two vertices in [`branch_vertices`](Self::branch_vertices).
            pub fn paths(&self) -> impl ExactSizeIterator<Item = &[$crate::DartId]> + Clone {
                self.0.paths()
            }

            /// The edges of all paths, one path after another.
            pub fn edges(&self) -> impl ExactSizeIterator<Item = $crate::EdgeId> + Clone {
                self.0.edges()
            }
        }
    };
}

pub(crate) use witness_methods;
