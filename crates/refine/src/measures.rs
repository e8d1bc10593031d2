//! The box, volume and hidden surface of a polyhedron.

mod shadow;

use crate::mesh::{Levels, Mesh};
use orthohedra_geometry::{
    Axis, Convexity, Polyhedron, PolyhedronFlaw, Verdict, check_polyhedron, convexity_of,
};
use orthohedra_graph::Table;

/// How large a simple orthogonal polyhedron is, and how much of it can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measures {
    sides: [u32; 3],
    volume: u128,
    surface_area: u128,
    hidden_area: u128,
    convexity: Option<Convexity>,
}

impl Measures {
    /// Checks a polyhedron and measures it. The measures are exact for all `i32` coordinates.
    ///
    /// It takes O(n log n) time after [`check_polyhedron`], and O(n) space.
    ///
    /// # Errors
    /// The flaw that [`check_polyhedron`] finds, if the shape is not a simple orthogonal polyhedron.
    pub fn new(polyhedron: &Polyhedron) -> Result<Self, PolyhedronFlaw> {
        Ok(Self::with_verdict(polyhedron)?.0)
    }

    /// Like [`Measures::new`], but also gives the classes that the check has found.
    ///
    /// # Errors
    /// The flaw that [`check_polyhedron`] finds, if the shape is not a simple orthogonal polyhedron.
    pub fn with_verdict(polyhedron: &Polyhedron) -> Result<(Self, Verdict), PolyhedronFlaw> {
        let verdict = check_polyhedron(polyhedron)?;
        Ok((Self::of_checked(polyhedron), verdict))
    }

    pub(crate) fn of_checked(polyhedron: &Polyhedron) -> Self {
        let mesh = Mesh::new(polyhedron);
        let measures = Self::of_levels(&mesh, &mesh.levels_of(polyhedron));
        let convexity = (measures.hidden_area == 0).then(|| convexity_of(polyhedron)).flatten();
        Self { convexity, ..measures }
    }

    /// All measures but the convexity.
    pub(crate) fn of_levels(mesh: &Mesh, levels: &Levels) -> Self {
        let (mut volume, mut surface_area) = (0i128, 0);
        let mut looks_forward = Table::with_capacity(levels.len());
        for (face, &level) in levels.iter() {
            let (axis, area) = (mesh.axes[face], mesh.signed_area(face, levels));
            surface_area += area.unsigned_abs();
            looks_forward.push(area > 0);
            if axis == Axis::X {
                volume += area * i128::from(level);
            }
        }
        let shadows = Axis::ALL.map(|axis| shadow::area(mesh, levels, &looks_forward, axis));
        let hidden_area = surface_area - 2 * shadows.iter().sum::<u128>();

        Self {
            sides: mesh.sides_of_box(levels),
            volume: volume.unsigned_abs(),
            surface_area,
            hidden_area,
            convexity: None,
        }
    }

    /// The side lengths of its bounding box, along x, y and z.
    pub fn sides(&self) -> [u32; 3] {
        self.sides
    }

    /// The sum of the three side lengths of its bounding box.
    pub fn size(&self) -> u64 {
        self.sides.into_iter().map(u64::from).sum()
    }

    /// The volume of the solid.
    pub fn volume(&self) -> u128 {
        self.volume
    }

    /// The area of all faces.
    pub fn surface_area(&self) -> u128 {
        self.surface_area
    }

    /// The area that cannot be seen from outside along the axis perpendicular to it. It equals the
    /// surface area minus twice the total area of the projections along the three axes.
    pub fn hidden_area(&self) -> u128 {
        self.hidden_area
    }

    /// The hidden area divided by the surface area, from 0 to 1.
    pub fn hidden_share(&self) -> f64 {
        self.hidden_area as f64 / self.surface_area as f64
    }

    /// Whether the solid is orthogonally convex: every axis-parallel line meets it, surface
    /// included, in at most one interval.
    ///
    /// An orthogonally convex solid has no hidden area. The converse does not hold, because a line
    /// can touch the surface of two parts that lie on opposite sides of it.
    pub fn is_orthoconvex(&self) -> bool {
        self.convexity.is_some()
    }

    /// The strictest definition of orthogonal convexity that the solid meets, if it meets either.
    pub fn convexity(&self) -> Option<Convexity> {
        self.convexity
    }
}
