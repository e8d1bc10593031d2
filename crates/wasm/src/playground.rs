//! The exports that only the playground has. `playground/requests.js` calls them.

use crate::caller::{Caller, spelled, worded};
use crate::options::{Options, parse};
use orthohedra_answers::json::{self, array, object};
use orthohedra_answers::playground::{Edit, Family, MOST_VERTICES, Scene, Specimen};
use orthohedra_answers::{LabeledGraph, VertexId};
use orthohedra_formats::{Advice, Format, Limits, ReadError, ReadOptions, Reader};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    /// The family, the size and the seed. Without them, the graph is read from the bytes.
    family: Option<(String, usize, u64)>,
    name: Option<String>,
    format: Option<String>,
    dual: bool,
    edits: Vec<(String, Vec<u32>)>,
    /// The number of the block to show in place of the whole graph.
    block: Option<usize>,
    options: Options,
}

/// The JSON of the scene that a request describes.
#[wasm_bindgen]
pub fn scene(request: &str, bytes: &[u8], mut host: &Caller) -> Result<String, String> {
    let request: Request = serde_json::from_str(request).map_err(|_| "the link is damaged")?;
    let mut specimen = match &request.family {
        Some((name, size, seed)) => {
            Specimen::generate(name.parse().map_err(spelled)?, *size, *seed)
        }
        None => Specimen::new(first_graph(&request, bytes, host)?, &mut host),
    };
    if request.dual {
        specimen = specimen.and_then(|specimen| specimen.dual(&mut host));
    }
    for (tool, vertices) in &request.edits {
        let edit = match (tool.as_str(), &vertices[..]) {
            ("carve", &[v]) => Edit::Carve(VertexId::new(v)),
            ("block", &[u, v]) => Edit::Block([u, v].map(VertexId::new)),
            ("split", &[u, v, w]) => Edit::Split([u, v, w].map(VertexId::new)),
            _ => return Err("the link has an unknown edit".into()),
        };
        specimen = specimen.and_then(|specimen| specimen.edited(edit));
    }
    if let Some(number) = request.block {
        specimen = specimen.and_then(|specimen| specimen.block(number));
    }
    let scene = Scene::new(specimen.map_err(worded)?, &request.options.realize()?, &mut host);
    String::from_utf8(scene.map_err(worded)?.json()).map_err(spelled)
}

fn first_graph(request: &Request, bytes: &[u8], host: &Caller) -> Result<LabeledGraph, String> {
    let mut options = ReadOptions::default();
    options.file_name = request.name.as_ref().map(Into::into);
    options.format = parse("format", &request.format)?;
    options.limits = Limits::for_size(MOST_VERTICES);
    let refusal = |error: ReadError| error.worded(remedy);
    let mut graphs = Reader::new(bytes, &options).map_err(refusal)?;
    let graph = graphs.next().ok_or("there is no graph yet")?.map_err(refusal)?;
    graph.warnings().iter().for_each(|warning| host.warn(&warning.worded(remedy)));
    if graphs.next().is_some() {
        host.warn("the text goes on after its first graph, and only that graph is shown");
    }
    Ok(graph)
}

/// The page has a menu for the format. For the reader's other options it refers to the program.
fn remedy(advice: &Advice) -> String {
    match (advice, advice.value()) {
        (Advice::Format(_), Some(format)) => format!("the format {format}"),
        (Advice::Format(_), None) => "the menu Format".into(),
        _ => format!("the program's {advice}"),
    }
}

/// The families and the formats that the menus offer, as JSON.
#[wasm_bindgen]
pub fn catalog(_: &Caller) -> Result<String, String> {
    let groups = [
        ("Named graphs", Family::NAMED),
        ("Polyhedra of any size", Family::POLYHEDRA),
        ("Other planar graphs", Family::GENERAL),
        ("Nonplanar graphs", Family::NONPLANAR),
    ];
    let families = groups.into_iter().flat_map(|(group, families)| {
        families.iter().map(move |family| {
            object(move |out| {
                out.put("name", family.name()).put("about", family.description());
                out.put("group", group).put("hasSize", !Family::NAMED.contains(family));
            })
        })
    });
    let formats = Format::ALL.iter().map(|format| format.name());
    let mut out = Vec::new();
    json::line(&mut out, |out| {
        _ = out.put("families", array(families)).put("formats", array(formats))
    });
    String::from_utf8(out).map_err(spelled)
}
