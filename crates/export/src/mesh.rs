//! Writing and reading meshes.
