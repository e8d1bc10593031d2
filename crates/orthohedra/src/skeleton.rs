//! A graph that is known to have a polyhedron, and the choice of how to build one.

use crate::assembly::faces;
use crate::atoms::Atoms;
use crate::cycle_cover::CycleCover;
use crate::diagnosis::diagnose;
use crate::planes::Spacing;
use crate::{Class, Classification, Error, EvenCuts, Options, Polyhedron, Realization, Refusal};
use alloc::vec::Vec;
use orthohedra_cover::Cover;
use orthohedra_eulerian::{
    BlockTree, Dual, NodeId, NotTriconnected, RootError, Rooted, Triangulation,
};
use orthohedra_graph::{FaceId, Graph, Lists, Rotation, Table, VertexId, Workspace};
use orthohedra_planar::{Embedding, find_embedding, find_embedding_in};

/// An embedded graph that is the skeleton of a simple orthogonal polyhedron.
///
/// Every polyhedron built from it has the faces of that embedding. Each method takes O(n) time and
/// space, unless its documentation says otherwise.
///
/// ```
/// use orthohedra::{Class, Options, Skeleton, VertexId};
/// # let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
/// # let cube = orthohedra::Graph::from_edges(edges)?;
///
/// let skeleton = Skeleton::new(&cube)?;
/// assert_eq!(skeleton.class(), Class::Corner);
///
/// let corner = skeleton.realize_with(Options::new().hidden(VertexId::new(5)))?;
/// assert_eq!(corner.polyhedron().points()[5], [0, 0, 0]);
/// assert_eq!(skeleton.covers(VertexId::new(5))?.count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Skeleton {
    graph: Graph,
    form: Form,
}

#[derive(Clone, Debug)]
enum Form {
    ThreeConnected(Triangulation),
    Glued(NotTriconnected, Atoms),
}

impl Skeleton {
    /// Embeds the graph, or proves that it has no simple orthogonal polyhedron. O(n + m).
    ///
    /// # Errors
    /// A [`Refusal`] if the graph has no simple orthogonal polyhedron. Its variant gives the
    /// reason, and contains a witness.
    pub fn new(graph: &Graph) -> Result<Self, Refusal> {
        Self::embedded_by(graph, || find_embedding(graph))
    }

    /// Like [`Skeleton::new`], but keeps the temporary arrays of the planarity test in a
    /// [`Workspace`].
    ///
    /// ```
    /// use orthohedra::{Skeleton, Workspace, realize};
    /// # let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
    /// # let graphs = [orthohedra::Graph::from_edges(edges)?];
    ///
    /// let mut workspace = Workspace::new();
    /// for graph in &graphs {
    ///     assert_eq!(Skeleton::new_in(graph, &mut workspace)?.realize(), realize(graph)?);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A [`Refusal`], as for [`Skeleton::new`].
    pub fn new_in(graph: &Graph, workspace: &mut Workspace) -> Result<Self, Refusal> {
        Self::embedded_by(graph, || find_embedding_in(graph, workspace))
    }

    fn embedded_by(
        graph: &Graph,
        embed: impl FnOnce() -> Option<Embedding>,
    ) -> Result<Self, Refusal> {
        let may_be_cubic = 2 * graph.edge_count() == 3 * graph.vertex_count();
        let embedding = may_be_cubic.then(embed).flatten();
        match embedding.and_then(|embedding| Dual::new(embedding.rotation()).ok()) {
            Some(dual) => Self::from_dual(graph, dual),
            None => Err(diagnose(graph).expect_err("a cubic bipartite plane graph has a dual")),
        }
    }

    /// Like [`Skeleton::new`], but uses the given embedding, and so needs no planarity test.
    /// O(n + m).
    ///
    /// ```
    /// use orthohedra::{Skeleton, planar};
    /// # let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
    /// # let cube = orthohedra::Graph::from_edges(edges)?;
    ///
    /// let mirrored = planar::embed(&cube)?.rotation().mirrored();
    /// assert_eq!(Skeleton::from_rotation(&mirrored)?.faces().len(), 6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`Error::Refused`] if the graph has no simple orthogonal polyhedron.
    /// - [`Error::RotationNotPlane`] if the graph is planar, but the rotation system is not a
    ///   planar embedding of it.
    pub fn from_rotation(rotation: &Rotation) -> Result<Self, Error> {
        match Dual::new(rotation) {
            Ok(dual) => Ok(Self::from_dual(rotation.graph(), dual)?),
            Err(_) => {
                Err(diagnose(rotation.graph())
                    .map_or_else(Error::from, |()| Error::RotationNotPlane))
            }
        }
    }

