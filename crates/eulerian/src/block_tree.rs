//! Splitting a triangulation into its 4-connected components, called *blocks*. The split is done in
//! place, with no allocation per block.
//!
//! This is the inclusion tree of Appendix X. The paper finds it from strongly connected components.
//! Here the separating triangles are sorted by the size of their insides, so that each comes before
//! those nested in it.

mod nesting;

use crate::gluing::Gluing;
use crate::survey::Survey;
use crate::{Complex, Dual, Rooted, SeparatingTriangle, TriangleId, Triangulation, separating};
use alloc::vec;
use alloc::vec::Vec;
use nesting::{Nests, nest, outermost_first};
use orthohedra_graph::{Axis, Lists, Shade};

/// The tree of the 4-connected components (*blocks*) of a triangulation. All blocks are stored side
/// by side in one [`Complex`].
///
/// Triangles keep their ids, and nodes are renumbered. Each separating triangle adds two new
/// triangles. One is the root of the block inside it. The other is the *anchor*, which represents
/// that block in the block outside.
///
/// ```
/// use orthohedra_eulerian::{BlockTree, Triangulation, check_block_tree};
/// # let rotation = orthohedra_generate::Family::Nested.generate(14, 0)?.rotation().unwrap().clone();
///
/// // `rotation` is two cubes, each without one vertex, joined by three edges.
/// let triangulation = Triangulation::new(&rotation)?;
/// let tree = BlockTree::new(&triangulation);
/// assert_eq!(tree.blocks().len(), 2);
/// assert_eq!(tree.rooted().complex().triangle_count(), 8 + 8);
/// check_block_tree(triangulation.complex(), &tree)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "inclusion tree", alias = "4-connected components")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BlockTree {
    complex: Complex,
    roots: Vec<TriangleId>,
    seams: Vec<Option<Seam>>,
}

/// A 4-connected block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Block {
    /// The root triangle of the block.
    pub root: TriangleId,
    /// Where the block was cut from its parent, or `None` if it has no parent.
    pub seam: Option<Seam>,
}

/// Where a block was cut from its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Seam {
    /// The triangle of the parent block at which this block is attached.
    pub anchor: TriangleId,
    /// For a 2-edge cut, the axis of the anchor's edge into which the block is glued in the cubic
    /// graph. For a separating triangle it is `None`, and the block replaces the anchor.
    pub edge: Option<Axis>,
}

/// A 3-connected piece of a cubic graph that is attached to the rest by two edges of the same axis.
///
/// An atom is an R node of the graph's SPQR tree. Cutting it off removes those two edges. A new
/// edge then joins their two endpoints inside the atom, and another joins their two endpoints
/// outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Atom {
    root: TriangleId,
    far_end: TriangleId,
    axis: Axis,
}

impl Atom {
    /// Describes the atom whose two outgoing edges run along `axis`, and leave its triangles `root`
    /// and `far_end`. The edge from `root` leads toward the atom's anchor.
    pub fn new(root: TriangleId, far_end: TriangleId, axis: Axis) -> Self {
        Self { root, far_end, axis }
    }
}

/// The error of [`BlockTree::of_atoms`]: the given list is not the atoms of the graph, with parents
/// first.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the parts are not the 3-connected atoms of the graph, parents first")]
#[non_exhaustive]
pub struct NotAtoms;

impl BlockTree {
    /// Cuts a triangulation at all separating triangles. Triangle 0 is the root of the first block.
    /// O(n) time and space.
    pub fn new(triangulation: &Triangulation) -> Self {
        let sphere = Block { root: TriangleId::new(0), seam: None };
        let (complex, Survey { cuts, insides, .. }) =
            (triangulation.complex(), &triangulation.survey);
        let by_size = outermost_first(complex, cuts, insides.iter().copied());
        Self::detach_all(complex.clone(), &[sphere], &Lists::from_iter([by_size]))
    }

    /// Cuts each rooted triangulation at its separating triangles. Those are all odd, so every
    /// white triangle stays white with respect to the root of its block. O(n) time and space.
    pub fn of_rooted(rooted: &Rooted<'_>) -> Self {
        let spheres: Vec<_> =
            rooted.roots().iter().map(|&root| Block { root, seam: None }).collect();
        let cuts = separating::find_all(rooted.complex()).expect("it has no parallel edges");
        if cuts.is_empty() {
            let (roots, seams) = (rooted.roots().to_vec(), vec![None; spheres.len()]);
            return Self {
                complex: rooted.complex().clone().into_gluing().finish(&roots),
                roots,
                seams,
            };
        }
        Self::cut(rooted.complex().clone(), &spheres, &cuts).expect("each sphere has one root")
    }

