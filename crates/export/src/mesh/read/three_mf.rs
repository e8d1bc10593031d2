//! Reading 3MF: the objects on its build plate, from one model or, as slicers write it, several.

mod package;
mod slicers;

use super::ReadError;
use super::gather::{Gather, Limits};
use super::scene::{Node, Part, Scene, Transform, WHOLE_FILE};
use crate::mesh::numbers::{Digits, Numbers};
use crate::mesh::soup::{Places, Soup};
use crate::mesh::{MeshFormat, SyntaxError};
use hashbrown::HashMap;
use orthohedra_geometry::VertexId;
use package::{Entry, Package, Tag, damaged, part_key};

/// Parts of the names of the extensions that a file may require. None of them changes a shape.
const KNOWN_EXTENSIONS: &[&str] = &["/core/", "/production/", "/material/", "/trianglesets/"];

/// The most characters of a name that a message quotes.
const QUOTED_NAME: usize = 100;

/// Where nearly every package has its root model.
const USUAL_ROOT: &str = "3D/3dmodel.model";

pub(super) fn read(file: &[u8], limits: Limits) -> Result<Soup, ReadError> {
    let mut package = Package::open(file, limits)?;
    let mut gather = Gather::new(limits, Places::Memory, 0);
    let mut models = Models::new(limits);
    models.number_of(&root_model(&mut package)?);
    let mut next = 0;
    while let Some(name) = models.names.get(next).cloned() {
        models.read(next, &mut package.entry(&name)?, &mut gather)?;
        next += 1;
    }
    for (id, kind) in slicers::unprinted_parts(&mut package)? {
        let (node, last) = (models.objects.get(&(0, id)), models.nodes.len());
        if let Some(node) = node.and_then(|&node| models.nodes[node].as_mut()) {
            // As the last child, it is reported only if no component has a type of its own to report.
            node.children.push((last, Transform::IDENTITY));
            let refusal = Some(not_solid(format!("a part of object {id}"), &kind));
            models.nodes.push(Some(Node { refusal, ..Node::default() }));
        }
    }
    for (&(model, id), &node) in &models.objects {
        models.nodes[node].get_or_insert_with(|| {
            let name = String::from_iter(models.names[model].escape_debug().take(QUOTED_NAME));
            let refusal = Some(damaged(format_args!("{name} has no object {id}")));
            Node { refusal, ..Node::default() }
        });
    }
    let parts = gather.finish(Numbers::Decimal(models.digits));
    let nodes = models.nodes.into_iter().flatten().collect();
    Scene { format: MeshFormat::ThreeMf, parts, nodes, roots: models.build }.flatten(limits)
}

/// The name of the model that the package's relationships point to.
fn root_model(package: &mut Package) -> Result<String, ReadError> {
    if !package.has("_rels/.rels") && package.has(USUAL_ROOT) {
        return Ok(USUAL_ROOT.to_owned());
    }
    let mut relationships = package.entry("_rels/.rels")?;
    while let Some(tag) = relationships.next_within("Relationships")? {
        if tag.text("Type")?.is_some_and(|kind| kind.ends_with("/3dmodel")) {
            return Ok(tag.required("Target")?.into_owned());
        }
    }
    drop(relationships);
    let usual = package.has(USUAL_ROOT).then(|| USUAL_ROOT.to_owned());
    usual.ok_or_else(|| damaged("_rels/.rels names no model"))
}

fn not_solid(part: String, kind: &str) -> ReadError {
    ReadError::NotSolid { part, kind: kind.escape_debug().take(QUOTED_NAME).collect() }
}

/// What the models of a package have said so far.
struct Models {
    /// The models that were named, the root first, and the place of each among them.
    names: Vec<String>,
    numbers: HashMap<Vec<u8>, usize>,
    /// The node for a model and an object's id. It is empty until the object has been read.
    objects: HashMap<(usize, u32), usize>,
    nodes: Vec<Option<Node>>,
    build: Vec<(usize, Transform)>,
    unit: Option<String>,
    digits: Digits,
    mentions: u64,
    limits: Limits,
}

impl Models {
    fn new(limits: Limits) -> Self {
        let (names, numbers, objects, nodes, build, unit, digits) = Default::default();
        Self { names, numbers, objects, nodes, build, unit, digits, mentions: 0, limits }
    }

