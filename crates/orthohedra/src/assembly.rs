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
use crate::{Class, Polyhedron, Realization, octants};
use orthohedra_cover::{Cover, Labeling};
use orthohedra_eulerian::{BlockTree, Dual, NodeId, Rooted};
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
    let mut faces = Lists::with_capacity(complex.node_count(), 3 * complex.triangle_count());
    for node in complex.nodes() {
        faces.push(complex.ring(node).map(|triangle| dual.vertex(triangle)));
    }
    faces
}

fn label(rooted: &Rooted<'_>, cover: &Cover) -> Labeling {
    Labeling::from_cover(rooted, cover).expect("the algorithms give valid covers")
}

fn build(
    dual: &Dual,
    rooted: &Rooted<'_>,
    coordinate: &Table<NodeId, i32>,
    threads: Threads,
) -> Polyhedron {
    // Seen from outside, the axes run clockwise at the origin, as they do at a red vertex.
    let [x, y, z] = match rooted.roots()[0].shade() {
        Shade::Red => Axis::ALL,
        Shade::Black => [Axis::Y, Axis::X, Axis::Z],
    };
    let points = || {
        let mut points = Table::filled(dual.complex().triangle_count(), [0; 3]);
        for triangle in dual.complex().triangles() {
            let along = |axis| coordinate[rooted.complex().corner(triangle, axis)];
            points[dual.vertex(triangle)] = [along(x), along(y), along(z)];
        }
        points.into_vec()
    };
    let (points, faces) = threads.join(points, || faces(dual));
    Polyhedron::new(points, faces).expect("the faces are those of the graph")
}
