//! Any bytes are read as a mesh or refused, and a valid polyhedron survives being written.

use orthohedra_export::mesh::{MeshFormat, ReadOptions, WriteOptions, read_mesh, write_mesh};
use orthohedra_geometry::check_polyhedron;

/// Reads the bytes in the format with this name, and checks the shape.
pub fn read_as(name: &str, bytes: &[u8]) {
    let format: MeshFormat = name.parse().unwrap();
    let mut options = ReadOptions::default();
    options.max_vertices = 1000;
    // Detection gets its share of the inputs.
    options.format = Some(format).filter(|_| bytes.len() % 8 != 7);
    let mesh = match read_mesh(bytes, &options) {
        Ok(mesh) => mesh,
        Err(error) => return assert!(!error.to_string().is_empty()),
    };
    let polyhedron = mesh.polyhedron();
    let verdict = match check_polyhedron(polyhedron) {
        Ok(verdict) => verdict,
        Err(flaw) => return assert!(!mesh.explain(&flaw).is_empty()),
    };
    let mut written = Vec::new();
    write_mesh(&mut written, polyhedron, format, &WriteOptions::default()).unwrap();
    let again = read_mesh(&written[..], &ReadOptions::default()).unwrap();
    assert_eq!(check_polyhedron(again.polyhedron()).unwrap().class(), verdict.class());
    let [before, after] = [polyhedron, again.polyhedron()].map(|shape| {
        let mut points = Vec::from_iter(shape.points().iter().copied());
        points.sort_unstable();
        points
    });
    assert_eq!(before, after);
}
