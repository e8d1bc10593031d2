//! Pictures, read back with an XML parser, a JSON parser and a PNG decoder.

mod elements;
mod labels;
#[cfg(feature = "png")]
mod png;
mod sheets;
mod solids;

use elements::{elements, pieces, texts};
use orthohedra_export::mesh::{ReadOptions, read_mesh};
use orthohedra_geometry::Polyhedron;

fn read(off: &str) -> Polyhedron {
    read_mesh(off.as_bytes(), &ReadOptions::default()).unwrap().polyhedron().clone()
}

fn cube() -> Polyhedron {
    read(
        "OFF\n8 6 12\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n\
         4 0 4 6 2\n4 1 3 7 5\n4 0 1 5 4\n4 2 6 7 3\n4 0 2 3 1\n4 4 5 7 6\n",
    )
}

/// A corner polyhedron for the graph of the truncated octahedron.
fn corner() -> Polyhedron {
    read(include_str!("corner.off"))
}

/// A polyhedron whose graph has 2-edge cuts, and which hides parts of its own front.
fn simple() -> Polyhedron {
    read(include_str!("simple.off"))
}