    /// Cuts a dual at its parallel edges, and then at all separating triangles.
    /// O(n) time and space.
    ///
    /// `atoms` must list every atom except the one that contains `root`, with parents before their
    /// children. Several atoms may lie in a row on one edge of their parent, as in an S node of the
    /// SPQR tree. To give them all the same anchor, which is one end of that edge, list the atom
    /// farthest from the anchor first.
    ///
    /// ```
    /// use orthohedra_eulerian::{Atom, Axis, BlockTree, Dual, Triangulation, check_block_tree};
    /// # let two_cubes = orthohedra_generate::Family::TwoCubes.generate(0, 0)?.rotation().unwrap().clone();
    ///
    /// // `two_cubes` is two cubes, each without one edge, joined by two edges.
    /// let refusal = Triangulation::try_from(Dual::new(&two_cubes)?).unwrap_err();
    /// let dual = refusal.dual();
    /// let triangles = |edge: [_; 2]| edge.map(|end| dual.find_triangle(end).unwrap());
    ///
    /// // Each edge of the cut leads from red to black, so they cross it in opposite directions.
    /// let [[root, anchor], [_, far_end]] = refusal.cut().map(triangles);
    /// let axis = Axis::ALL.into_iter().find(|&axis| dual.complex().across(root, axis) == anchor);
    /// let tree = BlockTree::of_atoms(dual, anchor, &[Atom::new(root, far_end, axis.unwrap())])?;
    /// assert_eq!(tree.blocks().len(), 2);
    /// check_block_tree(dual.complex(), &tree)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`NotAtoms`] in each of these cases:
    ///
    /// - `root`, or a triangle of an atom, is not in the dual.
    /// - An atom is not attached by a 2-edge cut.
    /// - An atom is listed before its parent.
    /// - A 2-edge cut remains after all the atoms are cut off.
    pub fn of_atoms(dual: &Dual, root: TriangleId, atoms: &[Atom]) -> Result<Self, NotAtoms> {
        let count = dual.complex().triangle_count();
        let mut gluing = dual.complex().clone().into_gluing();
        let mut spheres = Vec::with_capacity(atoms.len() + 1);
        for &Atom { root, far_end, axis } in atoms.iter().rev() {
            if root.max(far_end).index() >= count || root.shade() == far_end.shade() {
                return Err(NotAtoms);
            }
            let (anchor, beyond) = (gluing.across(root, axis), gluing.across(far_end, axis));
            gluing.glue(root, axis, far_end);
            gluing.glue(anchor, axis, beyond);
            spheres.push(Block { root, seam: Some(Seam { anchor, edge: Some(axis) }) });
        }
        spheres.push(Block { root, seam: None });
        spheres.reverse();
        let complex = gluing.finish(&[]);
        let has_parallel_edges = complex.nodes().any(|node| complex.degree(node) < 4);
        if root.index() >= count || has_parallel_edges || !complex.is_spheres(spheres.len()) {
            return Err(NotAtoms);
        }
        let cuts = separating::find_all(&complex).map_err(|_| NotAtoms)?;
        Self::cut(complex, &spheres, &cuts)
    }

    /// All blocks with their roots. No block has a separating triangle.
    pub fn rooted(&self) -> Rooted<'_> {
        Rooted::of_blocks(&self.complex, &self.roots)
    }

    /// The blocks, with each parent before its children.
    pub fn blocks(&self) -> impl DoubleEndedIterator<Item = Block> + ExactSizeIterator + Clone {
        self.roots.iter().zip(&self.seams).map(|(&root, &seam)| Block { root, seam })
    }

    fn cut(
        complex: Complex,
        spheres: &[Block],
        cuts: &[SeparatingTriangle],
    ) -> Result<Self, NotAtoms> {
        let hung = spheres.iter().map(|sphere| (sphere.root, sphere.seam.map(|seam| seam.anchor)));
        let nests = nest(&complex, hung, cuts).ok_or(NotAtoms)?;
        Ok(Self::detach_all(complex, spheres, &nests))
    }

    fn detach_all(complex: Complex, spheres: &[Block], nests: &Nests) -> Self {
        let cut_count = nests.items().len();
        let mut gluing = complex.into_gluing();
        let mut pairs = gluing.add_pairs(cut_count);
        let mut roots = Vec::with_capacity(spheres.len() + cut_count);
        let mut seams = Vec::with_capacity(roots.capacity());
        for (sphere, (_, insides)) in spheres.iter().zip(nests.iter()) {
            roots.push(sphere.root);
            seams.push(sphere.seam);
            for (&inside, pair) in insides.iter().zip(&mut pairs) {
                let (root, anchor) = detach(&mut gluing, inside, pair);
                roots.push(root);
                seams.push(Some(Seam { anchor, edge: None }));
            }
        }
        Self { complex: gluing.finish(&roots), roots, seams }
    }
}

/// Caps both sides of a separating triangle, and returns the inner cap and the outer one.
///
/// Several separating triangles may share an edge. They are detached from the outside in, so
/// across an edge of `inside` lies either the original triangle or the inner cap of the cut before.
fn detach(
    gluing: &mut Gluing,
    inside: [TriangleId; 3],
    [red, black]: [TriangleId; 2],
) -> (TriangleId, TriangleId) {
    let (root, anchor) = match inside[0].shade() {
        Shade::Red => (black, red),
        Shade::Black => (red, black),
    };
    for axis in Axis::ALL {
        gluing.glue(anchor, axis, gluing.across(inside[axis], axis));
        gluing.glue(root, axis, inside[axis]);
    }
    (root, anchor)
}
