//! Pixels.

use crate::{cube, elements};
use orthohedra_export::picture::{
    BoxFigure, Color, Graph, GraphFigure, Picture, SolidFigure, TreeFigure,
};
use resvg::tiny_skia::Pixmap;

fn pixels(picture: &Picture) -> Pixmap {
    let mut bytes = Vec::new();
    picture.write_png(&mut bytes).unwrap();
    Pixmap::decode_png(&bytes).unwrap()
}

#[test]
fn each_face_of_a_cube_has_its_colour_in_its_place() {
    let picture = SolidFigure::new(&cube()).size(100).draw().unwrap();
    let pixels = pixels(&picture);
    assert_eq!([pixels.width(), pixels.height()], picture.size().map(|side| 2 * side as u32));
    let color_at = |[x, y]: [u32; 2]| {
        let pixel = pixels.pixel(pixels.width() * x / 100, pixels.height() * y / 100).unwrap();
        Color::rgb(pixel.red(), pixel.green(), pixel.blue()).to_string()
    };
    let fills: Vec<_> =
        elements(&picture, "path").iter().map(|p| p.get("fill").to_owned()).collect();
    assert_eq!(fills, [[30, 60], [70, 60], [50, 30]].map(color_at));
    assert_eq!(color_at([1, 1]), "#ffffff");
}

#[test]
fn labels_are_drawn_with_the_bundled_font() {
    let graph = Graph::new(1, []).unwrap();
    let with = |label| pixels(&GraphFigure::circular(&graph, []).labels([label]).draw().unwrap());
    assert!(with("a") == with("a"));
    assert!(with("a") != with("b") && with("λ") != with("Ж"));
}

#[test]
fn the_lines_of_a_large_layout_do_not_fade() {
    let graph = Graph::from_edges([(0, 1)]).unwrap();
    let (boxes, route) = ([[0, 0, 20, 2000], [20_000, 0, 20, 2000]], [[20, 1000], [20_000, 1000]]);
    let mut bytes = Vec::new();
    let picture = BoxFigure::new(&graph, boxes, [&route[..]]).unwrap().draw();
    picture.write_png_sized(&mut bytes, 200).unwrap();
    let pixels = Pixmap::decode_png(&bytes).unwrap();
    let darkness = |y| u32::from(255 - pixels.pixel(100, y).unwrap().red());
    assert!((0..pixels.height()).map(darkness).sum::<u32>() > 200);
}

#[test]
fn the_size_is_bounded() {
    let mut tree = TreeFigure::new();
    (0..300).for_each(|_| _ = tree.push(None, 'S', ""));
    let wide = tree.draw().unwrap();
    assert!(wide.size()[0] > 10_000.0);
    assert_eq!(pixels(&wide).width(), 4096);
    assert_eq!(wide.png_side(), Picture::MAX_PNG_SIDE);
    for side in [0, Picture::MAX_PNG_SIDE + 1, u32::MAX] {
        let error = wide.write_png_sized(std::io::sink(), side).unwrap_err();
        assert_eq!(error.kind(), std::io::ErrorKind::InvalidInput);
    }
}
