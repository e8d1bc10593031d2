//! The output formats, by name and by the ending of a file.

use orthohedra_export::mesh::MeshFormat;
use orthohedra_formats::Format;
use std::fmt;
use std::path::Path;

/// A format of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "most variants are the names of their formats")]
pub enum To {
    /// A short text for people.
    Text,
    Json,
    Csv,
    Dot,
    Svg,
    Png,
    Html,
    /// The formula of a convex shape, in the DIMACS format of satisfiability solvers.
    Cnf,
    Mesh(MeshFormat),
    /// Any format of graphs but JSON and DOT, which also hold other things.
    Graphs(Format),
}

impl To {
    /// Every format.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Text, Self::Csv, Self::Svg, Self::Png, Self::Html, Self::Cnf]
            .into_iter()
            .chain(MeshFormat::ALL.iter().copied().map(Self::Mesh))
            .chain(Format::ALL.iter().copied().map(Self::from))
    }

    /// The name, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Dot => "dot",
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Html => "html",
            Self::Cnf => "cnf",
            Self::Mesh(format) => format.name(),
            Self::Graphs(format) => format.name(),
        }
    }

    /// The format with this name, in any case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|to| to.name().eq_ignore_ascii_case(name))
    }

    /// The format that the ending of a file's name stands for.
    pub fn from_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "txt" => Some(Self::Text),
            "htm" => Some(Self::Html),
            ending => Self::from_name(ending).or(Format::from_path(path).map(Self::from)),
        }
    }

    /// The format in which this writes a graph, if it can.
    pub fn graph_format(self) -> Option<Format> {
        match self {
            Self::Text | Self::Csv => Some(Format::EdgeList),
            Self::Json => Some(Format::Json),
            Self::Dot => Some(Format::Dot),
            Self::Graphs(format) => Some(format),
            Self::Svg | Self::Png | Self::Html | Self::Cnf | Self::Mesh(_) => None,
        }
    }

    /// Whether this is SVG or PNG.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Png)
    }

    /// Whether this is a mesh that is written as text.
    pub fn is_text_mesh(self) -> bool {
        matches!(self, Self::Mesh(MeshFormat::Obj | MeshFormat::Off | MeshFormat::Ply))
    }

    /// Whether the output is not text.
    pub fn is_binary(self) -> bool {
        match self {
            Self::Mesh(_) => !self.is_text_mesh(),
            Self::Graphs(format) => format.is_binary(),
            _ => self == Self::Png,
        }
    }
}

impl From<Format> for To {
    fn from(format: Format) -> Self {
        match format {
            Format::Json => Self::Json,
            Format::Dot => Self::Dot,
            _ => Self::Graphs(format),
        }
    }
}

impl fmt::Display for To {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
