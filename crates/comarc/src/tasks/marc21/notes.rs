//! Notes for the public and for staff, kept apart from the moment that they are read.

use comarc_codes::grammars::numbering::Token;

use super::writer::{RecordWriter, TooLong};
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
        notes.extend(non_blank(note.text()).map(str::to_owned));
    }

    /// Moves the internal notes of a typed text to the staff notes, and returns what is left for
    /// the public. A note that is never closed, or whose opening is mistyped, is moved too.
    pub(super) fn take_internal(&mut self, typed: &str) -> Option<String> {
        let open = Token::InternalNoteOpen.text();
        let close = Token::InternalNoteClose.text();
        if !typed.contains(open) && !typed.contains(close) {
            return non_blank(typed).map(str::to_owned);
        }
        let mut public = String::new();
        let mut rest = typed;
        while !rest.is_empty() {
            let closed = rest.split_once(close);
            let (piece, after) = closed.unwrap_or((rest, ""));
            let (before, note) = match piece.split_once(open) {
                Some(parts) => parts,
                None if closed.is_some() => ("", piece),
                None => (piece, ""),
            };
            public.push_str(before);
            self.staff.extend(non_blank(note).map(str::to_owned));
            rest = after;
        }
        non_blank(&public).map(str::to_owned)
    }
}

/// Writes a subfield for each note: all public ones, and then those for staff.
pub(super) fn write_each<'n>(
    all: impl Iterator<Item = &'n Notes> + Clone,
    writer: &mut RecordWriter<'_>,
) -> Result<(), TooLong> {
    for note in all.clone().flat_map(|notes| &notes.public) {
        writer.subfield("z", note)?;
    }
    for note in all.flat_map(|notes| &notes.staff) {
        writer.subfield("x", note)?;
    }
    Ok(())
}

/// Writes one subfield for each audience. FOLIO runs a statement's notes together, or keeps only
/// the first.
pub(super) fn write_joined<'n>(
    all: impl Iterator<Item = &'n Notes> + Clone,
    writer: &mut RecordWriter<'_>,
) -> Result<(), TooLong> {
    let public: Vec<&str> = all.clone().flat_map(|notes| &notes.public).map(|it| &**it).collect();
    let staff: Vec<&str> = all.flat_map(|notes| &notes.staff).map(|it| &**it).collect();
    writer.subfield("z", &public.join("; "))?;
    writer.subfield("x", &staff.join("; "))
}

/// The text without blanks at its edges, if that leaves anything.
pub(super) fn non_blank(text: &str) -> Option<&str> {
    Some(characters::trim(text)).filter(|text| !text.is_empty())
}
