//! The exports behind the npm package. JavaScript in `js/` checks the arguments, and numbers the
//! vertices. This crate passes them to `orthohedra-answers`, and returns its JSON.

#[cfg(feature = "answers")]
mod ask;
mod caller;
#[cfg(feature = "answers")]
mod claim;
#[cfg(feature = "elk")]
mod elk;
#[cfg(feature = "answers")]
mod files;
#[cfg(feature = "answers")]
mod input;
#[cfg(feature = "answers")]
mod options;
#[cfg(feature = "playground")]
mod playground;

#[cfg(feature = "answers")]
pub use ask::{ask, export_shape};
pub use caller::{Caller, start};
#[cfg(feature = "elk")]
pub use elk::elk;
#[cfg(feature = "answers")]
pub use files::read;
#[cfg(feature = "playground")]
pub use playground::{catalog, scene};
