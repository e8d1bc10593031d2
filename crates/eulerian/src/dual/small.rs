//! A fast path for the search of [`colouring`](super::colouring), for graphs whose dart ids fit in
//! a byte.
//!
//! Its tables are on the stack, and indexing them needs no bounds checks. It does not branch on
//! whether a neighbour is new, because the processor could not predict that branch. On any invalid
//! input it gives up, and the general search then reports the error.

use super::colouring::BEAM;
use crate::complex::reds;
use crate::gluing::Gluing;
use crate::{Complex, TriangleId};
use core::hint::select_unpredictable;
use orthohedra_graph::{Axis, Rotation, Shade, Table, VertexId};

const MOST_VERTICES: usize = 84;
const NO_TRIANGLE: u8 = u8::MAX;

/// A dart by its place in the rotation. Vertex v has the slots 3v, 3v + 1 and 3v + 2, clockwise.
type Slot = u8;

/// A table that any byte indexes.
type ByByte<T> = [T; 256];

/// The slot that is 0, 1 or 2 clockwise steps from another, and then the vertex of that one.
static AROUND: ByByte<[u8; 4]> = {
    let (mut table, mut slot) = ([[0; 4]; 256], 0);
    while slot < 3 * MOST_VERTICES as u8 {
        let first = slot - slot % 3;
        table[slot as usize] = [slot, first + (slot + 1) % 3, first + (slot + 2) % 3, slot / 3];
        slot += 1;
    }
    table
};

fn vertex_of(slot: Slot) -> u8 {
    AROUND[usize::from(slot)][3]
}

/// The slot along `axis` of a vertex of this shade, from that along X. For the other shade the turn
/// is the other way, and so leads back.
fn turned(slot: Slot, axis: Axis, shade: Shade) -> Slot {
    match (axis, shade) {
        (Axis::X, _) => slot,
        (Axis::Y, Shade::Red) | (Axis::Z, Shade::Black) => AROUND[usize::from(slot)][1],
        (Axis::Z, Shade::Red) | (Axis::Y, Shade::Black) => AROUND[usize::from(slot)][2],
    }
}

struct Search {
    /// By slot, the dart.
    dart: ByByte<u8>,
    /// By dart, the slot of its twin.
    twin: ByByte<Slot>,
    /// By vertex, its triangle.
    triangle: ByByte<u8>,
    /// By triangle, the slot of its X edge.
    slot_of_x: ByByte<Slot>,
    /// By axis and triangle, the triangle beside it.
    across: [ByByte<u8>; 3],
}

/// The dual, and the vertex that each triangle stands for.
pub(super) fn search(rotation: &Rotation) -> Option<(Complex, Table<TriangleId, VertexId>)> {
    let (lists, count) = (rotation.lists(), rotation.lists().len());
    if !(1..=MOST_VERTICES).contains(&count) || !lists.all_have_len(3) {
        return None;
    }
    let mut search = Search {
        dart: [0; 256],
        twin: [0; 256],
        triangle: [NO_TRIANGLE; 256],
        slot_of_x: [0; 256],
        across: [[0; 256]; 3],
    };
    for (slot, (dart, copy)) in lists.items().iter().zip(&mut search.dart).enumerate() {
        *copy = dart.get() as u8;
        search.twin[usize::from(*copy ^ 1)] = slot as Slot;
    }
    search.triangle[0] = 0;
    let (mut done, mut free) = ([0, 1], [2, 1]);
    while done != free {
        search.visit_layer(Shade::Red, &mut done, &mut free)?;
        search.visit_layer(Shade::Black, &mut done, &mut free)?;
    }
    if free.map(usize::from) != [count, count + 1] || !search.is_consistent(count) {
        return None;
    }
    let ([x, y, z], id) = (&search.across, |&byte: &u8| TriangleId::new(byte.into()));
    let triangles = x[..count].iter().zip(y).zip(z).map(|((x, y), z)| [id(x), id(y), id(z)]);
    let complex = Gluing::from_neighbors(triangles).finish(&[]);
    // A double edge shows as a node of degree two.
    let is_simple = complex.nodes().all(|node| complex.degree(node) > 2);
    let vertex =
        search.slot_of_x[..count].iter().map(|&slot| VertexId::new(vertex_of(slot).into()));
    (is_simple && complex.is_spheres(1)).then(|| (complex, vertex.collect()))
}

impl Search {
    /// Visits the waiting triangles of one shade, unless the general search would postpone some.
    #[inline(always)]
    fn visit_layer(&mut self, shade: Shade, done: &mut [u8; 2], free: &mut [u8; 2]) -> Option<()> {
        let (done, end) = (&mut done[shade as usize], free[shade as usize]);
        if usize::from(end - *done) > 2 * BEAM {
            return None;
        }
        let free = &mut free[shade.opposite() as usize];
        while *done < end {
            let slot_of_x = self.slot_of_x[usize::from(*done)];
            for axis in Axis::ALL {
                let dart = self.dart[usize::from(turned(slot_of_x, axis, shade))];
                let arrival = self.twin[usize::from(dart)];
                let triangle = &mut self.triangle[usize::from(vertex_of(arrival))];
                let is_new = *triangle == NO_TRIANGLE;
                *triangle = select_unpredictable(is_new, *free, *triangle);
                self.across[axis][usize::from(*done)] = *triangle;
                // If the neighbour is not new, the next that is overwrites this.
                self.slot_of_x[usize::from(*free)] = turned(arrival, axis, shade);
                *free += 2 * u8::from(is_new);
            }
            *done += 2;
        }
        Some(())
    }

    /// Whether each edge of a red triangle leads to a black one, which gives it the same axis.
    fn is_consistent(&self, count: usize) -> bool {
        reds(count).all(|red| {
            let red = red.get() as u8;
            self.across.iter().all(|across| {
                let black = across[usize::from(red)];
                black % 2 == 1 && across[usize::from(black)] == red
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::colouring;
    use super::*;
    use crate::samples::{any_cubic, small_and_at_the_limits};

    #[test]
    fn it_agrees_with_the_general_search() {
        for rotation in small_and_at_the_limits() {
            let (small, count) = (search(&rotation), rotation.graph().vertex_count());
            // It may give up on a wide layer, which takes more than two beams of vertices.
            assert!(small.is_some() || count > 2 * BEAM);
            assert!(small.is_none() || small == colouring::search(&rotation).ok());
        }
    }

    #[test]
    fn it_accepts_just_what_the_general_search_does() {
        for rotation in any_cubic() {
            assert_eq!(search(&rotation), colouring::search(&rotation).ok());
        }
    }

    #[test]
    fn it_gives_up_if_one_vertex_is_turned_over() {
        for rotation in &small_and_at_the_limits()[..50] {
            assert!(search(rotation).is_some());
            for vertex in rotation.graph().vertices() {
                let mut lists = rotation.lists().clone();
                lists[vertex].reverse();
                assert_eq!(search(&Rotation::new(rotation.graph(), lists).unwrap()), None);
            }
        }
    }
}