    fn number_of(&mut self, path: &str) -> usize {
        let name = path.trim_start_matches('/');
        *self.numbers.entry(part_key(name)).or_insert_with(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }

    fn node_of(&mut self, model: usize, id: u32) -> Result<usize, ReadError> {
        self.mentions += 1;
        self.limits.check(self.mentions, self.limits.vertices, WHOLE_FILE)?;
        Ok(*self.objects.entry((model, id)).or_insert_with(|| {
            self.nodes.push(None);
            self.nodes.len() - 1
        }))
    }

    fn read(
        &mut self,
        model: usize,
        xml: &mut Entry,
        gather: &mut Gather,
    ) -> Result<(), ReadError> {
        while let Some(tag) = xml.next_within("model")? {
            match tag.name() {
                _ if tag.is_extension() => {}
                "model" => self.check_model(&tag)?,
                "object" => {
                    let id = tag.number("id")?;
                    let node = self.node_of(model, id)?;
                    if self.nodes[node].is_some() {
                        return Err(tag.damaged(format_args!("two objects have the id {id}")));
                    }
                    let name = tag.text("name")?.map_or(String::new(), |name| {
                        format!(" ({:?})", String::from_iter(name.chars().take(QUOTED_NAME)))
                    });
                    let kind = tag.text("type")?.filter(|kind| !["model", ""].contains(&&**kind));
                    let refusal = kind.map(|kind| not_solid(format!("object {id}{name}"), &kind));
                    self.nodes[node] = Some(self.read_object(model, xml, gather, refusal)?);
                }
                "item" if model == 0 => {
                    let item = self.reference(model, &tag)?;
                    self.build.push(item);
                }
                _ => {}
            }
        }
        xml.finish()
    }

    fn check_model(&mut self, tag: &Tag) -> Result<(), ReadError> {
        let extended = |feature| Err(ReadError::extended(MeshFormat::ThreeMf, feature));
        let required = tag.text("requiredextensions")?.unwrap_or_default();
        // Each takes a search through the attributes, and four are all that can be met.
        for (count, prefix) in required.split_whitespace().enumerate() {
            // Some writers give the namespace in place of its prefix.
            let name = tag.text(prefix)?.unwrap_or(prefix.into());
            if count > 8 || !KNOWN_EXTENSIONS.iter().any(|known| name.contains(known)) {
                return extended(format!("the extension {}", name.escape_debug()));
            }
        }
        let unit = tag.text("unit")?.unwrap_or("millimeter".into());
        if *self.unit.get_or_insert_with(|| unit.to_string()) != unit {
            return extended("models in different units".into());
        }
        Ok(())
    }

    fn read_object(
        &mut self,
        model: usize,
        xml: &mut Entry,
        gather: &mut Gather,
        mut refusal: Option<ReadError>,
    ) -> Result<Node, ReadError> {
        let (first, mut children) = (gather.vertex_count(), Vec::new());
        let part = Part::read(gather, |gather| {
            while let Some(tag) = xml.next_within("object")? {
                match tag.name() {
                    name @ ("beamlattice" | "booleanshape" | "displacementmesh" | "levelset") => {
                        let feature = format_args!("the element <{name}>");
                        refusal.get_or_insert(ReadError::extended(MeshFormat::ThreeMf, feature));
                    }
                    _ if tag.is_extension() => {}
                    "vertex" => _ = gather.point(self.point(&tag)?, WHOLE_FILE)?,
                    "triangle" => read_triangle(&tag, first, gather)?,
                    "component" => children.push(self.reference(model, &tag)?),
                    _ => {}
                }
            }
            Ok(())
        })?;
        Ok(Node { part, children, refusal })
    }

    fn point(&mut self, tag: &Tag) -> Result<[f64; 3], ReadError> {
        let mut coordinate = |name| {
            let text = tag.required(name)?;
            self.digits.note(text.as_bytes());
            tag.parse(name, &text)
        };
        Ok([coordinate("x")?, coordinate("y")?, coordinate("z")?])
    }

    /// The object that an item or a component places, and where.
    fn reference(&mut self, model: usize, tag: &Tag) -> Result<(usize, Transform), ReadError> {
        let filled = |name| tag.text(name).map(|text| text.filter(|text| !text.trim().is_empty()));
        let model = filled("path")?.map_or(model, |path| self.number_of(&path));
        let mut transform = Transform::IDENTITY;
        if let Some(text) = filled("transform")? {
            let entries = transform.0.as_flattened_mut();
            if text.split_whitespace().count() != entries.len() {
                return Err(tag.damaged("a transform needs 12 numbers"));
            }
            for (entry, word) in entries.iter_mut().zip(text.split_whitespace()) {
                *entry = tag.parse("transform", word)?;
            }
        }
        Ok((self.node_of(model, tag.number("objectid")?)?, transform))
    }
}

fn read_triangle(tag: &Tag, first_vertex: usize, gather: &mut Gather) -> Result<(), ReadError> {
    for name in ["v1", "v2", "v3"] {
        let number: u32 = tag.number(name)?;
        if number as usize >= gather.vertex_count() - first_vertex {
            return Err(tag.damaged(SyntaxError::UnknownVertex(number.into())));
        }
        gather.corner(VertexId::new(first_vertex as u32 + number), WHOLE_FILE)?;
    }
    gather.close_polygon(WHOLE_FILE)
}
