//! Putting a spec's text into Markdown and rustdoc so that it stays text.

use std::fmt::Write;

use crate::unicode::is_unseen;

/// `text` on one line, with nothing in it that Markdown would act on outside a table.
pub(crate) fn escape(text: &str) -> String {
    let text = one_line(text);
    let mut escaped = String::with_capacity(text.len());
    // Only digits so far, so that a dot or bracket would make a numbered list.
    let mut only_digits = true;
    for (offset, c) in text.char_indices() {
        let is_special = match c {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '~' | '#' | '$' => true,
            '@' => true,
            '-' | '+' | '=' => offset == 0,
            '.' | ')' if only_digits => true,
            // Addresses would become links.
            '.' => text[..offset].ends_with("www"),
            ':' => text[offset..].starts_with("://"),
            _ => false,
        };
        escaped.extend(is_special.then_some('\\'));
        escaped.push(c);
        only_digits &= c.is_ascii_digit();
    }
    escaped
}

/// `text` as inline code, with its spaces kept.
pub(crate) fn code(text: &str) -> String {
    let text = visible(text);
    let fence = "`".repeat(longest_backticks(&text) + 1);
    let is_padded = text.starts_with(' ') && text.ends_with(' ') && !text.trim().is_empty();
    let needs_space = is_padded || text.is_empty() || text.starts_with('`') || text.ends_with('`');
    let space = if needs_space { " " } else { "" };
    format!("{fence}{space}{text}{space}{fence}")
}

/// `text` as a block of plain text, which no tool runs as a test.
pub(crate) fn block(text: &str) -> String {
    let fence = "`".repeat(longest_backticks(text).max(2) + 1);
    let lines: Vec<String> = text.lines().map(visible).collect();
    format!("{fence}text\n{}\n{fence}", lines.join("\n"))
}

/// `text` with each stretch of white space made one space.
pub(crate) fn one_line(text: &str) -> String {
    visible(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// `text` with the characters that show nothing spelt out.
fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if is_unseen(c) {
            let _ = write!(shown, "(U+{:04X})", c as u32);
        } else {
            shown.push(c);
        }
    }
    shown
}

fn longest_backticks(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}
