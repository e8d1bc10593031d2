//! A polyhedron together with its claimed class and hidden vertex.

use orthohedra_geometry::{Class, Polyhedron, check_polyhedron};
use orthohedra_graph::{Axis, PartsError, VertexId};

/// A polyhedron whose vertices and edges are those of a graph, together with its class and its
/// hidden vertex. [`check_realization`](crate::check_realization) verifies it.
///
/// ```
/// use orthohedra::{Class, Graph, VertexId, realize};
///
/// let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
/// let cube = realize(&Graph::from_edges(edges)?)?;
/// assert_eq!((cube.class(), cube.hidden()), (Class::Corner, Some(VertexId::new(0))));
/// assert_eq!(cube.polyhedron().bounds(), [[0, 0, 0], [1, 1, 1]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct Realization {
    pub(crate) polyhedron: Polyhedron,
    pub(crate) class: Class,
    pub(crate) hidden: Option<VertexId>,
}

impl Realization {
    /// Wraps a polyhedron from another source with its claimed class and hidden vertex, so that
    /// [`check_realization`](crate::check_realization) can verify the claims. The polyhedron is
    /// translated so that its smallest coordinate on each axis is 0. O(n).
    ///
    /// ```
    /// use orthohedra::{Class, Graph, Polyhedron, Realization, VertexId, check_realization};
    ///
    /// let points = (0..8).map(|v| [1 + (v & 1), 1 + (v & 2), 1 + (v & 4)]).collect();
    /// let faces = [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
    /// let brick = Polyhedron::from_indices(points, faces)?;
    /// let claim = Realization::from_parts(brick, Class::Corner, Some(VertexId::new(0)))?;
    /// assert_eq!(claim.polyhedron().bounds(), [[0, 0, 0], [1, 2, 4]]);
    ///
    /// let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
    /// check_realization(&Graph::from_edges(edges)?, &claim)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`PartsError::UnknownVertex`] if `hidden` is not a vertex of the polyhedron.
    ///
    /// [`PartsError::Malformed`] in each of these cases:
    ///
    /// - The class is [`Class::Corner`] and `hidden` is `None`, or the class is another one and
    ///   `hidden` is not `None`.
    /// - The hidden vertex does not have the smallest coordinate on all three axes.
    /// - A translated coordinate would exceed `i32::MAX`.
    pub fn from_parts(
        polyhedron: Polyhedron,
        class: Class,
        hidden: Option<VertexId>,
    ) -> Result<Self, PartsError> {
        if hidden.is_some() != (class == Class::Corner) {
            return Err(PartsError::Malformed("just a corner polyhedron has a hidden vertex"));
        }
        let [low, high] = polyhedron.bounds();
        if Axis::ALL.iter().any(|&axis| high[axis].checked_sub(low[axis]).is_none()) {
            return Err(PartsError::Malformed("the polyhedron is too wide to start at 0"));
        }
        if let Some(vertex) = hidden
            && *polyhedron.points().get(vertex.index()).ok_or(PartsError::UnknownVertex(vertex))?
                != low
        {
            return Err(PartsError::Malformed("the hidden vertex must be the lowest on all axes"));
        }
        let polyhedron = polyhedron.map_points(|point| Axis::ALL.map(|at| point[at] - low[at]));
        Ok(Self { polyhedron, class, hidden })
    }

    /// Checks a polyhedron from elsewhere, and claims the strictest class that it has. It is moved so
    /// that its coordinates start at 0. O(n log² n).
    ///
    /// # Errors
    /// [`PartsError::Malformed`] if it is not a simple orthogonal polyhedron, or if the moved
    /// coordinates would not fit an `i32`.
    pub fn from_polyhedron(polyhedron: Polyhedron) -> Result<Self, PartsError> {
        let verdict = check_polyhedron(&polyhedron).map_err(|_| {
            PartsError::Malformed("the shape is not a simple orthogonal polyhedron")
        })?;
        Self::from_parts(polyhedron, verdict.class(), verdict.hidden())
    }

    /// The polyhedron. Its vertices have the graph's ids, and its coordinates start at 0.
    pub fn polyhedron(&self) -> &Polyhedron {
        &self.polyhedron
    }

    /// Takes the polyhedron out of the realization.
    pub fn into_polyhedron(self) -> Polyhedron {
        self.polyhedron
    }

    /// The class that was built. The polyhedron may happen to belong to a stricter class too.
    pub fn class(&self) -> Class {
        self.class
    }

    /// The hidden vertex of a corner polyhedron, which lies at the origin. `None` for the other
    /// classes.
    pub fn hidden(&self) -> Option<VertexId> {
        self.hidden
    }
}

impl AsRef<Polyhedron> for Realization {
    fn as_ref(&self) -> &Polyhedron {
        &self.polyhedron
    }
}

impl From<Realization> for Polyhedron {
    fn from(realization: Realization) -> Self {
        realization.polyhedron
    }
}

/// The deserialized fields, before [`Realization::from_parts`] has validated them.
#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
#[serde(rename = "Realization")]
struct Unchecked {
    polyhedron: Polyhedron,
    class: Class,
    hidden: Option<VertexId>,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Realization {
    type Error = PartsError;

    fn try_from(parts: Unchecked) -> Result<Self, PartsError> {
        Self::from_parts(parts.polyhedron, parts.class, parts.hidden)
    }
}
