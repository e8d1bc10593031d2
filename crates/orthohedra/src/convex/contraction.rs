//! Removing the small parts of a graph, and putting them back into any polyhedron of the rest.
//!
//! The construction places each part that lies behind a 2-edge or 3-edge cut in a small box on an
//! edge or at a vertex. Such a box can be copied to the same edge or vertex of another polyhedron,
//! if it is reflected to fit and made small enough.

use crate::{Class, Options, Point, Polyhedron, Rotation, Skeleton};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{vec, vec::Vec};
use orthohedra_graph::{Axis, FaceId, Lists, Table, VertexId};

/// The kind of cut behind which parts are removed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cut {
    /// The part becomes an edge.
    TwoEdges,
    /// The part becomes a vertex.
    ThreeEdges,
}

/// An edge, as one of its ends and its axis.
type Edge = (VertexId, Axis);

/// The edges and faces at a vertex, by axis.
#[derive(Clone, Copy, Default)]
struct Star {
    neighbors: [VertexId; 3],
    faces: [FaceId; 3],
    looks_forward: [bool; 3],
}

/// A polyhedron, with the star of each vertex.
struct Solid {
    shape: Polyhedron,
    stars: Table<VertexId, Star>,
}

impl Solid {
    fn new(shape: Polyhedron) -> Self {
        let mut stars = Table::<VertexId, _>::filled(shape.points().len(), Star::default());
        for (face, ring) in shape.faces().iter() {
            let corner = |place: usize| ring[place % ring.len()];
            let along = |place| direction(&shape, corner(place), corner(place + 1));
            let (first, second) = (along(0), along(1));
            let axis = if first.next() == second { first.previous() } else { first.next() };
            // At its least corner, a counter-clockwise ring sets out along the first axis of its plane.
            let least = (0..ring.len()).min_by_key(|&place| shape.point(corner(place)));
            let looks_forward = least.map(along) == Some(axis.next());
            for (place, &vertex) in ring.iter().enumerate() {
                let star = &mut stars[vertex];
                star.neighbors[along(place)] = corner(place + 1);
                (star.faces[axis], star.looks_forward[axis]) = (face, looks_forward);
            }
        }
        Self { shape, stars }
    }

    fn across(&self, (vertex, axis): Edge) -> VertexId {
        self.stars[vertex].neighbors[axis]
    }

    fn rises(&self, edge @ (vertex, axis): Edge) -> bool {
        self.shape.point(vertex)[axis] < self.shape.point(self.across(edge))[axis]
    }

    /// The sets of edges that are cuts of this kind, or that surround a single vertex.
    fn cuts(&self, cut: Cut) -> Vec<Vec<Edge>> {
        let mut between = BTreeMap::<[FaceId; 2], Vec<Edge>>::new();
        for (vertex, star) in self.stars.iter() {
            for axis in Axis::ALL.into_iter().filter(|&axis| vertex < star.neighbors[axis]) {
                let faces = [axis.next(), axis.previous()].map(|at| star.faces[at]);
                between.entry(faces).or_default().push((vertex, axis));
            }
        }
        if cut == Cut::TwoEdges {
            return between.into_values().filter(|edges| edges.len() > 1).collect();
        }
        between.retain(|_, edges| edges.len() == 1);
        let mut cuts = Vec::new();
        for (&[y, z], first) in between.iter().filter(|(_, edges)| edges[0].1 == Axis::X) {
            for (&[_, x], second) in between.range([z, FaceId::new(0)]..=[z, FaceId::new(u32::MAX)])
            {
                cuts.extend(between.get(&[x, y]).map(|third| vec![first[0], second[0], third[0]]));
            }
        }
        cuts
    }

    /// The vertices that can be reached from one along the edges that `may_pass`, unless they are
    /// more than `most`.
    fn flood(&self, start: VertexId, most: usize, may_pass: impl Fn(Edge) -> bool) -> Option<Part> {
        let (mut part, mut open) = (Part::from([start]), vec![start]);
        while let Some(vertex) = open.pop() {
            let edges = Axis::ALL.into_iter().map(|axis| (vertex, axis)).filter(|&it| may_pass(it));
            open.extend(edges.map(|edge| self.across(edge)).filter(|&next| part.insert(next)));
            if part.len() > most {
                return None;
            }
        }
        Some(part)
    }

