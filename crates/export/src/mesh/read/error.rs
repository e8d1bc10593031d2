//! Why a file is not read as a mesh.

use crate::mesh::{MeshFlaw, MeshFormat, Place};
use std::fmt::Display;
use std::io;

/// Why a mesh was not read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The reader failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The input has no bytes.
    #[error("the file is empty")]
    Empty,
    /// The content is not that of a mesh.
    #[error("this is not an OBJ, OFF, STL, PLY, GLB or 3MF file")]
    UnknownFormat,
    /// The crate was built without the feature that has the name of this format.
    #[error("reading {0} needs the feature `{0}` of orthohedra-export")]
    Unsupported(MeshFormat),
    /// The file goes past [`max_vertices`](super::ReadOptions::max_vertices), or a limit that
    /// follows from it.
    #[error("{place}: the mesh is too large for the limit of {max_vertices} vertices")]
    TooLarge {
        /// Where reading stopped.
        place: Place,
        /// The limit.
        max_vertices: usize,
    },
    /// The file breaks the rules of its format.
    #[error("{place}: {cause}")]
    Syntax {
        /// The place of the fault.
        place: Place,
        /// The kind of fault.
        cause: SyntaxError,
    },
    /// The file is a mesh, but not of an orthogonal polyhedron.
    #[error(transparent)]
    Mesh(#[from] MeshFlaw),
    /// The parts of the file do not fit together.
    #[error("the {format} file is damaged: {cause}")]
    #[non_exhaustive]
    Damaged {
        /// Its format.
        format: MeshFormat,
        /// A description of the fault.
        cause: String,
    },
    /// The shape depends on a part of the format that is not read.
    #[error("the {format} file uses {feature}, which cannot be read: save it as plain triangles")]
    #[non_exhaustive]
    Extended {
        /// Its format.
        format: MeshFormat,
        /// A description of that part.
        feature: String,
    },
    /// The build of a 3MF file has a part that is not printed as a solid, such as a support or a
    /// slicer's modifier.
    #[error("{part} of the 3mf file has the type `{kind}`, so it is no solid: remove it")]
    #[non_exhaustive]
    NotSolid {
        /// A description of the part.
        part: String,
        /// The type that the file gives it.
        kind: String,
    },
}

/// How a file breaks the rules of its format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SyntaxError {
    /// A word is not what the format expects at its place.
    #[error("expected {expected}, found `{found}`")]
    Unexpected {
        /// What was expected.
        expected: &'static str,
        /// The start of the word.
        found: String,
    },
    /// A line ends where the named item is expected.
    #[error("the line ends where {0} should be")]
    ShortLine(&'static str),
    /// The file ends where the named item is expected.
    #[error("the file ends where {0} should be")]
    ShortFile(&'static str),
    /// The file goes on after all that its header promises.
    #[error("the file holds more than its header says")]
    LongFile,
    /// A coordinate is infinite or not a number.
    #[error("a coordinate is not finite")]
    NotFinite,
    /// A face names a vertex of this number, and there is none.
    #[error("there is no vertex {0}")]
    UnknownVertex(i64),
    /// A face has fewer than three corners.
    #[error("the face has fewer than three corners")]
    ShortFace,
}

impl SyntaxError {
    pub(super) fn at(self, place: Place) -> ReadError {
        ReadError::Syntax { place, cause: self }
    }
}

impl ReadError {
    pub(super) fn damaged(format: MeshFormat, cause: impl Display) -> Self {
        Self::Damaged { format, cause: cause.to_string() }
    }

    pub(super) fn extended(format: MeshFormat, feature: impl Display) -> Self {
        Self::Extended { format, feature: feature.to_string() }
    }
}
