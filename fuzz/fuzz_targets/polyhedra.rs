#![no_main]

// The program has no library, so its reader is compiled in.
#[path = "../../crates/cli/src/input/polyhedra.rs"]
mod polyhedra;

use orthohedra_geometry::{Polyhedron, check_polyhedron};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let max_vertices = 6 + file.len() % 32;
    for listed in polyhedra::read_polyhedra(file, max_vertices).flatten() {
        assert!(listed.labels.len() <= max_vertices);
        let Some((points, faces)) = listed.geometry else {
            assert_eq!(listed.class.as_deref(), Some("none"));
            continue;
        };
        assert!(points.len() <= max_vertices && faces.items().len() <= 3 * max_vertices);
        let points = points.iter().map(|point| point.map(|value| value as i32)).collect();
        if let Ok(shape) = Polyhedron::new(points, faces)
            && check_polyhedron(&shape).is_ok()
        {
            assert_eq!(shape.points().len() + 4, 2 * shape.faces().len());
        }
    }
});
