//! The strictest class of polyhedron that a graph has.

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::Object;
use crate::subject::{Subject, examine};
use crate::{Answer, Heading, Host, LabeledGraph, To, csv};
use orthohedra::eulerian::screen_for_odd_root;
use orthohedra::{Class, Options, Refusal, Skeleton, VertexId, check_realization, check_refusal};

/// The class alone, which takes less time than a [`Classification`]. With `dual`, the input is the
/// Eulerian triangulation, and the class is that of its dual.
#[inline]
pub fn class_of(input: &LabeledGraph, dual: bool, host: &mut dyn Host) -> Option<Class> {
    match input.rotation().filter(|_| !dual).and_then(screen_for_odd_root) {
        Some(true) => Some(Class::Corner),
        Some(false) => Some(Class::Xyz),
        None => examine(input, dual, host).1.as_ref().ok().map(Skeleton::class),
    }
}

/// The strictest class, the vertices that can be hidden, and what rules out the next class.
pub struct Classification {
    subject: Subject,
    class: Option<Class>,
    hideable: Vec<VertexId>,
    refusal: Option<Refusal>,
}

impl Classification {
    /// Classifies a graph, or with `dual` the dual of an Eulerian triangulation, in linear time.
    pub fn new(input: LabeledGraph, dual: bool, host: &mut dyn Host) -> Self {
        let (subject, skeleton) = Subject::new(input, dual, host);
        let (class, hideable, refusal) = match skeleton.map(|skeleton| skeleton.classify()) {
            Ok(found) => (found.class(), found.hideable().to_vec(), found.refusal().cloned()),
            Err(refusal) => (None, Vec::new(), Some(refusal)),
        };
        Self { subject, class, hideable, refusal }
    }

    /// An answer that was found earlier. Only [`Answer::verify`] checks it.
    pub fn from_parts(
        input: LabeledGraph,
        class: Option<Class>,
        hideable: Vec<VertexId>,
        refusal: Option<Refusal>,
    ) -> Self {
        Self { subject: input.into(), class, hideable, refusal }
    }

    /// The strictest class, or `None` if the graph has no polyhedron.
    pub fn class(&self) -> Option<Class> {
        self.class
    }

    fn class_name(&self) -> &'static str {
        self.class.map_or("none", Class::name)
    }

    fn message(&self) -> Option<String> {
        self.refusal.as_ref().map(|refusal| self.subject.names().refusal(refusal))
    }
}

impl Answer for Classification {
    const COLUMNS: &str = "index,vertices,edges,class,hidden,reason,message\n";

    /// It checks the witness, and builds and checks one polyhedron of the class.
    fn verify(&self, _: &mut dyn Host) -> Result {
        let (graph, refusal) = (self.subject.graph(), self.refusal.as_ref());
        refusal.map_or(Ok(()), |refusal| check_refusal(graph, refusal)).map_err(Error::unsound)?;
        let strictest_left = match refusal {
            None => Some(Class::Corner),
            Some(Refusal::EvenSeparatingTriangle(_)) => Some(Class::Xyz),
            Some(Refusal::NotTriconnected(_)) => Some(Class::Simple),
            Some(_) => None,
        };
        if self.class != strictest_left {
            return Err(Error::unsound("the witness does not rule out the next stricter class"));
        }
        let Some(class) = self.class else { return Ok(()) };
        let options = self.hideable.first().copied().into_iter();
        let options = options.fold(Options::new().class(class), Options::hidden);
        let shape = Skeleton::new(graph).map_err(Error::unsound)?.realize_with(options);
        check_realization(graph, &shape.map_err(Error::unsound)?).map_err(Error::unsound)
    }

    fn put_json(&self, out: &mut Object) {
        let names = self.subject.names();
        out.put("class", self.class_name()).put("labels", names.labels);
        out.put("hidden", &self.hideable[..]);
        self.refusal.iter().for_each(|refusal| names.put_refusal(out, refusal));
    }

    fn text(&self) -> String {
        let names = self.subject.names();
        let why = self.message().unwrap_or_else(|| match self.hideable.len() {
            count if count == names.graph.vertex_count() => "any vertex can be hidden".into(),
            _ => format!("these vertices can be hidden: {}", names.list(&self.hideable)),
        });
        format!("{}; {why}", self.class_name())
    }

    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        if to != To::Csv {
            return write_common(self, to, heading, host, out);
        }
        let (names, class) = (self.subject.names(), self.class_name());
        let hidden = Vec::from_iter(self.hideable.iter().map(|&v| names.vertex(v).to_string()));
        let reason = self.refusal.as_ref().map_or("", Refusal::reason);
        let (n, m) = (names.graph.vertex_count(), names.graph.edge_count());
        let (hidden, message) = (hidden.join(" "), self.message().unwrap_or_default());
        csv::Table::new(out).row(&[&heading.index, &n, &m, &class, &hidden, &reason, &message]);
        Ok(())
    }
}
