//! Extrudes a floor plan, checks the solid, and prints it as a Wavefront OBJ file of triangles.
//!
//! `cargo run -p orthohedra-geometry --example extrude > plan.obj`

use orthohedra_geometry::{Polyhedron, check_polyhedron, triangulate};

/// A U-shaped polygon, in counter-clockwise order.
const PLAN: [[i32; 2]; 8] = [[0, 0], [6, 0], [6, 5], [4, 5], [4, 2], [2, 2], [2, 4], [0, 4]];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let count = PLAN.len() as u32;
    let points = [0, 3].iter().flat_map(|&z| PLAN.map(|[x, y]| [x, y, z])).collect();
    let mut faces = vec![Vec::from_iter((0..count).rev()), Vec::from_iter(count..2 * count)];
    for from in 0..count {
        let to = (from + 1) % count;
        faces.push(vec![from, to, count + to, count + from]);
    }
    let solid = Polyhedron::from_indices(points, faces)?;

    println!("# class: {}", check_polyhedron(&solid)?.class());
    for [x, y, z] in solid.points() {
        println!("v {x} {y} {z}");
    }
    for triangle in triangulate(&solid)?.items() {
        let [a, b, c] = triangle.map(|vertex| vertex.get() + 1);
        println!("f {a} {b} {c}");
    }
    Ok(())
}
