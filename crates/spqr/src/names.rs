//! The ids of nodes and skeleton edges, and the kinds of nodes.

use core::fmt;
use orthohedra_graph::toolkit::define_id;

define_id! {
    /// The id of a node in a tree or forest. Nodes are numbered from 0.
    pub struct NodeId;
}

define_id! {
    /// The id of a skeleton edge. Skeleton edges are numbered from 0 across all nodes, in the order
    /// of the nodes.
    pub struct SkeletonEdgeId;
}

/// The kind of a node, which describes its skeleton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum NodeKind {
    /// An S node: a cycle of three or more edges. In a forest, a loop is an S node too.
    #[doc(alias = "polygon", alias = "cycle")]
    Series,
    /// A P node: two vertices with three or more edges between them. A whole block with only one or
    /// two edges is a P node too.
    #[doc(alias = "bond", alias = "dipole")]
    Parallel,
    /// An R node: a simple 3-connected graph.
    Rigid,
}

impl NodeKind {
    /// The name that `Display` prints: `S`, `P` or `R`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Series => "S",
            Self::Parallel => "P",
            Self::Rigid => "R",
        }
    }
}

impl fmt::Display for NodeKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
