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

#[test]
fn the_types_of_plane_pictures_keep_their_paths_in_this_crate() {
    use orthohedra_export::picture as here;
    use std::any::type_name;
    let names = [
        type_name::<here::BoxFigure>(),
        type_name::<here::Color>(),
        type_name::<here::ContactSheet>(),
        type_name::<here::GraphFigure>(),
        type_name::<here::Picture>(),
        type_name::<here::PictureError>(),
        type_name::<here::SubdivisionFigure>(),
        type_name::<here::TreeFigure>(),
    ];
    assert!(names.iter().all(|name| name.starts_with("orthohedra_picture::")), "{names:?}");
}
