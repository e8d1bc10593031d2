//! The drawing of a diagram.

use crate::answer::{Layout, Rect};
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, VertexId};

/// The drawing of a [`Diagram`](crate::Diagram): its boxes, routes, edge labels and titles.
///
/// All coordinates are absolute, also those of a container's members, and y grows downwards.
/// [`check_diagram`](crate::check_diagram) lists the rules that the drawing keeps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct DiagramLayout {
    layout: Layout,
    labels: Vec<Option<Rect>>,
    titles: Vec<Option<Rect>>,
}

impl DiagramLayout {
    /// A drawing from elsewhere, for the checker. Nothing is checked here.
    ///
    /// `labels` is indexed by edge and `titles` by vertex. Entries that are missing count as `None`.
    pub fn from_parts(
        layout: Layout,
        labels: Vec<Option<Rect>>,
        titles: Vec<Option<Rect>>,
    ) -> Self {
        Self { layout, labels, titles }
    }

    /// The boxes and routes, without the labels and titles.
    pub fn as_layout(&self) -> &Layout {
        &self.layout
    }

    /// The box of each vertex, containers included.
    pub fn boxes(&self) -> &[Rect] {
        self.layout.boxes()
    }

    /// The points of an edge: one on the border of its first end, its bends, and one on the border of
    /// its second end.
    ///
    /// # Panics
    /// If there is no such edge.
    pub fn route(&self, edge: EdgeId) -> &[[u32; 2]] {
        self.layout.route(edge)
    }

    /// The [route](Self::route) of each edge.
    pub fn routes(
        &self,
    ) -> impl DoubleEndedIterator<Item = &[[u32; 2]]> + ExactSizeIterator + Clone {
        self.layout.routes()
    }

    /// The place of an edge's label, if the edge has one.
    pub fn label(&self, edge: EdgeId) -> Option<Rect> {
        self.labels.get(edge.index()).copied().flatten()
    }

    /// The place of a container's title, if the container has one.
    pub fn title(&self, container: VertexId) -> Option<Rect> {
        self.titles.get(container.index()).copied().flatten()
    }

    /// The number of points at which two routes cross. The borders of containers do not count.
    pub fn crossing_count(&self) -> usize {
        self.layout.crossing_count()
    }

    /// The number of bends in all routes. It takes O(m) time.
    pub fn bend_count(&self) -> usize {
        self.layout.bend_count()
    }

    /// The greatest x and y, labels included. The least are 0, so these are the width and the height.
    /// It takes linear time.
    pub fn size(&self) -> [u32; 2] {
        self.labels.iter().flatten().fold(self.layout.size(), |[width, height], label| {
            [
                width.max(label.x.saturating_add(label.width)),
                height.max(label.y.saturating_add(label.height)),
            ]
        })
    }
}
