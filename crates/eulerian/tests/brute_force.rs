//! Colourings, separating triangles, parities and blocks, against their definitions.

use orthohedra_eulerian::{
    Atom, Axis, BlockTree, Complex, Dual, DualError, NodeId, Parity, RootError, Rotation,
    TriangleId, Triangulation, VertexId,
};
use orthohedra_generate::Family;
use orthohedra_graph::Graph;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeSet;

fn rotation(family: Family, size: usize, seed: u64) -> Rotation {
    family.generate(size, seed).unwrap().shuffled(seed).rotation().unwrap().clone()
}

fn triangulations() -> impl Strategy<Value = Triangulation> {
    let family = proptest::sample::select(Family::POLYHEDRA);
    (family, 12usize..90, any::<u64>())
        .prop_filter_map("it has a 2-edge cut", |(family, size, seed)| {
            Triangulation::new(&rotation(family, size, seed)).ok()
        })
}

fn corners(complex: &Complex, triangle: TriangleId) -> [NodeId; 3] {
    Axis::ALL.map(|axis| complex.corner(triangle, axis))
}

/// All mutually adjacent triples that are not faces.
fn separating_triples(complex: &Complex) -> BTreeSet<[NodeId; 3]> {
    let faces: BTreeSet<_> =
        complex.triangles().map(|triangle| corners(complex, triangle)).collect();
    let edges: BTreeSet<_> = faces.iter().flat_map(|&[x, y, z]| [[x, y], [y, z], [z, x]]).collect();
    let xy_edges = edges.iter().filter(|[x, _]| complex.axis(*x) == Axis::X);
    xy_edges
        .flat_map(|&[x, y]| complex.nodes().map(move |z| [x, y, z]))
        .filter(|&[x, y, z]| {
            edges.contains(&[y, z]) && edges.contains(&[z, x]) && !faces.contains(&[x, y, z])
        })
        .collect()
}

