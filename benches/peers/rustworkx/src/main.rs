//! rustworkx-core: `test`. The arguments, the file and the report are those of `../driver.h`.

use rustworkx_core::petgraph::graph::UnGraph;
use rustworkx_core::planar::is_planar;
use std::time::{Duration, Instant};

const REPEAT_FOR: Duration = Duration::from_millis(200);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let bytes = std::fs::read(std::env::args_os().nth(2).ok_or("usage: DRIVER test FILE")?)?;
    let words: Vec<_> = bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes).collect();
    let (&[n, m], edges) = words.as_chunks().0.split_first().ok_or("no header")?;

    let (mut times, mut answer) = (Vec::new(), false);
    while times.iter().sum::<Duration>() < REPEAT_FOR {
        let start = Instant::now();
        let mut graph = UnGraph::<(), ()>::with_capacity(n as usize, m as usize);
        for _ in 0..n {
            graph.add_node(());
        }
        for &[u, v] in edges {
            graph.add_edge(u.into(), v.into(), ());
        }
        answer = is_planar(&graph);
        times.push(start.elapsed());
    }
    times.sort_unstable();
    let summary = if answer { "planar" } else { "nonplanar" };
    println!("{m} {} {summary}", times[times.len() / 2].as_secs_f64());
    Ok(())
}
