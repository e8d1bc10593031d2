//! Random multigraphs against brute force.

use crate::brute_force::{components, shapes};
use crate::support::{biconnected, config, multigraphs};
use orthohedra_spqr::*;
use proptest::prelude::*;

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn nested_graphs_split_as_by_definition(graph in biconnected(16)) {
        let tree = SpqrTree::new(&graph).unwrap();
        prop_assert_eq!(shapes(tree.nodes()), components(&graph));
    }

    #[test]
    fn any_graph_splits_as_by_definition(graph in multigraphs(10)) {
        let graph = Graph::from_edges(graph.all_ends().iter().filter(|[u, v]| u != v).map(|[u, v]| (u.get(), v.get()))).unwrap();
        if let Ok(tree) = SpqrTree::new(&graph) {
        prop_assert_eq!(shapes(tree.nodes()), components(&graph));
        }
    }
}
