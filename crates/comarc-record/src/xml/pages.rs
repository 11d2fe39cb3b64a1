//! Follows the pages of an SRU or OAI-PMH result, to say when the input is not all of it.

use memchr::memmem;

use super::envelope::{Envelope, is_reply};
use super::is_marc_element;
use super::reply::{self, SRU_PAYLOAD};
use super::scanner::{Scanner, Token};
use crate::Warning;

/// More different diagnostics than this tell the user nothing new.
const MOST_DIAGNOSTICS: usize = 10;

/// What the replies in one input have said so far.
#[derive(Debug, Default)]
pub(crate) struct Pages {
    /// How many records they have brought, deleted and faulty ones included.
    records: u64,
    /// The size of the whole result, as the latest page to give one has it.
    total: Option<u64>,
    /// Whether the pages give different sizes, as replies to different queries do.
    totals_differ: bool,
    /// Whether the latest page says that another follows.
    has_next_page: bool,
    /// Whether some page has ended without saying so.
    has_had_last_page: bool,
    diagnostics: Vec<String>,
}

impl Pages {
    /// `None` unless the input that starts with `head` holds a reply, bare or in a wrapper.
    pub(crate) fn of(head: &[u8]) -> Option<Self> {
        let mut scanner = Scanner::new(head, 0);
        loop {
            match scanner.next_tag() {
                Token::Start(name) if is_reply(name.local) => return Some(Self::default()),
                Token::Start(name) if is_marc_element(name.local) => return None,
                Token::Eof => return None,
                _ => {}
            }
        }
    }

    /// Reads the elements round the records of the next chunk.
    pub(crate) fn read(&mut self, chunk: &[u8]) {
        let mut scanner = Scanner::new(chunk, 0);
        let mut envelope = Envelope::default();
        let record_end = memmem::Finder::new("record>");
        loop {
            let token = scanner.next_tag();
            envelope.pass(token);
            let name = match token {
                Token::Start(name) | Token::Empty(name) => name,
                Token::End(name) if is_reply(name.local) => {
                    self.has_had_last_page |= !self.has_next_page;
                    continue;
                }
                Token::Eof => return,
                _ => continue,
            };
            match name.local {
                // The fields are parsed later, on another thread.
                local if is_marc_element(local) => {
                    scanner.at +=
                        record_end.find(&chunk[scanner.at..]).unwrap_or(chunk.len() - scanner.at);
                }
                local if is_reply(local) => self.has_next_page = false,
                SRU_PAYLOAD | b"header" => self.records += 1,
                b"numberOfRecords" => self.set_total(number(text_of(token, &scanner))),
                b"nextRecordPosition" => {
                    // Some servers give 0 on the last page, or the position after the last record.
                    let next = number(text_of(token, &scanner)).unwrap_or(0);
                    self.has_next_page = next > 0 && self.total.is_none_or(|total| next <= total);
                }
                b"resumptionToken" => {
                    self.set_total(list_size(scanner.token_bytes()));
                    self.has_next_page = !text_of(token, &scanner).is_empty();
                }
                _ if reply::is_error(name) => {
                    let message = reply::take_error(&mut scanner, token);
                    if let Some(message) = message.filter(|_| envelope.is_beside_records(&scanner))
                    {
                        self.add_diagnostic(message);
                    }
                }
                _ => {}
            }
        }
    }

    fn set_total(&mut self, total: Option<u64>) {
        if total.is_some() {
            self.totals_differ |= self.total.is_some() && self.total != total;
            self.total = total;
        }
    }

    fn add_diagnostic(&mut self, message: String) {
        if self.diagnostics.len() < MOST_DIAGNOSTICS && !self.diagnostics.contains(&message) {
            self.diagnostics.push(message);
        }
    }

    /// What there is to say once the input is read.
    pub(crate) fn into_warnings(self) -> impl Iterator<Item = Warning> {
        let total = self.total.filter(|_| !self.totals_differ);
        let is_partial = match total {
            Some(total) if self.records < total => true,
            // All is there, though the pages may have been joined in another order.
            Some(total) if self.records == total && self.has_had_last_page => false,
            _ => self.has_next_page,
        };
        let total = total.filter(|&total| total > self.records);
        let partial = is_partial.then_some(Warning::PartialResult { records: self.records, total });
        let diagnostics = self.diagnostics.into_iter();
        diagnostics.map(|message| Warning::ServerDiagnostic { message }).chain(partial)
    }
}

/// The text at the start of the element that `token` has just started.
fn text_of<'a>(token: Token<'_>, scanner: &Scanner<'a>) -> &'a [u8] {
    let mut ahead = scanner.clone();
    match (token, ahead.next_significant()) {
        (Token::Start(_), Token::Text | Token::CData) => ahead.token_bytes().trim_ascii(),
        _ => b"",
    }
}

/// The attribute `completeListSize` of a resumption token's tag.
fn list_size(tag: &[u8]) -> Option<u64> {
    let (_, rest) = str::from_utf8(tag).ok()?.split_once("completeListSize")?;
    number(rest.split(['"', '\'']).nth(1)?.as_bytes())
}

fn number(digits: &[u8]) -> Option<u64> {
    str::from_utf8(digits).ok()?.trim().parse().ok()
}