    /// The edges that lead out of a part, each by its inner end.
    fn exits<'a>(&'a self, part: &'a Part) -> impl Iterator<Item = Edge> + 'a {
        let edges = part.iter().flat_map(|&vertex| Axis::ALL.map(|axis| (vertex, axis)));
        edges.filter(|&edge| !part.contains(&self.across(edge)))
    }
}

fn direction(shape: &Polyhedron, from: VertexId, to: VertexId) -> Axis {
    let differs = |&axis: &Axis| shape.point(from)[axis] != shape.point(to)[axis];
    Axis::ALL.into_iter().find(differs).expect("an edge has a length")
}

type Part = BTreeSet<VertexId>;

/// A graph without its small parts, and what is needed to put them back.
pub(super) struct Contraction {
    pub(super) core: Skeleton,
    cut: Cut,
    /// The construction's polyhedron of the whole graph.
    built: Solid,
    parts: Vec<Part>,
    /// The vertex of the core that each vertex has become, unless its part has become an edge.
    images: Table<VertexId, Option<VertexId>>,
    /// The neighbours of the core's vertex 0, by their axes in `built`.
    first_neighbors: [VertexId; 3],
}

impl Contraction {
    /// Removes the parts of at most `most` vertices, unless the rest would have no polyhedron.
    /// O(n · most · log n).
    pub(super) fn new(skeleton: &Skeleton, cut: Cut, most: usize) -> Option<Self> {
        let built = skeleton.realize_with(Options::new().class(Class::Simple));
        let built = Solid::new(built.expect("it is a skeleton").into_polyhedron());
        let parts = small_parts(&built, skeleton.outermost_vertex(), cut, most);

        // For each vertex of the core, its three edges, each by its end in the whole graph.
        let mut edges = Table::<VertexId, [Edge; 3]>::with_capacity(built.stars.len());
        let mut images = Table::filled(built.stars.len(), None);
        let removed: Part = parts.iter().flatten().copied().collect();
        for vertex in built.stars.ids().filter(|vertex| !removed.contains(vertex)) {
            images[vertex] = Some(edges.push(Axis::ALL.map(|axis| (vertex, axis))));
        }
        // Where an edge that enters a part comes out again, if the part has become an edge.
        let mut tunnels = BTreeMap::new();
        for part in &parts {
            let mut exits = Vec::from_iter(built.exits(part));
            exits.sort_by_key(|&(_, axis)| axis);
            if let [x, y, z] = exits[..] {
                let image = edges.push([x, y, z]);
                part.iter().for_each(|&vertex| images[vertex] = Some(image));
            } else {
                tunnels.extend([0, 1].map(|end| (exits[end].0, built.across(exits[1 - end]))));
            }
        }
        let neighbor = |edge| {
            let next = built.across(edge);
            images[*tunnels.get(&next).unwrap_or(&next)].expect("no two tunnels are adjacent")
        };
        let rotation = orthohedra_geometry::skeleton(&built.shape).expect("it is a polyhedron");
        let clockwise = |&[x, y, z]: &[Edge; 3]| {
            let ring =
                Vec::from_iter(rotation.neighbors(x.0).map(|to| direction(&built.shape, x.0, to)));
            if ring[0].next() == ring[1] { [x, y, z] } else { [x, z, y] }.map(neighbor)
        };
        let neighbors: Lists<_, _> = edges.values().iter().map(clockwise).collect();
        let rotation = Rotation::from_neighbors(&neighbors).ok()?;
        let core = Skeleton::from_rotation(&rotation).ok()?;
        let first_neighbors = edges[VertexId::new(0)].map(neighbor);
        Some(Self { core, cut, built, parts, images, first_neighbors })
    }

    /// Puts the parts back into a polyhedron that has the faces of the core.
    pub(super) fn restore(&self, core: Polyhedron) -> Polyhedron {
        // Swapping two axes mirrors a shape. Reversing all three mirrors it back.
        let axes = self.first_neighbors.map(|to| direction(&core, VertexId::new(0), to));
        let sign = if axes[0].next() == axes[1] { 1 } else { -1 };
        let core = Solid::new(core.map_points(|point| axes.map(|axis| sign * point[axis])));

        // Consecutive planes of the core move so far apart that every box fits between them.
        let gap = 4 * self.built.stars.len() as i32;
        let spread = |image: VertexId| core.shape.point(image).map(|level| gap * level);
        let images = self.images.values().iter();
        let mut points: Vec<_> = images.map(|image| image.map_or([0; 3], spread)).collect();
        for part in &self.parts {
            for axis in Axis::ALL {
                let Placement { image, origin, is_reflected, distance } =
                    self.place(part, axis, &core);
                let level = |vertex: VertexId| self.built.shape.point(vertex)[axis];
                let levels = BTreeSet::from_iter(part.iter().map(|&it| level(it)).chain([origin]));
                let rank = |level: i32| levels.range(..level).count() as i32;
                for &vertex in part {
                    let offset = rank(level(vertex)) - rank(origin) + distance;
                    let offset = if is_reflected { -offset } else { offset };
                    points[vertex.index()][axis] = spread(image)[axis] + offset;
                }
            }
        }
        close_gaps(&mut points);
        Polyhedron::new(points, self.built.shape.faces().clone()).expect("the faces are the same")
    }

