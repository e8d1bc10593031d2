//! What a file says about drawing its graph, and writing a finished drawing back into that file.
//!
//! ```
//! use orthohedra_formats::diagram::Direction;
//! use orthohedra_formats::{ReadOptions, Reader};
//!
//! let mut options = ReadOptions::default();
//! options.diagram = true;
//! let dot = "digraph { rankdir=LR; subgraph cluster_0 { label=Inside; a }; a -> b [label=go] }";
//! let graph = Reader::new(dot.as_bytes(), &options)?.next().unwrap()?;
//! let diagram = graph.diagram().unwrap();
//! assert_eq!(diagram.direction, Some(Direction::Right));
//! assert_eq!(diagram.edges.values()[0].text.as_deref(), Some("go"));
//! let cluster = diagram.nodes.values()[0].parent.unwrap();
//! assert_eq!(diagram.nodes[cluster].text.as_deref(), Some("Inside"));
//! # Ok::<(), orthohedra_formats::ReadError>(())
//! ```

pub use crate::formats::dot::DotDocument;
pub use crate::formats::elk::ElkDocument;
pub use crate::graph::diagram::{
    Arrowhead, Diagram, DiagramError, Direction, Edge, Node, Stroke, Style,
};
pub use crate::graph::placement::Placement;
