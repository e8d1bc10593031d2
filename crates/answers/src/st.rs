//! An order of the vertices in which all but two have a neighbour on each side.

use crate::error::{Error, Result};
use crate::json::{Object, object};
use crate::names::Names;
use crate::{Answer, Graph, Host, LabeledGraph, VertexId, Witness};
use orthohedra_st::{
    Obstacle, StNumbering, check_numbering_obstacle, check_obstacle, check_st_numbering,
};

/// An st-numbering, or the reason why there is none.
pub struct Numbering {
    input: LabeledGraph,
    terminals: Option<[VertexId; 2]>,
    found: Result<StNumbering, Obstacle>,
}

/// The source and the sink when none are given: the ends of the first edge that is not a loop, or
/// else the first two vertices.
pub fn default_terminals(graph: &Graph) -> Option<[VertexId; 2]> {
    let first_edge = graph.all_ends().iter().copied().find(|[u, v]| u != v);
    first_edge.or((graph.vertex_count() >= 2).then(|| [0, 1].map(VertexId::new)))
}

impl Numbering {
    /// Numbers the vertices from a source to a sink, given by their labels, in linear time.
    /// It fails if the two labels are the same, or if no vertex has one of them.
    pub fn new(input: LabeledGraph, terminals: Option<[&str; 2]>) -> Result<Self> {
        let names = Names::of(&input);
        let terminals = match terminals {
            None => default_terminals(names.graph),
            Some([source, sink]) if source == sink => {
                return Err(Error::misuse("the source and the sink must differ"));
            }
            Some([source, sink]) => Some([names.find(source)?, names.find(sink)?]),
        };
        let number = |[source, sink]: [_; 2]| StNumbering::new(names.graph, source, sink);
        let found = terminals.map_or(Err(Obstacle::TooFewVertices), number);
        Ok(Self { input, terminals, found })
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(
        input: LabeledGraph,
        terminals: Option<[VertexId; 2]>,
        found: Result<StNumbering, Obstacle>,
    ) -> Self {
        Self { input, terminals, found }
    }

    /// Whether the graph has an st-numbering between these terminals.
    pub fn exists(&self) -> bool {
        self.found.is_ok()
    }

    fn explain(&self, obstacle: &Obstacle) -> String {
        Witness::of_obstacle(obstacle).sentence(|vertex| Names::of(&self.input).vertex(vertex))
    }
}

impl Answer for Numbering {
    fn verify(&self, _: &mut dyn Host) -> Result {
        let graph = self.input.graph();
        match (&self.found, self.terminals) {
            (Ok(numbering), _) => check_st_numbering(graph, numbering).map_err(Error::unsound),
            (Err(why), Some(ends)) => {
                check_numbering_obstacle(graph, ends, why).map_err(Error::unsound)
            }
            (Err(why), None) => check_obstacle(graph, None, why).map_err(Error::unsound),
        }
    }

    fn put_json(&self, out: &mut Object) {
        out.put("labels", self.input.labels());
        if let Some([source, sink]) = self.terminals {
            out.put("source", source).put("sink", sink);
        }
        let obstacle = match &self.found {
            Ok(numbering) => {
                out.put("order", numbering.order());
                return;
            }
            Err(obstacle) => obstacle,
        };
        out.put("reason", Witness::of_obstacle(obstacle).reason.as_str());
        out.put("message", self.explain(obstacle).as_str());
        match *obstacle.vertices() {
            [vertex] => out.put("witness", object(|out| _ = out.put("vertex", vertex))),
            [u, v] => out.put("witness", object(|out| _ = out.put("vertices", [u, v]))),
            _ => out,
        };
    }

    fn text(&self) -> String {
        match &self.found {
            Ok(numbering) => Names::of(&self.input).list(numbering.order()),
            Err(obstacle) => format!("no st-numbering: {}", self.explain(obstacle)),
        }
    }
}
