//! Reading back the JSON of `realize`, within the limit on size.

use orthohedra_geometry::{FaceId, Lists, VertexId};
use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::cell::Cell;
use std::fmt;
use std::io::{self, BufReader, Read};
use std::marker::PhantomData;
use std::rc::Rc;

/// The most bytes between two vertices or corners, which bounds a string and any member that is
/// skipped. It grows with the limit on size.
const GAP_BYTES_PER_VERTEX: usize = 8;
const LEAST_GAP_BYTES: usize = 1 << 20;
const LABEL_BYTES_PER_VERTEX: usize = 16;

type Polygons = Lists<FaceId, VertexId>;

/// One object of the input.
#[derive(Default)]
pub(crate) struct Listed {
    /// `None` in a refusal.
    pub(crate) geometry: Option<(Vec<[f64; 3]>, Polygons)>,
    pub(crate) labels: Lists<VertexId, u8>,
    pub(crate) class: Option<String>,
}

/// The objects of a stream, which may span lines. It ends after the first error.
pub(crate) fn read_polyhedra(
    input: impl Read,
    max_vertices: usize,
) -> impl Iterator<Item = serde_json::Result<Listed>> {
    let budget = Budget { max_vertices, gap: Rc::default() };
    let input = BufReader::with_capacity(1 << 16, Rationed { input, budget: budget.clone() });
    let mut parser = Some(serde_json::Deserializer::from_reader(input));
    std::iter::from_fn(move || {
        let json = parser.as_mut()?;
        budget.gap.set(0);
        let listed = match json.end() {
            Ok(()) => return None,
            Err(error) if error.is_io() => Err(error),
            Err(_) => json.deserialize_map(&budget),
        };
        parser.take_if(|_| listed.is_err());
        Some(listed)
    })
}

#[derive(Clone)]
struct Budget {
    max_vertices: usize,
    gap: Rc<Cell<usize>>,
}

impl Budget {
    /// Notes that a list, which may hold `share` elements for each vertex, has grown to `count`.
    fn allow(&self, count: usize, share: usize) -> Result<(), String> {
        self.gap.set(0);
        if count > self.max_vertices.saturating_mul(share).min(u32::MAX as usize / 2) {
            return Err(self.excess());
        }
        Ok(())
    }

    fn excess(&self) -> String {
        let most = self.max_vertices;
        format!("the polyhedron is too large for the limit of {most} vertices (--max-size)")
    }
}

struct Rationed<R> {
    input: R,
    budget: Budget,
}

impl<R: Read> Read for Rationed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Budget { max_vertices, gap } = &self.budget;
        if gap.get() > max_vertices.saturating_mul(GAP_BYTES_PER_VERTEX).max(LEAST_GAP_BYTES) {
            return Err(io::Error::other(self.budget.excess()));
        }
        self.input.read(buffer).inspect(|count| gap.set(gap.get().saturating_add(*count)))
    }
}

impl<'de> Visitor<'de> for &Budget {
    type Value = Listed;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object with \"vertices\" and \"faces\"")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Listed, A::Error> {
        let (mut listed, mut points, mut faces) = (Listed::default(), None, None);
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "vertices" if points.is_some() => {
                    return Err(de::Error::duplicate_field("vertices"));
                }
                "faces" if faces.is_some() => return Err(de::Error::duplicate_field("faces")),
                "vertices" => {
                    let points = points.insert(Vec::new());
                    map.next_value_seed(Each::new(|point: [f64; 3]| {
                        points.push(point);
                        self.allow(points.len(), 1)
                    }))?;
                }
                "faces" => {
                    map.next_value_seed(Faces(self, faces.insert(Lists::default())))?;
                }
                "labels" => map.next_value_seed(Each::new(|label: String| {
                    let labels = &mut listed.labels;
                    labels.push(label.bytes());
                    self.allow(labels.len(), 1)?;
                    self.allow(labels.items().len(), LABEL_BYTES_PER_VERTEX)
                }))?,
                "class" => listed.class = map.next_value()?,
                _ => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        listed.geometry = match (points, faces) {
            (Some(points), Some(faces)) => Some((points, faces)),
            (None, None) if listed.class.as_deref() == Some("none") => None,
            (None, _) => return Err(de::Error::missing_field("vertices")),
            (_, None) => return Err(de::Error::missing_field("faces")),
        };
        Ok(listed)
    }
}

/// An array whose elements go to a closure, which may refuse more.
struct Each<T, F>(F, PhantomData<T>);

impl<T, F: FnMut(T) -> Result<(), String>> Each<T, F> {
    fn new(take: F) -> Self {
        Self(take, PhantomData)
    }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T) -> Result<(), String>> DeserializeSeed<'de>
    for Each<T, F>
{
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T) -> Result<(), String>> Visitor<'de> for Each<T, F> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut elements: A) -> Result<(), A::Error> {
        while let Some(element) = elements.next_element()? {
            (self.0)(element).map_err(de::Error::custom)?;
        }
        Ok(())
    }
}

/// An array of arrays of vertices.
struct Faces<'a>(&'a Budget, &'a mut Polygons);

impl<'de> DeserializeSeed<'de> for Faces<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Faces<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array of faces")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        let Faces(budget, faces) = self;
        loop {
            let corners = Each::new(|vertex: u32| {
                faces.push_item(vertex.into());
                budget.allow(faces.items().len(), 3)
            });
            if elements.next_element_seed(corners)?.is_none() {
                return Ok(());
            }
            faces.close();
            budget.allow(faces.len(), 1).map_err(de::Error::custom)?;
        }
    }
}
