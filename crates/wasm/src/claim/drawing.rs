//! A layout from its JSON.

use super::{Result, require};
use crate::caller::worded;
use crate::options::Options;
use orthohedra_answers::LabeledGraph;
use orthohedra_answers::layout::{Content, Drawing};
use orthohedra_layout::{DiagramLayout, Layout, Rect};
use serde::Deserialize;

#[derive(Deserialize)]
pub(super) struct DrawingClaim {
    boxes: Vec<[u32; 4]>,
    routes: Vec<RouteClaim>,
    #[serde(default)]
    groups: Vec<GroupClaim>,
    crossings: usize,
    bends: usize,
}

#[derive(Deserialize)]
struct RouteClaim {
    points: Vec<[u32; 2]>,
    label: Option<[u32; 4]>,
}

#[derive(Deserialize)]
struct GroupClaim {
    r#box: [u32; 4],
    vertex: Option<usize>,
    label: Option<[u32; 4]>,
}

pub(super) fn drawing(
    claim: DrawingClaim,
    input: &LabeledGraph,
    options: &Options,
) -> Result<Drawing> {
    let rect = |[x, y, width, height]: [u32; 4]| Rect { x, y, width, height };
    let mut boxes = Vec::from_iter(claim.boxes.into_iter().map(rect));
    let mut titles = vec![None; boxes.len()];
    for group in claim.groups {
        // The containers that are no vertices follow the vertices.
        let node = group.vertex.unwrap_or_else(|| {
            boxes.push(rect(group.r#box));
            titles.push(None);
            boxes.len() - 1
        });
        require(boxes.get(node) == Some(&rect(group.r#box)), "box")?;
        titles[node] = group.label.map(rect);
    }
    let (routes, labels): (Vec<_>, _) =
        claim.routes.into_iter().map(|route| (route.points, route.label.map(rect))).unzip();
    let bends: usize = routes.iter().map(|points| points.len().saturating_sub(2)).sum();
    require(claim.bends == bends, "bends")?;
    let layout = Layout::from_parts(boxes, routes, claim.crossings);
    let (content, layout) =
        (Content::new(input), DiagramLayout::from_parts(layout, labels, titles));
    Drawing::from_layout(content.map_err(worded)?, &options.layout()?, layout).map_err(worded)
}
