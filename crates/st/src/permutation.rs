//! Validating that a list from the caller contains each vertex, or each edge, exactly once.

use orthohedra_graph::{DartId, EdgeId, PartsError, Table, VertexId};

/// The place of each vertex in `order`, if that lists each of the vertices `0..vertex_count` once.
pub(crate) fn places(
    vertex_count: usize,
    order: &[VertexId],
) -> Result<Table<VertexId, u32>, PartsError> {
    let mut places = Table::filled(vertex_count, None);
    for (place, &vertex) in (0..).zip(order) {
        let slot = places.get_mut(vertex).ok_or(PartsError::UnknownVertex(vertex))?;
        if slot.replace(place).is_some() {
            return Err(PartsError::RepeatedVertex(vertex));
        }
    }
    places
        .into_iter()
        .map(|(vertex, place)| place.ok_or(PartsError::MissingVertex(vertex)))
        .collect()
}

/// Whether each edge is taken forward, if `darts` take each of the edges `0..edge_count` once.
pub(crate) fn directions(
    edge_count: usize,
    darts: impl IntoIterator<Item = DartId>,
) -> Result<Table<EdgeId, bool>, PartsError> {
    let mut directions = Table::filled(edge_count, None);
    for dart in darts {
        let slot = directions.get_mut(dart.edge()).ok_or(PartsError::UnknownEdge(dart.edge()))?;
        if slot.replace(dart.is_forward()).is_some() {
            return Err(PartsError::RepeatedEdge(dart.edge()));
        }
    }
    directions.into_iter().map(|(edge, taken)| taken.ok_or(PartsError::MissingEdge(edge))).collect()
}
