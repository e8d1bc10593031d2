//! Every job runs and passes its check, and the memory count is right.

use orthohedra_benches::{Case, Order, jobs, peak_bytes};
use std::hint::black_box;

/// One test, because the count sees the allocations of all threads.
#[test]
fn jobs_pass_their_checks_and_memory_is_counted() {
    for job in jobs() {
        for &family in &job.families {
            let id = Case { job, family, order: Order::Shuffled, size: 300 }.to_string();
            let task = id.parse::<Case>().unwrap().prepare().unwrap();
            task.run().and_then(|check| check()).unwrap_or_else(|error| panic!("{id}: {error:#}"));
            assert!(task.element_count() > 0, "{id}");
        }
    }

    let algorithms =
        "convex cover eulerian geometry graph layout orthohedra planar planarize refine spqr st";
    for name in algorithms.split(' ') {
        let is_in_overview =
            jobs().iter().any(|job| job.crate_name() == name && job.usual_count > 0);
        assert!(is_in_overview, "the default run has no job of {name}");
    }

    const MIB: usize = 1 << 20;
    let (bytes, ()) = peak_bytes(|| {
        drop(black_box(vec![0u8; 3 * MIB]));
        let mut grown = black_box(Vec::<u8>::with_capacity(MIB));
        grown.reserve_exact(4 * MIB);
        black_box(grown);
    });
    assert_eq!(bytes / MIB, 4);
}
