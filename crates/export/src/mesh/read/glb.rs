//! Reading binary glTF: the triangles of its scene, turned from y up to z up.

mod buffer;
mod document;
mod faults;

use super::gather::{Gather, Limits};
use super::scene::{Node, Part, Scene, Transform, WHOLE_FILE};
use super::{ReadError, SyntaxError};
use crate::mesh::numbers::Numbers;
use crate::mesh::soup::{Places, Soup};
use crate::mesh::{MeshFormat, Place};
use buffer::Buffer;
use document::{Root, Whole};
use faults::{damaged, extended, get};
use hashbrown::hash_map::Entry;
use hashbrown::{HashMap, HashSet};
use orthohedra_geometry::VertexId;

const HEADER_BYTES: usize = 12;

/// The inverse of the turn that the writer applies.
const Y_UP_TO_Z_UP: Transform = Transform([[1., 0., 0.], [0., 0., 1.], [0., -1., 0.], [0.; 3]]);

/// Parts of the names of the extensions that leave the shape as it is.
const HARMLESS: &[&str] =
    &["_materials_", "_texture_", "_lights_", "_techniques_", "_animation_", "_xmp", "_audio"];

// The codes of the modes of a primitive. Lower ones are points and lines.
const TRIANGLES: usize = 4;
const STRIP: usize = 5;
const FAN: usize = 6;

pub(super) fn read(file: &[u8], limits: Limits) -> Result<Soup, ReadError> {
    let (json, data) = chunks(file)?;
    // Parsed, the description can take a hundred times its length.
    limits.check(json.len() as u64, limits.description_bytes, Place::Byte(HEADER_BYTES as u64))?;
    // Some writers add a byte-order mark, pad with zeros, or write names in a legacy code page.
    let json = String::from_utf8_lossy(json);
    let json = json.trim_matches(['\u{feff}', '\0', ' ']);
    let root: Root = gltf_json::deserialize::from_str(json).map_err(damaged)?;
    let changes_shape = |name: &&String| !HARMLESS.iter().any(|part| name.contains(part));
    let instancing = root.extensions_used.iter().find(|name| *name == "EXT_mesh_gpu_instancing");
    if let Some(name) = root.extensions_required.iter().find(changes_shape).or(instancing) {
        return Err(extended(format_args!("the extension {}", name.escape_debug())));
    }

    // Only what the scene shows is read, so a fault anywhere else does no harm.
    let (buffer, mut gather) = (Buffer::new(&root, data), Gather::new(limits, Places::Memory, 0));
    let mut parts = vec![None; root.meshes.len()];
    let mut nodes = Vec::from_iter(root.nodes.iter().map(|_| None));
    let top = placed(&root, &top_nodes(&root)?)?;
    let mut waiting = Vec::from_iter(top.iter().map(|child| child.0));
    while let Some(at) = waiting.pop() {
        if nodes[at].is_some() {
            continue;
        }
        let node = &root.nodes[at];
        let mut part = Part::default();
        if let Some(index) = node.mesh {
            let mesh = get(&root.meshes, index, "mesh")?;
            let mut weights = node.weights.as_ref().or(mesh.weights.as_ref()).into_iter().flatten();
            if node.skin.is_some() || weights.any(|&weight| weight != 0.0) {
                return Err(extended("a skin or a morph target"));
            }
            part = match parts[index.0].take() {
                Some(known) => known,
                None => Part::read(&mut gather, |gather| read_mesh(mesh, &buffer, gather))?,
            };
            parts[index.0] = Some(part.clone());
        }
        let children = placed(&root, &node.children)?;
        waiting.extend(children.iter().map(|child| child.0));
        nodes[at] = Some(Node { part, children, refusal: None });
    }
    let mut nodes = Vec::from_iter(nodes.into_iter().map(Option::unwrap_or_default));
    let roots = vec![(nodes.len(), Y_UP_TO_Z_UP)];
    nodes.push(Node { children: top, ..Node::default() });
    let parts = gather.finish(Numbers::Single);
    Scene { format: MeshFormat::Glb, parts, nodes, roots }.flatten(limits)
}

/// The nodes of the default scene, or else of the first scene that has any. In a file without such
/// a scene, they are all nodes that have no parent.
fn top_nodes(root: &Root) -> Result<Vec<Whole>, ReadError> {
    if let Some(scene) = root.scene.filter(|_| !root.scenes.is_empty()) {
        return Ok(get(&root.scenes, scene, "scene")?.nodes.clone());
    } else if let Some(scene) = root.scenes.iter().find(|scene| !scene.nodes.is_empty()) {
        return Ok(scene.nodes.clone());
    }
    let children: HashSet<_> =
        root.nodes.iter().flat_map(|it| &it.children).map(|it| it.0).collect();
    Ok((0..root.nodes.len()).filter(|node| !children.contains(node)).map(Whole).collect())
}

