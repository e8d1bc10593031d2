//! Flat drawings of a polyhedron.
