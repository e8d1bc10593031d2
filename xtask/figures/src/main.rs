//! The figures of the manual and of the crates' documentation, drawn by the project's own crates.

mod concepts;
mod convex;
mod dual;
mod layout;
mod refined;
mod sketch;

use anyhow::{Context, Result, ensure};
use orthohedra::{Class, Options, Polyhedron, Skeleton, VertexId, realize};
use orthohedra_export::picture::{
    GraphFigure, HexagonalFigure, Picture, SolidFigure, TreeFigure, View,
};
use orthohedra_formats::{ReadOptions, Reader};
use orthohedra_generate::{Family, Rotation};
use orthohedra_planar::{Drawing, Embedding};
use orthohedra_spqr::SpqrTree;
use std::fs;
use std::path::Path;

const SIZE: u32 = 300;

/// Draws the figures of the manual and of the crates' documentation.
#[derive(clap::Parser)]
#[command(bin_name = "cargo xtask figures")]
struct Arguments {
    /// Write nothing, and fail if a figure is out of date.
    #[arg(long)]
    check: bool,
}

fn workspace() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn main() -> Result<()> {
    let arguments: Arguments = clap::Parser::parse();
    let mut files = crate_figures()?;
    for (name, picture) in manual_figures()? {
        files.push(("docs", name, svg(&picture)?));
    }
    for (home, name, svg) in files {
        let folder = workspace().join(home).join("figures");
        let path = folder.join(format!("{name}.svg"));
        // The crates include their figures in their docs, so writing one again would rebuild them.
        if fs::read(&path).is_ok_and(|old| old == svg) {
            continue;
        }
        ensure!(!arguments.check, "{} is out of date: run `cargo xtask figures`", path.display());
        fs::create_dir_all(folder)?;
        fs::write(path, svg)?;
    }
    Ok(())
}

fn svg(picture: &Picture) -> Result<Vec<u8>> {
    let mut svg = Vec::new();
    picture.write_svg(&mut svg)?;
    Ok(svg)
}

fn rotation(family: Family, vertices: usize, seed: u64) -> Result<Rotation> {
    family.generate(vertices, seed)?.rotation().cloned().context("the graph is not planar")
}

fn solid(polyhedron: &Polyhedron) -> Result<Picture> {
    Ok(SolidFigure::new(polyhedron).view(View::clearest(polyhedron)).size(SIZE).draw()?)
}

/// A crate is packaged with its own figures, and its doc comments include them.
fn crate_figures() -> Result<Vec<(&'static str, &'static str, Vec<u8>)>> {
    let plane = dual::PlaneDual::new(&rotation(Family::TruncatedOctahedron, 0, 0)?)?;
    Ok(vec![
        ("crates/graph", "darts", concepts::darts()?),
        ("crates/planar", "faces", concepts::faces()?),
        ("crates/spqr", "skeletons", concepts::skeletons()?),
        ("crates/st", "st-order", svg(&concepts::st_order()?)?),
        ("crates/cover", "cover", svg(&plane.cover()?)?),
    ])
}

fn manual_figures() -> Result<Vec<(&'static str, Picture)>> {
    let named = |family: Family| solid(realize(rotation(family, 0, 0)?.graph())?.polyhedron());
    // One graph runs through all steps.
    let example = rotation(Family::TruncatedOctahedron, 0, 0)?;
    let skeleton = Skeleton::from_rotation(&example)?;
    let corner = skeleton.realize_with(Options::new().hidden(VertexId::new(0)))?.into_polyhedron();
    let larger = Skeleton::from_rotation(&rotation(Family::FourConnected, 80, 2)?)?;
    let numbered = |class| solid(larger.realize_with(Options::new().class(class))?.polyhedron());
    let mixed = Skeleton::from_rotation(&rotation(Family::Mixed, 140, 5)?)?;
    let glued = |compact| solid(mixed.realize_with(Options::new().compact(compact))?.polyhedron());
    let plane = dual::PlaneDual::new(&example)?;
    let file = fs::File::open(workspace().join("samples/chamfered-cube.txt"))?;
    let sample = Reader::new(file, &ReadOptions::default())?.next().context("it is empty")??;
    let sample = realize(sample.graph())?;
    Ok(vec![
        ("sample", SolidFigure::new(sample.polyhedron()).draw()?),
        ("class-corner", named(Family::TruncatedRhombicDodecahedron)?),
        ("class-xyz", named(Family::NotCorner)?),
        ("class-simple", named(Family::TwoCubes)?),
        ("graph", with_a_hexagon_outside(&example)?),
        ("dual", plane.colouring()?),
        ("spqr", spqr_tree(&rotation(Family::Chain, 48, 1)?)?),
        ("separating", dual::PlaneDual::new(&rotation(Family::Nested, 14, 1)?)?.separating()?),
        ("cover-on-shape", SolidFigure::new(&corner).cover(true).size(SIZE).draw()?),
        ("cover", plane.cover()?),
        ("sweep", plane.staircase(&corner)?),
        ("labeling", plane.labeling()?),
        ("levels", numbered(Class::Corner)?),
        ("ranks", numbered(Class::Xyz)?),
        ("hexagonal", HexagonalFigure::new(&corner).size(SIZE + SIZE / 4).draw()?),
        ("glued", glued(false)?),
        ("compact", glued(true)?),
        ("layout", layout::draw(&workspace().join("samples/tcp.dot"))?),
        ("containers", layout::draw(&workspace().join("samples/shop.dot"))?),
        ("refined", refined::before_and_after()?),
        ("convex", convex::shapes()?),
    ])
}

fn with_a_hexagon_outside(rotation: &Rotation) -> Result<Picture> {
    let embedding = Embedding::from_rotation(rotation.clone())?;
    let faces = embedding.faces();
    let hexagon = faces.boundaries().iter().find(|(_, darts)| darts.len() == 6);
    let drawing = Drawing::spread(&embedding.with_outer_face(hexagon.context("no hexagon")?.1[0])?);
    Ok(GraphFigure::new(rotation.graph(), drawing.points().iter().copied()).size(SIZE).draw()?)
}

fn spqr_tree(rotation: &Rotation) -> Result<Picture> {
    let mut figure = TreeFigure::new();
    for node in SpqrTree::new(rotation.graph())?.nodes() {
        let caption = format!("{} vertices", node.skeleton().graph().vertex_count());
        figure.push(node.parent().map(|parent| parent.id().index()), node.kind(), caption);
    }
    Ok(figure.draw()?)
}
