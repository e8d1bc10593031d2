//! Triangulating faces without adding vertices.
//!
//! A sweep line moves across the face, and stops at each side that is parallel to it. Each interval
//! of the line inside the face (a *stretch*) has a *front*: the chain of corners that bounds the
//! part not yet triangulated. A new corner is added at one end of a front, and cuts off every
//! triangle that is visible from it.

use crate::outline::Outline;
use crate::{Polyhedron, PolyhedronFlaw};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{Maybe, define_id};
use orthohedra_graph::{FaceId, Lists, Table, VertexId};

/// Triangulates each face. The triangles have the same orientation as their face.
///
/// A face with k corners gets k − 2 triangles, none of zero area. No vertex is added, and no vertex
/// lies in the interior of a triangle's side, so a polyhedron becomes a watertight mesh. The
/// computation is exact, and takes O(k log k) time and O(k) space for a face.
///
/// ```
/// use orthohedra_geometry::{FaceId, triangulate};
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// let triangles = triangulate(&cube)?;
/// assert_eq!(triangles[FaceId::new(0)].len(), 2);
/// assert_eq!(triangles.items().len(), 12);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`PolyhedronFlaw`] if a face is not a polygon with axis-parallel sides and a right angle at
/// every corner. A face that touches itself gives either [`PolyhedronFlaw::TangledFace`] or useless
/// triangles. Call [`check_polyhedron`](crate::check_polyhedron) first to rule such faces out.
#[doc(alias = "tessellate")]
pub fn triangulate(
    polyhedron: &Polyhedron,
) -> Result<Lists<FaceId, [VertexId; 3]>, PolyhedronFlaw> {
    let faces = polyhedron.faces();
    let count = faces.items().len().saturating_sub(2 * faces.len());
    let mut triangles = Lists::with_capacity(faces.len(), count);
    let (mut outline, mut sweep) = (Outline::new(), Sweep::default());
    for (face, corners) in faces.iter() {
        outline.trace(polyhedron, face)?;
        let len = corners.len();
        if len <= 6 {
            // A rectangle is a fan around any corner, and an L around its reflex one.
            let hub = (0..len).find(|&corner| outline.is_reflex(corner)).unwrap_or(0);
            let at =
                |step: usize| corners[if hub + step < len { hub + step } else { hub + step - len }];
            triangles.push((2..len).map(|step| [at(0), at(step - 1), at(step)]));
        } else {
            if sweep.run(&outline, corners).is_none() || sweep.triangles.len() != len - 2 {
                return Err(PolyhedronFlaw::TangledFace(face));
            }
            let wound = |&[a, b, c]: &[VertexId; 3]| {
                if outline.looks_forward { [a, b, c] } else { [a, c, b] }
            };
            triangles.push(sweep.triangles.iter().map(wound));
        }
    }
    Ok(triangles)
}

define_id! {
    /// A corner's place in a front. A corner may be in several.
    struct LinkId;
}

/// An end of a front, or the way toward it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Bottom,
    Top,
}

#[derive(Clone, Copy)]
struct Corner {
    vertex: VertexId,
    position: i32,
    height: i32,
    /// Whether its other side, the one perpendicular to the line, runs ahead of the line from here.
    leads_on: bool,
}

/// A side parallel to the line.
#[derive(Clone, Copy)]
struct Post {
    low: Corner,
    high: Corner,
    face_is_ahead: bool,
}

#[derive(Clone, Copy)]
struct Link {
    corner: Corner,
    /// The next link toward each [`End`].
    toward: [Maybe<LinkId>; 2],
}

#[derive(Clone, Copy)]
struct Front {
    ends: [LinkId; 2],
    /// The link that joined last. No corner lies between it and the line, so a diagonal from it to
    /// any point of the stretch stays inside the face.
    newest: LinkId,
}

#[derive(Default)]
struct Sweep {
    posts: Vec<Post>,
    links: Table<LinkId, Link>,
    /// Each front under the height at which its stretch begins.
    fronts: BTreeMap<i32, Front>,
    /// Counter-clockwise, with position to the right and height up.
    triangles: Vec<[VertexId; 3]>,
}

impl Sweep {
    /// Fails if the face turns out not to be simple.
    fn run(&mut self, outline: &Outline, corners: &[VertexId]) -> Option<()> {
        let mut links = core::mem::take(&mut self.links).into_vec();
        links.clear();
        self.links = links.into();
        self.triangles.clear();
        self.sort_posts(outline, corners);
        for at in 0..self.posts.len() {
            let Post { low, high, face_is_ahead } = self.posts[at];
            if face_is_ahead { self.open(low, high)? } else { self.close(low, high)? }
        }
        self.fronts.is_empty().then_some(())
    }

