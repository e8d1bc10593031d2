//! The flags that say how a picture or a mesh looks.

use crate::failure::{Failure, Result};
use crate::output::{Plan, To};
use orthohedra_answers::realize::Look;
use orthohedra_export::picture::View;

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures and meshes")]
pub(super) struct LookArguments {
    /// Where to look from: iso, an octant such as +-+, or a direction such as 5,3,2 [default: iso
    /// for a corner polyhedron, and else the view from above that shows the most vertices]
    #[arg(long, allow_hyphen_values = true, conflicts_with = "hexagonal")]
    view: Option<View>,
    /// Show the labels of the visible vertices
    #[arg(long)]
    labels: bool,
    /// Show the cycle cover on a corner polyhedron
    #[arg(long, conflicts_with = "hexagonal")]
    overlay: bool,
    /// Draw the whole graph of a corner polyhedron on the hexagonal grid; in json, add its points
    #[arg(long)]
    hexagonal: bool,
    /// The longer side of the solid, in CSS pixels [default: 360 to 1200, larger with more detail]
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(16..=100_000))]
    size: Option<u32>,
    /// Put all pictures on one contact sheet
    #[arg(long, conflicts_with = "size")]
    sheet: bool,
    /// The length of one step of the grid in a mesh. A 3D printer reads it as millimetres [default: 1]
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    scale: Option<f64>,
    /// Scale a mesh so that its longest side has this length. A 3D printer reads it as millimetres
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true, conflicts_with = "scale")]
    fit: Option<f64>,
    /// Write each face of an OBJ, OFF or PLY mesh as one polygon, and not as triangles
    #[arg(long)]
    polygons: bool,
}

impl LookArguments {
    pub(super) fn look(&self) -> Look {
        let mut look = Look::default();
        (look.view, look.size) = (self.view, self.size);
        (look.labels, look.overlay, look.hexagonal) = (self.labels, self.overlay, self.hexagonal);
        (look.scale, look.fit, look.polygons) = (self.scale, self.fit, self.polygons);
        look
    }

    /// Checks that the flags suit the format.
    pub(super) fn suit(&self, plan: Plan) -> Result<Plan> {
        let is_seen = |to: To| to.is_picture() || to == To::Html;
        plan.require(self.view.is_some(), "--view", is_seen)?;
        plan.require(self.labels, "--labels", is_seen)?;
        plan.require(self.overlay, "--overlay", is_seen)?;
        plan.require(self.hexagonal, "--hexagonal", |to| to.is_picture() || to == To::Json)?;
        plan.require(self.size.is_some(), "--size", To::is_picture)?;
        plan.require(self.polygons, "--polygons", To::is_text_mesh)?;
        for (length, flag) in [(self.scale, "--scale"), (self.fit, "--fit")] {
            plan.require(length.is_some(), flag, |to| matches!(to, To::Mesh(_)))?;
            if length.is_some_and(|length| !(1e-12..=1e12).contains(&length)) {
                return Err(Failure::Usage(format!("{flag} takes a number from 1e-12 to 1e12")));
            }
        }
        plan.on_sheet(self.sheet)
    }
}
