//! Lists the graphs of simple orthogonal polyhedra that have a 2-edge cut and a given number of vertices.
//!
//! Each such graph is a smaller one with a 3-connected graph of at most half the size glued into an
//! edge. So the input must list all graphs of simple orthogonal polyhedra with at least 8 vertices
//! fewer. The output is sparse6, and has repeats that nauty's `shortg` removes.
//!
//! `cargo run --release -p orthohedra --example with_cuts 24 < smaller.s6 | shortg`

use orthohedra::{Class, Graph, Rotation, VertexId, classify, planar};
use orthohedra_formats::{Format, LabeledGraph, ReadOptions, Reader, Writer};
use std::collections::BTreeSet;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let count: usize = std::env::args().nth(1).ok_or("give the number of vertices")?.parse()?;
    let mut graphs = Vec::new();
    for graph in Reader::new(std::io::stdin().lock(), &ReadOptions::default())? {
        graphs.push(graph?.graph().clone());
    }
    let is_piece = |graph: &&Graph| {
        2 * graph.vertex_count() <= count && classify(graph).class() != Some(Class::Simple)
    };
    let mut writer =
        Writer::new(std::io::BufWriter::new(std::io::stdout().lock()), Format::Sparse6);
    for piece in graphs.iter().filter(is_piece) {
        let darts = distinct_darts(piece)?;
        for host in graphs.iter().filter(|host| host.vertex_count() + piece.vertex_count() == count)
        {
            for (&edge, dart) in
                host.all_ends().iter().flat_map(|it| darts.iter().map(move |&dart| (it, dart)))
            {
                writer.write(&LabeledGraph::new(glued(host, edge, piece, dart)?))?;
            }
        }
    }
    Ok(std::io::Write::flush(&mut writer.finish()?)?)
}

/// One directed edge of a 3-connected graph from each set that its symmetries exchange.
fn distinct_darts(graph: &Graph) -> Result<Vec<[VertexId; 2]>, Box<dyn Error>> {
    let rotation = planar::embed(graph)?.into_rotation();
    let (mirrored, mut codes) = (rotation.mirrored(), BTreeSet::new());
    let darts = graph.all_ends().iter().flat_map(|&[u, v]| [[u, v], [v, u]]);
    Ok(darts
        .filter(|&dart| codes.insert(code(&rotation, dart).min(code(&mirrored, dart))))
        .collect())
}

/// The neighbours of all vertices, as a breadth-first search from a directed edge numbers them.
fn code(rotation: &Rotation, dart: [VertexId; 2]) -> Vec<usize> {
    let (mut reached, mut code) = (vec![dart], Vec::new());
    while let Some(&[vertex, first]) = reached.get(code.len() / 3) {
        let ring = Vec::from_iter(rotation.neighbors(vertex));
        for &neighbor in ring.iter().cycle().skip_while(|&&it| it != first).take(3) {
            let number = reached.iter().position(|it| it[0] == neighbor);
            code.push(number.unwrap_or(reached.len()));
            reached.extend(number.is_none().then_some([neighbor, vertex]));
        }
    }
    code
}

/// Cuts an edge of each graph, and joins the loose ends.
fn glued(
    host: &Graph,
    [a, b]: [VertexId; 2],
    piece: &Graph,
    [c, d]: [VertexId; 2],
) -> Result<Graph, Box<dyn Error>> {
    let moved = |vertex: VertexId| VertexId::new(vertex.get() + host.vertex_count() as u32);
    let kept = host.all_ends().iter().copied().filter(|&ends| ends != [a, b]);
    let added = piece.all_ends().iter().filter(|&&ends| ends != [c, d] && ends != [d, c]);
    let ends = kept.chain(added.map(|ends| ends.map(moved))).chain([[a, moved(c)], [b, moved(d)]]);
    Ok(Graph::from_ends(host.vertex_count() + piece.vertex_count(), ends.collect())?)
}
