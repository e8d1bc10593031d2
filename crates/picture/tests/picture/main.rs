//! Pictures, read back with an XML parser.

mod elements;
mod graphs;
mod trees;

use elements::{elements, pieces, svg, texts};
