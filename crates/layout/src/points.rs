//! The drawing with points as vertices and the fewest bends.

use crate::answer::GridDrawing;
use crate::error::LayoutError;
use crate::metrics::{Margins, draw};
use crate::options::Options;
use crate::shape::shape_of_points;
use crate::topology::{EdgePart, Kind, Topology};
use crate::watch::{Watch, never_stop};
use orthohedra_graph::{Components, Table};
use orthohedra_planar::Embedding;

/// Draws a connected plane graph of degree at most 4 on the grid, with the fewest bends that its
/// embedding and its outer face allow. Loops and parallel edges are fine.
///
/// The bends come from Tamassia's minimum-cost flow. The area is small, but need not be the
/// minimum.
///
/// ```
/// use orthohedra_layout::{Graph, check_grid_drawing, fewest_bends};
///
/// let k4 = Graph::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// let embedding = orthohedra_planar::embed(&k4)?;
/// let drawing = fewest_bends(&embedding)?;
/// check_grid_drawing(&embedding, &drawing)?;
/// assert_eq!(drawing.bend_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`DegreeAboveFour`](LayoutError::DegreeAboveFour) if a vertex has more than four edges,
/// [`NotConnected`](LayoutError::NotConnected) if the graph has several components, and
/// [`TooLarge`](LayoutError::TooLarge) if the drawing does not fit in 32-bit numbers.
pub fn fewest_bends(embedding: &Embedding) -> Result<GridDrawing, LayoutError> {
    let (graph, rotation) = (embedding.graph(), embedding.rotation());
    if let Some(vertex) = graph.vertices().find(|&vertex| rotation.degree(vertex) > 4) {
        return Err(LayoutError::DegreeAboveFour(vertex));
    }
    if Components::new(graph).count() > 1 {
        return Err(LayoutError::NotConnected);
    }
    if graph.edge_count() == 0 {
        return Ok(GridDrawing::from_parts(graph.vertices().map(|_| [0, 0]).collect(), []));
    }
    let topology = Topology {
        rotation: rotation.clone(),
        kinds: Table::filled(graph.vertex_count(), Kind::Point),
        lanes: Table::filled(graph.edge_count(), 1),
        edge_parts: graph
            .edges()
            .map(|(edge, _)| [EdgePart { dart: edge.forward(), lane: 0 }])
            .collect(),
    };
    let mut callback = never_stop;
    let watch = &mut Watch::new(&mut callback);
    // With margins of 1 all distances are even, so halving them gives the unit grid.
    let figure = draw(
        &topology,
        &shape_of_points(embedding, watch)?,
        Margins { boxes: 1, routes: 1 },
        Options::DEFAULT_EFFORT,
        watch,
    )?;
    let halved = |point: &[i64; 2]| point.map(|coordinate| (coordinate / 2) as u32);
    Ok(GridDrawing {
        points: figure.boxes.values().iter().map(|[corner, _]| halved(corner)).collect(),
        routes: figure.routes.slices().map(|route| route.iter().map(halved)).collect(),
    })
}
