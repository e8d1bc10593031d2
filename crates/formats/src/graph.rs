//! The graph that a reader yields, and the steps by which it is put together.

pub(crate) mod builder;
pub(crate) mod declared;
pub(crate) mod diagram;
pub(crate) mod draft;
pub(crate) mod edges;
pub(crate) mod labeled;
pub(crate) mod labels;
pub(crate) mod pairing;
pub(crate) mod placement;
mod ranks;
pub(crate) mod symmetry;
pub(crate) mod warning;
pub(crate) mod weights;
pub(crate) mod words;
