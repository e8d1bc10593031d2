//! Pictures, read back with an XML parser.

mod diagrams;
mod elements;
mod graphs;
mod trees;

use elements::{elements, pieces, svg, texts};
