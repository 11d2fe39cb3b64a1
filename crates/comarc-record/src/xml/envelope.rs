//! Tells an error that stands beside a reply's records from one that stands in their place.

use super::RECORD;
use super::scanner::{Scanner, Token};

/// Whether this is the root element of an SRU or OAI-PMH reply.
pub(super) fn is_reply(name: &[u8]) -> bool {
    matches!(name, b"searchRetrieveResponse" | b"OAI-PMH")
}

/// Whether this is the element in which a reply has its records.
fn is_record_list(name: &[u8]) -> bool {
    matches!(name, b"records" | b"ListRecords" | b"GetRecord")
}

/// Where a walk through the elements round the records has got to. It starts at a record, or at
/// the start of the input.
#[derive(Debug, Default)]
pub(super) struct Envelope {
    is_in_empty_list: bool,
    follows_records: bool,
}

impl Envelope {
    pub(super) fn pass(&mut self, token: Token<'_>) {
        match token {
            Token::Start(name) if is_record_list(name.local) => self.is_in_empty_list = true,
            Token::End(name) if is_record_list(name.local) => {
                self.follows_records = !self.is_in_empty_list;
            }
            Token::Start(name) if name.local == RECORD || is_reply(name.local) => {
                *self = Self::default();
            }
            _ => {}
        }
    }

    /// Whether the error that has just been read stands before or after its reply's records.
    pub(super) fn is_beside_records(&self, after_error: &Scanner<'_>) -> bool {
        self.follows_records || records_come_next(after_error.clone())
    }
}

fn records_come_next(mut scanner: Scanner<'_>) -> bool {
    /// Keeps the search short where thousands of errors follow each other.
    const MOST_TAGS: usize = 100;
    for _ in 0..MOST_TAGS {
        match scanner.next_tag() {
            Token::Start(name) if is_record_list(name.local) => {
                return !matches!(scanner.next_tag(), Token::End(_));
            }
            Token::Start(name) | Token::End(name)
                if name.local == RECORD || is_reply(name.local) =>
            {
                return false;
            }
            Token::Eof => return false,
            _ => {}
        }
    }
    false
}
