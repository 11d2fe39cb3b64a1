//! Checks a record's directory against its fields, and rewrites it after an edit.

use std::ops::Range;

use memchr::{memchr, memchr_iter};

use super::{BASE_ADDRESS, ENTRY_LENGTH, FIELD_END, FIELD_LENGTH, FIELD_START, LEADER_LENGTH};
use super::{MAX_FIELD_LENGTH, MAX_RECORD_LENGTH, RECORD_END, RECORD_LENGTH, number};
use crate::Cause;
use crate::patch::Edit;

pub(super) type Entry = [u8; ENTRY_LENGTH];

/// The entries before the base address `base`, if they end there as they should.
pub(super) fn entries(record: &[u8], base: usize) -> Option<&[Entry]> {
    match record.get(LEADER_LENGTH..base)?.as_chunks() {
        (entries, [FIELD_END]) => Some(entries),
        _ => None,
    }
}

/// The tag, the field's length and its start, of an entry that is all digits.
pub(super) fn numbers(entry: &Entry) -> (usize, usize, usize) {
    // Reads eight digits as two numbers of four, with two multiplications in place of a loop: the
    // first joins neighbouring digits into pairs, and the second joins neighbouring pairs.
    let groups = |digits: u64| {
        let digits = digits & 0x0F0F_0F0F_0F0F_0F0F;
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
        let groups = pairs.wrapping_mul(100 << 16 | 1);
        (usize::from((groups >> 16) as u16), (groups >> 48) as usize)
    };
    let [head @ .., w, x, y, z] = *entry;
    // The shift puts a zero before the tag, and drops the start's first digit.
    let (tag, length) = groups(u64::from_le_bytes(head) << 8);
    let (start, _) = groups(u32::from_le_bytes([w, x, y, z]).into());
    (tag, length, usize::from(head[7] & 0xF) * 10_000 + start)
}

/// `None` unless the entry has a printable tag and two numbers.
fn length_and_start(entry: &Entry) -> Option<(usize, usize)> {
    if !entry[..3].iter().all(|byte| matches!(byte, b' '..=b'~')) {
        return None;
    }
    number(entry, FIELD_LENGTH).zip(number(entry, FIELD_START))
}

/// The fields of a sound record that stores them in the directory's order. It is a quick form of
/// [`check`] that allocates nothing.
pub(super) fn in_order(record: &[u8]) -> Option<impl Iterator<Item = Range<usize>>> {
    let base = number(record, BASE_ADDRESS)?;
    let entries = entries(record, base)?;
    let field = move |entry| {
        let (length, start) = length_and_start(entry)?;
        Some(base + start..base + start + length.checked_sub(1)?)
    };
    let mut ends = memchr_iter(FIELD_END, &record[LEADER_LENGTH..]).map(|end| LEADER_LENGTH + end);
    let last_end = entries.iter().try_fold(ends.next()?, |previous_end, entry| {
        ends.next().filter(|&end| field(entry) == Some(previous_end + 1..end))
    })?;
    (last_end + 2 == record.len()).then(|| entries.iter().filter_map(field))
}

/// Each field's bytes without their terminator, in the order of the directory.
///
/// The fields may be stored in any order, but have to fill the record. One that is too long for
/// its numbers is read by its terminators.
pub(super) fn check(record: &[u8]) -> Result<Vec<Range<usize>>, Cause> {
    let is_oversized = record.len() > MAX_RECORD_LENGTH;
    let bad_entry = |index: usize| Cause::BadDirectory { entry: index + 1 };
    let end = memchr(FIELD_END, &record[LEADER_LENGTH..]).map(|end| LEADER_LENGTH + end + 1);
    let base = end.ok_or(bad_entry(0))?;
    if !is_oversized && number(record, BASE_ADDRESS) != Some(base) {
        let stated = number(record, BASE_ADDRESS).ok_or(Cause::BadLeader)?;
        return Err(bad_entry(stated.min(base).saturating_sub(LEADER_LENGTH) / ENTRY_LENGTH));
    }
    let (entries, remainder) = record[LEADER_LENGTH..base - 1].as_chunks::<ENTRY_LENGTH>();

    let stored: Vec<_> = terminated_fields(record, base).take(entries.len()).collect();
    let mut is_taken = vec![false; stored.len()];
    let mut fields = Vec::with_capacity(stored.len());
    for (index, entry) in entries.iter().enumerate() {
        let found = length_and_start(entry).and_then(|(length, start)| {
            if is_oversized {
                // The starts have overflowed, and so has the length of a field that is too long.
                let actual = stored.get(index)?.len() + 1;
                return (actual == length || actual > MAX_FIELD_LENGTH).then_some(index);
            }
            let found = stored.binary_search_by_key(&(base + start), |field| field.start).ok()?;
            (stored[found].len() + 1 == length).then_some(found)
        });
        let found = found.filter(|&found| !is_taken[found]).ok_or(bad_entry(index))?;
        is_taken[found] = true;
        fields.push(stored[found].clone());
    }
    if remainder.is_empty() && fill_record(&stored, base, record) {
        Ok(fields)
    } else {
        Err(bad_entry(entries.len()))
    }
}

