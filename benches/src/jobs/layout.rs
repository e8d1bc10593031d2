//! Orthogonal drawings.

use super::graphs::task;
use crate::{Element, Job, Task, nested_diagram};
use orthohedra_generate::Family;
use orthohedra_layout::{
    check_diagram, check_grid_drawing, check_layout, fewest_bends, layout, layout_diagram,
};
use orthohedra_planar::embed;

pub(super) fn jobs() -> Vec<Job> {
    let any = [Family::GENERAL, Family::NONPLANAR].concat();
    let boxes = Job::new("layout.boxes", Element::Edge, &any, |sample| {
        Ok(task(
            sample.graph(),
            |graph| Ok(layout(graph)?),
            |graph, drawing| {
                check_layout(graph, &drawing, |_| [20, 20], 20)?;
                Ok(format!("bends={}", drawing.bend_count()))
            },
        ))
    });
    let low_degree = [Family::Cubic, Family::Grid, Family::Prism];
    let points = Job::new("layout.points", Element::Edge, &low_degree, |sample| {
        Ok(Task::new(
            embed(sample.graph())?,
            |embedding| Ok(fewest_bends(embedding)?),
            |embedding, drawing| {
                check_grid_drawing(embedding, &drawing)?;
                Ok(format!("bends={}", drawing.bend_count()))
            },
        ))
    });
    let diagram =
        Job::new("layout.diagram", Element::Edge, &[Family::Cubic, Family::Prism], |sample| {
            Ok(Task::new(
                nested_diagram(sample.graph())?,
                |diagram| Ok(layout_diagram(diagram)?),
                |diagram, drawing| {
                    check_diagram(diagram, &drawing, 20)?;
                    Ok(format!("crossings={}", drawing.crossing_count()))
                },
            ))
        });
    // The flows take O(n² log n) time at worst. This is the growth that the manual states for these
    // families.
    [boxes.up_to(10_000), points.up_to(10_000), diagram.up_to(1_000)]
        .map(|job| Job { exponent: 1.5, logarithms: 1, has_budget: true, ..job })
        .into()
}
