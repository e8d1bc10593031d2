//! The direction from which a polyhedron is seen, and the coordinates of its picture.

use crate::Point;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

/// A point of a projected picture. Its two basis vectors lie along the images of the x and y axes.
///
/// All vertices and all crossings of edges have integer coordinates. In the isometric view the
/// basis vectors are the unit steps of the hexagonal grid, and (x, y, z) appears at (x − z, y − z).
pub type FlatPoint = [i64; 2];

/// The direction from a polyhedron toward a distant viewer. The z axis points up in the picture.
///
/// `FromStr` accepts `iso`, the signs of an octant such as `+-+` or `+x-y+z`, and three integers
/// such as `5,3,2`.
///
/// ```
/// use orthohedra_geometry::projection::View;
///
/// assert_eq!("+-+".parse::<View>()?, View::new([1, -1, 1])?);
/// assert_eq!(View::ISOMETRIC.flatten([3, 2, 1]), [2, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "[i32; 3]", into = "[i32; 3]"))]
pub struct View {
    pub(super) direction: [i32; 3],
}

/// Why a string or a direction is not a valid [`View`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ViewError {
    /// The string has none of the forms that [`View`] accepts.
    #[error("a view is `iso`, three signs such as `+-+`, or three integers such as `5,3,2`")]
    Syntax,
    /// A component is zero, so some faces would be seen edge-on.
    #[error("a component of 0 shows faces edge-on; try a direction such as `1,1,100`")]
    EdgeOn,
    /// The absolute value of a component exceeds [`View::MAX_COMPONENT`].
    #[error("the components of a view lie between -{0} and {0}", View::MAX_COMPONENT)]
    TooLarge,
}

impl View {
    /// The view from (1, 1, 1), which shows all vertices of a corner polyhedron but one.
    pub const ISOMETRIC: View = View { direction: [1, 1, 1] };

    /// The largest absolute value of a component. The limit keeps exact coordinates within 64 bits.
    pub const MAX_COMPONENT: i32 = 1000;

    /// Creates the view from a direction. No component of the direction may be zero.
    ///
    /// # Errors
    /// - [`ViewError::EdgeOn`] if a component is zero.
    /// - [`ViewError::TooLarge`] if the absolute value of a component exceeds
    ///   [`View::MAX_COMPONENT`] (1,000).
    pub fn new(direction: [i32; 3]) -> Result<Self, ViewError> {
        if direction.contains(&0) {
            Err(ViewError::EdgeOn)
        } else if direction.iter().any(|c| c.unsigned_abs() > Self::MAX_COMPONENT.unsigned_abs()) {
            Err(ViewError::TooLarge)
        } else {
            Ok(Self { direction })
        }
    }

    /// The direction toward the viewer.
    pub fn direction(self) -> [i32; 3] {
        self.direction
    }

    /// Whether all components are positive. Such a view shows all front faces of a corner
    /// polyhedron.
    pub fn is_frontal(self) -> bool {
        self.direction.iter().all(|&component| component > 0)
    }

    /// Projects a grid point to exact picture coordinates.
    #[inline]
    pub fn flatten(self, point: Point) -> FlatPoint {
        let [x, y, z] = self.stretch(point);
        [x - z, y - z]
    }

    /// Projects a point in space to Cartesian coordinates `[right, up]`, in the same unit of
    /// length.
    #[inline]
    pub fn project(self, [x, y, z]: [f64; 3]) -> [f64; 2] {
        let [a, b, c] = self.direction.map(f64::from);
        let level = a * a + b * b;
        let up = (z * level - c * (a * x + b * y)) / libm::sqrt(level * (level + c * c));
        [(a * y - b * x) / libm::sqrt(level), up]
    }

    /// Converts a [`FlatPoint`] to the Cartesian coordinates that [`View::project`] returns.
    #[inline]
    pub fn project_flat(self, [u, v]: FlatPoint) -> [f64; 2] {
        let [x, y, _] = self.stretch([1, 1, 1]);
        self.project([u as f64 / x as f64, v as f64 / y as f64, 0.0])
    }

    /// Scales and mirrors the axes so that the viewer lies toward (1, 1, 1).
    #[inline]
    pub(super) fn stretch(self, [x, y, z]: Point) -> [i64; 3] {
        let [a, b, c] = self.direction.map(i64::from);
        let sign = if self.is_mirrored() { -1 } else { 1 };
        [i64::from(x) * b * c, i64::from(y) * a * c, i64::from(z) * a * b].map(|value| sign * value)
    }

    /// Whether [`View::stretch`] turns clockwise into counter-clockwise.
    #[inline]
    pub(super) fn is_mirrored(self) -> bool {
        self.direction.iter().product::<i32>() < 0
    }
}

impl Default for View {
    fn default() -> Self {
        Self::ISOMETRIC
    }
}

impl TryFrom<[i32; 3]> for View {
    type Error = ViewError;

    fn try_from(direction: [i32; 3]) -> Result<Self, ViewError> {
        Self::new(direction)
    }
}

impl From<View> for [i32; 3] {
    fn from(view: View) -> Self {
        view.direction
    }
}

impl FromStr for View {
    type Err = ViewError;

    fn from_str(text: &str) -> Result<Self, ViewError> {
        let sign = |byte| match byte {
            b'+' => Ok(1),
            b'-' => Ok(-1),
            _ => Err(ViewError::Syntax),
        };
        match *text.trim().as_bytes() {
            _ if matches!(text.trim(), "iso" | "isometric") => Ok(Self::ISOMETRIC),
            [x, y, z] | [x, b'x', y, b'y', z, b'z'] => Self::new([sign(x)?, sign(y)?, sign(z)?]),
            _ => {
                let numbers: Result<Vec<i32>, _> =
                    text.split(',').map(|number| number.trim().parse()).collect();
                let direction = numbers.ok().and_then(|numbers| numbers.try_into().ok());
                Self::new(direction.ok_or(ViewError::Syntax)?)
            }
        }
    }
}

impl fmt::Display for View {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, z] = self.direction;
        write!(formatter, "{x},{y},{z}")
    }
}
