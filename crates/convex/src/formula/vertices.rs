//! The clauses for single vertices and edges, and for the axes of the atoms.

use super::{Clauses, Formula};
use crate::structure::AtomId;
use orthohedra_graph::{Axis, Id, VertexId};

impl Formula {
    pub(super) fn vertex_clauses(&self, clauses: &mut Clauses<'_>) {
        // A half turn about an axis reverses the other two, so two faces may be assumed forward.
        for &patch in &self.structure.stars[VertexId::new(0)].patches[..2] {
            clauses.any([self.forward(patch)]);
        }
        for vertex in self.structure.stars.ids() {
            self.angles(vertex, clauses);
            self.directions(vertex, clauses);
        }
        // Rule 4: the axes of an atom are a permutation of those of space.
        for atom in AtomId::range(self.structure.atom_count) {
            for axis in Axis::ALL {
                clauses.exactly_one(Axis::ALL.map(|global| self.axis_of(atom, axis, global)));
                clauses.exactly_one(Axis::ALL.map(|local| self.axis_of(atom, local, axis)));
            }
        }
        for (vertex, edge) in self.structure.edges() {
            if self.structure.is_cut(vertex, edge) {
                self.cut_edge(vertex, edge, clauses);
            }
        }
    }

    /// Rule 1: a face has a reflex angle where its two edges are alike and the third is not.
    fn angles(&self, vertex: VertexId, clauses: &mut Clauses<'_>) {
        let saddle = self.saddle(vertex);
        let angles = Axis::ALL.map(|axis| self.reflex_angle(vertex, axis));
        clauses.exactly_one([!saddle, angles[0], angles[1], angles[2]]);
        for axis in Axis::ALL {
            let [own, next, previous] =
                [axis, axis.next(), axis.previous()].map(|edge| self.reflex_edge(vertex, edge));
            clauses.equal_if(!saddle, own, next);
            clauses.equal_if(angles[axis], !own, next);
            clauses.equal_if(angles[axis], !own, previous);
            clauses.implies(&[!own, next, previous], angles[axis]);
            clauses.implies(&[own, !next, !previous], angles[axis]);
        }
    }

    /// Rules 2 and 3: the surface is oriented, which ties the signs of the faces to the kind of the
    /// vertex and to the directions of its edges.
    fn directions(&self, vertex: VertexId, clauses: &mut Clauses<'_>) {
        let star = &self.structure.stars[vertex];
        let [x, y, z] = star.patches.map(|patch| self.forward(patch));
        let saddle = self.saddle(vertex);
        clauses.even([x, y, z, saddle.is(star.is_clockwise)]);
        for edge in Axis::ALL {
            let [here, there] = self.structure.caps(vertex, edge);
            let (rises, reflex) = (self.below(here, there), self.reflex_edge(vertex, edge));
            clauses.even([!rises, self.forward(here), reflex, saddle]);
            // This follows from the two parities above, but not by unit propagation.
            if vertex < star.neighbors[edge] {
                let [a, b] = star.walk(edge).map(|axis| self.forward(star.patches[axis]));
                clauses.even([rises.is(!star.is_clockwise), reflex, a, b]);
            }
        }
    }

    /// Rule 5: an edge between two atoms has the same axis and the same two faces at both ends.
    fn cut_edge(&self, vertex: VertexId, edge: Axis, clauses: &mut Clauses<'_>) {
        let here = &self.structure.stars[vertex];
        let there = &self.structure.stars[here.neighbors[edge]];
        self.parallel_clauses([here.atom, there.atom], clauses);
        clauses.any([self.parallel((here.atom, edge), (there.atom, edge))]);
        for (joined, [near, far]) in self.joints(vertex, edge) {
            let [near, far] = [near, far].map(|side| self.structure.patch(side));
            clauses.equal_if(joined, self.forward(near), self.forward(far));
            clauses.implies(&[joined], !self.below(near, far));
            clauses.implies(&[joined], !self.below(far, near));
        }
    }

    /// Rule 4: defines the variables that compare the axes of two atoms.
    pub(crate) fn parallel_clauses(&self, [one, other]: [AtomId; 2], clauses: &mut Clauses<'_>) {
        if one == other {
            return;
        }
        for a in Axis::ALL {
            clauses.exactly_one(Axis::ALL.map(|b| self.parallel((one, a), (other, b))));
            clauses.exactly_one(Axis::ALL.map(|b| self.parallel((one, b), (other, a))));
            for (b, global) in Axis::ALL.into_iter().flat_map(|b| Axis::ALL.map(|c| (b, c))) {
                let parallel = self.parallel((one, a), (other, b));
                let axes = [self.axis_of(one, a, global), self.axis_of(other, b, global)];
                clauses.equal_if(parallel, axes[0], axes[1]);
                clauses.implies(&axes, parallel);
            }
        }
    }
}
