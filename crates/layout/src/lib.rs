#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod answer;
mod boxes;
mod check;
mod components;
mod diagram;
mod direction;
mod error;
mod flow;
mod limits;
mod metrics;
mod options;
mod pack;
mod points;
mod shape;
mod topology;
mod watch;

pub use answer::{GridDrawing, LANE, Layout, Rect};
pub use boxes::{layout, layout_with};
pub use check::{LayoutFlaw, check_diagram, check_grid_drawing, check_layout};
pub use diagram::{Diagram, DiagramLayout, Direction, layout_diagram, layout_diagram_with};
pub use error::LayoutError;
pub use limits::{MAX_EDGES, MAX_VERTICES, check_size};
pub use options::Options;
pub use points::fewest_bends;
pub use watch::{Phase, Progress};

pub use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, IdMap, Translate, VertexId};
pub use orthohedra_planar::Embedding;
