//! The picture that shows best that a graph is planar, or that it is not.

use crate::error::{Error, Result};
use crate::layout::{Content, Drawing, Options};
use crate::names::Names;
use crate::straight::spread;
use crate::{Answer, Host};
use orthohedra_formats::LabeledGraph;
use orthohedra_graph::{Blocks, Components, Graph, Table, VertexId};
use orthohedra_picture::{GraphFigure, Picture, SubdivisionFigure, TreeFigure};
use orthohedra_planar::{Embedding, Kuratowski, check_drawing};

/// Straight edges crowd any graph with more vertices.
const MOST_STRAIGHT: usize = 150;

/// A tree with more leaves is too wide to draw in levels.
const MOST_LEAVES: usize = 40;

/// A tree in levels, a biconnected graph with straight edges if they leave room, and else boxes.
pub(super) fn of_embedding(
    graph: &LabeledGraph,
    embedding: &Embedding,
    verify: bool,
    cell: Option<u32>,
    host: &mut dyn Host,
) -> Result<Picture> {
    let names = Names::of(graph);
    if let Some(tree) = tree(names) {
        return tree.draw().map_err(Error::unsound);
    }
    let is_round = (3..=MOST_STRAIGHT).contains(&names.graph.vertex_count())
        && names.graph.test_simple().is_ok()
        && Components::new(names.graph).count() == 1
        && Blocks::new(names.graph).count() == 1;
    if is_round {
        let drawing = spread(embedding);
        if verify {
            check_drawing(names.graph, &drawing).map_err(Error::unsound)?;
        }
        let figure = GraphFigure::new(names.graph, drawing.points().iter().copied());
        let figure = match cell {
            Some(size) => figure.size(size),
            None => figure.labels(names.labels.iter()),
        };
        if figure.is_legible() {
            return figure.draw().map_err(Error::unsound);
        }
    }
    let drawing = Drawing::new(Content::new(graph)?, &Options::default(), host)?;
    if verify {
        drawing.verify(host)?;
    }
    Ok(drawing.picture(cell, host)?.0)
}

/// The figure of a forest that branches, and has few leaves and levels.
fn tree(names: Names) -> Option<TreeFigure> {
    let degrees = names.graph.degrees();
    let leaves = degrees.values().iter().filter(|&&degree| degree < 2).count();
    let is_small = leaves <= MOST_LEAVES && degrees.len() <= 4 * leaves;
    let parents = is_small.then(|| parents_toward_centres(names.graph))??;
    let mut figure = TreeFigure::new().plain();
    for (vertex, parent) in parents.iter() {
        figure.push(parent.map(VertexId::index), names.labels.get(vertex), "");
    }
    Some(figure)
}

/// Removes leaves until only the centre of each tree is left. It fails on a cycle.
fn parents_toward_centres(graph: &Graph) -> Option<Table<VertexId, Option<VertexId>>> {
    let (adjacency, mut degrees) = (graph.adjacency(), graph.degrees());
    let mut parents = Table::filled(graph.vertex_count(), None);
    let mut leaves = Vec::from_iter(graph.vertices().filter(|&vertex| degrees[vertex] < 2));
    for turn in 0..graph.vertex_count() {
        let leaf = *leaves.get(turn)?;
        parents[leaf] = adjacency.neighbors(leaf).find(|&other| parents[other] != Some(leaf));
        if let Some(parent) = parents[leaf] {
            degrees[parent] -= 1;
            leaves.extend((degrees[parent] == 1).then_some(parent));
        }
    }
    Some(parents)
}

/// The subdivision alone, without the rest of the graph.
pub(super) fn of_witness(witness: &Kuratowski, names: Names) -> Picture {
    let branch_vertices = witness.branch_vertices();
    let label = |place: usize| names.labels.get(branch_vertices[place]);
    let figure = match branch_vertices.len() {
        5 => SubdivisionFigure::k5([0, 1, 2, 3, 4].map(label)),
        _ => SubdivisionFigure::k33([0, 1, 2].map(label), [3, 4, 5].map(label)),
    };
    let add_path = |figure: SubdivisionFigure, path| {
        let vertices = Vec::from_iter(names.path(path));
        let place = |end| branch_vertices.iter().position(|vertex| vertex == end).unwrap_or(0);
        let [first, inner @ .., last] = &vertices[..] else { return figure };
        figure.path([first, last].map(place), inner.iter().map(|&vertex| names.labels.get(vertex)))
    };
    witness.paths().fold(figure, add_path).draw()
}
