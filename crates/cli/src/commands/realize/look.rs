//! The flags that say how a picture or a mesh looks.

use crate::failure::{Failure, Result};
use crate::output::{Plan, To};
use orthohedra::Realization;
use orthohedra_export::mesh::MeshFormat;
use orthohedra_export::picture::View;

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures and meshes")]
pub(super) struct Look {
    /// Where to look from: iso, an octant such as +-+, or a direction such as 5,3,2 [default: iso
    /// for a corner polyhedron, and else the side that shows most]
    #[arg(long, allow_hyphen_values = true, conflicts_with = "hexagonal")]
    view: Option<View>,
    /// Show the labels of the visible vertices
    #[arg(long)]
    pub(super) labels: bool,
    /// Show the cycle cover on a corner polyhedron
    #[arg(long, conflicts_with = "hexagonal")]
    pub(super) overlay: bool,
    /// Draw the whole graph of a corner polyhedron on the hexagonal grid; in json, add its points
    #[arg(long)]
    pub(super) hexagonal: bool,
    /// The longer side of the solid, in CSS pixels [default: 360 to 1200, by its detail]
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(16..=100_000))]
    pub(super) size: Option<u32>,
    /// Put all pictures on one contact sheet
    #[arg(long, conflicts_with = "size")]
    sheet: bool,
    /// The length of one step of the grid in a mesh; millimetres for a printer [default: 1]
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    pub(super) scale: Option<f64>,
    /// Keep each face of an OBJ or OFF mesh whole, and not as triangles
    #[arg(long)]
    pub(super) polygons: bool,
}

impl Look {
    pub(super) fn needs_corner(&self) -> bool {
        self.overlay || self.hexagonal
    }

    pub(super) fn view(&self, shape: &Realization) -> View {
        self.view.unwrap_or_else(|| View::clearest(shape.polyhedron()))
    }

    /// Checks that the flags suit the format.
    pub(super) fn fit(&self, plan: Plan) -> Result<Plan> {
        let is_seen = |to: To| to.is_picture() || to == To::Html;
        plan.require(self.view.is_some(), "--view", is_seen)?;
        plan.require(self.labels, "--labels", is_seen)?;
        plan.require(self.overlay, "--overlay", is_seen)?;
        plan.require(self.hexagonal, "--hexagonal", |to| to.is_picture() || to == To::Json)?;
        plan.require(self.size.is_some(), "--size", To::is_picture)?;
        plan.require(self.scale.is_some(), "--scale", |to| matches!(to, To::Mesh(_)))?;
        let has_polygons = |to| matches!(to, To::Mesh(MeshFormat::Obj | MeshFormat::Off));
        plan.require(self.polygons, "--polygons", has_polygons)?;
        if self.scale.is_some_and(|scale| !(1e-12..=1e12).contains(&scale)) {
            return Err(Failure::usage("--scale takes a number from 1e-12 to 1e12"));
        }
        plan.with_columns("index,class,label,x,y,z\n").on_sheet(self.sheet)
    }
}
