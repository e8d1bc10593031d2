#![doc = include_str!("../README.md")]

mod dag;
mod ears;
mod numbering;
mod obstacle;
mod orientation;

pub use dag::{Dag, DirectedCycle};
pub use ears::{EarDecomposition, EarDecompositionFlaw, EarId, check_ear_decomposition};
pub use numbering::{StNumbering, StNumberingFlaw, check_st_numbering};
pub use obstacle::{Obstacle, ObstacleFlaw, check_obstacle};
pub use orientation::{BipolarOrientation, BipolarOrientationFlaw, check_bipolar_orientation};

pub use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, Lists, Table, VertexId};
