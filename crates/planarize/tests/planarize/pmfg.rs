use crate::support::{complete, heaviest_first, keep_slowly, subgraph};
use orthohedra_planarize::{
    EdgeId, Graph, Order, PlanarizeError, Similarities, SubgraphFlaw, check_greedy_pmfg,
    check_greedy_pmfg_with, check_pmfg, maximal_planar_subgraph, pmfg, pmfg_with,
};
use std::ops::ControlFlow;

fn noise(key: usize) -> f64 {
    let mixed = (key as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 40) as f64 / 16_777_216.0
}

/// Random, with ties, constant, in clusters, of rank one, with hubs, on a line, and infinite.
const MODELS: [fn(usize, usize) -> f64; 8] = [
    |u, v| noise(u * 1000 + v) - 0.5,
    |u, v| (3.0 * noise(u * 1000 + v)).floor(),
    |_, _| 1.0,
    |u, v| f64::from((u ^ v).leading_zeros()) + noise(u * 1000 + v),
    |u, v| noise(u) * noise(v),
    |u, v| noise(u).max(noise(v)),
    |u, v| -(noise(u) - noise(v)).abs(),
    |u, v| [f64::INFINITY, 0.0, -0.0, f64::NEG_INFINITY][(4.0 * noise(u * 1000 + v)) as usize],
];

fn entries(side: usize, model: fn(usize, usize) -> f64) -> Vec<f64> {
    let entry = |u: usize, v: usize| if u == v { f64::NAN } else { model(u.min(v), u.max(v)) };
    (0..side * side).map(|at| entry(at / side, at % side)).collect()
}

fn weights(pairs: &Graph, matrix: &Similarities<'_>) -> Vec<f64> {
    pairs.edges().map(|(_, [u, v])| matrix.weight(u, v)).collect()
}

#[test]
fn it_equals_one_static_test_for_each_pair() {
    for (side, model) in [0, 1, 2, 3, 5, 12, 45].into_iter().flat_map(|n| MODELS.map(|m| (n, m))) {
        let (entries, pairs) = (entries(side, model), complete(side as u32));
        let matrix = Similarities::new(&entries, side).unwrap();
        let kept = keep_slowly(&pairs, heaviest_first(&pairs, &weights(&pairs, &matrix)));
        let found = pmfg(&matrix).unwrap();
        assert_eq!(found, subgraph(&pairs, &kept));
        check_pmfg(&matrix, &found).unwrap();
        check_greedy_pmfg(&matrix, &found).unwrap();

        let negated: Vec<_> = entries.iter().map(|entry| -entry).collect();
        let distances = Similarities::new(&negated, side).unwrap().lightest_first();
        assert_eq!(pmfg(&distances).unwrap(), found);
        check_greedy_pmfg(&distances, &found).unwrap();
    }
}

/// At this size queues are refilled, floods give up, and pairs change sides.
#[test]
fn filtering_changes_nothing() {
    let (side, pairs) = (260, complete(260));
    for model in MODELS {
        let mut entries = entries(side, model);
        let matrix = Similarities::new(&entries, side).unwrap();
        let weights = weights(&pairs, &matrix);
        let sorted = heaviest_first(&pairs, &weights);
        let expected = maximal_planar_subgraph(&pairs, Order::Given(&sorted)).unwrap();
        assert_eq!(&pmfg(&matrix).unwrap(), expected.graph());
        let by_weight = maximal_planar_subgraph(&pairs, Order::HeaviestFirst(&weights));
        assert_eq!(by_weight.unwrap(), expected);

        // Rounding below the diagonal breaks no tie.
        for at in (0..side * side).filter(|at| at / side > at % side) {
            entries[at] *= [1.0 - f64::EPSILON, 1.0 + f64::EPSILON][at % 2];
        }
        assert_eq!(&pmfg(&Similarities::new(&entries, side).unwrap()).unwrap(), expected.graph());
        entries.iter_mut().for_each(|entry| *entry = -*entry);
        let distances = Similarities::new(&entries, side).unwrap().lightest_first();
        assert_eq!(&pmfg(&distances).unwrap(), expected.graph());
    }
}

#[test]
fn single_precision_and_rows_give_the_same() {
    let entries = entries(30, MODELS[0]);
    let rows: Vec<Vec<f32>> =
        entries.chunks(30).map(|row| row.iter().map(|&entry| entry as f32).collect()).collect();
    let expected = pmfg(&Similarities::new(&entries, 30).unwrap());
    assert_eq!(pmfg(&Similarities::from_rows(&rows).unwrap()), expected);
}

#[test]
fn errors_name_the_first_place() {
    use PlanarizeError::{NanEntry, NotSquare, NotSymmetric};
    let spoiled = |changes: &[(usize, usize, f64)]| {
        let mut entries = entries(200, MODELS[0]);
        changes.iter().for_each(|&(row, column, entry)| entries[row * 200 + column] = entry);
        pmfg(&Similarities::new(&entries, 200).unwrap()).unwrap_err()
    };
    assert_eq!(spoiled(&[(3, 190, f64::NAN), (9, 10, 7.0)]), NanEntry { row: 3, column: 190 });
    assert_eq!(spoiled(&[(150, 4, f64::NAN)]), NanEntry { row: 150, column: 4 });
    assert_eq!(spoiled(&[(150, 4, f64::INFINITY)]), NotSymmetric { row: 4, column: 150 });
    assert_eq!(spoiled(&[(1, 2, 1.0), (2, 1, 1.0 + 1e-12)]), NotSymmetric { row: 1, column: 2 });
    let ragged = [vec![0.0, 1.0], vec![1.0]];
    let short_row = Some(NotSquare { rows: 2, row: 1, entries: 1 });
    assert_eq!(Similarities::from_rows(&ragged).err(), short_row);
    assert_eq!(Similarities::new(&[0.0; 3], 2).err(), short_row);
    assert_eq!(
        Similarities::new(&[0.0; 6], 2).err(),
        Some(NotSquare { rows: 2, row: 1, entries: 4 })
    );
    assert!(
        Similarities::new(&[0.0], 0).is_err() && Similarities::new(&[0.0], usize::MAX).is_err()
    );
}

