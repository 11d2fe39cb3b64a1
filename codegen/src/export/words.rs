//! The exports' own words. A spec rewords and translates one with a message of the same name.

use crate::Spec;

/// A message's name, and the English that holds where the spec has no such message.
pub(super) type Word = (&'static str, &'static str);

pub(super) const UNDESCRIBED: Word = ("undescribed", "not described");

pub(super) const PAGE: &[Word] = &[
    ("page-heading", "reference for cataloguers"),
    ("page-edition", "edition {edition}"),
    ("page-language", "language"),
    ("page-search", "search codes and labels"),
    ("page-find", "search"),
    ("page-found", "found: {count}"),
    ("page-contents", "contents"),
    ("page-skip", "skip the contents"),
    ("page-parts", "parts of the page"),
    ("page-reference", "reference"),
    ("page-source", "labels: {source}"),
    ("page-composers", "compose and decode"),
    ("page-paste", "paste a value to decode it, or compose one below"),
    ("page-length", "length {length} of at most {most}"),
    ("page-no-element", "not an element of this subfield with its value"),
    ("page-no-code", "no such code"),
    ("page-misshapen", "not written in the usual way"),
    ("page-not-given", "not given"),
    ("page-value", "value"),
    ("page-copy", "copy"),
    ("page-copied", "copied"),
    ("page-clear", "clear"),
    ("page-lists", "code lists"),
    ("page-default", "holds where no code is given"),
    ("page-syntax", "punctuation and syntax"),
    ("page-fields", "fields"),
    ("page-indicator", "indicator {position}"),
    ("page-repeatable", "repeatable"),
    ("page-not-repeatable", "not repeatable"),
    ("page-max-length", "length at most {length}"),
    ("page-checks", "checking"),
    ("page-rules", "rules"),
    ("page-credit", ""),
    ("open-list", "an open list: other codes are valid too"),
    ("deprecated-mark", "deprecated"),
    ("replaced-by", "replaced by {code}"),
    ("fit-exact", "the same meaning"),
    ("fit-close", "a close meaning"),
    ("fit-broader", "a broader meaning"),
    ("fit-none", "no counterpart"),
    ("right-example", "right"),
    ("wrong-example", "wrong"),
    ("severity-error", "error"),
    ("severity-warning", "warning"),
    ("source-manual", "from the manual"),
    ("source-secondary", "from a secondary source"),
    ("source-translator", "by a translator"),
    ("source-model", "model-translated"),
    ("source-fallback", "not translated yet"),
];

/// The word in the language with this index.
pub(super) fn get(spec: &Spec, (name, english): Word, language: usize) -> &str {
    let message = spec.messages.iter().find(|message| message.name == name);
    message.map_or(english, |message| message.labels.get(language))
}
