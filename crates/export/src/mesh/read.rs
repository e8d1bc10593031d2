//! Reading a mesh in any format, within limits.

mod detect;
mod error;
mod gather;
#[cfg(feature = "glb")]
mod glb;
mod lines;
mod obj;
mod off;
mod ply;
#[cfg(any(feature = "glb", feature = "3mf"))]
mod scene;
mod stl;
#[cfg(feature = "3mf")]
mod three_mf;

pub use error::{ReadError, SyntaxError};

use super::merge::TOLERANCE;
use super::{Mesh, MeshFormat};
use detect::detect;
use gather::Limits;
use lines::Lines;
use std::io::{BufReader, Read};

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
    /// The tolerance for snapping, as a share of the longest side of the mesh's bounding box. It applies
    /// only if the mesh does not merge as it is. Coordinates then count as equal if they differ by at
    /// most this length, or by the rounding error of the file's numbers. Snapping never removes a side
    /// of a polygon, and never flattens a slope above 1 in 100. The default is 10⁻⁵, and 0 turns it off.
    pub tolerance: f64,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self { format: None, max_vertices: 16_000_000, tolerance: TOLERANCE }
    }
}

/// Reads a mesh in any [`MeshFormat`], and merges its polygons as [`Mesh::new`] does. `input`
/// needs no buffer.
///
/// Parsing is linear, and merging sorts: O(n log n) time and O(n) space in all. The reader never
/// allocates memory on the basis of a count that the file states.
///
/// # Errors
///
/// [`ReadError::Mesh`] if the file is well-formed but its polygons are not the faces of an orthogonal
/// polyhedron. Any other [`ReadError`] means that the file could not be read.
///
/// # Examples
///
/// ```
/// use orthohedra_export::mesh::{ReadOptions, read_mesh};
///
/// let obj = "v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n";
/// let error = read_mesh(obj.as_bytes(), &ReadOptions::default()).unwrap_err();
/// assert_eq!(error.to_string(), "face 1 (line 4) is tilted: it is not perpendicular to an axis");
/// ```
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
        MeshFormat::Ply => ply::read(Lines::new(&mut input, limits)?, limits),
        #[cfg(feature = "glb")]
        MeshFormat::Glb => glb::read(&whole(&mut input, limits)?, limits),
        #[cfg(feature = "3mf")]
        MeshFormat::ThreeMf => three_mf::read(&whole(&mut input, limits)?, limits),
        #[cfg(not(all(feature = "glb", feature = "3mf")))]
        _ => Err(ReadError::Unsupported(format)),
    }?;
    Ok(Mesh::from_soup(&soup, options.tolerance)?)
}

/// The bytes of a file whose parts point to each other.
#[cfg(any(feature = "glb", feature = "3mf"))]
fn whole(input: &mut dyn Read, limits: Limits) -> Result<Vec<u8>, ReadError> {
    let mut file = Vec::new();
    input.take(limits.bytes + 1).read_to_end(&mut file)?;
    limits.check(file.len() as u64, limits.bytes, super::Place::Byte(limits.bytes))?;
    Ok(file)
}
