//! The measures of a valid shape, in the lengths of its file.

use orthohedra::refine::Measures;
use orthohedra_answers::json::Object;
use orthohedra_geometry::{Axis, Convexity, Point, Polyhedron, PolyhedronFlaw, Verdict, VertexId};
use std::fmt;

/// The most steps of the grid along a side. It leaves room in `i32` for a step more at each plane.
const MOST_STEPS: f64 = 1e9;

pub(super) struct Figures {
    /// Of the shape on a grid.
    measures: Measures,
    /// The length of a step of that grid, unless the shape lies on the whole numbers itself.
    step: Option<f64>,
}

impl Figures {
    /// Checks and measures a shape. `position` gives the true place of each vertex, in the same
    /// order along each axis.
    pub(super) fn new(
        polyhedron: &Polyhedron,
        position: impl Fn(VertexId) -> [f64; 3],
    ) -> Result<(Self, Verdict), PolyhedronFlaw> {
        let vertices = (0..polyhedron.points().len() as u32).map(VertexId::new);
        let positions = Vec::from_iter(vertices.map(position));
        if positions.iter().zip(polyhedron.points()).all(|(&at, own)| at == own.map(f64::from)) {
            return Self::on_grid(polyhedron, None);
        }
        let (points, step) = on_fine_grid(polyhedron.points(), &positions);
        let to_scale = Polyhedron::new(points, polyhedron.faces().clone());
        Self::on_grid(&to_scale.expect("only the coordinates have changed"), step)
    }

    fn on_grid(shape: &Polyhedron, step: Option<f64>) -> Result<(Self, Verdict), PolyhedronFlaw> {
        let (measures, verdict) = Measures::with_verdict(shape)?;
        Ok((Self { measures, step }, verdict))
    }

    /// A number of steps, or of their cubes, as a length or a volume.
    fn to_scale(&self, count: u128, dimension: i32) -> f64 {
        let Some(step) = self.step else { return count as f64 };
        let value = (0..dimension).fold(count as f64, |value, _| value * step);
        // Seven digits are what 32-bit floats hold, and then 0.1 reads as 0.1.
        format!("{value:.6e}").parse().unwrap_or(value)
    }

    fn sides(&self) -> [f64; 3] {
        self.measures.sides().map(|side| self.to_scale(side.into(), 1))
    }

    pub(super) fn put(&self, out: &mut Object) {
        out.put("box", self.sides());
        match self.step {
            None => out.put("volume", self.measures.volume()),
            Some(_) => out.put("volume", self.to_scale(self.measures.volume(), 3)),
        };
        out.put("hidden_share", self.measures.hidden_share());
        out.put("orthoconvex", self.measures.is_orthoconvex());
        out.put("orthoconvex_planes", self.measures.convexity() == Some(Convexity::Planes));
    }
}

impl fmt::Display for Figures {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([x, y, z], volume) = (self.sides(), self.to_scale(self.measures.volume(), 3));
        let hidden = 100.0 * self.measures.hidden_share();
        let lines = match self.measures.convexity() {
            Some(Convexity::Planes) => {
                "every axis-parallel line meets it in at most one piece, and so does every such plane"
            }
            Some(Convexity::Lines) => {
                "every axis-parallel line meets it in at most one piece, but some such plane does not"
            }
            None => "some axis-parallel line meets it in several pieces",
        };
        write!(
            formatter,
            "box {x} x {y} x {z}, volume {volume}, hidden share {hidden:.1}%; {lines}"
        )
    }
}

/// Moves the planes of `points` to a grid on which they lie as `positions` do, in the same order.
/// Its step is a power of ten, or `None` for 1 if that is exact.
fn on_fine_grid(points: &[Point], positions: &[[f64; 3]]) -> (Vec<Point>, Option<f64>) {
    let along = |axis: Axis| positions.iter().map(move |position| position[axis]);
    let lows = Axis::ALL.map(|axis| along(axis).fold(f64::MAX, f64::min));
    let offsets =
        || Axis::ALL.into_iter().flat_map(|axis| along(axis).map(move |at| at - lows[axis]));
    let extent = offsets().fold(0.0, f64::max).clamp(1e-290, f64::MAX);
    let is_whole = extent <= MOST_STEPS && offsets().all(|offset| offset.fract() == 0.0);
    let step = (!is_whole).then(|| 10f64.powi((extent / MOST_STEPS).log10().ceil() as i32));

    let mut moved = points.to_vec();
    for axis in Axis::ALL {
        let mut order = Vec::from_iter(0..points.len());
        order.sort_by_key(|&vertex| points[vertex][axis]);
        let mut level = -1;
        for plane in order.chunk_by(|&a, &b| points[a][axis] == points[b][axis]) {
            let steps = (positions[plane[0]][axis] - lows[axis]) / step.unwrap_or(1.0);
            level = (steps.round().min(MOST_STEPS) as i32).max(level + 1);
            plane.iter().for_each(|&vertex| moved[vertex][axis] = level);
        }
    }
    (moved, step)
}
