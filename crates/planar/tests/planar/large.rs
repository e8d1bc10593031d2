//! Deep searches and huge witnesses, on a stack too small for any recursion.

use crate::support::*;
use orthohedra_generate::Family;
use orthohedra_planar::*;

const N: u32 = 50_000;

fn on_a_small_stack(test: fn()) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(test).unwrap().join().unwrap();
}

fn cycle(n: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..n).map(move |v| (v, (v + 1) % n))
}

#[test]
fn planar_families_are_embedded_and_drawn() {
    on_a_small_stack(|| {
        for family in Family::GENERAL.iter().chain(&[Family::Prism]) {
            let sample = family.generate(N as usize, 1).unwrap();
            let graph = sample.graph();
            assert!(certify(graph) && certify(sample.shuffled(1).graph()), "{family}");
            assert_eq!(check_drawing(graph, &Drawing::new(&embed(graph).unwrap())), Ok(()));
        }
    });
}

#[test]
fn huge_obstructions_are_found() {
    on_a_small_stack(|| {
        let moebius_ladder = graph(cycle(N).chain((0..N / 2).map(|v| (v, v + N / 2))));
        assert!(!certify(&moebius_ladder));
        let star = [0, 1, 2, 3, 4].map(|i| (i * N / 5, (i + 2) % 5 * N / 5));
        let witness = embed(&graph(cycle(N).chain(star))).unwrap_err();
        assert_eq!((witness.kind(), witness.edges().len()), (KuratowskiKind::K5, N as usize + 5));
        for family in Family::NONPLANAR {
            assert!(!certify(family.generate(N as usize, 1).unwrap().shuffled(1).graph()));
        }
    });
}

#[test]
fn vertices_of_huge_degree_are_sorted() {
    on_a_small_stack(|| {
        // The search runs along the path and reaches the hub last, with all spokes as back edges.
        let spokes = (0..N).map(|i| (i * 7919 % N, N));
        let fan = graph(spokes.chain(cycle(N).take(N as usize - 1)));
        assert!(certify(&fan) && certify_outerplanar(&fan));
        let star = graph((1..N).map(|v| (0, v)));
        let full = triangulate(&embed(&star).unwrap()).unwrap();
        assert!(certify(full.graph()) && !certify_outerplanar(full.graph()));
    });
}

#[test]
#[ignore = "takes a gigabyte; run with --release -- --ignored"]
fn ten_million_vertices_need_no_stack() {
    on_a_small_stack(|| {
        for family in [Family::Path, Family::Cycle, Family::Prism, Family::Grid] {
            assert!(certify(family.generate(10_000_000, 1).unwrap().graph()), "{family}");
        }
    });
}
