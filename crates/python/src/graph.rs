//! The graph, which stays on the Rust side.

use crate::arrays::{Flat, rows};
use crate::work::value_error;
use orthohedra::VertexId;
use pyo3::prelude::*;

#[pyclass(frozen, module = "orthohedra._native")]
pub(crate) struct Graph(pub(crate) orthohedra::Graph);

#[pymethods]
impl Graph {
    #[new]
    fn new(vertex_count: usize, ends: Flat) -> PyResult<Self> {
        Self::from_ends(vertex_count, rows(&ends.ids())?.to_vec())
    }

    #[getter]
    fn vertex_count(&self) -> usize {
        self.0.vertex_count()
    }

    #[getter]
    fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    pub(crate) fn ends(&self) -> Flat {
        Flat::of_ids(self.0.all_ends().as_flattened())
    }
}

impl Graph {
    pub(crate) fn from_ends(vertex_count: usize, ends: Vec<[VertexId; 2]>) -> PyResult<Self> {
        orthohedra::Graph::from_ends(vertex_count, ends).map(Self).map_err(value_error)
    }

    /// A clone for a worker, which takes O(1), and the cost of a linear algorithm on it.
    pub(crate) fn share(&self) -> (orthohedra::Graph, usize) {
        (self.0.clone(), self.0.vertex_count() + self.0.edge_count())
    }
}
