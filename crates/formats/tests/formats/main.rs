//! The readers and writers, through the public interface.

mod agreement;
mod compact;
mod detection;
mod edge_lists;
mod languages;
mod limits;
mod programs;
mod round_trips;
mod streams;
mod support;
mod tables;
mod writing;
