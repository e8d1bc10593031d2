//! What a front end relies on. The tests of the program and of Python cover the bytes of each format.

use orthohedra::Class;
use orthohedra_answers::classify::Classification;
use orthohedra_answers::planar::Planarity;
use orthohedra_answers::realize::{Look, Options, Shape};
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_answers::*;
use orthohedra_graph::EdgeId;
use std::ops::ControlFlow;

fn complete(n: u32) -> LabeledGraph {
    LabeledGraph::new(Graph::from_edges((0..n).flat_map(|u| (0..u).map(move |v| (u, v)))).unwrap())
}

fn cube() -> LabeledGraph {
    let edges = (0..8).flat_map(|u| [1, 2, 4].map(|bit| (u, u ^ bit))).filter(|(u, v)| u < v);
    LabeledGraph::new(Graph::from_edges(edges).unwrap())
}

/// It keeps all remarks, and stops every search.
#[derive(Default)]
struct Impatient(Vec<(Remark, Message)>);

impl Host for Impatient {
    fn remark(&mut self, kind: Remark, message: Message) {
        self.0.push((kind, message));
    }

    fn proceed(&mut self, _: std::fmt::Arguments) -> ControlFlow<()> {
        ControlFlow::Break(())
    }
}

#[test]
fn advice_is_data_that_a_front_end_words() {
    let Err(Error::Misuse(message)) = Subgraph::new(cube(), Priority::HeaviestFirst, &mut ())
    else {
        panic!("the cube has no weights");
    };
    assert_eq!(message.advice(), Some(Advice::IgnoreWeights));
    let expected = "the edges have no weights; leave out BY_WEIGHT to keep the input's order";
    assert_eq!(message.worded(str::to_uppercase), expected);

    let mut host = Impatient::default();
    assert_eq!(classify::class_of(&complete(3), false, &mut host), None);
    let remarks = Vec::from_iter(host.0.iter().map(|(kind, message)| (*kind, message.advice())));
    assert_eq!(remarks, [(Remark::Hint, Some(Advice::TakeDual))]);
}

#[test]
fn a_search_that_the_host_stops_gives_its_best_shape_and_a_warning() {
    let (mut options, mut host) = (Options::default(), Impatient::default());
    let prism = (0..20).flat_map(|v| [(v, (v + 1) % 20), (20 + v, 20 + (v + 1) % 20), (v, v + 20)]);
    (options.refine, options.effort) = (Some(orthohedra::refine::Goal::Small), Some(u64::MAX / 4));
    let prism = LabeledGraph::new(Graph::from_edges(prism).unwrap());
    Shape::new(prism, &options, &mut host).unwrap().verify(&mut ()).unwrap();
    assert!(
        matches!(&host.0[..], [(Remark::Warning, it)] if it.worded(str::to_owned).contains("stopped"))
    );
}

#[test]
fn wrong_answers_fail_their_checks() {
    fn is_unsound(answer: impl Answer) -> bool {
        matches!(answer.verify(&mut ()), Err(Error::Unsound(_)))
    }
    assert!(is_unsound(Planarity::from_parts(
        cube(),
        orthohedra_planar::embed(complete(5).graph())
    )));
    assert!(is_unsound(Classification::from_parts(cube(), Some(Class::Xyz), Vec::new(), None)));
    assert!(is_unsound(Classification::from_parts(
        complete(4),
        Some(Class::Corner),
        Vec::new(),
        None
    )));
    // Any nine edges of K5 are a maximal planar subgraph, but only the first nine are the greedy one.
    let nine_from = |first| {
        let edges = Vec::from_iter((first..first + 9).map(EdgeId::new));
        Subgraph::from_parts(complete(5), Priority::Input, edges, Vec::new()).unwrap()
    };
    assert!(!is_unsound(nine_from(0)) && is_unsound(nine_from(1)));
}

#[test]
fn what_an_answer_cannot_give_is_refused() {
    let write = |shape: &Shape, to| {
        let mut out = Vec::new();
        let error = shape.write(to, Heading::default(), &mut (), &mut out).unwrap_err();
        assert!(out.is_empty());
        error.to_string()
    };
    let (mut options, mut look) = (Options::default(), Look::default());
    let refusal = Shape::new(complete(4), &options, &mut ()).unwrap();
    assert!(write(&refusal, To::Svg).contains("odd cycle"));

    (options.class, look.hexagonal) = (Some(Class::Simple), true);
    let mut simple = Shape::new(cube(), &options, &mut ()).unwrap();
    simple.set_look(look);
    assert!(write(&simple, To::Dot).contains("cannot be written as dot"));
    assert!(write(&simple, To::Json).contains("only a corner polyhedron"));
    options.cover = Some(0);
    assert!(Shape::new(cube(), &options, &mut ()).is_err());
}
