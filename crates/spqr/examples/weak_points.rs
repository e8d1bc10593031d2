//! Finds every station, or pair of stations, whose failure would disconnect a network.

use orthohedra_spqr::{IdMap, NodeKind, SpqrTree, check_separator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ids = IdMap::from_edges([
        ("Oslo", "Bergen"),
        ("Oslo", "Trondheim"),
        ("Oslo", "Lillehammer"),
        ("Bergen", "Trondheim"),
        ("Bergen", "Lillehammer"),
        ("Trondheim", "Lillehammer"),
        ("Oslo", "Kristiansand"),
        ("Kristiansand", "Stavanger"),
        ("Stavanger", "Bergen"),
    ])?;
    let tree = match SpqrTree::new(ids.graph()) {
        Ok(tree) => tree,
        Err(refusal) => {
            let stations = ids.translate(refusal.separator().ok_or(refusal)?);
            println!("it falls apart without {stations:?}");
            return Ok(());
        }
    };
    for pair in tree.separation_pairs() {
        check_separator(ids.graph(), &pair)?;
        let [one, other] = ids.translate(pair);
        println!("it falls apart without {one} and {other}");
    }
    for core in tree.nodes().filter(|node| node.kind() == NodeKind::Rigid) {
        println!("no two failures part {}", ids.translate(core).vertices.join(", "));
    }
    Ok(())
}
