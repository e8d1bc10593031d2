#![doc = include_str!("../README.md")]

mod case;
mod heap;
mod job;
mod jobs;
mod nested;

pub use case::{Case, Order, SIZES};
pub use heap::peak_bytes;
pub use job::{Element, Job, Task};
pub use jobs::{PLANTED, SEARCH, find_job, jobs};
pub use nested::nested_diagram;