/// Floods from the root up to the triangle, and looks at the shade beyond it.
fn parity(complex: &Complex, root: TriangleId, triple: [NodeId; 3]) -> Parity {
    let (mut seen, mut stack) = (BTreeSet::from([root]), vec![root]);
    while let Some(triangle) = stack.pop() {
        for axis in Axis::ALL {
            let across = complex.across(triangle, axis);
            if [axis.next(), axis.previous()]
                .iter()
                .all(|&end| complex.corner(triangle, end) == triple[end])
            {
                return if across.shade() == root.shade() { Parity::Even } else { Parity::Odd };
            }
            if seen.insert(across) {
                stack.push(across);
            }
        }
    }
    unreachable!("the triple is not a triangle")
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_colourings_are_proper_and_follow_the_rotation(size in 8usize..200, seed: u64) {
        let rotation = rotation(Family::Mixed, size, seed);
        let dual = Dual::new(&rotation).unwrap();
        let complex = dual.complex();
        for triangle in complex.triangles() {
            prop_assert_eq!(dual.find_triangle(dual.vertex(triangle)), Some(triangle));
            let mut neighbors = Axis::ALL.map(|axis| dual.edge(triangle, axis)[1]);
            if triangle.shade() != TriangleId::new(0).shade() {
                neighbors.reverse();
            }
            let twice: Vec<_> = rotation.neighbors(dual.vertex(triangle)).cycle().take(5).collect();
            prop_assert!(twice.windows(3).any(|window| window == neighbors));
            for axis in Axis::ALL {
                let across = complex.across(triangle, axis);
                prop_assert_ne!(across.shade(), triangle.shade());
                prop_assert_eq!(complex.across(across, axis), triangle);
                prop_assert_eq!(complex.corner(across, axis.next()), complex.corner(triangle, axis.next()));
                prop_assert_eq!(complex.axis(complex.corner(triangle, axis)), axis);
            }
        }
        for node in complex.nodes() {
            prop_assert_eq!(complex.ring(node).count(), complex.degree(node));
        }
    }

    #[test]
    fn separating_triangles_are_the_triples_that_are_not_faces(triangulation in triangulations()) {
        let complex = triangulation.complex();
        let mut found: Vec<_> = triangulation.separating_triangles().iter().map(|cut| cut.nodes(complex)).collect();
        found.sort();
        prop_assert_eq!(found, Vec::from_iter(separating_triples(complex)));
    }

    #[test]
    fn odd_roots_are_those_with_no_even_triangle(triangulation in triangulations()) {
        let complex = triangulation.complex();
        let odd_roots = triangulation.odd_roots();
        let obstacles = triangulation.obstacles();
        prop_assert_eq!(obstacles.is_some(), odd_roots.is_empty());
        for root in complex.triangles() {
            let of = |cut: &orthohedra_eulerian::SeparatingTriangle| parity(complex, root, cut.nodes(complex));
            let parities: Vec<_> = triangulation.separating_triangles().iter().map(of).collect();
            prop_assert_eq!(odd_roots.contains(&root), !parities.contains(&Parity::Even));
            match triangulation.rooted_at(root) {
                Err(RootError::Even(cut)) => prop_assert_eq!(of(&cut), Parity::Even),
                other => prop_assert!(other.is_ok() && odd_roots.contains(&root)),
            }
            prop_assert!(obstacles.iter().all(|cuts| cuts.iter().any(|cut| of(cut) == Parity::Even)));
            prop_assert_eq!(triangulation.parities(root), Some(parities));
        }
    }

    #[test]
    fn blocks_are_four_connected_spheres(triangulation in triangulations()) {
        let tree = BlockTree::new(&triangulation);
        let complex = tree.rooted().complex();
        let cuts = triangulation.separating_triangles().len();
        prop_assert_eq!(tree.blocks().len(), cuts + 1);
        prop_assert_eq!(complex.triangle_count(), triangulation.complex().triangle_count() + 2 * cuts);
        prop_assert_eq!(complex.node_count(), triangulation.complex().node_count() + 3 * cuts);
        prop_assert!(complex.nodes().all(|node| complex.degree(node) >= 4));
        prop_assert!(separating_triples(complex).is_empty());
    }

    #[test]
    fn made_up_atoms_are_refused(seed: u64, ends in proptest::collection::vec((0u32..44, 0u32..44, 0usize..3), 1..4)) {
        let dual = Dual::new(&rotation(Family::FourConnected, 40, seed)).unwrap();
        let atom = |&(root, far, axis): &(u32, u32, usize)| Atom::new(root.into(), far.into(), Axis::ALL[axis]);
        let atoms: Vec<_> = ends.iter().map(atom).collect();
        prop_assert!(BlockTree::of_atoms(&dual, TriangleId::new(0), &atoms).is_err());
    }
}

#[test]
fn other_graphs_are_refused() {
    let dual = |edges: &[(u32, u32)]| {
        Dual::new(&Graph::from_edges(edges.iter().copied()).unwrap().adjacency())
    };
    assert_eq!(dual(&[]), Err(DualError::Empty));
    assert_eq!(dual(&[(0, 1)]), Err(DualError::NotCubic(VertexId::new(0))));
    assert_eq!(dual(&[(0, 1); 3]), Err(DualError::NotCubic(VertexId::new(0))));
    assert_eq!(
        dual(&[(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]),
        Err(DualError::NotBipartitePlane)
    );
    let k33: Vec<_> = (0..9).map(|edge| (edge / 3, 3 + edge % 3)).collect();
    assert_eq!(dual(&k33), Err(DualError::NotBipartitePlane));
    assert_eq!(
        Triangulation::new(&rotation(Family::Chain, 40, 1)),
        Err(DualError::NotTriconnected)
    );

    let prism = Triangulation::new(&rotation(Family::Prism, 12, 1)).unwrap();
    let far = TriangleId::new(12);
    assert_eq!(prism.rooted_at(far).err(), Some(RootError::UnknownTriangle(far)));
}

/// A debug assertion counts the steps. The order of the nodes decides what is met first.
#[test]
fn many_parallel_edges_are_refused_in_linear_time_in_any_order() {
    let chain = Family::Chain.generate(4_000, 1).unwrap();
    for seed in 0..100 {
        let refusal = Triangulation::new(chain.shuffled(seed).rotation().unwrap());
        assert_eq!(refusal, Err(orthohedra_eulerian::DualError::NotTriconnected));
    }
}