#[test]
fn the_checker_rejects_broken_answers() {
    let entries = entries(6, MODELS[2]);
    let matrix = Similarities::new(&entries, 6).unwrap();
    let good = pmfg(&matrix).unwrap().all_ends().to_vec();
    let check = |ends: &[_]| check_pmfg(&matrix, &Graph::from_ends(6, ends.to_vec()).unwrap());
    assert_eq!(check(&good[1..]), Err(SubgraphFlaw::WrongSize));
    assert!(matches!(check(&[&good[1..], &good[1..2]].concat()), Err(SubgraphFlaw::NotSimple(_))));
    assert_eq!(check(&complete(6).all_ends()[..12]), Err(SubgraphFlaw::NotPlanar));
    let rotated = [&good[1..], &good[..1]].concat();
    assert_eq!(check(&rotated), Err(SubgraphFlaw::OutOfOrder(EdgeId::new(11))));
}

#[test]
fn the_greedy_check_rejects_the_lightest_first_graph_and_one_wrong_pair() {
    let entries = entries(40, MODELS[0]);
    let matrix = Similarities::new(&entries, 40).unwrap();
    let lightest = pmfg(&matrix.clone().lightest_first()).unwrap();
    let reversed =
        Graph::from_ends(40, lightest.all_ends().iter().rev().copied().collect()).unwrap();
    assert_eq!(check_pmfg(&matrix, &reversed), Ok(()));
    assert!(matches!(check_greedy_pmfg(&matrix, &reversed), Err(SubgraphFlaw::SkippedPair(..))));

    // Without one of its pairs, the greedy method is right up to that pair's turn.
    for &[u, v] in pmfg(&matrix).unwrap().all_ends().iter().step_by(7) {
        let mut without = entries.clone();
        (without[u.index() * 40 + v.index()], without[v.index() * 40 + u.index()]) = (-9.0, -9.0);
        let other = pmfg(&Similarities::new(&without, 40).unwrap()).unwrap();
        if !other.all_ends().contains(&[u, v]) {
            assert_eq!(check_greedy_pmfg(&matrix, &other), Err(SubgraphFlaw::SkippedPair(u, v)));
        }
    }
}

#[test]
fn symmetry_is_judged_against_the_largest_entry_and_the_precision() {
    let clean = entries(40, MODELS[0]);
    let expected = pmfg(&Similarities::new(&clean, 40).unwrap());
    let asymmetry = PlanarizeError::NotSymmetric { row: 0, column: 1 };
    let refusal = Err(asymmetry.clone());
    // Adds an error to the first pair or to all, below the diagonal. The largest entry is about 0.5.
    let spoiled = |error: f64, is_widespread: bool| -> Vec<f64> {
        let is_hit = |at: usize| at == 40 || (is_widespread && at / 40 > at % 40);
        clean.iter().enumerate().map(|(at, x)| if is_hit(at) { x + error } else { *x }).collect()
    };
    for scale in [2_f64.powi(-40), 1.0, 2_f64.powi(40)] {
        for (double, single, is_widespread) in [(5e-15, 2e-6, false), (5e-9, 1e-4, true)] {
            for (factor, expected) in [(1.0, &expected), (3.0, &refusal)] {
                let scaled =
                    |error| spoiled(factor * error, is_widespread).into_iter().map(|x| x * scale);
                let doubles: Vec<_> = scaled(double).collect();
                assert_eq!(&pmfg(&Similarities::new(&doubles, 40).unwrap()), expected);
                let singles: Vec<_> = scaled(single).map(|x| x as f32).collect();
                assert_eq!(&pmfg(&Similarities::new(&singles, 40).unwrap()), expected);
            }
        }
    }
    // An entry near 0 may even change its sign.
    let tiny = [1.0, 1e-17, 0.5, -1e-17, 1.0, 0.7, 0.5, 0.7, 1.0];
    assert!(pmfg(&Similarities::new(&tiny, 3).unwrap()).is_ok());
    assert!(asymmetry.to_string().ends_with("average the matrix with its transpose"));
}

#[test]
fn the_greedy_check_can_be_stopped_and_refuses_nan() {
    let mut entries = entries(200, MODELS[0]);
    let matrix = Similarities::new(&entries, 200).unwrap();
    let graph = pmfg(&matrix).unwrap();
    let result = check_greedy_pmfg_with(&matrix, &graph, || ControlFlow::Break(()));
    assert_eq!(result, Err(SubgraphFlaw::Unchecked(PlanarizeError::Stopped)));
    let column = (1..200).find(|&column| entries[column] < -0.4).unwrap();
    entries[column] = f64::NAN;
    let result = check_greedy_pmfg(&Similarities::new(&entries, 200).unwrap(), &graph);
    assert_eq!(result, Err(SubgraphFlaw::Unchecked(PlanarizeError::NanEntry { row: 0, column })));
}

#[test]
fn it_can_be_stopped() {
    let entries = entries(500, MODELS[0]);
    let result = pmfg_with(&Similarities::new(&entries, 500).unwrap(), || ControlFlow::Break(()));
    assert_eq!(result, Err(PlanarizeError::Stopped));
}
