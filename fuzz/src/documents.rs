//! Any diagram can be measured, and reads back the same once a drawing is written into its file.

use orthohedra_formats::diagram::{Diagram, DotDocument, ElkDocument, Placement};
use orthohedra_formats::{Format, LabeledGraph, Limits, ReadOptions, Reader};

fn read(bytes: &[u8], format: Option<Format>, limits: Limits) -> Option<LabeledGraph> {
    let mut options = ReadOptions::default();
    (options.format, options.limits, options.diagram) = (format, limits, true);
    Reader::new(bytes, &options).ok()?.next()?.ok()
}

fn counts(graph: &LabeledGraph) -> [usize; 2] {
    let nodes = graph.diagram().map_or(0, |diagram| diagram.nodes.len());
    [nodes.max(graph.graph().vertex_count()), graph.graph().edge_count()]
}

/// Whether each chain of parents ends. A layout refuses any other diagram.
fn is_forest(diagram: &Diagram) -> bool {
    let ancestors = |node| std::iter::successors(Some(node), |&it| diagram.nodes.get(it)?.parent);
    diagram.nodes.ids().all(|node| ancestors(node).nth(diagram.nodes.len() + 1).is_none())
}

/// Reads the bytes as a diagram, and writes it with arbitrary positions.
pub fn write_back(bytes: &[u8]) {
    let limits = Limits::for_size(300).with_nesting(20).with_bytes(1 << 16);
    let Some(graph) = read(bytes, None, limits) else { return };
    let Some(diagram) = graph.diagram().filter(|diagram| is_forest(diagram)) else { return };
    let [node_count, edge_count] = counts(&graph);
    let mut placement = Placement::default();
    placement.boxes.extend((0..node_count as u32).map(|at| [50 * at, 0, 1 + at % 40, 30]));
    placement.titles.extend((0..node_count).map(|at| (at % 2 == 0).then_some([0, 0, 5, 5])));
    placement.routes.extend((0..edge_count).map(|_| &[[0, 3], [20, 3], [20, 9], [50, 9]][..]));
    placement.labels.extend((0..edge_count).map(|at| (at % 2 == 0).then_some([9, 9, 5, 5])));
    let counts_of = |text: String, format| {
        counts(&read(text.as_bytes(), Some(format), Limits::default()).expect(&text))
    };

    if let Some(document) = DotDocument::of(diagram) {
        let width = |text: &str| text.len() as f64;
        for vertex in graph.graph().vertices() {
            assert!(!document.node_size(vertex, &width).contains(&0));
        }
        diagram.nodes.ids().for_each(|node| _ = document.title_size(node, &width));
        diagram.edges.ids().for_each(|edge| _ = document.label_size(edge, &width));
        // A control character is written as an escape, which another name may spell already.
        if !String::from_utf8_lossy(bytes).contains("\\u{") {
            let text = document.write(&placement, &width).unwrap();
            assert_eq!(counts_of(text, Format::Dot), [node_count, edge_count]);
        }
    }
    let made = ElkDocument::new(&graph, diagram).unwrap();
    let text = ElkDocument::of(diagram).unwrap_or(&made).write(&placement, &|_| [7, 7]).unwrap();
    let hidden = diagram.edges.values().iter().filter(|edge| edge.style.is_invisible).count();
    assert_eq!(counts_of(text, Format::Elk), [node_count, edge_count - hidden]);
}
