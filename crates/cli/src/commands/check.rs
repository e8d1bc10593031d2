//! `check`: whether a mesh is a simple orthogonal polyhedron.

mod figures;

use super::classes::{CLASS_TOTALS, class_total};
use crate::failure::Result;
use crate::input::{Item, Shape};
use crate::outcome::Outcome;
use crate::output::{Outbox, To};
use crate::stream::StreamArguments;
use figures::Figures;
use orthohedra_answers::json::Object;
use orthohedra_geometry::{Class, Verdict, check_polyhedron};

const EXAMPLES: &str = "\
Examples:
  orthohedra check part.stl
  plantri -bd 16 | orthohedra realize --to json | orthohedra check --count";

/// Check whether a mesh is a simple orthogonal polyhedron, and print its class and measures or its defect
///
/// Reads OBJ, OFF, STL, PLY, GLB, 3MF and the JSON of `realize`. It skips the lines of that
/// JSON that have no polyhedron. Writes text or json.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("files", |files| files.help("Meshes or JSON. With no file, or with `-`, standard input is read")))]
#[command(mut_args(|flag| {
    let is_for_graphs = ["from", "multigraph", "first_row", "encoding", "delimiter", "columns", "comments"]
        .contains(&flag.get_id().as_str());
    flag.hide(is_for_graphs)
}))]
pub(crate) struct Arguments {
    #[command(flatten)]
    stream: StreamArguments,
}

impl Arguments {
    pub(super) fn run(mut self) -> Result<Outcome> {
        let plan = self.stream.plan(|to| matches!(to, To::Text | To::Json))?;
        self.stream.reads_shapes = true;
        self.stream.run(plan, CLASS_TOTALS, check)
    }
}

fn check(item: &Item, outbox: &mut Outbox) -> Result {
    let shape = item.shape().ok_or_else(|| item.misuse("this is not a mesh"))?;
    let answer = shape.polyhedron().and_then(|polyhedron| {
        // Totals need no measures.
        let judged = match outbox.to() {
            None => check_polyhedron(polyhedron).map(|verdict| (None, verdict)),
            Some(_) => Figures::new(polyhedron, |vertex| shape.position(vertex))
                .map(|(figures, verdict)| (Some(figures), verdict)),
        };
        Ok((polyhedron, judged.map_err(|flaw| shape.explain(flaw))?))
    });
    match answer {
        Ok((polyhedron, (figures, verdict))) => {
            outbox.count(class_total(Some(verdict.class())));
            warn_of_doubts(shape, &verdict, item, outbox);
            let Some(figures) = figures else { return Ok(()) };
            let (class, n, faces) =
                (verdict.class(), polyhedron.points().len(), polyhedron.faces().len());
            let text =
                format!("valid, of class {class}, with {n} vertices and {faces} faces; {figures}");
            write(item, outbox, &text, |out| {
                out.put("valid", true).put("class", class.name());
                figures.put(out.put("vertex_count", n).put("face_count", faces));
            })
        }
        Err(defect) => {
            outbox.count(class_total(None));
            outbox.say_no();
            write(item, outbox, &format!("not valid: {}", defect.message), |out| {
                out.put("valid", false).put("class", "none");
                out.put("reason", defect.reason).put("message", defect.message.as_str());
            })
        }
    }
}

fn write(item: &Item, outbox: &mut Outbox, text: &str, json: impl FnOnce(&mut Object)) -> Result {
    outbox.write(|outbox, out| {
        match outbox.to() {
            None => {}
            Some(To::Json) => item.heading().json(out, json),
            Some(_) => out.extend(format!("{item}: {text}\n").bytes()),
        }
        Ok(())
    })
}

fn warn_of_doubts(shape: &Shape, verdict: &Verdict, item: &Item, outbox: &mut Outbox) {
    match shape {
        Shape::Mesh(mesh) => {
            if mesh.was_inside_out() {
                item.warn(outbox, "all faces run clockwise seen from outside, and were reversed");
            }
            if mesh.was_snapped() {
                item.warn(outbox, "coordinates that differ only by rounding were taken as equal");
            }
        }
        Shape::Listed { class: Some(claim), .. } => {
            let is_false_claim = |class: &Class| class.to_string() == *claim && !verdict.is(*class);
            if [Class::Corner, Class::Xyz].iter().any(is_false_claim) {
                item.warn(outbox, format!("it claims the class {claim}, which it does not have"));
            }
        }
        _ => {}
    }
}
