//! What each fuzz target builds from its bytes, and what it asserts.

mod choices;
pub mod convex;
pub mod cover;
pub mod diagram;
pub mod documents;
pub mod eulerian;
pub mod graph;
pub mod graph_files;
pub mod layout;
pub mod mesh_files;
pub mod pipeline;
pub mod planar;
pub mod planarize;
pub mod refine;
pub mod spqr;
pub mod st;
pub mod voxels;
