//! Testing a large graph in pieces, each of whole components, on several threads.

use crate::cores;
use orthohedra_graph::toolkit::{lowest_in_component, spawn_or_defer};
use orthohedra_graph::{Graph, Id, Lists, Table, VertexId, define_id};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

/// Components are gathered until a piece has so many vertices, which pays for handing it out.
const PIECE_VERTICES: u32 = 1 << 14;

define_id! {
    /// Some components that are tested together.
    pub(super) struct PieceId;
}

/// Whether a graph is planar, which it is if each of its components is.
#[inline]
pub(super) fn is_planar(graph: &Graph) -> bool {
    let is_large = graph.vertex_count().min(graph.edge_count()) > 2 * PIECE_VERTICES as usize;
    match (is_large && cores::at_hand().get() > 1).then(|| Pieces::of(graph)).flatten() {
        Some(pieces) => pieces.are_planar(),
        None => orthohedra_planar::is_planar(graph),
    }
}

struct Pieces {
    vertex_counts: Table<PieceId, u32>,
    /// Each piece numbers its vertices from 0.
    edges: Lists<PieceId, [VertexId; 2]>,
}

impl Pieces {
    /// There are none if one would be most of the graph.
    fn of(graph: &Graph) -> Option<Self> {
        // `Components` would search the graph, which is itself much of the test, and on one thread.
        let lowest = lowest_in_component(graph);
        let mut sizes = Table::filled(graph.vertex_count(), 0u32);
        lowest.values().iter().for_each(|&lowest| sizes[lowest] += 1);
        if sizes.values().iter().any(|&size| size as usize > graph.vertex_count() / 4 * 3) {
            return None;
        }
        let mut vertex_counts = Table::<PieceId, u32>::default();
        // The piece of each vertex, and its number there.
        let mut places = Table::<VertexId, (PieceId, VertexId)>::with_capacity(sizes.len());
        let (mut last, mut promised) = (vertex_counts.push(0), 0);
        for (vertex, &lowest) in lowest.iter() {
            if vertex == lowest && promised >= PIECE_VERTICES {
                (last, promised) = (vertex_counts.push(0), 0);
            }
            promised += sizes[vertex];
            let piece = if vertex == lowest { last } else { places[lowest].0 };
            places.push((piece, VertexId::new(vertex_counts[piece])));
            vertex_counts[piece] += 1;
        }
        drop((lowest, sizes));
        let placed = |&[u, v]: &[VertexId; 2]| (places[u].0, [places[u].1, places[v].1]);
        let edges = Lists::grouped(vertex_counts.len(), graph.all_ends().iter().map(placed));
        Some(Self { vertex_counts, edges })
    }

    fn are_planar(&self) -> bool {
        let (next, are_planar) = (AtomicUsize::new(0), AtomicBool::new(true));
        let work = || {
            while are_planar.load(Ordering::Relaxed)
                && let piece = PieceId::from_index(next.fetch_add(1, Ordering::Relaxed))
                && let Some(edges) = self.edges.get(piece)
            {
                let graph = Graph::from_ends(self.vertex_counts[piece] as usize, edges.to_vec());
                let graph = graph.expect("a piece has the ends of its edges");
                are_planar.fetch_and(orthohedra_planar::is_planar(&graph), Ordering::Relaxed);
            }
        };
        thread::scope(|scope| {
            let threads = cores::at_hand().get().min(self.edges.len());
            let others = Vec::from_iter((1..threads).map(|_| spawn_or_defer(scope, work)));
            work();
            others.into_iter().for_each(|wait| wait());
        });
        are_planar.into_inner()
    }
}
