//! The colours, line patterns and arrowheads of boxes and edges.

use crate::Color;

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

/// The shape at the end of an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrowhead {
    /// A filled triangle.
    #[default]
    Triangle,
    /// A white triangle, as for inheritance in UML.
    HollowTriangle,
    /// Two strokes that meet at the tip.
    Open,
    /// A filled diamond, as for composition in UML.
    Diamond,
    /// A white diamond, as for aggregation in UML.
    HollowDiamond,
    /// A filled circle.
    Circle,
    /// A white circle.
    HollowCircle,
    /// A stroke across the edge.
    Bar,
}

impl Arrowhead {
    /// Its length along the edge. These are the lengths of Graphviz at an `arrowsize` of 0.7 or 1.
    pub(super) fn length(self) -> f64 {
        match self {
            Self::HollowTriangle => 10.0,
            Self::Diamond | Self::HollowDiamond => 12.0,
            _ => 7.0,
        }
    }

    /// Its names in DOT and in the GraphML of yEd.
    pub(super) fn names(self) -> [&'static str; 2] {
        match self {
            Self::Triangle => ["normal", "delta"],
            Self::HollowTriangle => ["onormal", "white_delta"],
            Self::Open => ["vee", "plain"],
            Self::Diamond => ["diamond", "diamond"],
            Self::HollowDiamond => ["odiamond", "white_diamond"],
            Self::Circle => ["dot", "circle"],
            Self::HollowCircle => ["odot", "transparent_circle"],
            Self::Bar => ["tee", "t_shape"],
        }
    }
}
