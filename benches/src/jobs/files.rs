//! Readers and writers, on bytes in memory.

// The program has no library, so its writer is compiled in.
#[path = "../../../crates/cli/src/output/json.rs"]
mod json;

use crate::Element::Byte;
use crate::{Job, Task};
use anyhow::{Context, Result, ensure};
use orthohedra::{Polyhedron, realize};
use orthohedra_export::mesh::{self, MeshFormat, WriteOptions, read_mesh, write_mesh};
use orthohedra_formats::{Format, LabeledGraph, Labels, ReadOptions, Reader, Writer};
use orthohedra_generate::{Family, Sample};

const FAMILIES: &[Family] = &[Family::Mixed, Family::FourConnected, Family::Prism];

pub(super) fn jobs() -> Vec<Job> {
    let mut jobs = Vec::new();
    // Those two hold only small graphs.
    for &format in Format::ALL.iter().filter(|&&f| f != Format::Ascii && f != Format::EdgeCode) {
        let usual = usize::from(format == Format::EdgeList);
        let is_dense = matches!(format, Format::Graph6 | Format::Matrix);
        let read = job(format!("formats.read-{format}"), move |sample| read_graph(sample, format));
        let write = job(format!("formats.write-{format}"), move |sample| {
            writing(labeled(sample)?, move |graph| graph_file(graph, format))
        });
        jobs.extend([read.usually(usual), write.usually(0)].map(|job| Job { is_dense, ..job }));
    }
    for format in [MeshFormat::Obj, MeshFormat::Off, MeshFormat::Stl] {
        let usual = usize::from(format == MeshFormat::Obj);
        let write = job(format!("export.write-{format}"), move |sample| {
            writing(shape(sample)?, move |polyhedron| mesh_file(polyhedron, format))
        });
        let read = job(format!("export.read-{format}"), move |sample| read_shape(sample, format));
        jobs.extend(
            [write.usually(usual), read.usually(0)].map(|job| Job { logarithms: 1, ..job }),
        );
    }
    let write_json = job("cli.write-json".into(), |sample| writing(shape(sample)?, json_file));
    jobs.push(write_json);
    jobs
}

fn job(name: String, prepare: impl Fn(&Sample) -> Result<Task> + Send + Sync + 'static) -> Job {
    Job::new(name, Byte, FAMILIES, prepare)
}

fn writing<I: 'static>(input: I, write: impl Fn(&I) -> Result<Vec<u8>> + 'static) -> Result<Task> {
    let first = write(&input)?;
    let elements = first.len();
    let task = Task::new(input, write, move |_, bytes| {
        ensure!(bytes == first, "the same input gave other bytes");
        Ok(String::new())
    });
    Ok(task.with_elements(elements))
}

fn labeled(sample: &Sample) -> Result<LabeledGraph> {
    Ok(LabeledGraph::from_rotation(sample.rotation().context("it is not planar")?.clone()))
}

fn shape(sample: &Sample) -> Result<Polyhedron> {
    Ok(realize(sample.graph())?.into_polyhedron())
}

fn graph_file(graph: &LabeledGraph, format: Format) -> Result<Vec<u8>> {
    let mut writer = Writer::new(Vec::new(), format);
    writer.write(graph)?;
    Ok(writer.finish()?)
}

fn mesh_file(polyhedron: &Polyhedron, format: MeshFormat) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write_mesh(&mut bytes, polyhedron, format, &WriteOptions::default())?;
    Ok(bytes)
}

fn json_file(polyhedron: &Polyhedron) -> Result<Vec<u8>> {
    let (mut bytes, labels) = (Vec::new(), Labels::from_zero(polyhedron.points().len()));
    json::line(&mut bytes, |out| _ = out.put("labels", &labels).put_polyhedron(polyhedron));
    Ok(bytes)
}

fn read_graph(sample: &Sample, format: Format) -> Result<Task> {
    let bytes = graph_file(&labeled(sample)?, format)?;
    let (elements, edge_count) = (bytes.len(), sample.graph().edge_count());
    let read = |bytes: &Vec<u8>| {
        Ok(Reader::new(&bytes[..], &ReadOptions::default())?.next().context("no graph")??)
    };
    let task = Task::new(bytes, read, move |_, read| {
        ensure!(read.graph().edge_count() == edge_count, "an edge was lost");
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
