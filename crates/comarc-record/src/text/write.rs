//! Writes the one text form: `996 #2 $f 019960456 $g tra`.

use std::fmt;

use super::escape::{push_escape, push_value};
use super::head::{BLANK_SIGNS, Context, Head, Style, is_in_long_code};
use super::line::{Kind, LeaderForm, lines};
use super::parse::parse_single;
use crate::iso2709::is_control_tag;
use crate::record::only_char;
use crate::write::check_tag;
use crate::{Field, Record, WriteError};

pub(crate) fn write_record(f: &mut fmt::Formatter<'_>, record: &Record) -> fmt::Result {
    let mut text = String::new();
    push_leader(&mut text, record);
    for field in record.fields() {
        push_field(&mut text, field);
        text.push('\n');
    }
    text.pop();
    f.pad(&text)
}

pub(crate) fn write_field(f: &mut fmt::Formatter<'_>, field: Field<'_>) -> fmt::Result {
    let mut line = String::new();
    push_field(&mut line, field);
    f.pad(&line)
}

pub(crate) fn push_record(output: &mut String, record: &Record) -> Result<(), WriteError> {
    if record.leader().is_none() && record.fields().len() == 0 {
        return Err(WriteError::EmptyRecord);
    }
    push_leader(output, record);
    for field in record.fields() {
        check_tag(field.tag())?;
        let start = output.len();
        push_field(output, field);
        if !is_usual(field) {
            check_reads_back(&output[start..], field)?;
        }
        output.push('\n');
    }
    Ok(())
}

/// Whether the field surely reads back as itself.
fn is_usual(field: Field<'_>) -> bool {
    let has_subfields = || {
        field.subfields().len() > 0
            && field.subfields().all(|subfield| subfield.code.is_alphanumeric())
    };
    field.tag().bytes().all(|byte| byte.is_ascii_digit())
        && if field.value().is_some() { is_control_tag(field.tag()) } else { has_subfields() }
}

fn check_reads_back(line: &str, field: Field<'_>) -> Result<(), WriteError> {
    if parse_single(line)
        .is_ok_and(|record| record.leader().is_none() && record.fields().eq([field]))
    {
        return Ok(());
    }
    let tag = field.tag();
    Err(match (0..field.subfields().len()).find_map(|index| field.irregular_code(index)) {
        _ if tag == "LDR" => WriteError::BadTag { tag: tag.into() },
        Some(code) => WriteError::bad_code(tag, code),
        None => WriteError::WrongKindOfField { tag: tag.into() },
    })
}

fn push_leader(output: &mut String, record: &Record) {
    if let Some(leader) = record.leader() {
        output.push_str("LDR ");
        push_value(output, leader, |_| false);
        output.push('\n');
    }
}

fn push_field(output: &mut String, field: Field<'_>) {
    let Some(indicators) = field.indicators() else {
        return push_control_field(output, field.tag(), field.value().unwrap_or_default());
    };
    push_value(output, field.tag(), |_| false);
    output.push(' ');
    for indicator in indicators {
        push_indicator(output, indicator, '#');
    }
    for (code, value) in field.spelled_subfields() {
        output.push_str(" $");
        match only_char(&code) {
            Some(code) if code.is_alphanumeric() => output.push(code),
            Some(code) => push_escape(output, code),
            None => {
                output.push('{');
                push_value(output, &code, |character| !is_in_long_code(character));
                output.push('}');
            }
        }
        if !value.is_empty() {
            output.push(' ');
            push_value(output, value, |_| false);
        }
    }
}

fn push_control_field(output: &mut String, tag: &str, value: &str) {
    // Only the mnemonic form can show that a field such as Aleph's FMT has no indicators.
    let is_mnemonic = !is_control_tag(tag);
    let start = output.len();
    output.push_str(if is_mnemonic { "=" } else { "" });
    push_value(output, tag, |_| false);
    if value.is_empty() {
        return;
    }
    output.push_str(if is_mnemonic { "  " } else { " " });
    let value_start = output.len();
    push_value(output, value, |character| is_mnemonic && character == '\\');
    if !Head::parse(&output[start..], Context::default())
        .is_ok_and(|head| head.style == Style::Control)
    {
        output.truncate(value_start);
        push_value(output, value, |character| character == '[' || BLANK_SIGNS.contains(&character));
    }
}

fn push_indicator(output: &mut String, indicator: char, blank: char) {
    let is_misread = BLANK_SIGNS.contains(&indicator)
        || matches!(indicator, '$' | '[' | '{')
        || indicator.is_whitespace()
        || indicator.is_control();
    match indicator {
        ' ' => output.push(blank),
        _ if is_misread => push_escape(output, indicator),
        _ => output.push(indicator),
    }
}

/// Appends an indicator for a place in `record`, with the blank that its form uses.
pub(crate) fn push_new_indicator(output: &mut String, indicator: &str, record: &[u8]) {
    let blank = match lines(record, 0).next().map(|line| line.kind()) {
        _ if record.starts_with(b"=") => '\\',
        Some(Kind::Leader(LeaderForm::Bare)) => ' ',
        _ => '#',
    };
    push_indicator(output, only_char(indicator).unwrap_or(' '), blank);
}
