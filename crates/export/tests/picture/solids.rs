//! Shaded solids, covers and hexagonal drawings.

use crate::{corner, cube, elements, pieces, simple, texts};
use orthohedra_export::picture::*;
use orthohedra_geometry::projection::Projection;
use orthohedra_geometry::{Polyhedron, PolyhedronFlaw};
use std::collections::BTreeSet;

#[test]
fn a_cube_is_three_rhombi_in_three_shades_at_the_size_asked_for() {
    let picture = SolidFigure::new(&cube()).size(200).draw().unwrap();
    let paths = elements(&picture, "path");
    assert_eq!(BTreeSet::from_iter(paths.iter().map(|path| path.get("fill"))).len(), 3);
    let rhombi = pieces(&picture, "stroke", Color::INK);
    assert_eq!(rhombi.iter().map(Vec::len).collect::<Vec<_>>(), [4, 4, 4]);
    assert!(rhombi.iter().all(|corners| corners.contains(&[86.603, 100.0])));
    assert!(rhombi[2].contains(&[86.603, 0.0]), "the z face is on top");
}

#[test]
fn only_visible_vertices_have_labels() {
    for (view, hidden) in [("iso", "0"), ("---", "7"), ("-5,3,2", "1")] {
        let picture = SolidFigure::new(&cube()).view(view.parse().unwrap()).labels(0..).draw();
        let labels = texts(&picture.unwrap());
        assert!(labels.len() == 7 && !labels.contains(&hidden.into()), "{view}: {labels:?}");
    }
    let solid = simple();
    let projection = Projection::new(&solid, View::ISOMETRIC).unwrap();
    let visible = (0..solid.points().len() as u32).filter(|&v| projection.is_visible(v.into()));
    let expected: Vec<_> = visible.map(|vertex| vertex.to_string()).collect();
    assert!(expected.len() < solid.points().len() - 1);
    assert_eq!(texts(&SolidFigure::new(&solid).labels(0..).draw().unwrap()), expected);
}

#[test]
fn the_cover_has_a_curve_and_a_ring_on_each_front_face() {
    let picture = SolidFigure::new(&corner()).cover(true).draw().unwrap();
    let curves = pieces(&picture, "stroke", Color::ACCENT);
    assert_eq!((curves.len(), elements(&picture, "circle").len()), (11, 11));
    let ends: Vec<_> = curves.iter().flat_map(|curve| [curve[0], curve[curve.len() - 1]]).collect();
    assert!(ends.iter().all(|end| ends.iter().filter(|other| *other == end).count() == 2));
}

#[test]
fn the_hexagonal_drawing_shows_the_whole_graph() {
    let picture = HexagonalFigure::new(&corner()).labels(0..).draw().unwrap();
    assert_eq!(texts(&picture).len(), 24);
    let edges = Axis::ALL.map(|axis| pieces(&picture, "stroke", Color::of_axis(axis)));
    assert_eq!(edges.each_ref().map(Vec::len), [12; 3]);
    assert_eq!(edges.concat().iter().map(|path| path.len() - 2).sum::<usize>(), 2);
}

#[test]
fn each_refusal_names_its_cause() {
    let not_corner = Err(PictureError::Projection(ProjectionError::NotCorner));
    assert_eq!(SolidFigure::new(&simple()).cover(true).draw(), not_corner);
    assert_eq!(HexagonalFigure::new(&simple()).draw(), not_corner);
    let view = "+-+".parse().unwrap();
    let from_behind = SolidFigure::new(&cube()).cover(true).view(view).draw();
    assert_eq!(from_behind, Err(PictureError::CoverOutOfSight(view)));

    let mirrored = cube().points().iter().map(|&[x, y, z]| [-x, y, z]).collect();
    let inside_out = Polyhedron::new(mirrored, cube().faces().clone()).unwrap();
    let flaw = Some(PictureError::Projection(PolyhedronFlaw::InsideOut.into()));
    assert_eq!(SolidFigure::new(&inside_out).draw().err(), flaw);
    assert_eq!(HexagonalFigure::new(&inside_out).draw().err(), flaw);
    assert_eq!(Viewer::new(&inside_out).err(), flaw);
}

#[test]
fn extreme_proportions_give_a_picture_of_ordinary_size() {
    let stretch = |&[x, y, z]: &[i32; 3]| [[i32::MIN, i32::MAX][x as usize], y, z];
    let needle =
        Polyhedron::new(cube().points().iter().map(stretch).collect(), cube().faces().clone());
    let needle = needle.unwrap();
    let solid = SolidFigure::new(&needle).labels(0..).cover(true);
    let flat = HexagonalFigure::new(&needle).labels(0..);
    for picture in [solid.draw(), solid.size(0).draw(), flat.draw()].map(Result::unwrap) {
        assert!(picture.size().iter().all(|side| (1.0..1400.0).contains(side)));
    }
}

#[test]
fn a_failed_write_is_reported() {
    let mut small = [0; 500];
    assert!(SolidFigure::new(&corner()).draw().unwrap().write_svg(&mut small[..]).is_err());
    assert!(Viewer::new(&cube()).unwrap().write_html(&mut small[..]).is_err());
}
