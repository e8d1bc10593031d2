//! The two kinds of drawing: with boxes, and with points.

use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, IdMap, Lists, Translate};

/// The least distance between two parallel segments that run side by side in a [`Layout`].
pub const LANE: u32 = 4;

/// The box of a vertex. It includes its boundary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rect {
    /// The least x.
    pub x: u32,
    /// The least y.
    pub y: u32,
    /// The greatest x minus the least.
    pub width: u32,
    /// The greatest y minus the least.
    pub height: u32,
}

/// The methods of a drawing that has `routes`. The text says which points a route has.
macro_rules! route_accessors {
    ($points:literal) => {
        #[doc = concat!("The points of an edge: ", $points, ".")]
        ///
        /// # Panics
        /// If there is no such edge.
        pub fn route(&self, edge: EdgeId) -> &[[u32; 2]] {
            &self.routes[edge]
        }

        /// The [route](Self::route) of each edge.
        pub fn routes(
            &self,
        ) -> impl DoubleEndedIterator<Item = &[[u32; 2]]> + ExactSizeIterator + Clone {
            self.routes.slices()
        }

        /// The number of bends in all routes. O(m).
        pub fn bend_count(&self) -> usize {
            self.routes().map(|route| route.len().saturating_sub(2)).sum()
        }
    };
}

/// A drawing with a box for each vertex and a route of axis-parallel segments for each edge.
///
/// [`check_layout`](crate::check_layout) lists the rules that the drawing obeys.
/// [`IdMap::translate`] turns it into a list of vertices with their boxes and a list of edges with
/// their routes. [`layout`](crate::layout) has an example.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Layout {
    pub(crate) boxes: Vec<Rect>,
    pub(crate) routes: Lists<EdgeId, [u32; 2]>,
    pub(crate) crossings: usize,
}

impl Layout {
    /// Wraps a drawing that was made elsewhere, so that the checker can take it. Nothing is checked
    /// here.
    pub fn from_parts(
        boxes: Vec<Rect>,
        routes: impl IntoIterator<Item = Vec<[u32; 2]>>,
        crossings: usize,
    ) -> Self {
        Self { boxes, routes: routes.into_iter().collect(), crossings }
    }

    /// The box of each vertex.
    pub fn boxes(&self) -> &[Rect] {
        &self.boxes
    }

    route_accessors!(
        "one on the boundary of its first end's box, its bends, and one on the boundary of its second end's box"
    );

    /// The number of points at which two segments cross.
    pub fn crossing_count(&self) -> usize {
        self.crossings
    }

    /// Returns the greatest x and y, in linear time. The least x and y are 0, so these are the width
    /// and the height.
    pub fn size(&self) -> [u32; 2] {
        let far = |b: &Rect| [b.x.saturating_add(b.width), b.y.saturating_add(b.height)];
        greatest(self.boxes.iter().map(far), &self.routes)
    }
}

/// A drawing without crossings, with a grid point for each vertex and a route along the grid lines
/// for each edge. If y points upwards, the edges leave each vertex in the clockwise order of the
/// embedding.
///
/// [`IdMap::translate`] turns it into a list of vertices with their points and a list of edges with
/// their routes. [`fewest_bends`](crate::fewest_bends) has an example.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct GridDrawing {
    pub(crate) points: Vec<[u32; 2]>,
    pub(crate) routes: Lists<EdgeId, [u32; 2]>,
}

impl GridDrawing {
    /// Wraps a drawing that was made elsewhere, so that the checker can take it. Nothing is checked
    /// here.
    pub fn from_parts(
        points: Vec<[u32; 2]>,
        routes: impl IntoIterator<Item = Vec<[u32; 2]>>,
    ) -> Self {
        Self { points, routes: routes.into_iter().collect() }
    }

    /// The point of each vertex.
    pub fn points(&self) -> &[[u32; 2]] {
        &self.points
    }

    route_accessors!("its first end, its bends, and its second end");

    /// Returns the greatest x and y, in linear time. The least x and y are 0, so these are the width
    /// and the height.
    pub fn size(&self) -> [u32; 2] {
        greatest(self.points.iter().copied(), &self.routes)
    }
}

fn greatest(points: impl Iterator<Item = [u32; 2]>, routes: &Lists<EdgeId, [u32; 2]>) -> [u32; 2] {
    let all = points.chain(routes.items().iter().copied());
    all.fold([0, 0], |most, [x, y]| [most[0].max(x), most[1].max(y)])
}

impl Translate for Layout {
    type Output<V, E> = (Vec<(V, Rect)>, Vec<(E, Vec<[u32; 2]>)>);

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        (ids.by_vertex(self.boxes.clone()).collect(), ids.by_edge(self.routes.to_vecs()).collect())
    }
}

impl Translate for GridDrawing {
    type Output<V, E> = (Vec<(V, [u32; 2])>, Vec<(E, Vec<[u32; 2]>)>);

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        (ids.by_vertex(self.points.clone()).collect(), ids.by_edge(self.routes.to_vecs()).collect())
    }
}
