//! The three classes of polyhedra that Eppstein and Mumford define.

use core::fmt;
use core::str::FromStr;

/// The classes of orthogonal polyhedra, ordered from the strictest to the most general.
///
/// ```
/// use orthohedra_geometry::Class;
///
/// assert_eq!("xyz".parse(), Ok(Class::Xyz));
/// assert!(Class::Corner < Class::Xyz);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Class {
    /// A simple orthogonal polyhedron in which all faces but three face the direction (1, 1, 1).
    Corner,
    /// A simple orthogonal polyhedron with at most two vertices on any axis-parallel line.
    Xyz,
    /// A topological sphere with simply connected faces, and three mutually perpendicular edges at
    /// every vertex.
    Simple,
}

impl Class {
    /// All classes, from the strictest to the most general.
    pub const ALL: [Class; 3] = [Class::Corner, Class::Xyz, Class::Simple];

    /// The name that `Display` prints: `corner`, `xyz` or `simple`.
    pub const fn name(self) -> &'static str {
        match self {
            Class::Corner => "corner",
            Class::Xyz => "xyz",
            Class::Simple => "simple",
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// The error of parsing a string that is not the name of a [`Class`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a class is `corner`, `xyz` or `simple`")]
#[non_exhaustive]
pub struct ParseClassError;

impl FromStr for Class {
    type Err = ParseClassError;

    fn from_str(text: &str) -> Result<Self, ParseClassError> {
        Self::ALL.into_iter().find(|class| class.name() == text).ok_or(ParseClassError)
    }
}
