//! Listing the separation pairs from an SPQR tree.

use crate::{Node, NodeKind};
use orthohedra_graph::VertexId;

/// The separation pairs that are listed at this node, so that the whole tree lists each once: the
/// ends of its edge to its parent, and in an S node all vertices that are not neighbours. Where
/// several tree edges meet at a P node, that node lists their common pair.
pub(crate) fn pairs_at(node: Node<'_>) -> impl Iterator<Item = [VertexId; 2]> + Clone {
    // Only a virtual edge has vertices behind it, so a P node needs two for its ends to separate.
    let parts_at_poles = match node.kind() {
        NodeKind::Parallel => node.neighbors().nth(1).is_some(),
        _ => node.parent().is_some_and(|parent| parent.kind() != NodeKind::Parallel),
    };
    let poles = parts_at_poles.then(|| node.last_edge().ends());
    let cycle_length = if node.kind() == NodeKind::Series { node.edge_count() as u32 } else { 0 };
    let chords = (2..cycle_length).flat_map(move |later| {
        let first = u32::from(later == cycle_length - 1);
        (first..later - 1).map(move |earlier| [earlier, later].map(|at| node.edge_at(at).ends()[0]))
    });
    poles.into_iter().chain(chords).map(|[u, v]| [u.min(v), u.max(v)])
}
