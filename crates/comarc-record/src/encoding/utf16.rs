//! UTF-16 to UTF-8 and back, so that the parsers see one family of encodings.
//!
//! What is invalid in UTF-16 becomes invalid UTF-8 from which it can be restored: the record that
//! holds it is reported, and patching copies it unchanged. That is why `encoding_rs`, which
//! replaces or stops, is not used here.

use super::Encoding;

/// Starts the two bytes that stand for the odd byte at the end of a cut-off file.
const HALF_UNIT: u8 = 0xF8;

/// The byte order, from a byte-order mark or from where the zero bytes of ASCII stand.
pub(crate) fn recognise(head: &[u8]) -> Option<Encoding> {
    let units = head.as_chunks::<2>().0;
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
    // Zero bytes in a value do not make a file UTF-16 that starts with two digits.
    let starts_low = |side: usize| head.get(side).is_some_and(|&byte| byte <= 0x21);
    let is_high_side = |side: usize| {
        starts_low(side) && zeros(side) * 10 > units.len() && zeros(side) > zeros(1 - side) * 8
    };
    match head {
        [0xFF, 0xFE, ..] => Some(Encoding::Utf16Le),
        [0xFE, 0xFF, ..] => Some(Encoding::Utf16Be),
        _ if is_high_side(1) => Some(Encoding::Utf16Le),
        _ if is_high_side(0) => Some(Encoding::Utf16Be),
        _ => None,
    }
}

/// Moves `input` to `utf8`. Unless `is_last`, a character that may be incomplete stays behind.
pub(crate) fn decode(input: &mut Vec<u8>, order: Encoding, is_last: bool, utf8: &mut Vec<u8>) {
    let unit = if order == Encoding::Utf16Be { u16::from_be_bytes } else { u16::from_le_bytes };
    let (mut units, odd) = input.as_chunks::<2>();
    if let Some((&last, whole)) = units.split_last()
        && !is_last
        && (0xD800..0xDC00).contains(&unit(last))
    {
        units = whole;
    }
    for decoded in char::decode_utf16(units.iter().map(|&pair| unit(pair))) {
        match decoded {
            Ok(character) if character.is_ascii() => utf8.push(character as u8),
            Ok(character) => utf8.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(error) => {
                let lone = error.unpaired_surrogate();
                utf8.extend([0xED, 0x80 | (lone >> 6) as u8 & 0x3F, 0x80 | lone as u8 & 0x3F]);
            }
        }
    }
    let mut taken = units.len() * 2;
    if is_last && let &[byte] = odd {
        utf8.extend([HALF_UNIT | byte >> 6, 0x80 | byte & 0x3F]);
        taken += 1;
    }
    input.drain(..taken);
}

/// The inverse of [`decode`].
pub(crate) fn encode(utf8: &[u8], order: Encoding) -> Vec<u8> {
    let pair = if order == Encoding::Utf16Be { u16::to_be_bytes } else { u16::to_le_bytes };
    let mut output = Vec::with_capacity(utf8.len() * 2);
    for sequence in utf8.chunk_by(|_, &next| is_continuation(next)) {
        let lead = u32::from(sequence[0]) & (0x7F >> sequence[0].leading_ones().min(7));
        let value =
            sequence[1..].iter().fold(lead, |value, &byte| value << 6 | u32::from(byte & 0x3F));
        match char::from_u32(value) {
            _ if sequence[0] >= HALF_UNIT => output.push(value as u8),
            Some(c) => {
                output.extend(c.encode_utf16(&mut [0; 2]).iter().flat_map(|&unit| pair(unit)))
            }
            None => output.extend(pair(value as u16)),
        }
    }
    output
}

/// How many bytes of UTF-16 gave `utf8`.
pub(crate) fn source_length(utf8: &[u8]) -> usize {
    let length = |byte| match byte {
        HALF_UNIT.. => 1,
        0xF0.. => 4,
        _ if is_continuation(byte) => 0,
        _ => 2,
    };
    utf8.iter().copied().map(length).sum()
}

fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
