//! Rooted trees and forests.

use crate::elements::elements;
use orthohedra_picture::{Picture, PictureError, TreeFigure};

fn draw(parents: impl IntoIterator<Item = Option<usize>>) -> Result<Picture, PictureError> {
    let mut tree = TreeFigure::new();
    for (node, parent) in parents.into_iter().enumerate() {
        assert_eq!(tree.push(parent, 'R', "word ".repeat(node * 7 % 11)), node);
    }
    tree.draw()
}

#[test]
fn nodes_do_not_overlap_and_hang_below_their_parents() {
    // Two trees, in which parents come after their children.
    let parents: Vec<_> =
        (0..60).map(|i| (i < 58).then(|| i + 1 + i * 31 % 7 % (59 - i))).collect();
    let picture = draw(parents.clone()).unwrap();
    let boxes: Vec<_> = elements(&picture, "rect")[1..]
        .iter()
        .map(|r| r.numbers(["x", "y", "width", "height"]))
        .collect();
    assert_eq!(boxes.len(), 60);
    for (node, a) in boxes.iter().enumerate() {
        let is_apart =
            |b: &[f64; 4]| (0..2).any(|i| a[i] + a[i + 2] < b[i] || b[i] + b[i + 2] < a[i]);
        assert!(boxes[..node].iter().all(is_apart));
        assert!(parents[node].is_none_or(|parent| boxes[parent][1] + boxes[parent][3] < a[1]));
    }
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let path = || draw((0..20_000usize).map(|node| node.checked_sub(1))).unwrap().size();
    let [width, height] =
        std::thread::Builder::new().stack_size(128 << 10).spawn(path).unwrap().join().unwrap();
    assert!(width < 250.0 && height > 1e6);
}

#[test]
fn cycles_and_unknown_parents_are_refused() {
    assert_eq!(draw([None, Some(2), Some(1)]), Err(PictureError::NoRoot(1)));
    assert_eq!(draw([Some(0)]), Err(PictureError::NoRoot(0)));
    assert_eq!(draw([None, Some(usize::MAX)]), Err(PictureError::NoRoot(1)));
    assert!(elements(&draw([]).unwrap(), "text").is_empty());
}
