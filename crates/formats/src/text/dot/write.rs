//! Writes DOT in which every label is drawn as the text that it is.

use crate::edges::oriented;
use crate::output::Output;
use crate::refusal::require_labels_without;
use crate::{Format, Label, LabeledGraph, WriteError};

pub(crate) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    require_labels_without(graph, Format::Dot, |character| character == '\0')?;
    let escape = |out: &mut Output, character| match character {
        '"' | '\\' => _ = out.byte(b'\\').character(character),
        _ => _ = out.character(character),
    };
    let labels = graph.labels();
    out.text("graph {\n");
    for label in labels.iter() {
        out.text("  ").label(label, escape);
        // Graphviz would draw `&lt;` as `<`, and keeps names with a leading `%` for itself.
        if matches!(label, Label::Text(text) if text.contains('&') || text.starts_with('%')) {
            let escape = |out: &mut Output, character| match character {
                '&' => _ = out.text("&amp;"),
                _ => escape(out, character),
            };
            out.text(" [label=").quoted(label, escape).byte(b']');
        }
        out.text(";\n");
    }
    for [low, high] in oriented(graph.graph()) {
        out.text("  ")
            .label(labels.get(low), escape)
            .text(" -- ")
            .label(labels.get(high), escape)
            .text(";\n");
    }
    out.text("}\n");
    Ok(())
}
