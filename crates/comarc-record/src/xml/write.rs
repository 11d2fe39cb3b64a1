//! Writes MARCXML.

use std::fmt::Write;

use super::SUPPLIED_LEADER;
use crate::iso2709::complete_leader;
use crate::write::check_tag;
use crate::{Field, Record, WriteError};

pub(crate) const OPENING: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
    <collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n";
pub(crate) const CLOSING: &str = "</collection>\n";

pub(crate) fn push_record(output: &mut String, record: &Record) -> Result<(), WriteError> {
    output.push_str("<record>\n");
    // MARCXML demands a whole leader, and YAZ refuses a record without one.
    output.extend(["  ", if record.leader().is_none() { SUPPLIED_LEADER } else { "" }, "<leader>"]);
    push_value(output, &complete_leader(record), false, |_| false)
        .map_err(|_| WriteError::BadLeader)?;
    output.push_str("</leader>\n");
    for field in record.fields() {
        check_tag(field.tag())?;
        push_field(output, field)
            .map_err(|character| WriteError::forbidden(field.tag(), character))?;
    }
    output.push_str("</record>\n");
    Ok(())
}

fn push_field(output: &mut String, field: Field<'_>) -> Result<(), char> {
    let Some(indicators) = field.indicators() else {
        output.extend(["  <controlfield tag=\"", field.tag(), "\">"]);
        push_value(output, field.value().unwrap_or_default(), false, |_| false)?;
        output.push_str("</controlfield>\n");
        return Ok(());
    };
    output.extend(["  <datafield tag=\"", field.tag()]);
    for (before, indicator) in ["\" ind1=\"", "\" ind2=\""].into_iter().zip(indicators) {
        output.push_str(before);
        push_value(output, indicator.encode_utf8(&mut [0; 4]), true, |_| false)?;
    }
    output.push_str("\">\n");
    for (code, value) in field.spelled_subfields() {
        output.push_str("    <subfield code=\"");
        push_value(output, &code, true, |_| false)?;
        output.push_str("\">");
        push_value(output, value, false, |_| false)?;
        output.push_str("</subfield>\n");
    }
    output.push_str("  </datafield>\n");
    Ok(())
}

/// Appends `value` escaped, with a reference for each character that the encoding `is_lacking`.
/// The error is a character that XML 1.0 cannot hold in any spelling.
pub(crate) fn push_value(
    output: &mut String,
    value: &str,
    is_attribute: bool,
    is_lacking: impl Fn(char) -> bool,
) -> Result<(), char> {
    // Most values need no escape, and are copied whole. 0xEF starts U+FFFE and U+FFFF.
    let is_special =
        |byte: u8| byte < b' ' || matches!(byte, b'&' | b'<' | b'>' | b'"' | b'\'' | 0xEF);
    if !value.bytes().fold(false, |found, byte| found | is_special(byte))
        && !value.chars().any(&is_lacking)
    {
        output.push_str(value);
        return Ok(());
    }
    for character in value.chars() {
        let needs_reference = match character {
            // A parser would turn these into a line feed or a space.
            '\r' => true,
            '\t' | '\n' | '"' | '\'' => is_attribute,
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => return Err(character),
            _ => is_lacking(character),
        };
        match character {
            '&' => output.push_str("&amp;"),
            '<' => output.push_str("&lt;"),
            '>' => output.push_str("&gt;"),
            _ if needs_reference => _ = write!(output, "&#x{:X};", u32::from(character)),
            _ => output.push(character),
        }
    }
    Ok(())
}
