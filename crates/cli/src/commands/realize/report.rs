//! A polyhedron or a refusal, in each format of `realize`.

use crate::commands::class_name;
use crate::failure::{Failure, Result};
use crate::input::Item;
use crate::output::json::{Object, array, object};
use crate::output::text::abridged;
use crate::output::{Outbox, Plan, To, csv};
use crate::subject::Subject;
use orthohedra::{Class, Realization, Refusal};
use orthohedra_export::mesh::{MeshFormat, WriteOptions, write_mesh};
use orthohedra_export::picture::{HexagonalFigure, SolidFigure, View, Viewer};
use orthohedra_geometry::projection::HexagonalDrawing;

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures and meshes")]
pub(super) struct Look {
    /// Where to look from: iso, an octant such as +-+, or a direction such as 5,3,2 [default: iso
    /// for a corner polyhedron, and else the side that shows most]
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
    /// The longer side of the solid, in CSS pixels [default: 360 to 1200, by its detail]
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(16..=100_000))]
    size: Option<u32>,
    /// Put all pictures on one contact sheet
    #[arg(long, conflicts_with = "size")]
    sheet: bool,
    /// The length of one step of the grid in a mesh; millimetres for a printer [default: 1]
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    scale: Option<f64>,
    /// Keep each face of an OBJ or OFF mesh whole, and not as triangles
    #[arg(long)]
    polygons: bool,
}

impl Look {
    pub(super) fn needs_corner(&self) -> bool {
        self.overlay || self.hexagonal
    }

    fn view(&self, shape: &Realization) -> View {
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

    pub(super) fn write(
        &self,
        shape: &Realization,
        subject: &Subject,
        item: &Item,
        outbox: &mut Outbox,
    ) -> Result {
        let polyhedron = shape.polyhedron();
        match outbox.to() {
            None => {}
            Some(To::Json) => {
                let flat = self.hexagonal.then(|| HexagonalDrawing::new(polyhedron)).transpose();
                let flat = flat.map_err(|error| item.unsound(error))?;
                item.json(outbox, |out| put_shape(out, shape, subject, flat.as_ref()));
            }
            Some(To::Csv) => {
                for (label, [x, y, z]) in subject.labels().iter().zip(polyhedron.points()) {
                    csv::row(outbox.bytes(), &[&item.index(), &shape.class(), &label, x, y, z]);
                }
            }
            Some(To::Mesh(format)) => {
                let mut options = WriteOptions::default();
                options.scale = self.scale.unwrap_or(options.scale);
                options.polygons = self.polygons;
                write_mesh(outbox.bytes(), polyhedron, format, &options)
                    .map_err(|e| item.misuse(e))?;
            }
            Some(To::Html) => {
                let viewer = Viewer::new(polyhedron).map_err(|error| item.misuse(error))?;
                let viewer = viewer.title(headline(shape)).labels(subject.labels().iter());
                let viewer = viewer.view(self.view(shape)).cover(self.overlay);
                viewer.write_html(outbox.bytes()).map_err(|error| item.misuse(error))?;
            }
            Some(To::Svg | To::Png) => self.draw(shape, subject, item, outbox)?,
            Some(_) => write_text(shape, subject, item, outbox),
        }
        Ok(())
    }

    fn draw(
        &self,
        shape: &Realization,
        subject: &Subject,
        item: &Item,
        outbox: &mut Outbox,
    ) -> Result {
        let labels = self.labels.then(|| subject.labels().iter()).into_iter().flatten();
        let size = outbox.picture_size().or(self.size);
        let picture = if self.hexagonal {
            let figure = HexagonalFigure::new(shape.polyhedron()).labels(labels);
            size.into_iter().fold(figure, HexagonalFigure::size).draw()
        } else {
            let figure = SolidFigure::new(shape.polyhedron()).labels(labels);
            let figure = figure.view(self.view(shape)).cover(self.overlay);
            size.into_iter().fold(figure, SolidFigure::size).draw()
        };
        outbox.picture(item, picture, shape.class())
    }
}

pub(super) fn write_refusal(
    refusal: &Refusal,
    subject: &Subject,
    item: &Item,
    outbox: &mut Outbox,
) {
    let Some(to) = outbox.to() else { return };
    let kind = match refusal {
        Refusal::EvenSeparatingTriangle(_) => "corner",
        Refusal::NotThreeConnected(_) => "xyz or corner",
        _ => "orthogonal",
    };
    let message = || format!("no {kind} polyhedron: {}", subject.names().refusal(refusal));
    match to {
        To::Json => item.json(outbox, |out| {
            out.put("class", "none").put("labels", subject.labels());
            subject.names().put_refusal(out, refusal);
        }),
        To::Text => outbox.line(format_args!("{item}: {}", message())),
        _ => outbox.missing(item, refusal.reason(), message()),
    }
}

fn put_shape(
    out: &mut Object,
    shape: &Realization,
    subject: &Subject,
    flat: Option<&HexagonalDrawing>,
) {
    out.put("class", class_name(Some(shape.class()))).put("labels", subject.labels());
    out.put_polyhedron(shape.polyhedron());
    if let Some(hidden) = shape.hidden() {
        out.put("hidden", hidden);
    }
    if let Some(flat) = flat {
        let bends = flat.edges().filter_map(|(ends, _, bend)| {
            bend.map(|at| object(move |out| _ = out.put("edge", ends).put("at", at)))
        });
        out.put(
            "hexagonal",
            object(|out| _ = out.put("points", flat.points()).put("bends", array(bends))),
        );
    }
}

fn headline(shape: &Realization) -> String {
    let kind = if shape.class() == Class::Simple {
        "simple orthogonal"
    } else {
        class_name(Some(shape.class()))
    };
    let (vertices, faces) = (shape.polyhedron().points().len(), shape.polyhedron().faces().len());
    format!("{kind} polyhedron with {vertices} vertices and {faces} faces")
}

fn write_text(shape: &Realization, subject: &Subject, item: &Item, outbox: &mut Outbox) {
    let (names, polyhedron) = (subject.names(), shape.polyhedron());
    let [_, [x, y, z]] = polyhedron.bounds();
    let hidden = shape.hidden().map(|v| format!(", hiding vertex {}", names.vertex(v)));
    let hidden = hidden.unwrap_or_default();
    outbox.line(format_args!("{item}: {}, in a {x} x {y} x {z} box{hidden}", headline(shape)));
    let point = |vertex| {
        let [x, y, z] = polyhedron.point(vertex);
        format!("{} ({x}, {y}, {z})", names.vertex(vertex))
    };
    outbox.line(format_args!("  {}", abridged(subject.graph().vertices().map(point), "\n  ")));
}