/// The bytes between the field terminators from the base address on, whatever the directory says.
fn terminated_fields(record: &[u8], base: usize) -> impl Iterator<Item = Range<usize>> {
    let mut start = base;
    memchr_iter(FIELD_END, &record[base..]).map(move |end| {
        let field = start..base + end;
        start = field.end + 1;
        field
    })
}

/// Whether only the record's terminator follows the last of the `fields`.
fn fill_record(fields: &[Range<usize>], base: usize, record: &[u8]) -> bool {
    let end = fields.last().map_or(base, |last| last.end + 1);
    end + 1 == record.len()
}

/// The fields of a record whose numbers are wrong, found by their terminators. That is safe only if
/// there are as many fields as entries, and the stated starts ascend.
pub(super) fn by_terminators(record: &[u8]) -> Option<Vec<Range<usize>>> {
    number(record, RECORD_LENGTH)?;
    let base = LEADER_LENGTH + memchr(FIELD_END, record.get(LEADER_LENGTH..)?)? + 1;
    let entries = entries(record, base)?;
    let fields: Vec<_> = terminated_fields(record, base).collect();
    if fields.len() != entries.len() || !fill_record(&fields, base, record) {
        return None;
    }
    let stated: Vec<_> = entries.iter().map(length_and_start).collect::<Option<_>>()?;
    stated.is_sorted_by_key(|&(_, start)| start).then_some(fields)
}

/// The fields of a record that has been read as sound.
pub(crate) fn field_ranges(record: &[u8]) -> Vec<Range<usize>> {
    check(record).ok().or_else(|| by_terminators(record)).unwrap_or_default()
}

/// Corrects the numbers of `record`, whose `fields` were where given before the ascending `edits`.
pub(crate) fn update_lengths(
    record: &mut [u8],
    fields: &[Range<usize>],
    edits: &[Edit],
) -> Option<()> {
    // `growth[n]` is how many bytes the first `n` edits add.
    let mut growth = vec![0_isize];
    let mut total_growth = 0;
    for edit in edits {
        total_growth += edit.bytes.len() as isize - edit.range.len() as isize;
        growth.push(total_growth);
    }
    let moved = |at: usize| {
        at.saturating_add_signed(growth[edits.partition_point(|edit| edit.range.start < at)])
    };
    let was_oversized = record.len().saturating_add_signed(-total_growth) > MAX_RECORD_LENGTH;
    // A record that was already too long keeps its numbers as they were: overflowed.
    let set = |digits: &mut [u8], value| set_number(digits, value).or(was_oversized.then_some(()));

    let base = LEADER_LENGTH + fields.len() * ENTRY_LENGTH + 1;
    let length = record.len();
    if growth.iter().all(|&bytes| bytes == 0) {
        return Some(());
    }
    set(&mut record[RECORD_LENGTH], length)?;
    set(&mut record[BASE_ADDRESS], base)?;
    for (entry, field) in record[LEADER_LENGTH..].chunks_mut(ENTRY_LENGTH).zip(fields) {
        set(&mut entry[FIELD_LENGTH], moved(field.end + 1) - moved(field.start))?;
        set(&mut entry[FIELD_START], moved(field.start) - base)?;
    }
    Some(())
}

/// A sound record with more fields: each has the index of the one that it follows, its tag, and
/// its bytes with their terminator. `None` if that is more than the numbers can count.
pub(crate) fn with_fields(record: &[u8], added: &[(usize, &str, Vec<u8>)]) -> Option<Vec<u8>> {
    let ranges = in_order(record).map_or_else(|| field_ranges(record), Iterator::collect);
    let entries = record[LEADER_LENGTH..].chunks(ENTRY_LENGTH);
    let fields = entries.zip(&ranges).enumerate().flat_map(|(index, (entry, range))| {
        let added = added.iter().filter(move |(after, ..)| *after == index);
        let added = added.map(|(_, tag, bytes)| (tag.as_bytes(), bytes.as_slice()));
        std::iter::once((&entry[..3], &record[range.start..=range.end])).chain(added)
    });
    let base = LEADER_LENGTH + (ranges.len() + added.len()) * ENTRY_LENGTH + 1;
    let mut new = Vec::with_capacity(2 * record.len());
    new.extend_from_slice(&record[..LEADER_LENGTH]);
    new.resize(base, FIELD_END);
    for (index, (tag, bytes)) in fields.enumerate() {
        let start = new.len() - base;
        let entry = &mut new[LEADER_LENGTH + index * ENTRY_LENGTH..];
        entry[..3].copy_from_slice(tag);
        set_number(&mut entry[FIELD_LENGTH], bytes.len())?;
        set_number(&mut entry[FIELD_START], start)?;
        new.extend_from_slice(bytes);
    }
    new.push(RECORD_END);
    let length = new.len();
    set_number(&mut new[RECORD_LENGTH], length)?;
    set_number(&mut new[BASE_ADDRESS], base)?;
    Some(new)
}

/// Writes the last digits of a number, and gives `None` if it has more.
fn set_number(digits: &mut [u8], mut value: usize) -> Option<()> {
    for digit in digits.iter_mut().rev() {
        *digit = b'0' + (value % 10) as u8;
        value /= 10;
    }
    (value == 0).then_some(())
}
