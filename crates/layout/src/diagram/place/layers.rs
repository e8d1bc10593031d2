//! A first placement in layers, which suits trees and other graphs that are close to a hierarchy.
//!
//! Each item gets the layer of its longest path from a source. A spanning forest is then laid out so
//! that each subtree has columns of its own, with its root above its middle child.

use super::level::{ItemId, Level};
use super::motion::Motion;
use crate::diagram::cycles::topological_order;
use crate::diagram::geometry::{Heading, extent, point_on};
use alloc::vec::Vec;
use orthohedra_graph::{Lists, Table};

/// The layers may take up to so many times the area of the items.
const GREATEST_SPREAD: i64 = 64;

/// The arcs that the layers should follow. Without a direction, they are those of a breadth-first
/// forest.
fn arcs(level: &Level) -> Vec<[ItemId; 2]> {
    if level.direction.is_some() {
        let arcs = level.arcs().filter(|&(_, count)| count != 0);
        return arcs.map(|([a, b], count)| if count > 0 { [a, b] } else { [b, a] }).collect();
    }
    let (mut arcs, mut is_reached) = (Vec::new(), Table::filled(level.items.len(), false));
    for root in level.items.ids() {
        let (mut next, mut scanned) = ((!is_reached[root]).then_some(root), arcs.len());
        is_reached[root] = true;
        while let Some(item) = next {
            let fresh = level
                .neighbors(item)
                .filter(|&other| !core::mem::replace(&mut is_reached[other], true));
            arcs.extend(fresh.map(|other| [item, other]));
            (next, scanned) = (arcs.get(scanned).map(|&[_, head]| head), scanned + 1);
        }
    }
    arcs
}

/// Moves the items of a level into layers, or fails if those would be mostly empty.
pub(super) fn stack(level: &mut Level) -> Option<()> {
    let (count, mut arcs) = (level.items.len(), arcs(level));
    let mut heading = level.direction.unwrap_or(Heading::new(1, true));
    let mut degrees = Table::filled(count, [0; 2]);
    arcs.iter().for_each(|arc| (0..2).for_each(|end| degrees[arc[end]][end] += 1));
    // The forest grows from the sources or from the sinks, whichever are fewer.
    let [sinks, sources] =
        [0, 1].map(|end| degrees.values().iter().filter(|d| d[end] == 0).count());
    let inward = usize::from(sources <= sinks);
    if sources > sinks {
        heading = heading.opposite();
        arcs.iter_mut().for_each(|arc| arc.reverse());
    }
    let successors = Lists::grouped(count, arcs.iter().map(|&[tail, head]| (tail, head)));
    let roots = level.items.ids().filter(|&item| degrees[item][inward] == 0);
    let order = topological_order(&successors, roots.chain(level.items.ids()));

    let (axis, across) = (heading.axis(), 1 - heading.axis());
    let size = |item: ItemId, axis: usize| extent(level.items[item].area)[axis] + 1;
    let (mut depths, mut parents) = (Table::filled(count, 0), Table::filled(count, None));
    let mut is_final = Table::filled(count, false);
    for &item in &order {
        is_final[item] = true;
        let below = depths[item] + size(item, axis);
        for &next in successors[item].iter().filter(|&&next| !is_final[next]) {
            if below > depths[next] {
                (depths[next], parents[next]) = (below, Some(item));
            }
        }
    }
    let children =
        Lists::grouped(count, order.iter().filter_map(|&item| Some((parents[item]?, item))));
    // The width of each subtree, and the column of its root in it.
    let (mut widths, mut offsets) = (Table::filled(count, 0), Table::filled(count, 0));
    for &item in order.iter().rev() {
        let total = |children: &[ItemId]| children.iter().map(|&child| widths[child]).sum::<i64>();
        let (before, rest) = children[item].split_at(children[item].len() / 2);
        let (above_middle, width) =
            (total(before) + rest.first().map_or(0, |&c| offsets[c]), total(&children[item]));
        widths[item] = width.max(size(item, across));
        offsets[item] = above_middle.min(widths[item] - size(item, across));
    }
    let (mut starts, mut width) = (Table::filled(count, 0), 0);
    for &item in &order {
        if parents[item].is_none() {
            (starts[item], width) = (width, width + widths[item]);
        }
        let mut start = starts[item];
        for &child in &children[item] {
            (starts[child], start) = (start, start + widths[child]);
        }
    }
    let height = order.iter().map(|&item| depths[item] + size(item, axis)).max()?;
    if width.saturating_mul(height) > GREATEST_SPREAD * level.covered_cells() {
        return None;
    }
    for item in order {
        let area = level.items[item].area;
        let along =
            if heading.sign() > 0 { depths[item] } else { -depths[item] - extent(area)[axis] };
        level.apply(
            item,
            Motion::REST.taking(area, point_on(axis, along, starts[item] + offsets[item])),
        );
    }
    Some(())
}
