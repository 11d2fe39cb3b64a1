//! Reads one record's object.

use super::lexer::Lexer;
use crate::Cause;
use crate::damage::excerpt;
use crate::read::{Part, Sink};
use crate::record::{Extent, only_char};

/// Parses the record with which `text` starts, and gives its length.
pub(super) fn parse_record(text: &str, sink: &mut Sink<'_>) -> Result<usize, Cause> {
    let mut parser = Parser { lexer: Lexer::new(text), sink, index: 0 };
    let (mut has_leader, mut has_fields) = (false, false);
    parser.members(|parser, key, _| match parser.sink.record.slice(key) {
        "leader" if std::mem::replace(&mut has_leader, true) => Err(Cause::RepeatedLeader),
        "leader" => parser.scalar(None).map(|leader| parser.sink.record.leader = leader),
        "fields" => {
            has_fields = true;
            parser.objects(Parser::field)
        }
        _ => parser.lexer.skip_value(1, &mut parser.sink.record.text),
    })?;
    if has_fields { Ok(parser.lexer.at) } else { Err(parser.lexer.fault_at(0)) }
}

/// Keys are decoded into the record's text like values, so that nothing else is allocated.
struct Parser<'a, 's, 'r> {
    lexer: Lexer<'a>,
    sink: &'s mut Sink<'r>,
    /// Of the field that is being read.
    index: usize,
}

impl Parser<'_, '_, '_> {
    /// Calls `member` with each key of an object and where it stands, to read the value.
    fn members(
        &mut self,
        mut member: impl FnMut(&mut Self, Extent, usize) -> Result<(), Cause>,
    ) -> Result<(), Cause> {
        let mut has_member = self.lexer.open(b'{', b'}')?;
        while has_member {
            let (stored, at) = (self.sink.record.text.len(), self.lexer.at);
            self.lexer.string(&mut self.sink.record.text)?;
            self.lexer.expect(b':')?;
            member(self, self.sink.record.stored_since(stored), at)?;
            has_member = self.lexer.has_more(b'}')?;
        }
        Ok(())
    }

    /// Calls `member` with each key of each object in an array.
    fn objects(
        &mut self,
        mut member: impl FnMut(&mut Self, Extent) -> Result<(), Cause>,
    ) -> Result<(), Cause> {
        let mut has_item = self.lexer.open(b'[', b']')?;
        while has_item {
            self.members(|parser, key, _| member(parser, key))?;
            has_item = self.lexer.has_more(b']')?;
        }
        Ok(())
    }

    fn scalar(&mut self, part: Option<Part>) -> Result<Extent, Cause> {
        let stored = self.sink.record.text.len();
        let range = self.lexer.scalar(&mut self.sink.record.text)?;
        if let Some(part) = part {
            self.sink.note(self.index, part, range);
        }
        Ok(self.sink.record.stored_since(stored))
    }

    fn field(&mut self, tag: Extent) -> Result<(), Cause> {
        let is_kept = self.sink.filter.keeps(self.sink.record.slice(tag));
        if self.lexer.peek() == Some(b'{') {
            self.data_field(tag, is_kept)?;
        } else {
            let value = self.scalar(None)?;
            if is_kept {
                self.sink.record.add_control_field(tag, value, self.index);
            }
        }
        if !is_kept {
            self.sink.record.text.truncate(tag.range().start);
        }
        self.index += 1;
        Ok(())
    }

    fn data_field(&mut self, tag: Extent, is_kept: bool) -> Result<(), Cause> {
        let (mut indicators, first) = ([None; 2], self.sink.record.subfields.len());
        self.members(|parser, key, at| {
            let which = match parser.sink.record.slice(key) {
                "subfields" => {
                    return parser.objects(|parser, code| parser.subfield(code, first, is_kept));
                }
                "ind1" if indicators[0].is_none() => 0,
                "ind2" if indicators[1].is_none() => 1,
                _ => return Err(parser.lexer.fault_at(at)),
            };
            let value = parser.scalar(Some(Part::Indicator(which)))?;
            let record = &parser.sink.record;
            let indicator = if record.slice(value).is_empty() {
                Some(' ')
            } else {
                only_char(record.slice(value))
            };
            indicators[which] = Some(
                indicator
                    .ok_or_else(|| Cause::BadIndicators { tag: excerpt(record.slice(tag)) })?,
            );
            Ok(())
        })?;
        if is_kept {
            self.sink.record.add_data_field(
                tag,
                indicators.map(|given| given.unwrap_or(' ')),
                first,
                self.index,
            );
        }
        Ok(())
    }

    fn subfield(&mut self, code: Extent, first: usize, is_kept: bool) -> Result<(), Cause> {
        let value = self.scalar(Some(Part::Subfield(self.sink.record.subfields.len() - first)))?;
        if is_kept {
            self.sink.record.add_subfield_with_stored_code(code, value);
        }
        Ok(())
    }
}
