//! Building the points and faces of a polyhedron from a cycle cover.
//!
//! | step of the paper's Appendix X | here |
//! |---|---|
//! | find an atomic decomposition | `atoms` |
//! | split at separating triangles | `BlockTree` |
//! | convert the cycle covers into regular edge labelings | `Labeling::from_cover` |
//! | construct and number the graphs Δ_xy | `face_order` and `Planes::measure`, or for a small shape `levels` |
//! | glue the corner polyhedra together | `octants`, `layout`, and with shared planes `settle` |

use crate::layout::coordinates;
use crate::levels::levels;
use crate::planes::Spacing;
use crate::threads::Threads;
use crate::{Class, Point, Polyhedron, Realization, octants};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_cover::{Cover, Labeling};
use orthohedra_eulerian::{BlockTree, Complex, Dual, NodeId, Rooted};
use orthohedra_graph::{Axis, FaceId, Lists, Shade, Table, VertexId};

impl Realization {
    pub(crate) fn corner(
        dual: &Dual,
        rooted: &Rooted<'_>,
        cover: &Cover,
        threads: Threads,
    ) -> Self {
        let labeling = label(rooted, cover);
        let coordinate = levels(rooted.complex(), &labeling)
            .unwrap_or_else(|| coordinates(rooted, &labeling, &[], Spacing::Shared, threads));
        let polyhedron = build(dual, rooted, &coordinate, threads);
        Self { polyhedron, class: Class::Corner, hidden: Some(dual.vertex(rooted.roots()[0])) }
    }

    pub(crate) fn glued(
        dual: &Dual,
        tree: &BlockTree,
        cover: &Cover,
        spacing: Spacing,
        class: Class,
        threads: Threads,
    ) -> Self {
        let rooted = tree.rooted();
        let labeling = label(&rooted, cover);
        let joints = octants::joints(tree, &labeling);
        let coordinate = coordinates(&rooted, &labeling, &joints, spacing, threads);
        Self { polyhedron: build(dual, &rooted, &coordinate, threads), class, hidden: None }
    }
}

pub(crate) fn faces(dual: &Dual) -> Lists<FaceId, VertexId> {
    let complex = dual.complex();
    let mut corners = vec![VertexId::default(); 3 * complex.triangle_count()];
    let mut bounds = vec![0; complex.node_count() + 1];
    let mut start = 0;
    for (node, bound) in complex.nodes().zip(&mut bounds[1..]) {
        let (axis, end) = (complex.axis(node), start + complex.degree(node));
        let (to_black, to_red) = (axis.previous(), axis.next());
        // This is `Complex::ring`, two steps at a time.
        let mut red = complex.ring(node).next().unwrap_or_default();
        for pair in corners[start..end].as_chunks_mut::<2>().0 {
            let black = complex.across(red, to_black);
            *pair = [dual.vertex(red), dual.vertex(black)];
            red = complex.across(black, to_red);
        }
        (*bound, start) = (end as u32, end);
    }
    Lists::from_bounds(bounds, corners).expect("each triangle has three corners")
}

fn label(rooted: &Rooted<'_>, cover: &Cover) -> Labeling {
    debug_assert_eq!(orthohedra_cover::check_cover(rooted, cover), Ok(()));
    Labeling::from_trusted_cover(rooted, cover)
}

fn build(
    dual: &Dual,
    rooted: &Rooted<'_>,
    coordinate: &Table<NodeId, i32>,
    threads: Threads,
) -> Polyhedron {
    // Seen from outside, the axes run clockwise at the origin, as they do at a red vertex.
    let axes = match rooted.roots()[0].shade() {
        Shade::Red => Axis::ALL,
        Shade::Black => [Axis::Y, Axis::X, Axis::Z],
    };
    let points = || points(dual, rooted.complex(), coordinate, axes);
    let (points, faces) = threads.join(points, || faces(dual));
    Polyhedron::new(points, faces).expect("the faces are those of the graph")
}

/// The point of each vertex. `blocks` has the triangles of the dual, and the nodes of `coordinate`.
#[inline(never)]
fn points(
    dual: &Dual,
    blocks: &Complex,
    coordinate: &Table<NodeId, i32>,
    [x, y, z]: [Axis; 3],
) -> Vec<Point> {
    let mut points = Table::filled(dual.complex().triangle_count(), [0; 3]);
    for triangle in dual.complex().triangles() {
        let along = |axis| coordinate[blocks.corner(triangle, axis)];
        points[dual.vertex(triangle)] = [along(x), along(y), along(z)];
    }
    points.into_vec()
}
