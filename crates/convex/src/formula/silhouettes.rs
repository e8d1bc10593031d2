//! The clauses which say that the silhouette along each axis is connected.
//!
//! The *silhouette* along an axis consists of the edges parallel to it whose end faces look opposite
//! ways. The other rules exclude a disconnected one only through long arguments by counting, which a
//! solver is very slow to find.

use super::{Clauses, Formula, Literal};
use crate::regions::{Edge, RegionId};
use orthohedra_graph::Axis;

/// Where a silhouette can have an edge, relative to a region.
#[derive(Clone, Copy)]
pub(super) enum Place {
    /// In the region, but in none of the smaller ones.
    Own,
    Within,
    /// Outside the region, but not in a later region that has the same parent.
    Earlier,
    /// In a later region that has the same parent.
    Later,
}

impl Place {
    pub(super) const COUNT: usize = Place::Later as usize + 1;
}

impl Formula {
    /// A literal that no shape needs. If it holds, the silhouette may not lie wholly within a region
    /// and off its rim.
    pub(crate) fn silhouette_is_spread(&self, view: Axis) -> Literal {
        self.silhouette_at(Place::Earlier, RegionId::new(0), view)
    }

    pub(super) fn silhouette_clauses(&self, clauses: &mut Clauses<'_>) {
        self.structure.edges().for_each(|edge| self.define_silhouette(edge, clauses));
        Axis::ALL.into_iter().for_each(|view| self.connect_silhouette(view, clauses));
    }

    fn define_silhouette(&self, edge @ (vertex, local): Edge, clauses: &mut Clauses<'_>) {
        let star = &self.structure.stars[vertex];
        let [a, b] = self.structure.caps(vertex, local).map(|cap| self.forward(cap));
        let [c, d] = [vertex, star.neighbors[local]].map(|end| self.saddle(end));
        let opposite = self.opposite_caps(edge);
        clauses.even([opposite, a, b, Literal::constant(false)]);
        // This follows from rule 2 at both ends, but not by unit propagation.
        clauses.even([opposite, c, d, Literal::constant(true)]);
        for view in Axis::ALL {
            let (along, both) = (self.axis_of(star.atom, local, view), self.silhouette(edge, view));
            clauses.equal_if(along, both, opposite);
            clauses.implies(&[both], along);
        }
    }

    /// Rule 12: a silhouette with edges inside and outside a region has one on the region's rim.
    fn connect_silhouette(&self, view: Axis, clauses: &mut Clauses<'_>) {
        for edge @ (vertex, local) in self.structure.edges() {
            let home = self.regions.homes[self.structure.stars[vertex].edges[local]];
            let own = self.silhouette_at(Place::Own, home, view);
            clauses.implies(&[self.silhouette(edge, view)], own);
        }
        for (id, region) in self.regions.tree.iter().skip(1) {
            let [here, parent] =
                [id, region.parent].map(|it| move |place| self.silhouette_at(place, it, view));
            clauses.implies(&[here(Place::Own)], here(Place::Within));
            clauses.implies(&[here(Place::Within)], parent(Place::Within));
            for place in [Place::Own, Place::Earlier, Place::Later] {
                clauses.implies(&[parent(place)], here(Place::Earlier));
            }
            if let Some(elder) = region.elder {
                let elder = |place| self.silhouette_at(place, elder, view);
                for place in [Place::Within, Place::Earlier] {
                    clauses.implies(&[elder(place)], here(Place::Earlier));
                }
                for place in [Place::Within, Place::Later] {
                    clauses.implies(&[here(place)], elder(Place::Later));
                }
            }
            for outside in [Place::Earlier, Place::Later] {
                let on_rim = region.rim.iter().map(|&edge| self.silhouette(edge, view));
                clauses.any(on_rim.chain([!here(Place::Within), !here(outside)]));
            }
        }
    }
}
