//! The reference for cataloguers: one HTML file that holds its style, its script and the spec.
//!
//! The script builds the page from the spec's JSON with text nodes only, so no label is ever read
//! as markup.

mod examples;

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};

use super::words;
use crate::Spec;
use crate::emit::MARKER;
use crate::model::{Message, Text};
use crate::unicode::ROMANIZED;

const STYLE: [&str; 3] = [
    include_str!("style/base.css"),
    include_str!("style/frame.css"),
    include_str!("style/reference.css"),
];

/// The script's modules, each after those that it imports.
const MODULES: [&str; 8] = [
    include_str!("script/data.js"),
    include_str!("script/dom.js"),
    include_str!("script/frame.js"),
    include_str!("script/search.js"),
    include_str!("script/pieces.js"),
    include_str!("script/composer.js"),
    include_str!("script/topics.js"),
    include_str!("script/reference.js"),
];

/// The page can ask no server for anything, whatever its script does.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; \
    script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; form-action 'none'";

/// What makes another page of the reference: `cargo xtask dist` builds the checker with it.
#[derive(Debug, Default)]
pub struct PageParts {
    /// CSS.
    pub style: String,
    /// Modules, each after those that it imports. The last one starts the page. They get each
    /// message whose name stands in them in double quotes.
    pub modules: Vec<String>,
    /// What the script finds in `data.attachments`.
    pub attachments: BTreeMap<&'static str, String>,
}

impl Spec {
    #[doc(hidden)]
    pub fn page(&self, parts: &PageParts) -> String {
        page(self, super::json::document(self), parts)
    }
}

pub(super) fn html(spec: &Spec, document: Json) -> String {
    let modules = vec![include_str!("script/main.js").to_owned()];
    page(spec, document, &PageParts { modules, ..PageParts::default() })
}

fn page(spec: &Spec, document: Json, parts: &PageParts) -> String {
    let title = spec.title.replace('&', "&amp;").replace('<', "&lt;");
    // In JSON a `<` can only stand in a string. Without it, nothing can end the script element.
    let data = data(spec, document, parts).to_string().replace('<', r"\u003c");
    // The generator may have been built from a checkout with CRLF.
    let style = (STYLE.join("\n") + &parts.style).replace("\r\n", "\n");
    let modules = MODULES.into_iter().chain(parts.modules.iter().map(String::as_str));
    let script = Vec::from_iter(modules.map(without_imports)).join("\n").replace("\r\n", "\n");
    format!(
        r#"<!doctype html>
<!-- {MARKER} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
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
fn data(spec: &Spec, mut document: Json, parts: &PageParts) -> Json {
    let examples =
        spec.grammars.iter().map(|grammar| (&*grammar.name, json!(examples::of_tokens(grammar))));
    // The page shows none of them, and they are a large part of the document.
    document["messages"].take();
    let mut data = json!({
        "spec": document,
        "words": page_words(spec, parts),
        "attachments": parts.attachments,
        "token_examples": Json::from_iter(examples),
        "romanized": ROMANIZED,
    });
    data.sort_all_objects();
    data
}

/// Every word that the page's script asks for, by name and then by language tag.
fn page_words(spec: &Spec, parts: &PageParts) -> BTreeMap<String, Json> {
    let mut page_words = BTreeMap::new();
    for name in words::names() {
        let languages = spec.languages.iter().enumerate();
        let by_tag =
            languages.map(|(index, language)| (&language.tag, words::get(spec, name, index)));
        page_words.insert(name.to_owned(), Json::from_iter(by_tag));
    }
    let no_credit = || Json::from_iter(spec.languages.iter().map(|language| (&language.tag, "")));
    let credit = spec.credit.as_ref().map_or_else(no_credit, |text| translations(spec, text));
    page_words.insert("page-credit".to_owned(), credit);
    // The generated crate labels severities and sources too, so their words are phrases.
    for Message { name, labels } in &spec.phrases {
        if name == "error" || name == "warning" {
            page_words.insert(format!("severity-{name}"), translations(spec, labels));
        } else if name.starts_with("source-") {
            page_words.insert(name.clone(), translations(spec, labels));
        }
    }
    let is_named =
        |name: &str| parts.modules.iter().any(|module| module.contains(&format!("\"{name}\"")));
    for Message { name, labels } in spec.messages.iter().chain(spec.outside_messages()) {
        if page_words.contains_key(name) || is_named(name) {
            page_words.insert(name.clone(), translations(spec, labels));
        }
    }
    page_words
}

/// By language tag: a template, or what `script/types.d.ts` calls `Plural`.
fn translations(spec: &Spec, text: &Text) -> Json {
    let wording = |index| match (text.language_shown(index), text.shown(index)) {
        (Some(shown), Some(wording)) if !wording.forms.is_empty() => json!({
            "language": spec.languages[shown].tag,
            "counted": text.plural,
            "forms": Json::from_iter(wording.forms.iter().cloned()),
            "last": wording.text,
        }),
        _ => json!(text.get(index)),
    };
    spec.languages
        .iter()
        .enumerate()
        .map(|(index, language)| (&language.tag, wording(index)))
        .collect()
}