    fn from_dual(graph: &Graph, dual: Dual) -> Result<Self, Refusal> {
        let form = match Triangulation::try_from(dual) {
            Ok(triangulation) => Form::ThreeConnected(triangulation),
            Err(cut) => {
                let atoms = Atoms::new(cut.dual())?;
                Form::Glued(cut, atoms)
            }
        };
        Ok(Self { graph: graph.clone(), form })
    }

    /// The graph. O(1).
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The vertices of each face, in counter-clockwise order. Every polyhedron and every cycle
    /// cover of this skeleton uses the same face ids.
    pub fn faces(&self) -> Lists<FaceId, VertexId> {
        faces(self.dual())
    }

    /// The strictest class that the graph allows.
    pub fn class(&self) -> Class {
        match &self.form {
            Form::Glued(..) => Class::Simple,
            Form::ThreeConnected(triangulation) if triangulation.odd_roots().is_empty() => {
                Class::Xyz
            }
            Form::ThreeConnected(_) => Class::Corner,
        }
    }

    /// Finds the strictest class, the vertices that can be hidden, and the refusal that rules out
    /// the next stricter class.
    pub fn classify(&self) -> Classification {
        let triangulation = match self.triangulation() {
            Ok(triangulation) => triangulation,
            Err(refusal) => return Classification::refused(refusal),
        };
        let roots = triangulation.odd_roots();
        if roots.is_empty() {
            return Classification::refused(no_odd_root(triangulation));
        }
        let mut is_hideable = Table::filled(self.graph.vertex_count(), false);
        for root in roots {
            is_hideable[self.dual().vertex(root)] = true;
        }
        let hideable = self.graph.vertices().filter(|&vertex| is_hideable[vertex]).collect();
        Classification { class: Some(Class::Corner), hideable, refusal: None }
    }

    /// Builds a polyhedron of the strictest class.
    pub fn realize(&self) -> Realization {
        self.strictest(Options::new())
    }

    /// Builds the polyhedron that the options request, or proves that there is none.
    ///
    /// The O(n) time bound does not cover [`Algorithm::Reduction`](crate::Algorithm::Reduction).
    /// See [`cover::reduction`](orthohedra_cover::reduction()) for its bound.
    ///
    /// # Errors
    /// - [`Error::Refused`] if the graph has no polyhedron of the requested class, or none with the
    ///   requested hidden vertex.
    /// - [`Error::UnknownVertex`] if the requested hidden vertex is not in the graph.
    pub fn realize_with(&self, options: Options) -> Result<Realization, Error> {
        Ok(match options.class {
            None => self.strictest(options),
            Some(Class::Simple) => self.glued(Class::Simple, options),
            Some(Class::Xyz) => {
                self.triangulation()?;
                self.glued(Class::Xyz, options.compact(false))
            }
            Some(Class::Corner) => {
                let triangulation = self.triangulation()?;
                let rooted = match options.hidden {
                    Some(hidden) => self.rooted_at(hidden)?,
                    None => {
                        lowest_odd_root(triangulation).ok_or_else(|| no_odd_root(triangulation))?
                    }
                };
                self.corner(rooted, options)
            }
        })
    }

