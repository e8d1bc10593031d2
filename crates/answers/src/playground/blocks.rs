//! The 4-connected blocks of a graph, each as a cubic graph of its own.

use crate::error::{Error, Result};
use crate::{Labels, VertexId};
use orthohedra::eulerian::{BlockTree, Dual, Shade, TriangleId};
use orthohedra::{Axis, Rotation, Skeleton};
use orthohedra_graph::{Id, Table};

pub(super) struct Blocks<'a> {
    dual: &'a Dual,
    pub(super) tree: BlockTree,
    /// The triangles of each block, with the root first.
    members: Vec<Vec<TriangleId>>,
    /// The block of each triangle, and the triangle's position among its members.
    places: Table<TriangleId, Option<(usize, usize)>>,
}

impl<'a> Blocks<'a> {
    pub(super) fn new(skeleton: &'a Skeleton) -> Self {
        let tree = skeleton.block_tree();
        let complex = tree.rooted().complex();
        let mut places = Table::filled(complex.triangle_count(), None);
        let flood = |(number, root): (usize, TriangleId)| {
            let (mut members, mut done) = (vec![root], 0);
            places[root] = Some((number, 0));
            while let Some(&triangle) = members.get(done) {
                done += 1;
                for neighbor in Axis::ALL.map(|axis| complex.across(triangle, axis)) {
                    if places[neighbor].is_none() {
                        places[neighbor] = Some((number, members.len()));
                        members.push(neighbor);
                    }
                }
            }
            members
        };
        let members = tree.blocks().map(|block| block.root).enumerate().map(flood).collect();
        Self { dual: skeleton.dual(), tree, members, places }
    }

    fn place(&self, triangle: TriangleId) -> (usize, usize) {
        self.places[triangle].expect("every triangle is connected to the root of its block")
    }

    /// The number of the block that contains each vertex.
    pub(super) fn of_vertices(&self) -> Table<VertexId, usize> {
        let mut blocks = Table::filled(self.dual.complex().triangle_count(), 0);
        for triangle in self.dual.complex().triangles() {
            blocks[self.dual.vertex(triangle)] = self.place(triangle).0;
        }
        blocks
    }

    /// The graph of one block. A vertex that stands for all that lies beyond a separating triangle
    /// is labelled `*`.
    pub(super) fn graph(&self, number: usize, labels: &Labels) -> Result<(Rotation, Labels)> {
        let members = self.members.get(number).ok_or_else(|| Error::misuse("no such block"))?;
        let complex = self.tree.rooted().complex();
        let neighbors = |&triangle: &TriangleId| {
            let clockwise = match triangle.shade() {
                Shade::Red => Axis::ALL,
                Shade::Black => [Axis::Z, Axis::Y, Axis::X],
            };
            clockwise.map(|axis| VertexId::from_index(self.place(complex.across(triangle, axis)).1))
        };
        let rotation = Rotation::from_neighbors(&members.iter().map(neighbors).collect());
        let label = |&triangle: &TriangleId| {
            let is_vertex = triangle.index() < self.dual.complex().triangle_count();
            if is_vertex { labels.get(self.dual.vertex(triangle)).to_string() } else { "*".into() }
        };
        Ok((rotation.map_err(Error::unsound)?, Labels::with_repeats(members.iter().map(label))))
    }
}
