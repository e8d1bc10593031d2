//! Building blocks for writing graph algorithms and their checkers. The other Orthohedra crates are
//! written with them. You do not need this module just to call those crates.
//!
//! | to | use |
//! |---|---|
//! | give an array's index a type | [`define_id!`], [`Table`](crate::Table) |
//! | keep an optional id in four bytes | [`Maybe`] |
//! | distribute items into lists with a counting sort | [`Lists::grouped`](crate::Lists::grouped) |
//! | build lists item by item | [`Lists::push_item`](crate::Lists::push_item), [`Lists::close`](crate::Lists::close) |
//! | sort each list in linear time | [`sort_by_key`], [`radix_sort_by_key`] |
//! | sort without adding much code to a WebAssembly module | [`CompactSort`] |
//! | search from a given edge | [`SearchForest::with_first_step`](crate::SearchForest::with_first_step) |
//! | reuse one depth-first search for degrees or blocks | [`SearchForest::with_degrees`](crate::SearchForest::with_degrees), [`Blocks::from_search`](crate::Blocks::from_search) |
//! | skip the search for blocks in a graph that is known to have one | [`Blocks::of_biconnected`](crate::Blocks::of_biconnected) |
//! | reuse the memory of the search in a later phase or call | [`Scratch`] |
//! | split a graph into components without a search | [`lowest_in_component`] |
//! | return a rotation without checking it again | [`Rotation::new_trusted`](crate::Rotation::new_trusted) |
//! | make seeded choices that are the same on every platform | [`Random`] |
//! | pass an arrowhead from a file to a picture | [`Arrowhead`] |
//! | test a cut in a checker | [`Connectivity`] |

mod arrowhead;
mod compact_sort;
mod connectivity;
mod lowest;
mod maybe;
mod random;
mod sort;
#[cfg(feature = "threads")]
mod spawn;

#[doc(inline)]
pub use crate::define_id;
pub use crate::workspace::Scratch;
pub use arrowhead::Arrowhead;
pub use compact_sort::CompactSort;
pub use connectivity::Connectivity;
pub(crate) use connectivity::DisjointSets;
pub use lowest::lowest_in_component;
pub use maybe::Maybe;
pub use random::Random;
pub use sort::{radix_sort_by_key, sort_by_key};
#[cfg(feature = "threads")]
pub use spawn::spawn_or_defer;
