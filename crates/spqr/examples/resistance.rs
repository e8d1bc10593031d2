//! Computes the resistance that a battery sees in a series-parallel network, by one bottom-up pass
//! over the SPQR tree.

use orthohedra_spqr::{EdgeId, Graph, NodeKind, SpqrTree};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Edge 0 is the battery. The others are resistors, with their ohms.
    let parts = [(0, 3, 0.0), (0, 1, 100.0), (1, 3, 300.0), (1, 2, 200.0), (2, 3, 400.0)];
    let graph = Graph::from_edges(parts.map(|(u, v, _)| (u, v)))?;
    let tree = SpqrTree::new(&graph)?;
    let rooting = tree.rooted_at(EdgeId::new(0)).ok_or("there is no battery")?;

    // For each node, the resistance between the ends of its edge towards the battery.
    let mut ohms = vec![0.0; tree.node_count()];
    for node in rooting.nodes().rev() {
        let others = node.edges().filter(|&edge| Some(edge) != rooting.reference_edge(node));
        let values = others.filter_map(|edge| match edge.real() {
            Some(resistor) => Some(parts[resistor.index()].2),
            None => edge.across().map(|child| ohms[child.id().index()]),
        });
        ohms[node.id().index()] = match node.kind() {
            NodeKind::Series => values.sum(),
            NodeKind::Parallel => values.map(f64::recip).sum::<f64>().recip(),
            NodeKind::Rigid => return Err("the network is not series-parallel".into()),
        };
    }
    println!("{:.1} ohms", ohms[rooting.root().id().index()]);
    Ok(())
}
