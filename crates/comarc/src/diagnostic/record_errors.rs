//! The errors of `comarc-record` in every language.
//!
//! Its enums are open, so each match ends in the English text for a variant that is not known yet.

use comarc_record::{
    Cause, Damage, Encoding, Field, ForeignFormat, MAX_NESTING, MAX_RECORD_BYTES, Obstacle,
    ParseEncodingError, ParseRecordError, Position, ReadError, WriteError,
};

use crate::diagnostic::Text;
use crate::say;

impl Text {
    /// The warning for a field that has a [`stray_delimiter`](Field::stray_delimiter), which only
    /// ISO 2709 can write back.
    pub fn stray_delimiter(field: Field<'_>) -> Option<Self> {
        Some(say!(StrayDelimiter { tag: field.tag(), character: field.stray_delimiter()? }))
    }
}

impl From<&Damage> for Text {
    /// The cause alone, without the position.
    fn from(damage: &Damage) -> Self {
        damage.cause().into()
    }
}

impl From<&Cause> for Text {
    fn from(cause: &Cause) -> Self {
        match cause.clone() {
            Cause::CutOff => say!(CutOff),
            Cause::BadLeader => say!(BadLeader),
            Cause::WrongLength { stated, actual } => say!(WrongLength { stated, actual }),
            Cause::BadDirectory { entry } => say!(BadDirectory { entry }),
            Cause::Undecodable { encoding, byte } => {
                say!(Undecodable { byte: format!("0x{byte:02X}"), encoding: encoding.name() })
            }
            Cause::Marc8 => say!(MarcUnsupported),
            Cause::BadXml { near } => say!(BadXml { near }),
            Cause::MisplacedElement { name } => say!(MisplacedXmlElement { name }),
            Cause::MissingAttribute { element, attribute } => {
                say!(MissingXmlAttribute { element, attribute })
            }
            Cause::UnknownEntity { reference } => say!(UnknownEntity { reference }),
            Cause::BadJson { near } => say!(BadJson { near }),
            Cause::RepeatedLeader => say!(RepeatedLeader),
            Cause::BadIndicators { tag } => say!(BadIndicators { tag }),
            Cause::NotAField { line } => say!(NotAField { line }),
            Cause::AmbiguousCodes { code, suggestion } => say!(AmbiguousCodes { code, suggestion }),
            Cause::TooDeep => say!(NestedTooDeep { limit: MAX_NESTING }),
            Cause::TooLarge => say!(RecordTooLarge { limit: MAX_RECORD_BYTES >> 20 }),
            Cause::Endless => say!(RestNotRead { cause: &Cause::TooLarge }),
            Cause::BrokenGzip => say!(BrokenGzip),
            other => other.to_string().into(),
        }
    }
}

impl From<&ReadError> for Text {
    fn from(error: &ReadError) -> Self {
        match error {
            ReadError::Damaged(damage) => placed(damage.position(), damage.into()),
            ReadError::NotRecords(format) => say!(NotRecords { reason: reason(*format) }),
            other => other.to_string().into(),
        }
    }
}

fn reason(format: ForeignFormat) -> Text {
    match format {
        ForeignFormat::Pdf => say!(InputIsPdf),
        ForeignFormat::Office => say!(InputIsOffice),
        ForeignFormat::Archive => say!(InputIsArchive),
        ForeignFormat::Html => say!(InputIsHtml),
        ForeignFormat::Xml => say!(InputIsOtherXml),
        ForeignFormat::Json => say!(InputIsOtherJson),
        _ => say!(InputIsUnknown),
    }
}

impl From<&ParseRecordError> for Text {
    fn from(error: &ParseRecordError) -> Self {
        match error {
            ParseRecordError::Empty => say!(TextHasNoRecord),
            ParseRecordError::Damaged(damage) => placed(damage.position(), damage.into()),
            ParseRecordError::SecondRecord(position) => placed(*position, say!(SecondRecord)),
            other => other.to_string().into(),
        }
    }
}

