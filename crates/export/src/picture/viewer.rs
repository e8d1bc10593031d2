//! One HTML page, complete in itself, on which to turn a polyhedron.

use super::{Axis, Color, PictureError, ProjectionError, View, face_color};
use orthohedra_geometry::projection::cover_curves;
use orthohedra_geometry::{Polyhedron, check_polyhedron, triangulate};
use orthohedra_picture::toolkit::canvas::append;
use orthohedra_picture::toolkit::html::Page;
use orthohedra_picture::toolkit::text;
use std::fmt::Display;
use std::io::{self, Write};

const BODY: &str = include_str!("viewer/body.html");
const STYLE: &str = include_str!("viewer/style.css");
const SCRIPTS: [&str; 4] = [
    include_str!("viewer/lines.js"),
    include_str!("viewer/render.js"),
    include_str!("viewer/controls.js"),
    include_str!("viewer/page.js"),
];

/// A page that works offline: turn and zoom the solid, point at a vertex for its label, and switch
/// the cover of a corner polyhedron on and off.
///
/// # Examples
///
/// ```
/// use orthohedra_export::picture::Viewer;
#[doc = include_str!("../cube.md")]
///
/// let mut html = Vec::new();
/// Viewer::new(&cube)?.title("A cube").labels('a'..).cover(true).write_html(&mut html)?;
/// assert!(String::from_utf8(html)?.contains("<title>A cube</title>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Viewer {
    /// The members of a JSON object, each followed by a comma.
    shape: String,
    /// What a screen reader says of the picture.
    summary: String,
    vertex_count: usize,
    title: String,
    labels: Vec<String>,
    view: View,
    cover: bool,
}

impl Viewer {
    /// Checks a polyhedron and prepares its page. O(n log² n) time and O(n) space.
    ///
    /// # Errors
    ///
    /// If it is not a simple orthogonal polyhedron.
    pub fn new(polyhedron: &Polyhedron) -> Result<Self, PictureError> {
        let verdict = check_polyhedron(polyhedron).map_err(ProjectionError::from)?;
        let triangles = triangulate(polyhedron).map_err(ProjectionError::from)?;
        let curves =
            if verdict.hidden().is_some() { cover_curves(polyhedron)? } else { Vec::new() };

        let mut shape = String::new();
        member(&mut shape, "points", polyhedron.points().as_flattened());
        member(&mut shape, "triangles", triangles.items().as_flattened());
        let owners = triangles.iter().flat_map(|(face, list)| list.iter().map(move |_| face));
        member(&mut shape, "faces", owners);
        let curves = curves.iter().map(|curve| {
            let (face, center, points) = (curve.face(), curve.center(), curve.points());
            format!("{{\"face\":{face},\"center\":{center:?},\"points\":{points:?}}}")
        });
        member(&mut shape, "cover", curves);

        let (vertex_count, faces) = (polyhedron.points().len(), polyhedron.faces().len());
        let class = verdict.class();
        let summary = format!("{class} polyhedron, {vertex_count} vertices, {faces} faces");
        Ok(Self {
            shape,
            title: summary.clone(),
            summary,
            vertex_count,
            labels: Vec::new(),
            view: View::ISOMETRIC,
            cover: false,
        })
    }

    /// Names the page. The default tells the class and the numbers of vertices and faces.
    pub fn title(self, title: impl Display) -> Self {
        Self { title: text::printable(title), ..self }
    }

    /// Gives labels in the order of the vertices. A vertex without one shows its number.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        Self { labels: text::labels(labels, self.vertex_count), ..self }
    }

    /// Opens the page at this view.
    pub fn view(self, view: View) -> Self {
        Self { view, ..self }
    }

    /// Opens the page with the cover on, if the polyhedron has one.
    pub fn cover(self, cover: bool) -> Self {
        Self { cover, ..self }
    }

    /// Writes the page, in time linear in its length.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_html(&self, out: impl Write) -> io::Result<()> {
        let page = Page { title: &self.title, style: STYLE, body: BODY, script: &SCRIPTS.concat() };
        page.write(out, &[("SUMMARY", &[&self.summary]), ("DATA", &[&self.json()])])
    }

    /// The JSON object that the page's scripts draw. The playground runs those scripts too.
    #[doc(hidden)]
    pub fn json(&self) -> String {
        let mut data = format!("{{{}", self.shape);
        member(&mut data, "labels", self.labels.iter().map(|label| quoted(label)));
        member(&mut data, "view", self.view.direction());
        let fills = Axis::ALL.map(face_color).into_iter().chain([Color::INK, Color::ACCENT]);
        member(&mut data, "colors", fills.map(|color| quoted(&color.to_string())));
        append(&mut data, format_args!("\"coverIsOn\":{}}}", self.cover));
        data
    }
}

/// Appends `"name":[items],`. The data are only such lists, for which serde_json would add 4 crates
/// to the 11 of a build without features.
fn member(json: &mut String, name: &str, items: impl IntoIterator<Item = impl Display>) {
    json.extend(["\"", name, "\":["]);
    for (index, item) in items.into_iter().enumerate() {
        append(json, format_args!("{}{item}", if index == 0 { "" } else { "," }));
    }
    json.push_str("],\n");
}

/// [`text::printable`] text as a JSON string that cannot end the script element around it.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('<', "\\u003c"))
}
