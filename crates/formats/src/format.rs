//! The names of what a file can hold.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

const MANY: u8 = 1;
const ROTATION: u8 = 2;
const BINARY: u8 = 4;

macro_rules! define_format {
    ($(#[$doc:meta] $variant:ident $name:literal $endings:tt [$($flag:ident),*] $feature:tt $codec:path,)*) => {
        /// A format of graph files.
        ///
        /// ```
        /// use orthohedra_formats::Format;
        /// assert_eq!(Format::from_path("roads.mtx.gz"), Some(Format::MatrixMarket));
        /// assert_eq!("graph6".parse(), Ok(Format::Graph6));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Format {
            $(#[$doc] $variant,)*
        }

        impl Format {
            /// Every format, including those whose feature is off.
            pub const ALL: &[Format] = &[$(Self::$variant),*];

            /// The Cargo feature that this format needs. All of them are on by default.
            pub const fn feature(self) -> &'static str {
                match self {
                    $(Self::$variant => $feature,)*
                }
            }

            /// Whether the crate was built with the [`feature`](Self::feature) of this format.
            /// Otherwise the format is still recognized, but reading and writing it are errors.
            pub const fn is_enabled(self) -> bool {
                match self {
                    $(Self::$variant => cfg!(feature = $feature),)*
                }
            }

            const fn entry(self) -> (&'static str, &'static [&'static str], u8) {
                match self {
                    $(Self::$variant => ($name, &$endings, 0 $(| $flag)*),)*
                }
            }
        }
    };
}
with_formats!(define_format);

impl Format {
    /// The name that [`FromStr`] takes and [`Display`](fmt::Display) gives.
    pub const fn name(self) -> &'static str {
        self.entry().0
    }

    /// The format that a file's extension stands for. Letter case and a final `.gz` are ignored.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let ending = ending(path.as_ref())?;
        let has_it =
            |format: &Self| format.name() == ending || format.entry().1.contains(&&*ending);
        Self::ALL.iter().copied().find(has_it)
    }

    /// Whether a [`Writer`](crate::Writer) puts more than one graph in a file.
    pub const fn holds_many(self) -> bool {
        self.entry().2 & MANY != 0
    }

    /// Whether the format holds a rotation system, and so cannot be written without one.
    pub const fn needs_rotation(self) -> bool {
        self.entry().2 & ROTATION != 0
    }

    /// Whether the format is binary.
    pub const fn is_binary(self) -> bool {
        self.entry().2 & BINARY != 0
    }
}

/// The ending of a file name in lower case, before any `.gz`.
pub(crate) fn ending(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    let (_, ending) = name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?;
    Some(ending.to_owned())
}

impl FromStr for Format {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let names = || Self::ALL.iter().map(|format| format.name());
        let known = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        known.copied().ok_or_else(|| UnknownName::new(name, Vec::from_iter(names()).join(", ")))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// What a stream holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// Graphs, for a [`Reader`](crate::Reader). An empty stream counts as no graphs in graph6.
    Graphs(Format),
    /// A Wavefront OBJ mesh.
    Obj,
    /// An OFF mesh.
    Off,
    /// An STL mesh, in text or binary.
    Stl,
    /// JSON objects with `"vertices"` and `"faces"`, as `orthohedra realize` writes them.
    Polyhedra,
    /// A PLY mesh, in text or binary.
    Ply,
    /// A binary glTF scene.
    Glb,
    /// A 3MF package.
    ThreeMf,
}

impl fmt::Display for Content {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Graphs(format) => format.name(),
            Self::Obj => "an OBJ mesh",
            Self::Off => "an OFF mesh",
            Self::Stl => "an STL mesh",
            Self::Polyhedra => "a polyhedron in JSON",
            Self::Ply => "a PLY mesh",
            Self::Glb => "a GLB mesh",
            Self::ThreeMf => "a 3MF mesh",
        })
    }
}

/// The error for a name that is not one of an option's values.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown name {name:?}; expected {expected}")]
pub struct UnknownName {
    name: String,
    expected: String,
}

impl UnknownName {
    pub(crate) fn new(name: &str, expected: impl Into<String>) -> Self {
        Self { name: name.to_owned(), expected: expected.into() }
    }
}
