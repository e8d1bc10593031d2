//! One export for all questions, and one that writes a polyhedron that was found earlier.

use crate::caller::{Caller, spelled, worded};
use crate::input::Input;
use crate::options::Options;
use orthohedra::{Polyhedron, Realization};
use orthohedra_answers::classify::Classification;
use orthohedra_answers::layout::{Content, Drawing};
use orthohedra_answers::planar::Planarity;
use orthohedra_answers::realize::Shape;
use orthohedra_answers::spqr::Decomposition;
use orthohedra_answers::st::Numbering;
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_answers::{Answer, Graph, Heading, LabeledGraph, Labels, To, VertexId, json};
use orthohedra_formats::{ReadOptions, Weights};
use serde::Deserialize;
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
    let formats = options.formats()?;
    let wishes = Wishes { formats: &formats, verify: options.verify, host };
    match question {
        "isPlanar" => Ok(orthohedra_planar::is_planar(input.graph()).to_string()),
        "embed" => {
            wishes.present(&Planarity::new(input, &mut host).checking_pictures(options.verify))
        }
        "spqr" => wishes.present(&Decomposition::new(input, &mut host)),
        "classify" => wishes.present(&Classification::new(input, options.dual, &mut host)),
        "stNumbering" => {
            let terminals = options.source.as_deref().zip(options.sink.as_deref());
            wishes.present(&Numbering::new(input, terminals.map(Into::into)).map_err(worded)?)
        }
        "planarSubgraph" | "pmfg" => {
            wishes.present(&Subgraph::new(input, options.priority(), &mut host).map_err(worded)?)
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

/// The members of the JSON of `realize` that describe a polyhedron.
#[derive(Deserialize)]
struct Parts {
    class: String,
    labels: Vec<String>,
    vertices: Vec<[i32; 3]>,
    faces: Vec<Vec<u32>>,
    hidden: Option<u32>,
}

/// Writes a polyhedron in the formats that the options name.
#[wasm_bindgen(js_name = exportShape)]
pub fn export_shape(parts: &str, options: &str, host: &Caller) -> Result<(), String> {
    let options: Options = serde_json::from_str(options).map_err(spelled)?;
    let Parts { class, labels, vertices, faces, hidden } =
        serde_json::from_str(parts).map_err(|error| format!("this is no polyhedron: {error}"))?;
    // Each edge is a side of two faces, once in each direction.
    let sides = faces.iter().flat_map(|face| face.iter().zip(face.iter().cycle().skip(1)));
    let ends = sides.filter(|(u, v)| u < v).map(|(&u, &v)| [u, v].map(VertexId::new));
    let graph = Graph::from_ends(vertices.len(), ends.collect()).map_err(spelled)?;
    let input = LabeledGraph::new(graph).with_labels(Labels::with_repeats(labels));
    let polyhedron = Polyhedron::from_indices(vertices, faces).map_err(spelled)?;
    let class = class.parse().map_err(spelled)?;
    let found = Realization::from_parts(polyhedron, class, hidden.map(VertexId::new));
    let mut shape = Shape::from_parts(input.map_err(spelled)?, Ok(found.map_err(spelled)?));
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
        self.fulfil(answer)?;
        let mut line = Vec::new();
        json::line(&mut line, |out| answer.put_json(out));
        String::from_utf8(line).map_err(spelled)
    }
}
