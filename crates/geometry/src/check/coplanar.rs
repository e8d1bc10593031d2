//! Checking that the faces in each plane are simple polygons and are pairwise disjoint.
//!
//! A sweep line moves across each plane. Its events are the edges parallel to it, called *posts*.
//! Its status structure holds the edges that it currently crosses, called *rails*. This is the
//! usual plane sweep for intersections of axis-parallel segments: take the highest rail that is not
//! above the top of a post. The post touches a rail if and only if that rail is not below the
//! bottom of the post. If the post touches no rail, the same rail tells whether the post lies
//! inside a face.

use super::grid::Grid;
use super::rank_set::RankSet;
use crate::PolyhedronFlaw;
use crate::surface::Surface;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{Axis, VertexId};

/// Whether any line contains more than one post.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum EdgesOnALine {
    One,
    Several,
}

/// An end of a post, which is also an end of a rail.
#[derive(Clone, Copy, Default)]
struct Joint {
    vertex: VertexId,
    height: u32,
    starts_rail: bool,
    face_is_above_rail: bool,
}

struct Post {
    plane: u32,
    position: u32,
    low: Joint,
    high: Joint,
}

/// Checks all planes perpendicular to `axis`. O(n log n).
pub(super) fn check_planes(
    surface: &Surface,
    grid: &Grid,
    axis: Axis,
) -> Result<EdgesOnALine, PolyhedronFlaw> {
    let heights = grid.plane_counts[axis.previous()];
    let rails = vec![Joint::default(); heights];
    let mut sweep = Sweep { surface, axis, crossed: RankSet::new(heights), rails };
    let mut most = EdgesOnALine::One;
    for plane in sorted_posts(surface, grid, axis).chunk_by(|a, b| a.plane == b.plane) {
        for pair in plane.windows(2).filter(|pair| pair[0].position == pair[1].position) {
            most = EdgesOnALine::Several;
            if pair[0].high.height >= pair[1].low.height {
                return Err(PolyhedronFlaw::EdgesTouch(pair[0].ends(), pair[1].ends()));
            }
        }
        // A face has an inside only if it does not cross itself, so crossings are reported first.
        let mut nesting = None;
        for post in plane {
            let found = sweep.pass(post)?;
            nesting = nesting.or(found);
        }
        nesting.map_or(Ok(()), Err)?;
    }
    Ok(most)
}

fn sorted_posts(surface: &Surface, grid: &Grid, axis: Axis) -> Vec<Post> {
    let (ahead, up) = (axis.next(), axis.previous());
    let joint = |vertex: VertexId| {
        let star = &surface.stars[vertex];
        Joint {
            vertex,
            height: grid.ranks[vertex][up],
            starts_rail: star.rises[ahead],
            face_is_above_rail: star.rises[up] != star.reflex[axis],
        }
    };
    let mut posts = Vec::with_capacity(surface.stars.len() / 2);
    for (vertex, star) in surface.stars.iter().filter(|(_, star)| star.rises[up]) {
        let (plane, position) = (grid.ranks[vertex][axis], grid.ranks[vertex][ahead]);
        posts.push(Post { plane, position, low: joint(vertex), high: joint(star.neighbors[up]) });
    }
    posts.sort_unstable_by_key(|post| {
        u128::from(post.plane) << 64 | u128::from(post.position) << 32 | u128::from(post.low.height)
    });
    posts
}

impl Post {
    fn ends(&self) -> [VertexId; 2] {
        [self.low.vertex, self.high.vertex]
    }
}

struct Sweep<'a> {
    surface: &'a Surface,
    axis: Axis,
    /// The heights of the rails that the line crosses. It is empty between planes.
    crossed: RankSet,
    /// The start of the rail at each of those heights.
    rails: Vec<Joint>,
}

impl Sweep<'_> {
    /// Fails if the post touches a rail. Otherwise tells whether it stands inside another face.
    #[inline]
    fn pass(&mut self, post: &Post) -> Result<Option<PolyhedronFlaw>, PolyhedronFlaw> {
        for joint in [post.low, post.high] {
            if !joint.starts_rail {
                self.crossed.remove(joint.height as usize);
            }
        }
        let below = self.crossed.at_most(post.high.height as usize).map(|at| self.rails[at]);
        if let Some(rail) = below.filter(|rail| rail.height >= post.low.height) {
            let ends = self.surface.edge(rail.vertex, self.axis.next());
            return Err(PolyhedronFlaw::EdgesTouch(post.ends(), ends));
        }
        for joint in [post.low, post.high] {
            if joint.starts_rail {
                self.crossed.insert(joint.height as usize);
                self.rails[joint.height as usize] = joint;
            }
        }
        let face = |joint: Joint| self.surface.stars[joint.vertex].faces[self.axis];
        let around = below.filter(|rail| rail.face_is_above_rail && post.low.face_is_above_rail);
        Ok(around.map(|rail| PolyhedronFlaw::FaceWithinFace(face(post.low), face(rail))))
    }
}
