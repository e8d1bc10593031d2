//! The colours, line patterns and arrowheads of boxes and edges.

use crate::Color;
pub use orthohedra_graph::toolkit::Arrowhead;

/// How a box, a container or an edge looks. `None` stands for the figure's own colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The colour inside a box or a container.
    pub fill: Option<Color>,
    /// The colour of the outline, or of the edge.
    pub line: Option<Color>,
    /// The colour of the text. By default it is dark on a light fill, and white on a dark one.
    pub text: Option<Color>,
    /// The pattern of the outline, or of the edge.
    pub stroke: Stroke,
}

/// The pattern of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stroke {
    /// An unbroken line.
    #[default]
    Solid,
    /// A line of dashes.
    Dashed,
    /// A line of dots.
    Dotted,
    /// Nothing is drawn: no line, no fill and no text.
    Invisible,
}

impl Stroke {
    /// The `stroke-dasharray` of SVG. Round caps make a dot of a very short dash.
    pub(super) fn dashes(self) -> Option<&'static str> {
        match self {
            Self::Dashed => Some("5 4"),
            Self::Dotted => Some("0.2 3"),
            Self::Solid | Self::Invisible => None,
        }
    }
}

/// The length of an arrowhead along its edge. These are the lengths of Graphviz at an `arrowsize` of 0.7 or 1.
pub(super) fn head_length(shape: Arrowhead) -> f64 {
    match shape {
        Arrowhead::HollowTriangle => 10.0,
        Arrowhead::Diamond | Arrowhead::HollowDiamond => 12.0,
        _ => 7.0,
    }
}
