//! Readers and writers, on bytes in memory.

// The program has no library, so its reader of polyhedra is compiled in.
#[path = "../../../crates/cli/src/input/polyhedra.rs"]
mod listed;

use crate::Element::Byte;
use crate::{Job, Task};
use anyhow::{Context, Result, ensure};
use orthohedra::{Polyhedron, realize};
use orthohedra_answers::json;
use orthohedra_export::mesh::{self, MeshFormat, WriteOptions, read_mesh, write_mesh};
use orthohedra_formats::{Format, LabeledGraph, Labels, ReadOptions, Reader, Writer};
use orthohedra_generate::{Family, Sample};

const FAMILIES: &[Family] = &[Family::Mixed, Family::FourConnected, Family::Prism];

pub(super) fn jobs() -> Vec<Job> {
    let mut jobs = Vec::new();
    for &format in Format::ALL {
        // Between them they try detection on many short lines and on one long one.
        let usual = usize::from(matches!(format, Format::EdgeList | Format::Sparse6));
        let is_dense = matches!(format, Format::Graph6 | Format::Matrix);
        let read = job(format!("formats.read-{format}"), move |sample| read_graph(sample, format));
        let write = job(format!("formats.write-{format}"), move |sample| {
            writing(graphs(sample, format)?, move |graphs| graph_file(graphs, format))
        });
        jobs.extend([read.usually(usual), write.usually(0)].map(|job| Job { is_dense, ..job }));
    }
    for &format in MeshFormat::ALL {
        let is_read = matches!(format, MeshFormat::Obj | MeshFormat::Off | MeshFormat::Stl);
        let write = job(format!("export.write-{format}"), move |sample| {
            writing(shape(sample)?, move |polyhedron| mesh_file(polyhedron, format))
        });
        let write = write.usually(usize::from(format == MeshFormat::Obj));
        let read = job(format!("export.read-{format}"), move |sample| read_shape(sample, format));
        let offered = [Some(write), is_read.then(|| read.usually(0))].into_iter().flatten();
        jobs.extend(offered.map(|job| Job { logarithms: 1, ..job }));
    }
    jobs.push(job("cli.write-json".into(), |sample| writing(shape(sample)?, json_file)));
    jobs.push(job("cli.read-json".into(), read_json).usually(0));
    jobs
}

fn job(name: String, prepare: impl Fn(&Sample) -> Result<Task> + Send + Sync + 'static) -> Job {
    Job::new(name, Byte, FAMILIES, prepare)
}

pub(super) fn writing<I: 'static>(
    input: I,
    write: impl Fn(&I) -> Result<Vec<u8>> + 'static,
) -> Result<Task> {
    let first = write(&input)?;
    let elements = first.len();
    let task = Task::new(input, write, move |_, bytes| {
        ensure!(bytes == first, "the same input gave other bytes");
        Ok(String::new())
    });
    Ok(task.with_elements(elements))
}

/// The sample, or for a format that cannot hold it as many vertices in small graphs.
fn graphs(sample: &Sample, format: Format) -> Result<Vec<LabeledGraph>> {
    const SMALL: usize = 100;
    let labeled = |sample: &Sample| {
        Ok(LabeledGraph::from_rotation(sample.rotation().context("it is not planar")?.clone()))
    };
    if format != Format::Ascii {
        return Ok(vec![labeled(sample)?]);
    }
    let seeds = 0..sample.graph().vertex_count().div_ceil(SMALL) as u64;
    seeds.map(|seed| labeled(&Family::Mixed.generate(SMALL, seed)?.shuffled(seed))).collect()
}

pub(super) fn shape(sample: &Sample) -> Result<Polyhedron> {
    Ok(realize(sample.graph())?.into_polyhedron())
}

fn graph_file(graphs: &[LabeledGraph], format: Format) -> Result<Vec<u8>> {
    let mut writer = Writer::new(Vec::new(), format);
    graphs.iter().try_for_each(|graph| writer.write(graph))?;
    Ok(writer.finish()?)
}

fn mesh_file(polyhedron: &Polyhedron, format: MeshFormat) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write_mesh(&mut bytes, polyhedron, format, &WriteOptions::default())?;
    Ok(bytes)
}

fn json_file(polyhedron: &Polyhedron) -> Result<Vec<u8>> {
    let (mut bytes, labels) = (Vec::new(), Labels::from_zero(polyhedron.points().len()));
    json::line(&mut bytes, |out| {
        _ = out
            .put("labels", &labels)
            .put("vertices", polyhedron.points())
            .put("faces", polyhedron.faces())
    });
    Ok(bytes)
}

fn read_graph(sample: &Sample, format: Format) -> Result<Task> {
    let edges =
        |graphs: &[LabeledGraph]| graphs.iter().map(|g| g.graph().edge_count()).sum::<usize>();
    let graphs = graphs(sample, format)?;
    let (bytes, edge_count) = (graph_file(&graphs, format)?, edges(&graphs));
    let elements = bytes.len();
    let read = |bytes: &Vec<u8>| {
        Ok(Reader::new(&bytes[..], &ReadOptions::default())?.collect::<Result<Vec<_>, _>>()?)
    };
    let task = Task::new(bytes, read, move |_, read| {
        ensure!(edges(&read) == edge_count, "an edge was lost");
        Ok(String::new())
    });
    Ok(task.with_elements(elements))
}

fn read_json(sample: &Sample) -> Result<Task> {
    let bytes = json_file(&shape(sample)?)?;
    let (elements, vertex_count) = (bytes.len(), sample.graph().vertex_count());
    let read = move |bytes: &Vec<u8>| {
        Ok(listed::read_polyhedra(&bytes[..], vertex_count).next().context("no shape")??)
    };
    let task = Task::new(bytes, read, move |_, read| {
        let (points, _) = read.geometry.context("no geometry")?;
        ensure!([points.len(), read.labels.len()] == [vertex_count; 2], "a vertex was lost");
        Ok(String::new())
    });
    Ok(task.with_elements(elements))
}

fn read_shape(sample: &Sample, format: MeshFormat) -> Result<Task> {
    let bytes = mesh_file(&shape(sample)?, format)?;
    let (elements, vertex_count) = (bytes.len(), sample.graph().vertex_count());
    let read = |bytes: &Vec<u8>| Ok(read_mesh(&bytes[..], &mesh::ReadOptions::default())?);
    let task = Task::new(bytes, read, move |_, read| {
        ensure!(read.polyhedron().points().len() == vertex_count, "a vertex was lost");
        Ok(String::new())
    });
    Ok(task.with_elements(elements))
}
