//! The strictest class that a graph allows, with a witness that rules out the next stricter class.

use crate::{Class, PartsError, Refusal, VertexId};
use alloc::vec::Vec;

/// The result of [`classify`](crate::classify): the strictest class that a graph allows, and why it
/// allows no stricter one.
///
/// ```
/// use orthohedra::{Class, check_refusal, classify};
/// # let two_cubes = orthohedra_generate::Family::TwoCubes.generate(0, 0)?.graph().clone();
///
/// // `two_cubes` is two cubes, each without one edge, joined by two edges.
/// let found = classify(&two_cubes);
/// assert_eq!(found.class(), Some(Class::Simple));
///
/// let why_not_xyz = found.refusal().unwrap();
/// assert_eq!(why_not_xyz.reason(), "not-3-connected");
/// check_refusal(&two_cubes, why_not_xyz)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct Classification {
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) class: Option<Class>,
    pub(crate) hideable: Vec<VertexId>,
    pub(crate) refusal: Option<Refusal>,
}

impl Classification {
    /// Creates a classification from its parts. The class follows from them. O(n).
    ///
    /// # Errors
    /// [`PartsError::Malformed`] in each of these cases:
    ///
    /// - There is both a refusal and a hideable vertex, or there is neither.
    /// - The refusal rules out only one hidden vertex, and not a whole class.
    /// - The hideable vertices are not in strictly ascending order.
    pub fn from_parts(
        hideable: Vec<VertexId>,
        refusal: Option<Refusal>,
    ) -> Result<Self, PartsError> {
        match refusal {
            _ if hideable.is_empty() == refusal.is_none() => {
                Err(PartsError::Malformed("there must be either a refusal or hideable vertices"))
            }
            Some(Refusal::EvenSeparatingTriangle(cuts)) if cuts.hidden().is_some() => {
                Err(PartsError::Malformed("the refusal must rule out a class, not one vertex"))
            }
            Some(refusal) => Ok(Self::refused(refusal)),
            None if !hideable.is_sorted_by(|a, b| a < b) => {
                Err(PartsError::Malformed("the hideable vertices must be ascending"))
            }
            None => Ok(Self { class: Some(Class::Corner), hideable, refusal: None }),
        }
    }

    /// The strictest class of polyhedron that the graph has, or `None` if it has no polyhedron.
    pub fn class(&self) -> Option<Class> {
        self.class
    }

    /// All vertices that can be the hidden vertex of a corner polyhedron, in ascending order.
    pub fn hideable(&self) -> &[VertexId] {
        &self.hideable
    }

    /// The refusal that rules out the next stricter class. It is `None` for [`Class::Corner`].
    pub fn refusal(&self) -> Option<&Refusal> {
        self.refusal.as_ref()
    }

    /// The refusal must be one for the whole graph, and not for one hidden vertex.
    pub(crate) fn refused(refusal: Refusal) -> Self {
        let class = match refusal {
            Refusal::EvenSeparatingTriangle(_) => Some(Class::Xyz),
            Refusal::NotTriconnected(_) => Some(Class::Simple),
            _ => None,
        };
        Self { class, hideable: Vec::new(), refusal: Some(refusal) }
    }
}

/// The deserialized fields, before [`Classification::from_parts`] has validated them.
#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
#[serde(rename = "Classification")]
struct Unchecked {
    hideable: Vec<VertexId>,
    refusal: Option<Refusal>,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Classification {
    type Error = PartsError;

    fn try_from(parts: Unchecked) -> Result<Self, PartsError> {
        Self::from_parts(parts.hideable, parts.refusal)
    }
}