impl From<Encoding> for Text {
    /// The name, and for ANSEL how far it goes.
    fn from(encoding: Encoding) -> Self {
        if encoding == Encoding::Ansel { say!(AnselOnly) } else { encoding.name().into() }
    }
}

impl From<&ParseEncodingError> for Text {
    fn from(error: &ParseEncodingError) -> Self {
        match error {
            ParseEncodingError::Marc8 => say!(MarcUnsupported),
            ParseEncodingError::Unknown(name) => {
                let known = Self::one_of(Encoding::ALL.iter().map(|encoding| encoding.name()));
                say!(UnknownEncoding { name: name.as_str(), known })
            }
            other => other.to_string().into(),
        }
    }
}

impl From<&WriteError> for Text {
    fn from(error: &WriteError) -> Self {
        match *error {
            WriteError::RecordTooLong { length, limit } => say!(RecordTooLong { length, limit }),
            WriteError::FieldTooLong { ref tag, length, limit } => {
                say!(FieldTooLong { tag: tag.as_str(), length, limit })
            }
            WriteError::BadTag { ref tag } => say!(UnwritableTag { tag: tag.as_str() }),
            WriteError::BadCode { ref tag, ref code } => {
                say!(UnwritableCode { tag: tag.as_str(), code: code.as_str() })
            }
            WriteError::BadLeader => say!(UnwritableLeader),
            WriteError::ForbiddenCharacter { ref tag, character } => {
                say!(ForbiddenCharacter { tag: tag.as_str(), character: code_point(character) })
            }
            WriteError::WrongKindOfField { ref tag } => {
                say!(WrongKindOfField { tag: tag.as_str() })
            }
            WriteError::EmptyRecord => say!(EmptyRecord),
            _ => error.to_string().into(),
        }
    }
}

impl From<Obstacle> for Text {
    fn from(obstacle: Obstacle) -> Self {
        match obstacle {
            Obstacle::NoSuchPart => say!(NothingToReplace),
            Obstacle::Unwritable(character) => {
                say!(UnwritableCharacter { character: code_point(character) })
            }
            Obstacle::TooLong => say!(ReplacementTooLong),
            Obstacle::Ambiguous => say!(ReplacementAmbiguous),
            other => other.to_string().into(),
        }
    }
}

fn placed(position: Position, message: Text) -> Text {
    let line = position.line().map(|line| say!(AtLine { line }));
    let byte = position.offset().map(|offset| say!(AtByte { offset }));
    Text::join([line, byte, Some(message)].into_iter().flatten(), ": ")
}

fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

#[cfg(test)]
mod tests {
    use comarc_codes::Language;
    use comarc_record::{Reader, Record};

    use super::*;

    #[test]
    fn damage_is_told_with_its_place_in_each_language() {
        let text = Text::from(&"001 1\n99 $f".parse::<Record>().unwrap_err());
        assert!(text.to_string().starts_with("line 2: `99 $f` is no field"));
        assert!(text.localize(Language::Sl).to_string().starts_with("vrstica 2: `99 $f` ni polje"));
    }

    #[test]
    fn a_foreign_file_is_named_in_each_language() {
        let text = Text::from(&Reader::new(&b"%PDF-1.7"[..]).unwrap_err());
        assert_eq!(
            text.localize(Language::Bg).to_string(),
            "това не е файл със записи: той е документ PDF"
        );
    }

    #[test]
    fn a_stray_delimiter_is_quoted() {
        let input = b"00044nam  2200037   450 648000600000\x1E  Gra\x1E\x1D";
        let record = Reader::new(&input[..]).unwrap().next().unwrap().unwrap();
        let warning = record.fields().find_map(Text::stray_delimiter).unwrap();
        assert!(warning.to_string().starts_with("field 648 has `G` where"));
    }
}
