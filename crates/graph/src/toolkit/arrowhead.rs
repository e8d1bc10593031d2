//! The arrowheads that both the readers of files and the pictures know.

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
    /// Returns the shape that has this name in Graphviz or in yEd, if there is one.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "normal" | "standard" | "delta" | "none" => Self::Triangle,
            "empty" | "onormal" | "white_delta" => Self::HollowTriangle,
            "vee" | "open" | "plain" => Self::Open,
            "diamond" => Self::Diamond,
            "odiamond" | "ediamond" | "white_diamond" => Self::HollowDiamond,
            "dot" | "circle" => Self::Circle,
            "odot" | "transparent_circle" | "white_circle" => Self::HollowCircle,
            "tee" | "t_shape" | "dash" => Self::Bar,
            _ => return None,
        })
    }

    /// Returns its name in Graphviz and its name in yEd.
    pub fn names(self) -> [&'static str; 2] {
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