    fn sort_posts(&mut self, outline: &Outline, corners: &[VertexId]) {
        let (ahead, up) = (outline.axis.next(), outline.axis.previous());
        let corner = |at: usize, leads_on: bool| {
            let point = outline.points[at];
            Corner { vertex: corners[at], position: point[ahead], height: point[up], leads_on }
        };
        self.posts.clear();
        for at in (usize::from(outline.step_from(0).axis != up)..corners.len()).step_by(2) {
            let next = if at + 1 < corners.len() { at + 1 } else { 0 };
            let tail = corner(at, !outline.step_into(at).rises);
            let head = corner(next, outline.step_from(next).rises);
            let rises = outline.step_from(at).rises;
            let (low, high) = if rises { (tail, head) } else { (head, tail) };
            self.posts.push(Post { low, high, face_is_ahead: rises != outline.looks_forward });
        }
        self.posts.sort_unstable_by_key(|post| (post.low.position, post.low.height));
    }

    /// Passes a side with the face ahead of it: a stretch begins or grows, or two merge.
    fn open(&mut self, low: Corner, high: Corner) -> Option<()> {
        let (bottom, mut front) = if low.leads_on {
            let link = self.links.push(Link { corner: low, toward: [Maybe::none(); 2] });
            (low.height, Front { ends: [link; 2], newest: link })
        } else {
            let (bottom, front) = self.front_at(low.height)?;
            (bottom, self.extend(front, End::Top, low))
        };
        front = self.extend(front, End::Top, high);
        if !high.leads_on {
            let upper = self.fronts.remove(&high.height)?;
            let upper = self.extend(upper, End::Bottom, high);
            // Both fronts now end in `high`: keep the lower one's link.
            let above = self.links[upper.newest].toward[End::Top as usize].get()?;
            self.connect(front.newest, End::Top, above);
            front.ends[End::Top as usize] = upper.ends[End::Top as usize];
        }
        self.fronts.insert(bottom, front);
        Some(())
    }

    /// Passes a side with the face behind it: a stretch ends, shrinks or splits.
    fn close(&mut self, low: Corner, high: Corner) -> Option<()> {
        let (bottom, mut front) = self.front_at(low.height)?;
        if low.leads_on {
            let lower = self.split_off_lower(&mut front);
            let lower = self.extend(lower, End::Top, low);
            self.fronts.insert(bottom, lower);
        } else {
            self.fronts.remove(&bottom);
        }
        front = self.extend(front, End::Bottom, low);
        front = self.extend(front, End::Bottom, high);
        if high.leads_on {
            self.fronts.insert(high.height, front);
        }
        Some(())
    }

    fn front_at(&self, height: i32) -> Option<(i32, Front)> {
        self.fronts.range(..=height).next_back().map(|(&bottom, &front)| (bottom, front))
    }

    /// Cuts a front in two at its newest corner, which both parts keep.
    fn split_off_lower(&mut self, front: &mut Front) -> Front {
        let link = &mut self.links[front.newest];
        let (corner, below) =
            (link.corner, core::mem::take(&mut link.toward[End::Bottom as usize]));
        let copy = self.links.push(Link { corner, toward: [Maybe::none(); 2] });
        let mut bottom = core::mem::replace(&mut front.ends[End::Bottom as usize], front.newest);
        match below.get() {
            Some(below) => self.connect(copy, End::Bottom, below),
            None => bottom = copy,
        }
        Front { ends: [bottom, copy], newest: copy }
    }

    /// Adds a corner at one end of a front, and cuts off the triangles that it sees.
    fn extend(&mut self, mut front: Front, end: End, corner: Corner) -> Front {
        let inward = end.opposite();
        let mut near = front.ends[end as usize];
        while let Some(far) = self.links[near].toward[inward as usize].get() {
            let (a, b) = (self.links[near].corner, self.links[far].corner);
            let triangle = if end == End::Top { [corner, a, b] } else { [corner, b, a] };
            if !is_counter_clockwise(triangle) {
                break;
            }
            self.triangles.push(triangle.map(|corner| corner.vertex));
            near = far;
        }
        front.newest = self.links.push(Link { corner, toward: [Maybe::none(); 2] });
        front.ends[end as usize] = front.newest;
        self.connect(front.newest, inward, near);
        front
    }

    fn connect(&mut self, link: LinkId, way: End, other: LinkId) {
        self.links[link].toward[way as usize] = Maybe::some(other);
        self.links[other].toward[way.opposite() as usize] = Maybe::some(link);
    }
}

impl End {
    fn opposite(self) -> Self {
        if self == End::Top { End::Bottom } else { End::Top }
    }
}

fn is_counter_clockwise([a, b, c]: [Corner; 3]) -> bool {
    let span = |from: i32, to: i32| i128::from(i64::from(to) - i64::from(from));
    span(a.position, b.position) * span(a.height, c.height)
        > span(a.height, b.height) * span(a.position, c.position)
}