    /// Enumerates all cycle covers with the given hidden vertex. Each corresponds to a different
    /// corner polyhedron.
    ///
    /// The delay between consecutive covers is O(n²) in the worst case, and O(n) on average.
    ///
    /// # Errors
    /// - [`Error::Refused`] if no corner polyhedron hides the vertex.
    /// - [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn covers(&self, hidden: VertexId) -> Result<impl Iterator<Item = CycleCover<'_>>, Error> {
        let rooted = self.rooted_at(hidden)?;
        Ok(orthohedra_cover::covers(&rooted)
            .map(move |cover| CycleCover::new(self.dual(), rooted, cover)))
    }

    /// Recovers the cycle cover from a corner polyhedron of this graph (Appendix II of the paper).
    ///
    /// The method checks the polyhedron first, which takes O(n log² n) time in the worst case.
    ///
    /// # Errors
    /// [`Error::NotItsCornerPolyhedron`] if the shape is not a corner polyhedron, or if its
    /// vertices and edges are not those of this graph.
    pub fn cover_of(&self, polyhedron: &Polyhedron) -> Result<CycleCover<'_>, Error> {
        let verdict = orthohedra_geometry::check_polyhedron(polyhedron).ok();
        let is_ours = orthohedra_geometry::check_skeleton(polyhedron, &self.graph).is_ok();
        let hidden = verdict.and_then(|verdict| verdict.hidden()).filter(|_| is_ours);
        let rooted = self.rooted_at(hidden.ok_or(Error::NotItsCornerPolyhedron)?)?;
        CycleCover::from_polyhedron(self.dual(), rooted, polyhedron)
            .ok_or(Error::NotItsCornerPolyhedron)
    }

    /// Creates the cycle cover with these cycles of [faces](Skeleton::faces), in the form that
    /// [`CycleCover::cycles`] returns. Each cycle may start at any face and run in either
    /// direction.
    ///
    /// # Errors
    /// - [`Error::Refused`] or [`Error::UnknownVertex`], as for [`Skeleton::covers`].
    /// - [`Error::NotACover`] if the cycles are not a cycle cover for this hidden vertex.
    pub fn cover_from_cycles(
        &self,
        hidden: VertexId,
        cycles: impl IntoIterator<Item = impl AsRef<[FaceId]>>,
    ) -> Result<CycleCover<'_>, Error> {
        let rooted = self.rooted_at(hidden)?;
        let node = |face: &FaceId| NodeId::new(face.get());
        let cycles =
            cycles.into_iter().map(|cycle| Vec::from_iter(cycle.as_ref().iter().map(node)));
        let cover = Cover::from_cycles(&rooted, cycles).map_err(Error::NotACover)?;
        Ok(CycleCover::new(self.dual(), rooted, cover))
    }

    /// The dual, whose triangles have the ids that they have in the block tree.
    #[doc(hidden)]
    pub fn dual(&self) -> &Dual {
        match &self.form {
            Form::ThreeConnected(triangulation) => triangulation.dual(),
            Form::Glued(cut, _) => cut.dual(),
        }
    }

    fn triangulation(&self) -> Result<&Triangulation, Refusal> {
        match &self.form {
            Form::ThreeConnected(triangulation) => Ok(triangulation),
            Form::Glued(cut, _) => Err(Refusal::NotTriconnected(cut.cut())),
        }
    }

    fn rooted_at(&self, hidden: VertexId) -> Result<Rooted<'_>, Error> {
        let root = self.dual().find_triangle(hidden).ok_or(Error::UnknownVertex(hidden))?;
        self.triangulation()?.rooted_at(root).map_err(|error| match error {
            RootError::Even(cut) => {
                Refusal::EvenSeparatingTriangle(EvenCuts::new(self.dual(), Some(hidden), &[cut]))
                    .into()
            }
            _ => Error::UnknownVertex(hidden),
        })
    }

    fn strictest(&self, options: Options) -> Realization {
        let Form::ThreeConnected(triangulation) = &self.form else {
            return self.glued(Class::Simple, options);
        };
        match lowest_odd_root(triangulation) {
            Some(rooted) => self.corner(rooted, options),
            None => self.glued(if options.compact { Class::Simple } else { Class::Xyz }, options),
        }
    }

    fn corner(&self, rooted: Rooted<'_>, options: Options) -> Realization {
        let threads = options.threads.for_size(self.graph.vertex_count());
        Realization::corner(self.dual(), &rooted, &options.algorithm.cover(&rooted), threads)
    }

    /// The blocks from which an xyz or a simple polyhedron is glued, for those who explain that.
    #[doc(hidden)]
    pub fn block_tree(&self) -> BlockTree {
        match &self.form {
            Form::ThreeConnected(triangulation) => BlockTree::new(triangulation),
            Form::Glued(cut, atoms) => atoms.block_tree(cut.dual()),
        }
    }

    /// A vertex of the block into which a polyhedron of [`Class::Simple`] has all others glued.
    #[cfg(feature = "convex")]
    pub(crate) fn outermost_vertex(&self) -> VertexId {
        self.dual().vertex(self.block_tree().rooted().roots()[0])
    }

    fn glued(&self, class: Class, options: Options) -> Realization {
        let tree = self.block_tree();
        let spacing = if options.compact { Spacing::Shared } else { Spacing::Distinct };
        let cover = options.algorithm.cover(&tree.rooted());
        let threads = options.threads.for_size(self.graph.vertex_count());
        Realization::glued(self.dual(), &tree, &cover, spacing, class, threads)
    }
}

/// Roots the triangulation at the lowest vertex that can be hidden.
fn lowest_odd_root(triangulation: &Triangulation) -> Option<Rooted<'_>> {
    let root = triangulation
        .odd_roots()
        .into_iter()
        .min_by_key(|&root| triangulation.dual().vertex(root))?;
    triangulation.rooted_at(root).ok()
}

fn no_odd_root(triangulation: &Triangulation) -> Refusal {
    let obstacles = triangulation.obstacles().unwrap_or_default();
    Refusal::EvenSeparatingTriangle(EvenCuts::new(triangulation.dual(), None, &obstacles))
}
