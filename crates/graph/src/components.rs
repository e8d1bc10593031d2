//! Connected components.

use crate::{Graph, Id, SearchForest, Table, VertexId, define_id};

define_id! {
    /// A connected component. They are numbered in the order of their lowest vertices.
    pub struct ComponentId;
}

/// The connected components of a graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Components {
    component: Table<VertexId, ComponentId>,
    lowest: Table<ComponentId, VertexId>,
}

impl Components {
    /// Finds the components. O(n + m) time and space.
    pub fn new(graph: &Graph) -> Self {
        let forest = SearchForest::new(graph);
        let mut component = Table::filled(graph.vertex_count(), ComponentId::default());
        let mut lowest = Table::default();
        for at in forest.preorder() {
            if forest.parent(at).is_none() {
                lowest.push(forest.vertex(at));
            }
            component[forest.vertex(at)] = ComponentId::from_index(lowest.len() - 1);
        }
        Self { component, lowest }
    }

    /// The number of components.
    pub fn count(&self) -> usize {
        self.lowest.len()
    }

    /// The component of a vertex.
    pub fn component(&self, vertex: VertexId) -> ComponentId {
        self.component[vertex]
    }

    /// The lowest vertex of each component.
    pub fn representatives(&self) -> &[VertexId] {
        self.lowest.values()
    }
}
