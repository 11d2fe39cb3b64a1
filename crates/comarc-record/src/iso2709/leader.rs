//! The leader that a record is written with, and what a record says about its encoding.

use std::borrow::Cow;
use std::ops::Range;

use super::LEADER_LENGTH;
use crate::Record;
use crate::record::only_char;

/// Where the leader has the widths of indicators and codes, and those of a directory entry's parts.
const WIDTHS: usize = 10;
const ENTRY_MAP: usize = 20;
/// Where MARC 21's leader names the encoding.
const CODING_SCHEME: Range<usize> = 9..10;

/// The record's leader at its full length. What it lacks is as in a UNIMARC leader.
pub(crate) fn complete_leader(record: &Record) -> Cow<'_, str> {
    let given = record.leader().unwrap_or_default();
    if given.len() >= LEADER_LENGTH || !given.is_ascii() {
        return given.into();
    }
    // A short leader has lost blanks: trimming removes those that stand for the record's length,
    // and a web page collapses the runs inside it. They are put back first.
    let has_length = !given.starts_with(|first: char| first.is_ascii_lowercase());
    let mut leader = format!("{}{given}", if has_length { "" } else { "00000" });
    if let Some(at) = (WIDTHS - 2..WIDTHS).find(|&at| leader.get(at..at + 3) == Some("220")) {
        leader.insert_str(at, &" ".repeat(WIDTHS - at));
    }
    let is_entry_map = |&at: &usize| matches!(leader.get(at..), Some("450" | "450 " | "4500"));
    if let Some(at) = (ENTRY_MAP - 2..ENTRY_MAP).find(is_entry_map) {
        leader.insert_str(at, &" ".repeat(ENTRY_MAP - at));
    }
    leader.push_str(usual_leader(record).get(leader.len()..).unwrap_or_default());
    leader.into()
}

/// COMARC keeps the status, type, level and hierarchy in 001.
fn usual_leader(record: &Record) -> String {
    let coded = record.fields().find(|field| field.tag() == "001");
    let [status, kind, level, hierarchy] =
        [('a', 'n'), ('b', 'a'), ('c', 'm'), ('d', ' ')].map(|(code, usual)| {
            let given = coded.and_then(|field| field.subfield(code)).and_then(only_char);
            given.filter(char::is_ascii_alphanumeric).unwrap_or(usual)
        });
    format!("00000{status}{kind}{level}{hierarchy} 2200000   450 ")
}

/// Makes a record that was decoded from a legacy encoding say that it is Unicode.
pub(crate) fn declare_unicode(record: &mut Record) {
    const UNICODE: &str = "50      ";
    if let Some((row, sets)) = character_sets(record) {
        let mut value = record.slice(record.subfields[row].value).to_owned();
        value.replace_range(sets.clone(), &UNICODE[..sets.len()]);
        record.subfields[row].value = record.store(&value);
    } else if let Some(leader) = record.leader().filter(|leader| is_marc21(record, leader)) {
        let mut leader = leader.to_owned();
        leader.replace_range(CODING_SCHEME, "a");
        record.set_leader(leader.as_str());
    }
}

fn is_marc21(record: &Record, leader: &str) -> bool {
    // Some programs end every leader as MARC 21 does. It has no field 200.
    let has = |tag| record.fields().any(|field| field.tag() == tag);
    leader.is_ascii()
        && leader.get(CODING_SCHEME) == Some(" ")
        && (has("008") || leader.ends_with("4500") && !has("200"))
}

/// The row of UNIMARC's 100 a, and where that names the character sets.
fn character_sets(record: &Record) -> Option<(usize, Range<usize>)> {
    const DATE: usize = 8;
    let field = record.fields().find(|field| field.tag() == "100")?;
    let (row, subfield) = field.rows().zip(field.subfields()).find(|(_, it)| it.code == 'a')?;
    let value = subfield.value;
    // In MARC 21 this subfield is a person's name.
    let is_coded = value.is_ascii() && !value.get(..DATE)?.contains(char::is_alphabetic);
    let is_authority =
        record.leader().and_then(|it| it.get(6..7)).is_some_and(|it| "xyz".contains(it));
    let sets = if is_authority { 13..21 } else { 26..34 };
    let sets = sets.start..sets.end.min(value.len());
    (is_coded && sets.len() >= 2).then_some((row, sets))
}
