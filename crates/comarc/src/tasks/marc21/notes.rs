//! Notes for the public and for staff, kept apart from the moment that they are read.

use comarc_codes::grammars::numbering::Token;

use crate::diagnostic::characters;
use crate::values::numbering::Note;

#[derive(Debug, Clone, Default)]
pub(super) struct Notes {
    pub(super) public: Vec<String>,
    pub(super) staff: Vec<String>,
}

impl Notes {
    pub(super) fn is_empty(&self) -> bool {
        self.public.is_empty() && self.staff.is_empty()
    }

    pub(super) fn append(&mut self, mut more: Self) {
        self.public.append(&mut more.public);
        self.staff.append(&mut more.staff);
    }

    pub(super) fn add(&mut self, note: Note<'_>) {
        let notes = if note.is_internal() { &mut self.staff } else { &mut self.public };
        notes.extend(filled(note.text()));
    }

    /// What the public may see of any typed text. Its internal notes go to staff, also one that is
    /// never closed or whose opening is mistyped.
    pub(super) fn screen(&mut self, typed: &str) -> Option<String> {
        let (open, close) = (Token::InternalNoteOpen.text(), Token::InternalNoteClose.text());
        let (mut public, mut rest) = (String::new(), typed);
        while !rest.is_empty() {
            let closed = rest.split_once(close);
            let (head, after) = closed.unwrap_or((rest, ""));
            let unopened = if closed.is_some() { ("", head) } else { (head, "") };
            let (before, note) = head.split_once(open).unwrap_or(unopened);
            public.push_str(before);
            self.staff.extend(filled(note));
            rest = after;
        }
        filled(&public)
    }

    /// A subfield for each note.
    pub(super) fn subfields(self) -> impl Iterator<Item = (char, String)> {
        let public = self.public.into_iter().map(|note| ('z', note));
        public.chain(self.staff.into_iter().map(|note| ('x', note)))
    }

    /// One subfield for each audience. FOLIO runs a statement's notes together, or keeps the first.
    pub(super) fn joined(self) -> impl Iterator<Item = (char, String)> {
        let both = [('z', self.public), ('x', self.staff)].into_iter();
        both.filter(|(_, notes)| !notes.is_empty()).map(|(code, notes)| (code, notes.join("; ")))
    }
}

pub(super) fn filled(text: &str) -> Option<String> {
    Some(characters::trim(text)).filter(|text| !text.is_empty()).map(str::to_owned)
}
