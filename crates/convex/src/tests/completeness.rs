//! The formula must accept every convex shape, or a refutation would prove nothing. These tests find
//! shapes without the formula, and then ask the whole formula about each.

use super::{fixtures, problem, read, shape};
use crate::compact::compact;
use crate::formula::Literal;
use crate::structure::PatchId;
use crate::{Convexity, Polyhedron, Problem};
use batsat::{BasicSolver, Lit, SolverInterface, lbool};

use orthohedra_geometry::{Point, check_convexity};
use orthohedra_graph::{Axis, Table, VertexId};
use std::collections::HashMap;

/// The whole formula, in a solver of its own.
struct Judge<'a> {
    problem: &'a Problem,
    solver: BasicSolver,
    lits: HashMap<usize, Lit>,
}

impl<'a> Judge<'a> {
    fn new(problem: &'a Problem) -> Self {
        let (mut solver, mut lits) = (BasicSolver::default(), HashMap::new());
        problem.cnf().unwrap().for_each_clause(|clause| {
            let lit = |literal: &Literal| {
                let new = || Lit::new(solver.new_var_default(), true);
                lits.entry(literal.variable()).or_insert_with(new).apply_sign(literal.is_positive())
            };
            let mut clause = clause.iter().map(lit).collect();
            solver.add_clause_reuse(&mut clause);
        });
        Self { problem, solver, lits }
    }

    /// Whether the formula has a solution in which the vertices have these points. Each face must
    /// have its own plane.
    fn accepts(&mut self, points: &[Point]) -> bool {
        let (formula, structure) = (&self.problem.formula, &self.problem.formula.structure);
        let mut levels = Table::<PatchId, _>::filled(structure.patches.len(), (0, Axis::X));
        let mut facts = Vec::new();
        for (vertex, star) in structure.stars.iter() {
            for local in Axis::ALL {
                let [here, there] = [vertex, star.neighbors[local]].map(|end| points[end.index()]);
                let global = Axis::ALL.into_iter().find(|&axis| here[axis] != there[axis]).unwrap();
                facts.push(formula.axis_of(star.atom, local, global));
                levels[star.patches[local]] = (here[global], global);
            }
        }
        for (a, b) in levels.ids().flat_map(|a| levels.ids().map(move |b| (a, b))) {
            facts.push(formula.below(a, b).is(levels[a] < levels[b]));
        }
        facts.sort_unstable();
        facts.dedup();
        let lit =
            |fact: &Literal| Some(self.lits.get(&fact.variable())?.apply_sign(fact.is_positive()));
        let assumptions: Vec<_> = facts.iter().filter_map(lit).collect();
        !facts.contains(&Literal::constant(false))
            && self.solver.solve_limited(&assumptions) == lbool::TRUE
    }

    /// How many of the 48 rotations and reflections of a shape the formula accepts.
    fn accepted_images(&mut self, shape: &Polyhedron) -> usize {
        let images = permutations(3)
            .into_iter()
            .flat_map(|axes| (0..8).map(move |signs| (axes.clone(), signs)));
        let is_accepted = |(axes, signs): &(Vec<usize>, usize)| {
            let image =
                |point: &Point| [0, 1, 2].map(|at| [1, -1][signs >> at & 1] * point[axes[at]]);
            self.accepts(&Vec::from_iter(shape.points().iter().map(image)))
        };
        images.filter(is_accepted).count()
    }
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    let inserted =
        |order: &Vec<usize>, place, item| [&order[..place], &[item], &order[place..]].concat();
    (0..count).fold(vec![vec![]], |orders, item| {
        orders
            .iter()
            .flat_map(|order| (0..=item).map(move |place| inserted(order, place, item)))
            .collect()
    })
}

/// The faces perpendicular to each axis, in every embedding of the graph. It tries all ways to give
/// the edges axes, except at vertex 0, and keeps those whose two-coloured cycles make a sphere.
fn embeddings(problem: &Problem) -> Vec<[Vec<Vec<u32>>; 3]> {
    let stars = &problem.formula.structure.stars;
    // For each vertex so far, its neighbour along each axis.
    let mut colourings = vec![vec![stars[VertexId::new(0)].neighbors]];
    for (vertex, star) in stars.iter().skip(1) {
        let extended = |earlier: &Vec<[VertexId; 3]>, order: &Vec<usize>| {
            let own = [0, 1, 2].map(|axis| star.neighbors[order[axis]]);
            let agrees =
                |axis: usize| earlier.get(own[axis].index()).is_none_or(|it| it[axis] == vertex);
            (0..3).all(agrees).then(|| [&earlier[..], &[own]].concat())
        };
        let orders = permutations(3);
        let all =
            colourings.iter().flat_map(|it| orders.iter().filter_map(|order| extended(it, order)));
        colourings = all.collect();
    }
    let faces = |neighbors: &Vec<[VertexId; 3]>| {
        Axis::ALL.map(|axis| {
            let ring = |start: VertexId| {
                let next = |&at: &VertexId| Some(neighbors[at.index()][stars[at].walk(axis)[1]]);
                let walk =
                    std::iter::successors(Some(start), |at| next(at).filter(|&it| it != start));
                Vec::from_iter(walk.map(VertexId::get))
            };
            Vec::from_iter(stars.ids().map(ring).filter(|ring| ring.iter().min() == ring.first()))
        })
    };
    let is_sphere = |faces: &[Vec<_>; 3]| faces.concat().len() == stars.len() / 2 + 2;
    colourings.iter().map(faces).filter(is_sphere).collect()
}

