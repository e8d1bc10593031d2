//! Reading a mesh in any format, within limits.

mod detect;
mod gather;
mod lines;
mod obj;
mod off;
mod stl;

use super::merge::TOLERANCE;
use super::{Mesh, MeshFlaw, MeshFormat, Place};
use detect::detect;
use gather::Limits;
use lines::Lines;
use std::io::{self, BufReader, Read};

/// How much of the input is looked at to find its format.
const HEAD_BYTES: u64 = 1 << 16;

/// How [`read_mesh`] reads.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format. By default it is found from the content.
    pub format: Option<MeshFormat>,
    /// The most vertices, 16 million by default. For each one allowed, the file may also hold 2
    /// polygons, 6 corners and 1,000 bytes, and its longest line 16 bytes.
    pub max_vertices: usize,
    /// If the mesh does not merge as it stands, coordinates count as equal when they differ by
    /// at most this share of the largest. The default is 10⁻⁵, and 0 keeps them all apart.
    pub tolerance: f64,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self { format: None, max_vertices: 16_000_000, tolerance: TOLERANCE }
    }
}

/// Why a mesh was not read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The reader failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// There is not one byte.
    #[error("the file is empty")]
    Empty,
    /// The content is not that of a mesh.
    #[error("this is not an OBJ, OFF or STL file")]
    UnknownFormat,
    /// This format is only written.
    #[error("{0} files cannot be read: save the mesh as OBJ, OFF or STL")]
    Unsupported(MeshFormat),
    /// The file goes past [`ReadOptions::max_vertices`], or a limit that follows from it.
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
        /// Where.
        place: Place,
        /// How.
        cause: SyntaxError,
    },
    /// The file is a mesh, but not of an orthogonal polyhedron.
    #[error(transparent)]
    Mesh(#[from] MeshFlaw),
}

/// How a file breaks the rules of its format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SyntaxError {
    /// A word is not what belongs there.
    #[error("expected {expected}, found `{found}`")]
    Unexpected {
        /// What belongs there.
        expected: &'static str,
        /// The start of the word.
        found: String,
    },
    /// A line ends where this belongs.
    #[error("the line ends where {0} should be")]
    ShortLine(&'static str),
    /// The file ends where this belongs.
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
    fn at(self, place: Place) -> ReadError {
        ReadError::Syntax { place, cause: self }
    }
}

/// Reads OBJ, OFF or STL, and merges its polygons as [`Mesh::new`] does. `input` needs no buffer.
///
/// Parsing is linear, and merging sorts: O(n log n) time and O(n) space in all. No memory is
/// taken on the word of a count in the file.
pub fn read_mesh(mut input: impl Read, options: &ReadOptions) -> Result<Mesh, ReadError> {
    read_dyn(&mut input, options)
}

fn read_dyn(input: &mut dyn Read, options: &ReadOptions) -> Result<Mesh, ReadError> {
    let mut head = Vec::new();
    input.take(HEAD_BYTES).read_to_end(&mut head)?;
    if head.is_empty() {
        return Err(ReadError::Empty);
    }
    let format = options.format.or_else(|| detect(&head)).ok_or(ReadError::UnknownFormat)?;
    let limits = Limits::new(options.max_vertices);
    let mut input = BufReader::with_capacity(HEAD_BYTES as usize, head.chain(input));
    let soup = match format {
        MeshFormat::Obj => obj::read(Lines::new(&mut input, limits)?, limits),
        MeshFormat::Off => off::read(Lines::new(&mut input, limits)?, limits),
        MeshFormat::Stl if detect::is_binary(&head) => stl::read_binary(&mut input, limits),
        MeshFormat::Stl => stl::read_text(Lines::new(&mut input, limits)?, limits),
        MeshFormat::Glb | MeshFormat::ThreeMf => Err(ReadError::Unsupported(format)),
    }?;
    Ok(Mesh::from_soup(&soup, options.tolerance)?)
}
