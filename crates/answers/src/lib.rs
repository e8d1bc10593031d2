#![doc = include_str!("../README.md")]

mod answer;
pub mod classify;
pub mod covers;
mod error;
mod host;
pub mod layout;
mod names;
pub mod planar;
#[cfg(feature = "playground")]
pub mod playground;
pub mod realize;
pub mod spqr;
pub mod st;
mod straight;
pub mod subgraph;
mod subject;
mod to;
mod witness;

// The program writes its totals and its verdicts on meshes with these. They may change freely.
#[doc(hidden)]
pub mod csv;
#[doc(hidden)]
pub mod json;
#[doc(hidden)]
pub mod text;

pub use answer::{Answer, Heading, write_picture};
pub use error::{Advice, Error, Message};
pub use host::{Host, Remark};
pub use orthohedra_formats::{Graph, LabeledGraph, Labels, VertexId};
pub use to::To;
pub use witness::{UnusedEdges, Witness};
