//! What the playground shows of a graph: its drawing, its polyhedron or its witness, and the steps
//! that lead from the one to the other.
//!
//! ```
//! use orthohedra_answers::playground::{Edit, Family, Scene, Specimen};
//! use orthohedra_answers::{VertexId, realize::Options};
//!
//! let cube = Specimen::generate(Family::Cube, 0, 0)?;
//! let carved = cube.edited(Edit::Carve(VertexId::new(5)))?;
//! let json = Scene::new(carved, &Options::default(), &mut ())?.json();
//! assert!(json.starts_with(br#"{"vertexCount":14,"#));
//! # Ok::<(), orthohedra_answers::Error>(())
//! ```

mod blocks;
mod construction;
mod scene;
mod sketch;
mod specimen;
#[cfg(test)]
mod tests;

pub use orthohedra_generate::{Edit, Family};
pub use scene::{MOST_DRAWN, Scene};
pub use specimen::{MOST_VERTICES, Specimen};