/// Holds the formula against all orders of the planes, in all embeddings. Returns the number of
/// embeddings, and that of convex shapes.
fn compare_with_all_orders(given: &Polyhedron, convexity: Convexity) -> (usize, usize) {
    let problem = problem(given, convexity);
    let (mut judge, embeddings) = (Judge::new(&problem), embeddings(&problem));
    let (mut convex, mut accepted) = (0, 0);
    for faces in &embeddings {
        let [xs, ys, zs] = faces.each_ref().map(|faces| permutations(faces.len()));
        let pairs = xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y)));
        for orders in pairs.flat_map(|(x, y)| zs.iter().map(move |z| [x, y, z])) {
            let mut points = vec![[0; 3]; given.points().len()];
            for axis in Axis::ALL {
                for (ring, &level) in faces[axis].iter().zip(orders[axis]) {
                    ring.iter().for_each(|&vertex| points[vertex as usize][axis] = level as i32);
                }
            }
            let shape = Polyhedron::from_indices(points, faces.concat()).unwrap();
            let is_convex = check_convexity(&shape, convexity).is_ok();
            let is_accepted = judge.accepts(shape.points());
            assert!(is_convex || !is_accepted, "{shape:?}");
            convex += usize::from(is_convex);
            accepted += usize::from(is_accepted);
        }
    }
    // The formula fixes two signs, so it keeps one of each four shapes that differ by half turns.
    assert_eq!(4 * accepted, convex);
    (embeddings.len(), convex)
}

#[test]
fn the_formula_accepts_exactly_the_convex_orders_of_the_smallest_graphs() {
    for convexity in Convexity::ALL {
        let found = Vec::from_iter(
            fixtures("smallest").iter().map(|it| compare_with_all_orders(it, convexity)),
        );
        assert_eq!(Vec::from_iter(found.iter().map(|it| it.0)), [1, 1, 1, 2]);
        assert!(found[0].1 == 4 && found.iter().all(|it| it.1 > 0), "{found:?}");
    }
}

/// A linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }
}

/// Moves random faces to random planes, as long as the exact checker finds the shape convex.
fn wander(mut shape: Polyhedron, convexity: Convexity, random: &mut Random) -> Polyhedron {
    for _ in 0..30 * shape.points().len() {
        let mut points = shape.points().to_vec();
        let ring = shape.faces().slices().nth(random.below(shape.faces().len())).unwrap();
        let is_flat = |&axis: &Axis| {
            ring.iter().all(|&it| shape.point(it)[axis] == shape.point(ring[0])[axis])
        };
        let axis = Axis::ALL.into_iter().find(is_flat).unwrap();
        let level = points[random.below(points.len())][axis] + random.below(5) as i32 - 2;
        ring.iter().for_each(|vertex| points[vertex.index()][axis] = level);
        let moved = Polyhedron::new(points, shape.faces().clone()).unwrap();
        if check_convexity(&moved, convexity).is_ok() {
            shape = moved;
        }
    }
    shape
}

/// Asks the formula about three random convex shapes of a graph. Returns how many of them are in
/// another embedding than the given one, and how many have a section of several pieces.
fn compare_with_random_shapes(
    given: &Polyhedron,
    convexity: Convexity,
    random: &mut Random,
) -> [usize; 2] {
    let problem = problem(given, convexity);
    let Some(mut shape) = shape(&problem) else { return [0; 2] };
    let (mut judge, mut flipped, mut branching) = (Judge::new(&problem), 0, 0);
    for _ in 0..3 {
        shape = wander(shape, convexity, random);
        flipped += usize::from(shape.faces() != given.faces());
        branching += usize::from(check_convexity(&shape, Convexity::Planes).is_err());
        let [apart, compacted] = [false, true].map(|shares_planes| compact(&shape, shares_planes));
        assert_eq!(check_convexity(&apart, convexity), Ok(()), "{shape:?}");
        assert_eq!(check_convexity(&compacted, convexity), Ok(()), "{shape:?}");
        assert_eq!(judge.accepted_images(&apart), 1, "{apart:?}");
    }
    [flipped, branching]
}

#[test]
fn the_formula_accepts_random_convex_shapes() {
    let random = &mut Random(1);
    let convexities = [Convexity::Lines, Convexity::Lines, Convexity::Planes].into_iter().cycle();
    let compare = |(given, convexity)| compare_with_random_shapes(&given, convexity, random);
    let found = Vec::from_iter(fixtures("small").into_iter().zip(convexities).map(compare));
    assert!(found.iter().any(|it| it[0] > 0) && found.iter().any(|it| it[1] > 0), "{found:?}");
}

#[test]
#[ignore = "it reads the file that the variable SHAPES names, as `realize --to json` writes it"]
fn the_formula_accepts_the_convex_shapes_of_other_graphs() {
    let random = &mut Random(1);
    for given in read(&std::env::var("SHAPES").unwrap()) {
        for convexity in Convexity::ALL {
            match given.points().len() {
                count @ ..=24 => println!(
                    "{count} {convexity}: all orders {:?}",
                    compare_with_all_orders(&given, convexity)
                ),
                count => println!(
                    "{count} {convexity}: random {:?}",
                    compare_with_random_shapes(&given, convexity, random)
                ),
            }
        }
    }
}
