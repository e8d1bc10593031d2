//! The search for short edges and a small bounding box.
//!
//! Compaction ends in a local optimum, which depends on the initial drawing and on the axis that is
//! compacted first. So a small drawing is compacted from several starts.

use super::compact::Problem;
use super::grid::Gravity::{NorthEast, NorthWest, SouthEast, SouthWest};
use super::grid::Start;
use super::grid::Subtrees::{Framed, Interlocked};
use super::variables::{Positions, Variables};
use crate::error::LayoutError;
use crate::shape::Hand::{Left, Right};
use crate::watch::Watch;

/// The axis that is compacted first.
#[derive(Clone, Copy)]
enum FirstPass {
    AlongX,
    AlongY,
}

/// The starts, in the order in which they are tried. Consecutive ones differ in most of their
/// choices, so that even a few of them give varied drawings.
const STARTS: [(FirstPass, Start); 8] = [
    (FirstPass::AlongX, Start { hand: Left, gravity: SouthWest, subtrees: Framed }),
    (FirstPass::AlongY, Start { hand: Right, gravity: NorthEast, subtrees: Interlocked }),
    (FirstPass::AlongX, Start { hand: Right, gravity: NorthWest, subtrees: Framed }),
    (FirstPass::AlongY, Start { hand: Left, gravity: SouthEast, subtrees: Framed }),
    (FirstPass::AlongX, Start { hand: Left, gravity: NorthEast, subtrees: Interlocked }),
    (FirstPass::AlongY, Start { hand: Right, gravity: SouthWest, subtrees: Framed }),
    (FirstPass::AlongX, Start { hand: Right, gravity: SouthEast, subtrees: Interlocked }),
    (FirstPass::AlongY, Start { hand: Left, gravity: NorthWest, subtrees: Framed }),
];

/// Each further start needs this much effort.
const EFFORT_PER_START: u64 = 20;

/// Each unit of effort pays for this many obstacles, summed over the further starts.
const OBSTACLES_PER_EFFORT: u64 = 100;

/// The flow takes more than linear time, so it is used only up to this many variables of an axis
/// for each unit of effort.
const VARIABLES_PER_EFFORT: u64 = 30;

/// Up to this many variables, the flow is used at any effort.
const FEW_VARIABLES: u64 = 500;

/// The most passes from one start, each along one axis.
const MOST_PASSES: usize = 8;

/// A pass that shortens the edges by no more than one part in this many is the last, because later
/// passes gain even less.
const NEGLIGIBLE_GAIN: i128 = 200;

pub(super) fn compact(
    variables: &Variables,
    problems: &[Problem; 2],
    effort: u64,
    watch: &mut Watch,
) -> Result<Positions, LayoutError> {
    let most_variables = effort.saturating_mul(VARIABLES_PER_EFFORT).max(FEW_VARIABLES);
    let mut descend = |&(first_pass, start): &(FirstPass, Start)| {
        let mut positions = variables.on_grid(start);
        let is_exact = positions.iter().all(|axis| axis.len() as u64 <= most_variables);
        let mut lengths = [0, 1].map(|axis| problems[axis].length(&positions[axis]));
        for pass in 0..MOST_PASSES {
            let axis = (first_pass as usize + pass) % 2;
            positions[axis] =
                problems[axis].pass(&positions[axis], &positions[1 - axis], is_exact, watch)?;
            let before =
                core::mem::replace(&mut lengths[axis], problems[axis].length(&positions[axis]));
            if pass > 0 && NEGLIGIBLE_GAIN * (before - lengths[axis]) <= before {
                break;
            }
        }
        // The half perimeter stands for the area, and also counts against a long, thin drawing.
        let sides = [0, 1]
            .map(|axis| problems[axis].extent(&positions[axis]))
            .map(|[low, high]| high - low);
        Ok(((lengths[0] + lengths[1]).saturating_mul((sides[0] + sides[1]).into()), positions))
    };
    let obstacles = problems[0].obstacles.len() as u64;
    let further = (effort / EFFORT_PER_START)
        .min(effort.saturating_mul(OBSTACLES_PER_EFFORT) / obstacles)
        .min(obstacles - 1);
    let mut best = descend(&STARTS[0])?;
    for start in STARTS[1..].iter().take(further as usize) {
        let other = descend(start)?;
        if other.0 < best.0 {
            best = other;
        }
    }
    Ok(best.1)
}
