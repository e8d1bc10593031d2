//! A convex shape, and a smallest graph without one.

use anyhow::{Result, bail};
use orthohedra::convex::{self, Convexity, Outcome};
use orthohedra::refine::{self, Goal};
use orthohedra::{Polyhedron, Skeleton};
use orthohedra_export::picture::{ContactSheet, Picture, SolidFigure, View};
use orthohedra_generate::Family;

fn small_convex_shape(skeleton: &Skeleton) -> Result<Polyhedron> {
    let problem = skeleton.convex_problem(convex::Options::new(Convexity::Lines))?;
    let Outcome::Convex(shape) = problem.solve().into_outcome() else { bail!("it is not convex") };
    let search = refine::Options::new(Goal::Small).keep_convex(Convexity::Lines).effort(1_000_000);
    Ok(refine::refine(&shape, search)?.into_polyhedron())
}

pub(super) fn shapes() -> Result<Picture> {
    let skeleton = |family: Family| anyhow::Ok(Skeleton::new(family.generate(100, 0)?.graph())?);
    let mixed = skeleton(Family::Mixed)?;
    let mut sheet = ContactSheet::new().columns(3);
    for (shape, caption) in [
        (mixed.realize().into_polyhedron(), "mixed, as built"),
        (small_convex_shape(&mixed)?, "mixed, convex"),
        (skeleton(Family::NotConvex)?.realize().into_polyhedron(), "not-convex"),
    ] {
        let figure = SolidFigure::new(&shape).view(View::clearest(&shape));
        sheet.push(figure.size(ContactSheet::CELL_SIZE).draw()?, caption)?;
    }
    Ok(sheet.draw())
}
