//! `orthohedra._native`: the crates' functions on numbered vertices and flat arrays.
//!
//! Labels, options and the classes of results are in `python/orthohedra/`, where `_native.pyi`
//! describes this module. A result crosses over as arrays, and is put together again for its
//! checker or its picture.

mod answer;
mod arrays;
mod files;
mod graph;
mod input;
mod layout;
mod networkx;
mod origin;
mod planar;
mod polyhedron;
mod spqr;
mod st;
mod subgraph;
mod witness;
mod work;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        files::{Reader, symmetrize},
        graph::Graph,
        input::{from_adjacency, from_integers, from_pairs},
        layout::{check_layout_size, layout, present_layout},
        networkx::fill_embedding,
        origin::{Diagram, Diagrams},
        planar::{embed, faces, find_embedding, is_planar, present_embedding},
        polyhedron::{
            classify, convex_formula, present_classification, present_not_convex,
            present_polyhedron, realize,
        },
        spqr::{present_spqr, spqr},
        st::{default_terminals, present_st_numbering, st_numbering},
        subgraph::{check_pmfg, planar_subgraph, pmfg, present_subgraph},
        witness::{present_witness, sentence},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const MAX_VERTICES: usize = orthohedra::Graph::MAX_VERTICES;
}
