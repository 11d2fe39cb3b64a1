//! What a value says that `serde_json` has found well-formed.

use crate::Record;
use crate::record::Extent;

/// Most holdings have a backslash, and `serde_json` would allocate for each such value.
pub(super) fn store_string(record: &mut Record, spelled: &str) -> Option<Extent> {
    let (start, mut rest) = (record.text.len(), &spelled[1..spelled.len() - 1]);
    while let Some((plain, escaped)) = rest.split_once('\\') {
        if !escaped.starts_with(['\\', '"', '/']) {
            record.text.truncate(start);
            return Some(record.store(&serde_json::from_str::<String>(spelled).ok()?));
        }
        record.text.extend([plain, &escaped[..1]]);
        rest = &escaped[1..];
    }
    record.text.push_str(rest);
    Some(record.stored_since(start))
}

/// How deep arrays and objects lie in well-formed JSON.
pub(super) fn depth(json: &str) -> usize {
    let (mut depth, mut deepest, mut is_in_string, mut is_escaped) = (0_usize, 0, false, false);
    for byte in json.bytes() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => is_in_string = !is_in_string,
            b'[' | b'{' if !is_in_string => depth += 1,
            b']' | b'}' if !is_in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}
