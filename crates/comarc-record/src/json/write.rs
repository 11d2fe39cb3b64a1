//! Writes MARC-in-JSON, a record a line.

use std::fmt::Write;

use super::TAG_KEY;
use crate::write::check_tag;
use crate::{Field, Record, WriteError};

pub(crate) fn push_record(output: &mut String, record: &Record) -> Result<(), WriteError> {
    output.push('{');
    if let Some(leader) = record.leader() {
        output.push_str("\"leader\":");
        push_string(output, leader, |_| false);
        output.push(',');
    }
    output.push_str("\"fields\":[");
    for (index, field) in record.fields().enumerate() {
        check_tag(field.tag())?;
        if field.tag() == TAG_KEY {
            return Err(WriteError::BadTag { tag: TAG_KEY.into() });
        }
        output.extend([if index == 0 { "{\"" } else { ",{\"" }, field.tag(), "\":"]);
        match field.indicators() {
            Some(indicators) => push_data_field(output, field, indicators),
            None => push_string(output, field.value().unwrap_or_default(), |_| false),
        }
        output.push('}');
    }
    output.push_str("]}\n");
    Ok(())
}

fn push_data_field(output: &mut String, field: Field<'_>, indicators: [char; 2]) {
    for (before, indicator) in ["{\"ind1\":", ",\"ind2\":"].into_iter().zip(indicators) {
        output.push_str(before);
        push_string(output, indicator.encode_utf8(&mut [0; 4]), |_| false);
    }
    output.push_str(",\"subfields\":[");
    for (index, (code, value)) in field.spelled_subfields().enumerate() {
        output.push_str(if index == 0 { "{" } else { ",{" });
        push_string(output, &code, |_| false);
        output.push(':');
        push_string(output, value, |_| false);
        output.push('}');
    }
    output.push_str("]}");
}

/// Appends `value` in quotes, with an escape for each character that the encoding `is_lacking`.
pub(crate) fn push_string(output: &mut String, value: &str, is_lacking: impl Fn(char) -> bool) {
    output.push('"');
    for character in value.chars() {
        if matches!(character, '"' | '\\') {
            output.extend(['\\', character]);
        } else if character.is_control()
            || matches!(character, '\u{2028}' | '\u{2029}')
            || is_lacking(character)
        {
            for unit in character.encode_utf16(&mut [0; 2]) {
                let _ = write!(output, "\\u{unit:04x}");
            }
        } else {
            output.push(character);
        }
    }
    output.push('"');
}
