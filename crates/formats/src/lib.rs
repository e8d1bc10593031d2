#![doc = include_str!("../README.md")]

mod batch;
mod compact;
mod detect;
mod edges;
mod error;
mod format;
mod growth;
mod input;
mod labeled;
mod labels;
mod limits;
mod options;
mod output;
mod reader;
mod refusal;
mod scanner;
mod stream;
mod text;
mod warning;
mod words;
mod writer;

pub use batch::{Batch, Record};
pub use error::{Cause, Place, ReadError, UnknownName};
pub use format::Format;
pub use input::{Content, Input};
pub use labeled::LabeledGraph;
pub use labels::{Label, Labels, LabelsError};
pub use limits::{Limit, Limits};
pub use options::{Encoding, FirstRow, ReadOptions};
pub use orthohedra_graph::{Graph, Rotation, VertexId};
pub use reader::Reader;
pub use refusal::WriteError;
#[doc(hidden)]
pub use text::fields::is_formula;
pub use warning::Warning;
pub use writer::Writer;
