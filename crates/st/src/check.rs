//! The checkers. None of them calls the algorithm that it checks, or the depth-first search.

mod dag;
mod ears;
mod numbering;
mod obstacle;
mod orientation;

pub use dag::{DagFlaw, DirectedCycleFlaw, check_dag, check_directed_cycle};
pub use ears::{EarDecompositionFlaw, check_ear_decomposition};
pub use numbering::{StNumberingFlaw, check_st_numbering};
pub use obstacle::{ObstacleFlaw, check_numbering_obstacle, check_obstacle};
pub use orientation::{BipolarOrientationFlaw, check_bipolar_orientation};
