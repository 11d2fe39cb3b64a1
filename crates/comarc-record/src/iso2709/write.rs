//! Writes a record, keeping as much of its leader as is true of the result.

use std::fmt::Write;

use super::{BASE_ADDRESS, DELIMITER, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, MAX_FIELD_LENGTH};
use super::{MAX_RECORD_LENGTH, RECORD_END, RECORD_LENGTH};
use super::{complete_leader, has_subfields, is_control_tag, is_marc8};
use crate::record::only_char;
use crate::write::check_tag;
use crate::{Field, Record, WriteError};

/// Fills the empty `output` with the record.
pub(crate) fn push_record(output: &mut String, record: &Record) -> Result<(), WriteError> {
    let base = LEADER_LENGTH + record.fields().len() * ENTRY_LENGTH + 1;
    let mut directory = String::with_capacity(base);
    for field in record.fields() {
        let (tag, start) = (field.tag(), output.len());
        push_field(output, field)?;
        let length = output.len() - start;
        if length > MAX_FIELD_LENGTH {
            return Err(WriteError::FieldTooLong {
                tag: tag.into(),
                length,
                limit: MAX_FIELD_LENGTH,
            });
        }
        let _ = write!(directory, "{tag}{length:04}{start:05}");
    }
    output.push(RECORD_END.into());

    let length = base + output.len();
    if length > MAX_RECORD_LENGTH {
        return Err(WriteError::RecordTooLong { length, limit: MAX_RECORD_LENGTH });
    }
    let mut head = leader(record, length, base)? + &directory;
    head.push(FIELD_END.into());
    output.insert_str(0, &head);
    if is_marc8(output.as_bytes()) {
        let field = record.fields().find(|field| field.to_string().contains("{U+001B}"));
        return Err(WriteError::forbidden(field.map_or("", |field| field.tag()), '\u{1B}'));
    }
    Ok(())
}

pub(crate) fn push_field(output: &mut String, field: Field<'_>) -> Result<(), WriteError> {
    let tag = field.tag();
    let forbidden = |character| WriteError::forbidden(tag, character);
    check_tag(tag)?;
    let start = output.len();
    // A stray delimiter in a control field is written back, unless it would start a subfield.
    for (index, piece) in field.value().unwrap_or_default().split(char::from(DELIMITER)).enumerate()
    {
        output.extend((index > 0).then_some(char::from(DELIMITER)));
        push_value(output, piece, false).map_err(forbidden)?;
    }
    for indicator in field.indicators().into_iter().flatten() {
        push_value(output, indicator.encode_utf8(&mut [0; 4]), true).map_err(forbidden)?;
    }
    output.extend(field.third_indicator());
    let mut stray_delimiter = field.stray_delimiter();
    for (code, value) in field.spelled_subfields() {
        if only_char(&code).is_none() && !(code.is_empty() && value.is_empty()) {
            return Err(WriteError::bad_code(tag, &code));
        }
        output.push(stray_delimiter.take().unwrap_or(DELIMITER.into()));
        push_value(output, &code, false).map_err(forbidden)?;
        push_value(output, value, false).map_err(forbidden)?;
    }
    let is_read_as_control = is_control_tag(tag) && !has_subfields(&output[start..]);
    match field.value() {
        Some(_) if !is_read_as_control && is_control_tag(tag) => Err(forbidden(DELIMITER.into())),
        value if value.is_some() != is_read_as_control => {
            Err(WriteError::WrongKindOfField { tag: tag.into() })
        }
        _ => {
            output.push(FIELD_END.into());
            Ok(())
        }
    }
}

/// The error is a character that cannot stand there. An indicator has to be one byte.
pub(crate) fn push_value(output: &mut String, value: &str, is_indicator: bool) -> Result<(), char> {
    let is_forbidden = |byte: u8| is_separator(byte) || is_indicator && !byte.is_ascii();
    if let Some(character) =
        value.bytes().position(is_forbidden).and_then(|at| value[at..].chars().next())
    {
        return Err(character);
    }
    output.push_str(value);
    Ok(())
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, RECORD_END | FIELD_END | DELIMITER)
}

fn leader(record: &Record, length: usize, base: usize) -> Result<String, WriteError> {
    let mut leader = complete_leader(record).trim_end_matches(' ').to_owned();
    if leader.len() > LEADER_LENGTH
        || leader.bytes().any(|byte| !byte.is_ascii() || is_separator(byte))
    {
        return Err(WriteError::BadLeader);
    }
    leader.extend(std::iter::repeat_n(' ', LEADER_LENGTH - leader.len()));
    leader.replace_range(RECORD_LENGTH, &format!("{length:05}"));
    leader.replace_range(BASE_ADDRESS, &format!("{base:05}"));
    // The widths of indicators and codes, then of the parts of a directory entry.
    leader.replace_range(10..12, "22");
    leader.replace_range(20..22, "45");
    if leader.as_bytes()[22].is_ascii_digit() {
        leader.replace_range(22..23, "0");
    }
    Ok(leader)
}
