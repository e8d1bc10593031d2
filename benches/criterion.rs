//! A criterion benchmark for each job, family, order and size.

use anyhow::Result;
use criterion::{BenchmarkId, Criterion, SamplingMode};
use orthohedra_benches::{Case, Order, PLANTED, SIZES, SIZES_VARIABLE, Task, jobs, peak_bytes};
use std::cell::LazyCell;

/// Larger results go unchecked, as some checkers take longer than their jobs.
const LARGEST_CHECKED: usize = 100_000;

/// Makes the input, and runs the job once to count its memory and check its result.
fn warm_up(case: Case) -> Result<Task> {
    let task = case.prepare()?;
    {
        let (bytes, outcome) = peak_bytes(|| task.run());
        let check = outcome?;
        if case.size <= LARGEST_CHECKED {
            check()?;
        }
        println!("\nelements and peak bytes: {} {bytes}", task.element_count());
    }
    Ok(task)
}

fn benchmark(criterion: &mut Criterion) {
    let sizes: Vec<usize> = match std::env::var(SIZES_VARIABLE) {
        Ok(list) => list.split(',').map(|size| size.parse().expect("a whole number")).collect(),
        Err(_) => SIZES.into(),
    };
    let is_named = |name| std::env::args().any(|argument| argument.contains(name));
    for job in jobs().iter().filter(|job| job.name != PLANTED || is_named(PLANTED)) {
        let mut group = criterion.benchmark_group(&job.name);
        group.sampling_mode(SamplingMode::Flat);
        for &family in &job.families {
            for order in [Order::Shuffled, Order::Natural] {
                for &size in &sizes {
                    let case = Case { job, family, order, size };
                    // Lazy, so that a case that the filter leaves out costs nothing.
                    let task = LazyCell::new(|| warm_up(case).unwrap());
                    group.bench_function(BenchmarkId::new(case.input_name(), size), |bencher| {
                        let task = &*task;
                        bencher.iter_custom(|runs| (0..runs).map(|_| task.time().unwrap()).sum());
                    });
                }
            }
        }
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(10).nresamples(2000).configure_from_args();
    benchmark(&mut criterion);
    criterion.final_summary();
}
