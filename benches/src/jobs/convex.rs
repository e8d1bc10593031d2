//! Jobs that search for an orthogonally convex shape.

use crate::Element::Vertex;
use crate::{Job, Task};
use anyhow::Result;
use orthohedra::Skeleton;
use orthohedra::convex::{Convexity, Options, Outcome, check_refutation, check_shape};
use orthohedra_generate::{Family, Sample};

/// Far below the default, so that the largest inputs take seconds.
const CONFLICTS_PER_VERTEX: u64 = 10;

pub(super) fn jobs() -> Vec<Job> {
    let job = |convexity: Convexity| Job {
        // A conflict can take time in proportion to the graph.
        exponent: 2.0,
        has_budget: true,
        ..Job::new(
            format!("convex.{convexity}"),
            Vertex,
            &[Family::MixedXyz, Family::Mixed],
            move |sample| search(sample, convexity),
        )
        .up_to(300)
    };
    Convexity::ALL.map(job).into()
}

fn search(sample: &Sample, convexity: Convexity) -> Result<Task> {
    let effort = CONFLICTS_PER_VERTEX * sample.graph().vertex_count() as u64;
    Ok(Task::new(
        Skeleton::new(sample.graph())?.convex_problem(Options::new(convexity).effort(effort))?,
        |problem| Ok(problem.solve()),
        |problem, decision| {
            let answer = match decision.outcome() {
                Outcome::Convex(shape) => check_shape(problem, shape).map(|()| "yes")?,
                Outcome::NotConvex(proof) => check_refutation(problem, proof).map(|()| "no")?,
                Outcome::Undecided(_) => "undecided",
            };
            Ok(format!("convex={answer} conflicts={}", decision.conflicts()))
        },
    ))
}
