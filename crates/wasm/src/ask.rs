//! One export for all questions, and one that writes a polyhedron that was found earlier.

use crate::caller::{Caller, spelled, worded};
use crate::claim::{self, Solid};
use crate::input::Input;
use crate::options::Options;
use orthohedra_answers::classify::Classification;
use orthohedra_answers::json::{self, Object, array};
use orthohedra_answers::layout::{Content, Drawing};
use orthohedra_answers::planar::Planarity;
use orthohedra_answers::realize::Shape;
use orthohedra_answers::spqr::Decomposition;
use orthohedra_answers::st::Numbering;
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_answers::{Answer, Heading, To};
use orthohedra_formats::{ReadOptions, Weights};
use orthohedra_planar::Embedding;
use wasm_bindgen::prelude::*;

/// The JSON of the answer to a question, which has the name of its function in the package.
#[wasm_bindgen]
pub fn ask(
    question: &str,
    options: &str,
    description: &str,
    bytes: &[u8],
    ends: &[u32],
    numbers: Vec<f64>,
    mut host: &Caller,
) -> Result<String, String> {
    let options: Options = serde_json::from_str(options).map_err(spelled)?;
    let description = serde_json::from_str(description).map_err(spelled)?;
    let ask_for = |reading: &mut ReadOptions| {
        reading.diagram = question == "layout";
        reading.weights = match options.priority() {
            Priority::HeaviestFirst => Weights::OfSimilarities,
            Priority::LightestFirst => Weights::OfDistances,
            _ => Weights::Dropped,
        };
    };
    let input = Input { description, bytes, ends, numbers }.graph(&ask_for, host)?;
    if let Some(json) = &options.claim {
        return claim::verify(question, json, input, &options, host).map(|()| "{}".into());
    }
    let formats = options.formats()?;
    let wishes = Wishes { formats: &formats, verify: options.verify, host };
    match question {
        "isPlanar" => Ok(orthohedra_planar::is_planar(input.graph()).to_string()),
        "embed" => {
            let answer = Planarity::new(input, &mut host).checking_pictures(options.verify);
            wishes.present_with(&answer, |out| {
                answer.found().into_iter().for_each(|found| put_details(found, &options, out))
            })
        }
        "spqr" => wishes.present(&Decomposition::new(input, &mut host)),
        "classify" => wishes.present(&Classification::new(input, options.dual, &mut host)),
        "stNumbering" => {
            let terminals = options.source.as_deref().zip(options.sink.as_deref());
            wishes.present(&Numbering::new(input, terminals.map(Into::into)).map_err(worded)?)
        }
        "planarSubgraph" | "pmfg" => {
            let answer = Subgraph::new(input, options.priority(), &mut host).map_err(worded)?;
            let indices = array(answer.kept_edges().iter().map(|edge| edge.get()));
            wishes.present_with(&answer, |out| {
                _ = options.indices.then(|| out.put("indices", indices))
            })
        }
        "convexFormula" => {
            let (labels, mut formula) = (input.labels().clone(), Vec::new());
            let refusal = Shape::write_formula(input, &options.realize()?, &mut host, &mut formula);
            if let Some(refusal) = refusal.map_err(worded)? {
                return wishes.present(&refusal);
            }
            let formula = String::from_utf8(formula).map_err(spelled)?;
            json_line(|out| _ = out.put("labels", &labels).put("formula", &*formula))
        }
        "realize" => {
            let look = options.look()?;
            let mut shape = Shape::new(input, &options.realize()?, &mut host).map_err(worded)?;
            shape.set_look(look);
            // A refusal has no picture and no mesh, and is an answer all the same.
            let exists = |to: &To| shape.found().is_ok() || matches!(to, To::Json | To::Text);
            let formats = Vec::from_iter(formats.iter().copied().filter(exists));
            Wishes { formats: &formats, ..wishes }.present(&shape)
        }
        "layout" => {
            let mut content = Content::new(&input).map_err(worded)?;
            // The name `none` is no direction.
            options
                .direction
                .as_ref()
                .inspect(|name| content.diagram.direction = name.parse().ok());
            wishes.present(&Drawing::new(content, &options.layout()?, &mut host).map_err(worded)?)
        }
        _ => Err(format!("there is no question {question}")),
    }
}

/// Adds the members that the options ask for, and that the program's JSON does not have.
fn put_details(embedding: &Embedding, options: &Options, out: &mut Object) {
    let graph = embedding.graph();
    if options.faces {
        let faces = embedding.faces();
        let walks = faces.boundaries().slices();
        out.put("faces", array(walks.map(|walk| array(walk.iter().map(|&dart| graph.tail(dart))))));
    }
    if options.edges_around {
        let lists = embedding.rotation().lists().slices();
        let edges = lists.map(|darts| array(darts.iter().map(|dart| dart.edge().get())));
        out.put("edgesAround", array(edges));
    }
}

fn json_line(members: impl FnOnce(&mut Object)) -> Result<String, String> {
    let mut line = Vec::new();
    json::line(&mut line, members);
    String::from_utf8(line).map_err(spelled)
}

/// Writes a polyhedron in the formats that the options name.
#[wasm_bindgen(js_name = exportShape)]
pub fn export_shape(parts: &str, options: &str, host: &Caller) -> Result<(), String> {
    let options: Options = serde_json::from_str(options).map_err(spelled)?;
    let solid: Solid =
        serde_json::from_str(parts).map_err(|error| format!("this is no polyhedron: {error}"))?;
    let mut shape = solid.into_shape()?;
    shape.set_look(options.look()?);
    Wishes { formats: &options.formats()?, verify: options.verify, host }.fulfil(&shape)
}

/// What the caller wants besides the JSON of an answer.
#[derive(Clone, Copy)]
struct Wishes<'a> {
    formats: &'a [To],
    verify: bool,
    host: &'a Caller,
}

impl Wishes<'_> {
    fn fulfil<A: Answer>(mut self, answer: &A) -> Result<(), String> {
        if self.verify {
            answer.verify(&mut self.host).map_err(worded)?;
        }
        for &to in self.formats {
            let mut bytes = Vec::from(if to == To::Csv { A::COLUMNS } else { "" });
            answer.write(to, Heading::default(), &mut self.host, &mut bytes).map_err(worded)?;
            self.host.file(to.name(), &bytes, to.is_binary());
        }
        Ok(())
    }

    fn present(self, answer: &impl Answer) -> Result<String, String> {
        self.present_with(answer, |_| ())
    }

    /// `more` adds members to the JSON.
    fn present_with(
        self,
        answer: &impl Answer,
        more: impl FnOnce(&mut Object),
    ) -> Result<String, String> {
        self.fulfil(answer)?;
        json_line(|out| {
            answer.put_json(out);
            more(out);
        })
    }
}
