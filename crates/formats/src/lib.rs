// The examples in the documentation use every family of formats.
#![cfg(any(feature = "default", not(doctest)))]
#![doc = include_str!("../README.md")]

// The layers, from the ground up. Each uses only those before it.
#[macro_use]
mod list;

mod format;
mod settings;

mod advice;

mod source;

mod options;

mod graph;

mod writing;

mod table;

mod codec;

mod formats;

mod detect;

pub mod diagram;
mod input;
mod reader;
mod writer;

pub use advice::Advice;
pub use codec::batch::{Batch, Record};
pub use format::{Content, Format, UnknownName};
pub use graph::labeled::LabeledGraph;
pub use graph::labels::{Label, Labels, LabelsError};
pub use graph::symmetry::Symmetry;
pub use graph::warning::Warning;
pub use input::Input;
pub use options::{ReadOptions, Weights};
pub use orthohedra_graph::{Graph, Rotation, VertexId};
pub use reader::Reader;
pub use settings::{Columns, Delimiter, Encoding, FirstRow};
pub use source::error::{Cause, Limit, Place, ReadError};
pub use source::limits::Limits;
pub use table::write::is_formula;
pub use writer::Writer;
pub use writing::refusal::WriteError;
