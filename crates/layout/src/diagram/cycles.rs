//! The directed cycles of a part. An edge on none of them can always point in its direction.

use super::part::Link;
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Id, Lists, Table, VertexId};

/// The reverse postorder of a depth-first search from these roots. Only arcs on cycles point against it.
pub(super) fn topological_order<I: Id>(
    successors: &Lists<I, I>,
    roots: impl Iterator<Item = I>,
) -> Vec<I> {
    let (mut order, mut stack) = (Vec::new(), Vec::new());
    let mut is_reached = Table::filled(successors.len(), false);
    let mut reach = |node: I| {
        (!core::mem::replace(&mut is_reached[node], true))
            .then(|| (node, successors[node].iter().rev()))
    };
    for root in roots {
        stack.extend(reach(root));
        while let Some((node, rest)) = stack.last_mut() {
            match rest.next() {
                Some(&next) => stack.extend(reach(next)),
                None => {
                    order.push(*node);
                    stack.pop();
                }
            }
        }
    }
    order.reverse();
    order
}

/// Sets `is_on_cycle` for all links, from the strongly connected components by Kosaraju's algorithm.
pub(super) fn mark_cycles(node_count: usize, links: &mut Table<EdgeId, Link>) {
    let [successors, predecessors] = [0, 1].map(|from| {
        let arcs = links.values().iter().filter(|link| link.direction.is_some());
        Lists::grouped(node_count, arcs.map(|link| (link.ends[from], link.ends[1 - from])))
    });
    let (mut components, mut stack) = (Table::filled(node_count, None), Vec::new());
    for root in topological_order(&successors, VertexId::range(node_count)) {
        stack.push(root);
        while let Some(node) = stack.pop() {
            if components[node].is_none() {
                components[node] = Some(root);
                stack.extend(&predecessors[node]);
            }
        }
    }
    for link in links.values_mut() {
        link.is_on_cycle = components[link.ends[0]] == components[link.ends[1]];
    }
}
