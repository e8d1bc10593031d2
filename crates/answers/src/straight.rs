//! Drawing a plane graph with straight edges, for the answers that show one.

use orthohedra_planar::{Drawing, Embedding};

/// The faces spread evenly inside the longest.
pub(crate) fn spread(embedding: &Embedding) -> Drawing {
    let faces = embedding.faces();
    let longest = faces.boundaries().iter().map(|(_, darts)| darts).max_by_key(|darts| darts.len());
    let turned = longest.and_then(|darts| embedding.clone().with_outer_face(*darts.first()?).ok());
    Drawing::spread(turned.as_ref().unwrap_or(embedding))
}