/// The JSON and the binary data, which may be empty.
fn chunks(file: &[u8]) -> Result<(&[u8], &[u8]), ReadError> {
    let short = |what| SyntaxError::ShortFile(what).at(Place::Byte(file.len() as u64));
    let word = |at: usize, what| {
        let bytes = file.get(at..).and_then(<[u8]>::first_chunk).ok_or_else(|| short(what))?;
        Ok::<_, ReadError>(u32::from_le_bytes(*bytes) as usize)
    };
    let chunk = |at: usize, kind: &[u8; 4], what| {
        let length = word(at, what)?;
        let bytes = file.get(at + 8..).and_then(|rest| rest.get(..length));
        let bytes = bytes.ok_or_else(|| short(what))?;
        Ok::<_, ReadError>(file[at + 4..].starts_with(kind).then_some(bytes))
    };
    let is_padding = |byte: &u8| *byte == 0 || byte.is_ascii_whitespace();
    if !file.starts_with(b"glTF") {
        return Err(damaged("it does not start with `glTF`"));
    }
    match (word(4, "the header")?, word(8, "the header")?) {
        (2, length) if file.iter().skip(length).any(|byte| !is_padding(byte)) => {
            return Err(SyntaxError::LongFile.at(Place::Byte(length as u64)));
        }
        (2, _) => {}
        (version, _) => return Err(extended(format_args!("version {version} of glTF"))),
    }
    let json = chunk(HEADER_BYTES, b"JSON", "the rest of the JSON")?;
    let json = json.ok_or_else(|| damaged("its first chunk is not JSON"))?;
    let end = HEADER_BYTES + 8 + json.len();
    let data = (end < file.len()).then(|| chunk(end, b"BIN\0", "the rest of the data"));
    Ok((json, data.transpose()?.flatten().unwrap_or_default()))
}

fn placed(root: &Root, nodes: &[Whole]) -> Result<Vec<(usize, Transform)>, ReadError> {
    nodes.iter().map(|&at| Ok((at.0, transform(get(&root.nodes, at, "node")?)))).collect()
}

fn transform(node: &document::Node) -> Transform {
    if let Some(matrix) = node.matrix {
        return Transform([0, 4, 8, 12].map(|at| [0, 1, 2].map(|row| matrix[at + row].into())));
    }
    let [x, y, z, w] = node.rotation.unwrap_or([0.0, 0.0, 0.0, 1.0]).map(f64::from);
    // In 32 bits a quaternion has only nearly unit length.
    let s = 2.0 / (x * x + y * y + z * z + w * w);
    let turned = [
        [1.0 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)],
        [s * (x * y - z * w), 1.0 - s * (x * x + z * z), s * (y * z + x * w)],
        [s * (x * z + y * w), s * (y * z - x * w), 1.0 - s * (x * x + y * y)],
    ];
    let scale = node.scale.unwrap_or([1.0; 3]);
    let [a, b, c] = [0, 1, 2].map(|axis| turned[axis].map(|part| part * f64::from(scale[axis])));
    Transform([a, b, c, node.translation.unwrap_or_default().map(f64::from)])
}

fn read_mesh(mesh: &document::Mesh, buffer: &Buffer, gather: &mut Gather) -> Result<(), ReadError> {
    // Primitives may share their positions, which then are the same vertices.
    let mut first_vertices = HashMap::new();
    for primitive in &mesh.primitives {
        let mode = match primitive.mode.map_or(TRIANGLES, |mode| mode.0) {
            ..TRIANGLES => continue,
            mode @ (TRIANGLES | STRIP | FAN) => mode,
            _ => return Err(damaged("a primitive has an unknown mode")),
        };
        let Some(at) = primitive.attributes.position else { continue };
        let positions = buffer.positions(at)?;
        let first = match first_vertices.entry(at.0) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => {
                let first = *new.insert(gather.vertex_count());
                for at in 0..positions.len() {
                    gather.point(positions.point(at), WHOLE_FILE)?;
                }
                first
            }
        };
        let indices = primitive.indices.map(|at| buffer.indices(at)).transpose()?;
        let count = indices.as_ref().unwrap_or(&positions).len();
        if mode == TRIANGLES && count % 3 != 0 {
            return Err(damaged(format_args!("{count} corners do not make whole triangles")));
        }
        for k in 0..if mode == TRIANGLES { count / 3 } else { count.saturating_sub(2) } {
            let triangle = match mode {
                TRIANGLES => [3 * k, 3 * k + 1, 3 * k + 2],
                STRIP => [k, k + 1 + k % 2, k + 2 - k % 2],
                _ => [k + 1, k + 2, 0],
            };
            for at in triangle {
                let number = indices.as_ref().map_or(at, |indices| indices.index(at));
                if number >= positions.len() {
                    return Err(damaged(SyntaxError::UnknownVertex(number as i64)));
                }
                gather.corner(VertexId::new((first + number) as u32), WHOLE_FILE)?;
            }
            gather.close_polygon(WHOLE_FILE)?;
        }
    }
    Ok(())
}
