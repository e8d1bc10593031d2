//! Tells the user what the file says and the output will not show.

use crate::{Host, Remark, To};
use orthohedra_formats::Format;
use orthohedra_formats::diagram::{Arrowhead, Diagram, DotDocument, ElkDocument, Style};

pub(super) fn report(diagram: &Diagram, to: Option<To>, host: &mut dyn Host) {
    let ignored = Vec::from_iter(diagram.ignored()).join(", ");
    let ignored = (!ignored.is_empty()).then(|| format!("the layout does not honour {ignored}"));
    if ElkDocument::of(diagram).is_some() {
        // A program that sets an option of ELK may rely on it.
        return ignored.into_iter().for_each(|text| host.remark(Remark::Warning, text.into()));
    }
    let is_dot = DotDocument::of(diagram).is_some();
    let mut dropped = Vec::from_iter(diagram.dropped());
    match to {
        Some(To::Dot) if is_dot => dropped.clear(),
        Some(To::Graphs(Format::Elk)) if has_styles(diagram) => {
            dropped.push("styles and arrowheads")
        }
        _ => {}
    }
    let dropped = (!dropped.is_empty()).then(|| {
        let remedy = if is_dot { " (dot output keeps them)" } else { "" };
        format!("the drawing leaves out {}{remedy}", dropped.join(", "))
    });
    let parts = Vec::from_iter(dropped.into_iter().chain(ignored));
    if !parts.is_empty() {
        host.remark(Remark::Note, parts.join("; ").into());
    }
}

fn has_styles(diagram: &Diagram) -> bool {
    diagram.nodes.values().iter().any(|node| node.style != Style::default())
        || diagram.edges.values().iter().any(|edge| {
            edge.style != Style::default()
                || edge.heads[0]
                || edge.head_shapes[1] != Arrowhead::default()
        })
}
