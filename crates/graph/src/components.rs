//! Connected components.

use crate::{Graph, Id, Lists, SearchForest, Table, VertexId, define_id};
use core::hash::Hash;
use hashbrown::HashMap;

define_id! {
    /// A connected component. Components are numbered in the order of their lowest vertex ids.
    pub struct ComponentId;
}

/// The connected components of a graph.
///
/// ```
/// use orthohedra_graph::{Components, Graph, VertexId, check_components};
///
/// let graph = Graph::new(4, [(0, 2)])?;
/// let components = Components::new(&graph);
/// check_components(&graph, &components)?;
/// assert_eq!(components.representatives(), [0, 1, 3].map(VertexId::new));
/// assert_eq!(components, Components::from_labels(['x', 'y', 'x', 'z']));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "connected components")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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

    /// Wraps components from another source, so that [`check_components`](crate::check_components)
    /// can verify them. There is one label for each vertex, and vertices with equal labels form a
    /// component. O(n) expected time.
    pub fn from_labels<L: Hash + Eq>(labels: impl IntoIterator<Item = L>) -> Self {
        let (mut component, mut lowest) = (Table::default(), Table::default());
        let mut labelled = HashMap::new();
        for label in labels {
            let vertex = component.next_id();
            component.push(*labelled.entry(label).or_insert_with(|| lowest.push(vertex)));
        }
        Self { component, lowest }
    }

    /// The component of each vertex.
    pub fn labels(&self) -> &[ComponentId] {
        self.component.values()
    }

    /// The vertices of each component, in ascending order. O(n) time and space.
    pub fn members(&self) -> Lists<ComponentId, VertexId> {
        Lists::grouped(self.count(), self.component.iter().map(|(vertex, &id)| (id, vertex)))
    }

    /// The number of components.
    pub fn count(&self) -> usize {
        self.lowest.len()
    }

    /// The component of a vertex.
    ///
    /// # Panics
    /// If the graph does not have the vertex.
    pub fn component(&self, vertex: VertexId) -> ComponentId {
        self.component[vertex]
    }

    /// The lowest-numbered vertex of each component.
    pub fn representatives(&self) -> &[VertexId] {
        self.lowest.values()
    }
}
