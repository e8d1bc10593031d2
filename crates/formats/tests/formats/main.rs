//! The readers and writers, through the public interface.

mod agreement;
mod analysts;
mod captions;
mod cases;
mod compact;
mod detection;
mod diagrams;
mod dialects;
mod documents;
mod edge_lists;
mod fast_ways;
mod languages;
mod limits;
mod networks;
mod programs;
mod round_trips;
mod streams;
mod support;
mod tables;
mod weights;
mod writing;
