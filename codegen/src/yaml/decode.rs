//! From the bytes that an editor saved to text, and back.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub(crate) const MAX_FILE_SIZE: usize = 8 << 20;

/// The text, and the byte offset and cause of the first thing that makes it unreadable.
pub(super) fn decode(bytes: &[u8]) -> (String, Option<(usize, String)>) {
    if bytes.len() > MAX_FILE_SIZE {
        let limit = MAX_FILE_SIZE >> 20;
        let message = format!("the file is larger than {limit} MiB, the limit for a spec file");
        return (String::new(), Some((0, message)));
    }
    let (encoding, mark_length) = detect_encoding(bytes);
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    let problem = if malformed {
        let message = format!("this is not {}; save the file as UTF-8", encoding.name());
        Some((text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0), message))
    } else {
        // The YAML parser would take a NUL for the end of the file, and drop the rest in silence.
        let control = text.char_indices().find(|&(_, c)| c < ' ' && !"\t\r\n".contains(c));
        control.map(|(at, c)| (at, format!("control character U+{:04X} in the text", c as u32)))
    };
    (text.into_owned(), problem)
}

/// The encoding of a file, and the length of its byte-order mark. Without a mark, UTF-16 shows by
/// the zero byte in its first character, as YAML prescribes.
pub(crate) fn detect_encoding(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=127, ..] => (UTF_16BE, 0),
        [1..=127, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    })
}

/// `text` in the encoding of `original`, with its byte-order mark if it had one.
pub(crate) fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark_length) = detect_encoding(original);
    let mut bytes = original[..mark_length].to_vec();
    if encoding == UTF_8 {
        bytes.extend(text.bytes());
    } else {
        let to_bytes = if encoding == UTF_16BE { u16::to_be_bytes } else { u16::to_le_bytes };
        bytes.extend(text.encode_utf16().flat_map(to_bytes));
    }
    bytes
}
