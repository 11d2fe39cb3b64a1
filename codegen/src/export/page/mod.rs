//! The reference for cataloguers: one HTML file that holds its style, its script and the spec.
//!
//! The script builds the page from the spec's JSON with text nodes only, so no label is ever read
//! as markup.

mod examples;

use serde_json::{Value as Json, json};

use super::words;
use crate::Spec;
use crate::emit::MARKER;
use crate::unicode::ROMANIZED;

const STYLE: &str = concat!(include_str!("frame.css"), "\n", include_str!("content.css"));

/// The script's modules, each after those that it imports.
const MODULES: [&str; 6] = [
    include_str!("script/data.js"),
    include_str!("script/dom.js"),
    include_str!("script/search.js"),
    include_str!("script/composer.js"),
    include_str!("script/reference.js"),
    include_str!("script/main.js"),
];

pub(super) fn html(spec: &Spec, document: Json) -> String {
    let title = spec.title.replace('&', "&amp;").replace('<', "&lt;");
    // In JSON a `<` can only stand in a string. Without it, nothing can end the script element.
    let data = data(spec, document).to_string().replace('<', r"\u003c");
    // The generator may have been built from a checkout with CRLF.
    let style = STYLE.replace("\r\n", "\n");
    let script = MODULES.map(without_imports).join("\n").replace("\r\n", "\n");
    format!(
        r#"<!doctype html>
<!-- {MARKER} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json">{data}</script>
<script type="module">
{script}</script>
</body>
</html>
"#
    )
}

/// The modules become one, since a single file has nowhere to import from. Each starts with a
/// comment, so an import follows a line break.
fn without_imports(module: &str) -> String {
    let mut parts = module.split("\nimport ");
    let start = parts.next().into_iter();
    start.chain(parts.filter_map(|part| Some(part.split_once(';')?.1))).collect()
}

/// What `script/types.d.ts` calls `Data`.
fn data(spec: &Spec, mut document: Json) -> Json {
    let translations = |word| {
        let tags = spec.languages.iter().map(|language| &language.tag).enumerate();
        Json::from_iter(tags.map(|(index, tag)| (tag, words::get(spec, word, index))))
    };
    let examples = spec.grammars.iter().map(|it| (&*it.name, json!(examples::of_tokens(it))));
    // The page shows none of them, and they are a large part of the document.
    document["messages"].take();
    let mut data = json!({
        "spec": document,
        "words": Json::from_iter(words::PAGE.iter().map(|&word| (word.0, translations(word)))),
        "token_examples": Json::from_iter(examples),
        "romanized": ROMANIZED,
    });
    data.sort_all_objects();
    data
}
