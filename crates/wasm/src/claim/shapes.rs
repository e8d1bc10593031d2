//! Polyhedra, classifications and witnesses from their JSON.

use super::{Result, pairs, parsed, require, vertex, vertices};
use crate::caller::{Caller, rejected, spelled, worded};
use orthohedra::{Polyhedron, Realization, Refusal};
use orthohedra_answers::classify::Classification;
use orthohedra_answers::realize::{Absence, Options, Shape};
use orthohedra_answers::{Graph, LabeledGraph, Labels, VertexId, Witness};
use serde::Deserialize;

/// The members of the JSON of `realize` that describe a polyhedron.
#[derive(Deserialize)]
pub(crate) struct Solid {
    class: String,
    labels: Vec<String>,
    vertices: Vec<[i32; 3]>,
    faces: Vec<Vec<u32>>,
    hidden: Option<u32>,
}

impl Solid {
    /// The answer for the graph that the faces form.
    pub(crate) fn into_shape(mut self) -> Result<Shape> {
        // Each edge is a side of two faces, once in each direction.
        let sides = self.faces.iter().flat_map(|face| face.iter().zip(face.iter().cycle().skip(1)));
        let ends = sides.filter(|(u, v)| u < v).map(|(&u, &v)| [u, v].map(VertexId::new));
        let graph = Graph::from_ends(self.vertices.len(), ends.collect()).map_err(spelled)?;
        let labels = Labels::with_repeats(std::mem::take(&mut self.labels));
        let input = LabeledGraph::new(graph).with_labels(labels).map_err(spelled)?;
        Ok(Shape::from_parts(input, Ok(self.into_realization()?)))
    }

    fn into_realization(self) -> Result<Realization> {
        let polyhedron = Polyhedron::from_indices(self.vertices, self.faces).map_err(spelled)?;
        let class = self.class.parse().map_err(spelled)?;
        Realization::from_parts(polyhedron, class, self.hidden.map(VertexId::new)).map_err(spelled)
    }
}

/// The members that a `"witness"` may have. Each reason uses some of them.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Evidence {
    vertex: Option<u32>,
    degree: usize,
    #[serde(alias = "cycle", alias = "branch_vertices")]
    vertices: Vec<u32>,
    edge: Option<[u32; 2]>,
    edges: Vec<[u32; 2]>,
    cuts: Vec<[[u32; 2]; 3]>,
    paths: Vec<Vec<u32>>,
}

impl Evidence {
    pub(super) fn of(&self, reason: &str, graph: &Graph) -> Result<Witness> {
        let edges = match self.edge {
            Some([u, v]) if u == v => vec![[u, v]],
            // This stands for two parallel edges.
            Some(ends) => vec![ends; 2],
            None if reason == "not-planar" => self.edges_along_paths()?,
            None => [&self.edges, self.cuts.as_flattened()].concat(),
        };
        let named = Vec::from_iter(self.vertex.into_iter().chain(self.vertices.iter().copied()));
        let (vertices, edges) = (vertices(graph, &named)?, pairs(graph, &edges)?);
        Ok(Witness { reason: reason.into(), vertices, edges })
    }

    fn edges_along_paths(&self) -> Result<Vec<[u32; 2]>> {
        let steps = self.paths.iter().flat_map(|path| path.windows(2));
        let steps = Vec::from_iter(steps.map(|step| [step[0], step[1]]));
        let sorted = |edges: &[[u32; 2]]| {
            let mut edges = Vec::from_iter(edges.iter().map(|&[u, v]| [u.min(v), u.max(v)]));
            edges.sort_unstable();
            edges
        };
        require(sorted(&steps) == sorted(&self.edges), "edges")?;
        Ok(steps)
    }
}

#[derive(Deserialize)]
struct Verdict {
    class: String,
    reason: Option<String>,
    #[serde(default)]
    witness: Evidence,
}

impl Verdict {
    /// `hidden` is the vertex that was to be hidden, which the JSON does not repeat.
    fn refusal(&self, graph: &Graph, hidden: Option<VertexId>) -> Result<Option<Refusal>> {
        let Some(reason) = &self.reason else { return Ok(None) };
        let mut witness = self.witness.of(reason, graph)?;
        match (reason.as_str(), self.witness.vertex) {
            ("not-cubic", Some(index)) => {
                let (vertex, degree) = (vertex(graph, index)?, self.witness.degree);
                return Ok(Some(Refusal::NotCubic { vertex, degree }));
            }
            ("even-separating-triangle", _) => witness.vertices.extend(hidden),
            _ => {}
        }
        witness.to_refusal(graph).map(Some).map_err(rejected)
    }
}

pub(super) fn classification(json: &str, input: LabeledGraph) -> Result<Classification> {
    #[derive(Deserialize)]
    struct Hideable {
        hidden: Vec<u32>,
    }
    let (verdict, Hideable { hidden }): (Verdict, _) = (parsed(json)?, parsed(json)?);
    let class = (verdict.class != "none").then(|| verdict.class.parse().map_err(rejected));
    let (hidden, refusal) =
        (vertices(input.graph(), &hidden)?, verdict.refusal(input.graph(), None)?);
    Ok(Classification::from_parts(input, class.transpose()?, hidden, refusal))
}

pub(super) fn shape(
    json: &str,
    input: LabeledGraph,
    options: &Options,
    mut host: &Caller,
) -> Result<Shape> {
    let verdict: Verdict = parsed(json)?;
    match verdict.reason.as_deref() {
        Some("undecided") => return Err("an undecided search holds no evidence".into()),
        Some("not-convex") if options.convex.is_none() => {
            return Err("to check this refusal, verify needs the option convex".into());
        }
        // The JSON does not hold the proof. The search always takes the same course, so it is repeated.
        Some("not-convex") => {
            let shape = Shape::new(input, options, &mut host).map_err(worded)?;
            let is_refuted = matches!(shape.found(), Err(Absence::NotConvex(_)));
            return is_refuted.then_some(shape).ok_or_else(|| {
                rejected("the search finds no proof that the graph has no convex polyhedron")
            });
        }
        _ => {}
    }
    let hidden = options.hidden.as_ref().and_then(|label| input.labels().find(label));
    let found = match verdict.refusal(input.graph(), hidden)? {
        Some(refusal) => Err(refusal),
        None => Ok(parsed::<Solid>(json)?.into_realization().map_err(rejected)?),
    };
    let mut shape = Shape::from_parts(input, found);
    shape.claim_convex(options.convex);
    Ok(shape)
}
