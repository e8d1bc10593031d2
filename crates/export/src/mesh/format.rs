//! The mesh formats and their names.

use std::fmt;

/// A file format for meshes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MeshFormat {
    /// Wavefront OBJ.
    Obj,
    /// Geomview's object file format.
    Off,
    /// STL, written as binary and read as binary or text.
    Stl,
    /// Binary glTF 2.0. It is only written, and needs the feature `glb`.
    Glb,
    /// The 3D Manufacturing Format. It is only written, and needs the feature `3mf`.
    ThreeMf,
}

impl MeshFormat {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Obj, Self::Off, Self::Stl, Self::Glb, Self::ThreeMf];

    /// The name, which is also the ending of a file's name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Obj => "obj",
            Self::Off => "off",
            Self::Stl => "stl",
            Self::Glb => "glb",
            Self::ThreeMf => "3mf",
        }
    }

    /// The format with this name, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name))
    }

    /// The format of a file that starts with these bytes, or none if it does not look like a mesh.
    ///
    /// A few kilobytes are enough, unless the file opens with longer comments.
    pub fn detect(head: &[u8]) -> Option<Self> {
        super::read::detect(head)
    }
}

impl fmt::Display for MeshFormat {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
