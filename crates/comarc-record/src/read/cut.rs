//! Where a chunk ends, so that it holds whole records.

use super::Chunk;
use crate::{Carrier, iso2709, json, table, text, xml};

#[derive(Debug)]
pub(super) enum Cutter {
    Text,
    Iso2709,
    /// With the local name of the element whose end the input has to reach.
    Xml(Option<Vec<u8>>),
    Json(json::Framer),
    Table(Box<table::Table>),
}

impl Cutter {
    pub(super) fn carrier(&self) -> Carrier {
        match self {
            Self::Text => Carrier::Text,
            Self::Iso2709 => Carrier::Iso2709,
            Self::Xml(_) => Carrier::Xml,
            Self::Json(_) => Carrier::Json,
            Self::Table(_) => Carrier::Table,
        }
    }

    /// `None` when the chunk needs more bytes, or takes all that are left. A record that is too
    /// large gets a chunk to itself.
    pub(super) fn cut(
        &mut self,
        chunk: &mut Chunk,
        preamble: usize,
        has_ended: bool,
    ) -> Option<usize> {
        let (bytes, mut frames) = (chunk.bytes(), Vec::new());
        let cut = match self {
            Self::Json(framer) => framer.frame(bytes, preamble, has_ended, &mut frames),
            // A table is not cut: it hands out whole records itself.
            Self::Table(_) => return None,
            _ => {
                let start = match chunk.is_too_large() {
                    true => self.second_record_start(&bytes[preamble..], has_ended),
                    false if has_ended => None,
                    false => self.last_record_start(&bytes[preamble..]),
                };
                return start.filter(|&start| start > 0).map(|start| preamble + start);
            }
        };
        chunk.frames = Some(frames);
        (cut > preamble && !has_ended).then_some(cut)
    }

    fn second_record_start(&self, bytes: &[u8], has_ended: bool) -> Option<usize> {
        match self {
            Self::Text => text::record_starts(bytes, has_ended).find(|&start| start > 0),
            Self::Iso2709 => iso2709::second_record_start(bytes),
            _ => xml::record_starts(bytes).find(|&start| start > 0),
        }
    }

    fn last_record_start(&self, bytes: &[u8]) -> Option<usize> {
        match self {
            Self::Text => text::last_record_start(bytes),
            Self::Iso2709 => iso2709::last_record_start(bytes),
            _ => xml::record_starts(bytes).next_back(),
        }
    }
}
