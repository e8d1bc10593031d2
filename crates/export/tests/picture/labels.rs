//! Labels stay text, whatever they hold.

use crate::{cube, texts};
use orthohedra_export::picture::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Every figure, with one text in each place that takes one.
fn pictures(text: &str) -> [Picture; 5] {
    let (cube, graph) = (cube(), Graph::from_edges([(0, 1)]).unwrap());
    let mut tree = TreeFigure::new();
    tree.push(None, 'S', text);
    let mut sheet = ContactSheet::new();
    sheet.push_missing(text, text).unwrap();
    [
        SolidFigure::new(&cube).labels([text; 8]).draw().unwrap(),
        HexagonalFigure::new(&cube).labels([text]).draw().unwrap(),
        GraphFigure::circular(&graph, []).labels([text]).draw().unwrap(),
        tree.draw().unwrap(),
        sheet.draw(),
    ]
}

fn page(text: &str) -> String {
    let mut bytes = Vec::new();
    Viewer::new(&cube()).unwrap().title(text).labels([text]).write_html(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn assert_shown_as(text: &str, shown: &str) {
    for picture in pictures(text) {
        assert!(texts(&picture).iter().any(|text| text == shown), "{shown}");
        #[cfg(feature = "png")]
        picture.write_png_sized(std::io::sink(), 16).unwrap();
    }
    let page = page(text);
    assert_eq!(page.matches('<').count(), self::page("plain").matches('<').count());
    let data =
        page.split_once("type=\"application/json\">").unwrap().1.split_once("</script").unwrap().0;
    assert_eq!(serde_json::from_str::<serde_json::Value>(data).unwrap()["labels"][0], shown);
}

#[test]
fn markup_is_shown_as_it_is() {
    for text in [
        "</script><script>f()</script>",
        "<!--",
        "]]>",
        "&amp;",
        "\"'\\",
        "%DATA%",
        "é日本\u{2028}.",
    ] {
        assert_shown_as(text, text);
    }
}

#[test]
fn control_characters_are_spelled_out() {
    assert_shown_as("a\0\n\u{1b}\u{85}\u{ffff}", r"a\u{0}\n\u{1b}\u{85}\u{ffff}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn any_text_survives(characters in prop::collection::vec(any::<char>(), 0..12)) {
        let text = format!("[{}]", String::from_iter(characters).replace(' ', "_"));
        let spell = |c: char| match c {
            '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => c.escape_default().to_string(),
            _ => c.to_string(),
        };
        assert_shown_as(&text, &text.chars().map(spell).collect::<String>());
    }
}
