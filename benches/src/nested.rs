//! Diagrams with containers and labels, made from any graph.

use anyhow::Result;
use orthohedra_graph::{Id, Lists};
use orthohedra_layout::{Diagram, Direction, Graph, VertexId};

/// The boxes in each inner container, and the inner containers in each outer one.
const MEMBERS: usize = 10;

/// A downward diagram with boxes of several widths and a label on every third edge. Each ten boxes that
/// a depth-first search reaches in a row share a container, and so do each ten of those containers.
pub fn nested_diagram(graph: &Graph) -> Result<Diagram> {
    let count = graph.vertex_count();
    let arcs = graph.all_ends().iter().flat_map(|&[u, v]| [(u, v), (v, u)]);
    let neighbors = Lists::grouped(count, arcs);
    let (mut places, mut reached) = (vec![None; count], 0);
    let mut stack = Vec::from_iter(graph.vertices());
    while let Some(vertex) = stack.pop() {
        if places[vertex.index()].is_none() {
            places[vertex.index()] = Some(VertexId::from_index(reached));
            reached += 1;
            stack.extend(&neighbors[vertex]);
        }
    }
    let forwards = |ends: &[VertexId; 2]| {
        let [u, v] = ends.map(|end| places[end.index()].unwrap_or_default());
        [u.min(v), u.max(v)]
    };
    let (inner, outer) = (count.div_ceil(MEMBERS), count.div_ceil(MEMBERS * MEMBERS));
    let whole =
        Graph::from_ends(count + inner + outer, graph.all_ends().iter().map(forwards).collect())?;
    let mut diagram = Diagram::new(whole, |vertex| [40 + vertex.get() * 37 % 80, 30]);
    for index in 0..count + inner {
        let container = match index.checked_sub(count) {
            None => count + index / MEMBERS,
            Some(index) => count + inner + index / MEMBERS,
        };
        diagram.set_parent(VertexId::from_index(index), VertexId::from_index(container));
        diagram.set_title(VertexId::from_index(container), [60, 14]);
    }
    graph.edges().step_by(3).for_each(|(edge, _)| diagram.set_label(edge, [40, 14]));
    diagram.set_direction(Some(Direction::Down));
    Ok(diagram)
}