    fn place(&self, part: &Part, axis: Axis, core: &Solid) -> Placement {
        let built = &self.built;
        let image_of = |vertex| self.images[vertex].expect("the vertex is in the core");
        if self.cut == Cut::ThreeEdges {
            // The box lies in the octant that the three edges span.
            let exit =
                |along| built.exits(part).find(|edge| edge.1 == along).expect("there are three");
            let (edge, image) = (exit(axis), image_of(exit(axis).0));
            let origin = built.shape.point(exit(axis.next()).0)[axis];
            let is_reflected = built.rises(edge) != core.rises((image, axis));
            return Placement { image, origin, is_reflected, distance: 0 };
        }
        let exit @ (_, along) = built.exits(part).next().expect("there are two");
        let (end, image) = (built.across(exit), image_of(built.across(exit)));
        let rises = built.rises((end, along));
        let (origin, is_reversed) =
            (built.shape.point(end)[axis], rises != core.rises((image, along)));
        if axis == along {
            // The box lies a little way along the edge, whatever its own end has there.
            let distance = if rises { 1 } else { -1 };
            let origin = built.shape.point(exit.0)[axis];
            return Placement {
                image,
                origin,
                is_reflected: is_reversed,
                distance: distance * part.len() as i32,
            };
        }
        // A face lies to the left of its edges, seen from outside.
        let face = if axis.next() == along { axis.previous() } else { axis.next() };
        let is_turned =
            built.stars[end].looks_forward[face] != core.stars[image].looks_forward[face];
        Placement { image, origin, is_reflected: is_reversed != is_turned, distance: 0 }
    }
}

/// Where the box of a part goes along one axis.
struct Placement {
    /// The vertex of the core at which it goes.
    image: VertexId,
    /// The coordinate in the constructed polyhedron from which the box is measured.
    origin: i32,
    is_reflected: bool,
    /// How far that origin lies from the vertex, before the reflection.
    distance: i32,
}

/// Disjoint parts behind cuts of this kind. None has the vertex at which the construction started.
fn small_parts(built: &Solid, outermost: VertexId, cut: Cut, most: usize) -> Vec<Part> {
    let mut sides = Vec::new();
    for edges in built.cuts(cut) {
        let is_cut =
            |edge: Edge| edges.contains(&edge) || edges.contains(&(built.across(edge), edge.1));
        let ends = edges.iter().flat_map(|&edge| [edge.0, built.across(edge)]);
        let found =
            Vec::from_iter(ends.filter_map(|end| built.flood(end, most, |edge| !is_cut(edge))));
        // The three edges at a vertex separate no block from the rest.
        if found.iter().all(|side| side.len() > 1) {
            sides.extend(found);
        }
    }
    sides.retain(|side| !side.contains(&outermost));
    if cut == Cut::TwoEdges {
        // Parts that lie in a row on one edge are removed as one.
        let removed: Part = sides.iter().flatten().copied().collect();
        let row = |side: &Part| {
            built.flood(*side.first()?, usize::MAX, |edge| removed.contains(&built.across(edge)))
        };
        sides = sides.iter().filter_map(row).collect();
    }
    sides.sort_by_key(|side| core::cmp::Reverse(side.len()));
    let mut taken = Part::new();
    sides.retain(|side| taken.is_disjoint(side) && side.iter().all(|&vertex| taken.insert(vertex)));
    sides
}

/// Replaces each coordinate by its rank.
fn close_gaps(points: &mut [Point]) {
    for axis in Axis::ALL {
        let levels = Vec::from_iter(BTreeSet::from_iter(points.iter().map(|point| point[axis])));
        for point in &mut *points {
            point[axis] = levels.partition_point(|&level| level < point[axis]) as i32;
        }
    }
}
