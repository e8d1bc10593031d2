//! Jobs on the way from a graph to its polyhedron.

use super::XYZ;
use crate::Element::Vertex;
use crate::{Job, Task};
use anyhow::{Context, Result, ensure};
use orthohedra_cover::{Cover, Rooted, check_cover, reduction, sweep};
use orthohedra_eulerian::{BlockTree, Triangulation};
use orthohedra_generate::{Rotation, Sample};

pub(super) fn jobs() -> Vec<Job> {
    vec![
        Job::new("eulerian.blocks", Vertex, XYZ, |sample| {
            Ok(Task::new(rotation(sample)?.clone(), block_tree, |rotation, tree| {
                let cuts = Triangulation::new(rotation)?.separating_triangles().len();
                ensure!(tree.blocks().len() == cuts + 1, "each cut must make one more block");
                Ok(String::new())
            }))
        })
        .usually(2),
        cover_job("cover.sweep", sweep).usually(3),
        Job { logarithms: 1, ..cover_job("cover.reduction", reduction).usually(3) },
    ]
}

fn rotation(sample: &Sample) -> Result<&Rotation> {
    sample.rotation().context("the graph is not planar")
}

fn block_tree(rotation: &Rotation) -> Result<BlockTree> {
    Ok(BlockTree::new(&Triangulation::new(rotation)?))
}

/// Covers all 4-connected blocks of a graph.
fn cover_job(name: &str, algorithm: fn(&Rooted<'_>) -> Cover) -> Job {
    Job::new(name, Vertex, XYZ, move |sample| {
        Ok(Task::new(
            block_tree(rotation(sample)?)?,
            move |tree| Ok(algorithm(&tree.rooted())),
            |tree, cover| Ok(check_cover(&tree.rooted(), &cover).map(|()| String::new())?),
        ))
    })
}
