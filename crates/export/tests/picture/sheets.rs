//! Contact sheets.

use crate::{cube, elements, pieces, texts};
use orthohedra_export::picture::{Color, ContactSheet, PictureError, SolidFigure};

#[test]
fn cells_keep_their_order_with_or_without_a_picture() {
    let cube = SolidFigure::new(&cube()).size(ContactSheet::CELL_SIZE).draw().unwrap();
    let mut sheet = ContactSheet::new().columns(2);
    sheet.push(cube.clone(), "first").unwrap();
    sheet.push_missing("not planar", "second").unwrap();
    sheet.push(cube, "third").unwrap();
    let picture = sheet.draw();
    assert_eq!(texts(&picture), ["first", "not planar", "second", "third"]);
    assert_eq!(pieces(&picture, "stroke", Color::INK).len(), 6);
    let places: Vec<_> = elements(&picture, "text").iter().map(|t| t.numbers(["x", "y"])).collect();
    let [first, second, third] = [places[0], places[2], places[3]];
    assert!(first[0] < second[0] && first[1] == second[1]);
    assert!(first[0] == third[0] && first[1] < third[1]);
}

#[test]
fn a_full_sheet_refuses_more() {
    let mut sheet = ContactSheet::new();
    assert!(texts(&sheet.draw()).is_empty());
    (0..ContactSheet::MAX_CELLS).for_each(|index| sheet.push_missing("", index).unwrap());
    assert_eq!(sheet.push_missing("", ""), Err(PictureError::SheetFull));
}
