//! Triconnected components by their definition: split while possible, then merge.

use orthohedra_spqr::{EdgeId, Graph, Node, NodeKind, VertexId};

/// Two ends, the lower first, and a name. Twins share a name.
type Edge = ([u32; 2], usize);

/// The first name of a virtual edge.
const VIRTUAL: usize = Graph::MAX_EDGES;

/// A component up to the names of its virtual edges.
pub(crate) type Shape = (NodeKind, Vec<([u32; 2], Option<usize>)>);

fn ascending([u, v]: [u32; 2]) -> [u32; 2] {
    [u.min(v), u.max(v)]
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

pub(crate) fn shapes<'a>(nodes: impl Iterator<Item = Node<'a>>) -> Vec<Shape> {
    sorted(nodes.map(|node| {
        let edges = node.edges().map(|edge| {
            (ascending(edge.ends().map(|end| end.get())), edge.real().map(|real| real.index()))
        });
        (node.kind(), sorted(edges))
    }))
}

fn vertices(edges: &[Edge]) -> Vec<u32> {
    let mut vertices = sorted(edges.iter().flat_map(|edge| edge.0));
    vertices.dedup();
    vertices
}

fn kind(edges: &[Edge]) -> NodeKind {
    match vertices(edges).len() {
        2 => NodeKind::Parallel,
        n if n == edges.len() => NodeKind::Series,
        _ => NodeKind::Rigid,
    }
}

/// The edges, in groups that paths join without passing through the pair.
fn classes(edges: &[Edge], pair: [u32; 2]) -> Vec<Vec<Edge>> {
    let mut classes: Vec<Vec<Edge>> = Vec::new();
    for &edge in edges {
        let meets = |other: &Edge| edge.0.iter().any(|v| !pair.contains(v) && other.0.contains(v));
        let joined = classes.extract_if(.., |class| class.iter().any(meets));
        let class = joined.flatten().chain([edge]).collect();
        classes.push(class);
    }
    classes
}

fn split(edges: &[Edge], name: usize) -> Option<[Vec<Edge>; 2]> {
    let vertices = vertices(edges);
    let pairs = vertices.iter().flat_map(|&u| vertices.iter().map(move |&v| [u, v]));
    pairs.filter(|[u, v]| u < v).find_map(|pair| {
        let mut classes = classes(edges, pair);
        classes.sort_by_key(Vec::len);
        let mut side = classes.pop()?;
        if side.len() < 2 {
            side.extend(classes.pop()?);
        }
        let sides = [side, classes.concat()];
        (sides[1].len() >= 2).then(|| sides.map(|side| [side, vec![(pair, name)]].concat()))
    })
}

pub(crate) fn components(block: impl Iterator<Item = (EdgeId, [VertexId; 2])>) -> Vec<Shape> {
    let all = block.map(|(id, ends)| (ascending(ends.map(VertexId::get)), id.index()));
    let (mut open, mut done, mut names) = (vec![all.collect::<Vec<_>>()], Vec::new(), VIRTUAL);
    while let Some(edges) = open.pop() {
        match split(&edges, names) {
            Some(sides) => {
                open.extend(sides);
                names += 1;
            }
            None => done.push(edges),
        }
    }
    for name in VIRTUAL..names {
        let holds = |edges: &mut Vec<Edge>| edges.iter().any(|edge| edge.1 == name);
        let sides: Vec<_> = done.extract_if(.., holds).collect();
        if kind(&sides[0]) == kind(&sides[1]) && kind(&sides[0]) != NodeKind::Rigid {
            done.push(sides.concat().into_iter().filter(|edge| edge.1 != name).collect());
        } else {
            done.extend(sides);
        }
    }
    sorted(done.iter().map(|edges| {
        (
            kind(edges),
            sorted(edges.iter().map(|&(ends, name)| (ends, (name < VIRTUAL).then_some(name)))),
        )
    }))
}
