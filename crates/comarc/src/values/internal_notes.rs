//! Keeping internal notes from the public, in text that may have any faults.

use std::borrow::Cow;

use comarc_codes::grammars::numbering::Token;

/// The text without its internal notes. One that is never closed takes the rest with it.
pub(crate) fn without_internal_notes(text: &str) -> Cow<'_, str> {
    let (open, close) = (Token::InternalNoteOpen.text(), Token::InternalNoteClose.text());
    if !text.contains(open) {
        return text.into();
    }
    let mut public = String::new();
    let mut rest = text;
    while let Some((before, note)) = rest.split_once(open) {
        public.push_str(before);
        rest = note.split_once(close).map_or("", |(_, after)| after);
        if public.ends_with(' ') {
            rest = rest.trim_start();
        }
    }
    (public + rest).trim().to_owned().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_leaves_no_stray_space() {
        let texts = ["a <<x>>", "<<x>> a", "a <<x>> b", "a <<x>>b", "a <<x", " a "];
        assert_eq!(texts.map(without_internal_notes), ["a", "a", "a b", "a b", "a", " a "]);
    }
}
