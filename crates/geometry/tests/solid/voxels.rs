//! Solids as sets of unit cubes: a slow model that shares nothing with the checker.

use orthohedra_geometry::{Point, Polyhedron, VertexId};
use std::collections::{BTreeMap, BTreeSet};

pub(crate) type Voxels = BTreeSet<Point>;

/// The cubes of the box between two points.
pub(crate) fn block(low: Point, high: Point) -> Voxels {
    let row = move |x, y| (low[2]..high[2]).map(move |z| [x, y, z]);
    (low[0]..high[0]).flat_map(|x| (low[1]..high[1]).flat_map(move |y| row(x, y))).collect()
}

/// The outlines of the boundary in each plane, unless two touch or one is a hole.
pub(crate) fn outlines(voxels: &Voxels) -> Option<BTreeSet<Vec<Point>>> {
    let mut sides = BTreeSet::new();
    for &cube in voxels {
        for (axis, up) in [0, 1, 2].into_iter().flat_map(|axis| [(axis, 0), (axis, 1)]) {
            let mut beside = cube;
            beside[axis] += 2 * up - 1;
            if voxels.contains(&beside) {
                continue;
            }
            let square = [(0, 0), (1 - up, up), (1, 1), (up, 1 - up)].map(|(t, s)| {
                let mut point = cube;
                point[axis] += up;
                point[(axis + 1) % 3] += s;
                point[(axis + 2) % 3] += t;
                point
            });
            for at in 0..4 {
                let (from, to) = (square[at], square[(at + 1) % 4]);
                if !sides.remove(&(axis, up, to, from)) {
                    sides.insert((axis, up, from, to));
                }
            }
        }
    }
    let mut next: BTreeMap<_, _> = sides.iter().map(|s| ((s.0, s.2), (s.1, s.3))).collect();
    if next.len() < sides.len() {
        return None;
    }
    let mut outlines = BTreeSet::new();
    while let Some(((axis, start), (up, mut point))) = next.pop_first() {
        // The walk starts at its least point, where a hole sets out along the other axis.
        if point[(axis + 1) % 3] - start[(axis + 1) % 3] != up {
            return None;
        }
        let mut walk = vec![start];
        while point != start {
            walk.push(point);
            point = next.remove(&(axis, point))?.1;
        }
        let at = |index: usize| walk[index % walk.len()];
        let turns = |&i: &usize| (0..3).any(|a| at(i - 1)[a] + at(i + 1)[a] != 2 * at(i)[a]);
        outlines.insert((walk.len()..2 * walk.len()).filter(turns).map(at).collect());
    }
    Some(outlines)
}

/// The polyhedron with these faces, in which equal points are one vertex.
pub(crate) fn weld(faces: impl IntoIterator<Item = Vec<Point>>) -> Polyhedron {
    let (mut ids, mut points) = (BTreeMap::new(), Vec::new());
    let mut id = |point: Point| {
        *ids.entry(point).or_insert_with(|| {
            points.push(point);
            VertexId::new(points.len() as u32 - 1)
        })
    };
    let faces = faces.into_iter().map(|face| face.into_iter().map(&mut id).collect::<Vec<_>>());
    let faces = faces.collect();
    Polyhedron::new(points, faces).unwrap()
}

/// Each face as its points, from the least one on.
pub(crate) fn rings(polyhedron: &Polyhedron) -> Vec<Vec<Point>> {
    let ring = |corners: &[VertexId]| {
        let mut ring: Vec<_> = corners.iter().map(|&vertex| polyhedron.point(vertex)).collect();
        let least = (0..ring.len()).min_by_key(|&at| ring[at]).unwrap();
        ring.rotate_left(least);
        ring
    };
    polyhedron.faces().iter().map(|(_, corners)| ring(corners)).collect()
}

/// Whether the faces are exactly the boundary of the cubes that they enclose.
pub(crate) fn bounds_its_voxels(polyhedron: &Polyhedron) -> bool {
    let mut rings = rings(polyhedron);
    let ([low, high], mut voxels) = (polyhedron.bounds(), Voxels::new());
    // By parity, each vertex flips the octant above it.
    for cube in block(low, high) {
        let is_below = |point: &&Point| (0..3).all(|axis| point[axis] <= cube[axis]);
        if polyhedron.points().iter().filter(is_below).count() % 2 == 1 {
            voxels.insert(cube);
        }
    }
    rings.sort();
    outlines(&voxels).is_some_and(|outlines| outlines.into_iter().eq(rings))
}
