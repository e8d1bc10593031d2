//! The rooted cycle covers of a graph, each of which stands for a corner polyhedron.

use crate::answer::write_common;
use crate::error::{Error, Result};
use crate::json::{Object, array};
use crate::subject::Subject;
use crate::text::{Name, abridged};
use crate::{Answer, Heading, Host, LabeledGraph, To};
use orthohedra::{CycleCover, FaceId, Lists, Refusal, Skeleton, VertexId};
use orthohedra::{check_realization, check_refusal};

/// A graph whose covers can be listed. There may be exponentially many.
pub struct Covers {
    subject: Subject,
    skeleton: Result<Skeleton, Refusal>,
    hidden: Option<VertexId>,
}

/// One cover, or the reason why a graph has none.
pub struct Cover<'a> {
    subject: &'a Subject,
    found: Result<Found<'a>, Refusal>,
}

struct Found<'a> {
    cover: CycleCover<'a>,
    /// Its position among the covers that hide the same vertex.
    number: usize,
    faces: &'a Lists<FaceId, VertexId>,
}

impl Covers {
    /// The covers that hide the vertex with the label `hidden`, or else those of every vertex.
    /// With `dual`, the input is the Eulerian triangulation. It fails if no vertex has that label.
    pub fn new(
        input: LabeledGraph,
        dual: bool,
        hidden: Option<&str>,
        host: &mut dyn Host,
    ) -> Result<Self> {
        let (subject, skeleton) = Subject::new(input, dual, host);
        let hidden = hidden.filter(|_| skeleton.is_ok()).map(|label| subject.find(label));
        Ok(Self { hidden: hidden.transpose()?, subject, skeleton })
    }

    /// Passes each cover to `take`, or else the one refusal, until `take` fails.
    pub fn try_for_each<E>(&self, mut take: impl FnMut(Cover) -> Result<(), E>) -> Result<(), E> {
        let mut take = |found: Result<Found, _>| take(Cover { subject: &self.subject, found });
        let skeleton = match &self.skeleton {
            Ok(skeleton) => skeleton,
            Err(refusal) => return take(Err(refusal.clone())),
        };
        let (all, faces) = (self.hidden.is_none().then(|| skeleton.classify()), &skeleton.faces());
        if let Some(refusal) = all.as_ref().and_then(|all| all.refusal()) {
            return take(Err(refusal.clone()));
        }
        for &hidden in all.as_ref().map_or(self.hidden.as_slice(), |all| all.hideable()) {
            match skeleton.covers(hidden) {
                Ok(covers) => covers
                    .enumerate()
                    .try_for_each(|(number, cover)| take(Ok(Found { cover, number, faces })))?,
                Err(orthohedra::Error::Refused(refusal)) => take(Err(refusal))?,
                Err(error) => unreachable!("the hidden vertex is one of the graph: {error}"),
            }
        }
        Ok(())
    }
}

impl Cover<'_> {
    /// Whether this is a cover, and not a refusal.
    pub fn exists(&self) -> bool {
        self.found.is_ok()
    }
}

impl Answer for Cover<'_> {
    /// It builds and checks the polyhedron of the cover.
    fn verify(&self, _: &mut dyn Host) -> Result {
        let graph = self.subject.graph();
        match &self.found {
            Ok(found) => check_realization(graph, &found.cover.realize()).map_err(Error::unsound),
            Err(refusal) => check_refusal(graph, refusal).map_err(Error::unsound),
        }
    }

    fn put_json(&self, out: &mut Object) {
        out.put("labels", self.subject.labels());
        let Found { cover, number, faces } = match &self.found {
            Ok(found) => found,
            Err(refusal) => return self.subject.names().put_refusal(out, refusal),
        };
        out.put("hidden", cover.hidden()).put("cover", *number).put("faces", *faces);
        out.put("cycles", array(cover.cycles().iter().map(Vec::as_slice)));
        let centres = faces.iter().map(|(_, corners)| self.subject.face_label(corners));
        if let Some(centres) = centres.collect::<Option<Vec<_>>>() {
            out.put("face_labels", centres.as_slice());
        }
    }

    fn text(&self) -> String {
        let names = self.subject.names();
        let Found { cover, number, faces } = match &self.found {
            Ok(found) => found,
            Err(refusal) => return format!("no cover: {}", names.refusal(refusal)),
        };
        let face = |&face: &FaceId| match self.subject.face_label(&faces[face]) {
            Some(label) => Name(label).to_string(),
            None => format!("[{}]", names.list(&faces[face])),
        };
        let cycle = |cycle: &Vec<_>| format!("({})", abridged(cycle.iter().map(face), " "));
        let cycles = abridged(cover.cycles().iter().map(cycle), " ");
        format!("hidden {}, cover {number}: {cycles}", names.vertex(cover.hidden()))
    }

    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        if to != To::Text || !self.exists() {
            return write_common(self, to, heading, host, out);
        }
        out.extend(format!("{heading}, {}\n", self.text()).bytes());
        Ok(())
    }
}
