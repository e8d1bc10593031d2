//! A local search among the corner polyhedra of one graph, for small ones.
//!
//! Longest paths already give the smallest shape for a given cycle cover, so only the hidden vertex
//! and the cover remain to be chosen. The search first tries hidden vertices, each with the cover
//! that the algorithm finds for it. It then continues from the best of them by *flips*. A flip is a
//! cycle of nodes, each of which is the apex of a white triangle and passes that role to the next
//! node. Any two covers with the same hidden vertex are connected by flips.

use super::moved::with_points;
use crate::{Options, Polyhedron, Realization};
use alloc::vec::Vec;
use orthohedra_cover::Cover;
use orthohedra_eulerian::{NodeId, Rooted, TriangleId, Triangulation};
use orthohedra_geometry::skeleton;
use orthohedra_graph::{Axis, Table};
use orthohedra_refine::Draws;

/// How many of the best hidden vertices get a short walk, before the best of those gets the rest.
const FINALISTS: usize = 8;

/// How many steps a random walk may take to close a flip.
const FLIP_STEPS: usize = 256;

pub(super) fn triangulation(start: &Polyhedron) -> Triangulation {
    let rotation = skeleton(start).expect("it is a polyhedron");
    Triangulation::new(&rotation).expect("the graph of a corner polyhedron is 3-connected")
}

/// The shapes that a walk looks at. O(n) each.
pub(super) fn walk<'a>(
    triangulation: &'a Triangulation,
    start: &'a Polyhedron,
    build: Options,
    mut draws: Draws,
) -> impl Iterator<Item = Polyhedron> + 'a {
    let (dual, count) = (triangulation.dual(), draws.count());
    let mut roots = triangulation.odd_roots();
    roots.retain(|&root| build.hidden.is_none_or(|hidden| dual.vertex(root) == hidden));
    let root_steps = (count / 8).max(1).min(roots.len() as u64);
    let threads = build.threads.for_size(start.points().len());
    let mut walkers: Vec<Walker> = Vec::new();
    (0..count).map(move |step| {
        let shape;
        if step < root_steps {
            let root = roots.swap_remove(draws.below(roots.len()));
            let rooted = triangulation.rooted_at(root).expect("the root is odd");
            let cover = build.algorithm.cover(&rooted);
            shape = Realization::corner(dual, &rooted, &cover, threads).into_polyhedron();
            walkers.push(Walker { rooted, cover, energy: energy(&shape) });
            walkers.sort_by_key(|walker| walker.energy);
            walkers.truncate(FINALISTS);
        } else {
            if step >= count / 2 && walkers.len() > 1 {
                walkers.sort_by_key(|walker| walker.energy);
                walkers.truncate(1);
            }
            let turn = (step % walkers.len() as u64) as usize;
            let walker = &mut walkers[turn];
            let cover = flipped(&walker.rooted, &walker.cover, &mut draws);
            shape = Realization::corner(dual, &walker.rooted, &cover, threads).into_polyhedron();
            // Threshold accepting: the allowance falls from one step of the size to none.
            let one_step = 2 * start.points().len() as u128;
            let allowance = one_step * u128::from(count - step) / u128::from(count);
            let energy = energy(&shape);
            if energy <= walker.energy + draws.below(allowance as usize + 1) as u64 {
                (walker.cover, walker.energy) = (cover, energy);
            }
        }
        with_points(start, |vertex| shape.point(vertex))
    })
}

struct Walker<'a> {
    rooted: Rooted<'a>,
    cover: Cover,
    energy: u64,
}

/// The size, and the mean height of the vertices, which tells apart the many shapes of one size.
/// Both are taken n times.
fn energy(shape: &Polyhedron) -> u64 {
    let height =
        |point: &[i32; 3]| point.iter().map(|&at| u64::from(at.unsigned_abs())).sum::<u64>();
    let heights: u64 = shape.points().iter().map(height).sum();
    heights + height(&shape.bounds()[1]) * shape.points().len() as u64
}

/// Makes the flip that a random walk closes first, if any. At a dead end it starts anew.
fn flipped(rooted: &Rooted<'_>, cover: &Cover, draws: &mut Draws) -> Cover {
    let complex = rooted.complex();
    let mut apexes: Table<TriangleId, _> = complex.triangles().map(|t| cover.apex(t)).collect();
    let mut handed =
        Table::<NodeId, Option<(TriangleId, Axis)>>::filled(complex.node_count(), None);
    let mut node = NodeId::new(draws.below(complex.node_count()) as u32);
    let mut path = Vec::new();
    for _ in 0..FLIP_STEPS {
        if handed[node].is_some() {
            while let Some((triangle, axis)) = handed[node].take() {
                apexes[triangle] = Some(axis);
                node = complex.corner(triangle, axis);
            }
            break;
        }
        let axis = complex.axis(node);
        let held =
            |node| complex.ring(node).filter(move |&t| cover.apex(t) == Some(complex.axis(node)));
        // A rectangle is the apex of nothing, so it cannot hand anything on.
        let steps = held(node)
            .flat_map(|triangle| [(triangle, axis.next()), (triangle, axis.previous())])
            .filter(|&(triangle, to)| complex.degree(complex.corner(triangle, to)) > 4);
        match steps.clone().nth(draws.below(steps.count().max(1))) {
            Some((triangle, to)) => {
                handed[node] = Some((triangle, to));
                path.push(node);
                node = complex.corner(triangle, to);
            }
            None => {
                path.drain(..).for_each(|passed| handed[passed] = None);
                node = NodeId::new(draws.below(complex.node_count()) as u32);
            }
        }
    }
    Cover::from_apexes(apexes.into_vec())
}
