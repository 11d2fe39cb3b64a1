//! Tells whether text is records, and where the first one starts below a title.

use super::head::{BLANK_SIGNS, Context, Head, Style};
use super::line::{Kind, lines, starts_with_space};

/// Text with more lines than this before its first record is some other document.
const LONGEST_TITLE: usize = 20;

/// The length of what stands above the first record; `None` when the text is not records.
///
/// A title is skipped without a word, so it ends at the first line that may be a faulty field.
pub(crate) fn title_length(head: &[u8]) -> Option<usize> {
    let mut other_lines = 0;
    let mut title_end = None;
    for line in lines(head, 0) {
        let is_field = match line.kind() {
            Kind::Blank | Kind::Comment => continue,
            Kind::Other => is_meant_as_field(line.content()),
            Kind::Header(_) | Kind::Leader(_) => true,
        };
        if is_field || is_field_with_damaged_tag(line.content()) {
            title_end.get_or_insert(if other_lines > 0 { line.start } else { 0 });
        }
        // `996;01;…` may be a faulty field, but alone it does not show that this is no table.
        let is_row = matches!(after_first_word(line.content()), [b',' | b';', ..]);
        if is_field && !is_row {
            return title_end;
        }
        other_lines += 1;
        let is_binary = line.bytes.iter().any(|&byte| byte < b'\t');
        if other_lines > LONGEST_TITLE || is_binary {
            return None;
        }
    }
    (other_lines == 0).then_some(0)
}

/// Whether one of the first lines is surely a field or a leader, and no row of a table.
pub(crate) fn has_field(head: &[u8]) -> bool {
    let filled_lines = lines(head, 0).filter(|line| line.kind() != Kind::Blank);
    filled_lines.take(LONGEST_TITLE + 1).any(|line| {
        matches!(line.kind(), Kind::Leader(_)) || is_surely_field(utf8_start(line.content()))
    })
}

fn is_surely_field(line: &str) -> bool {
    let Ok(head) = Head::parse(line, Context::default()) else { return false };
    match head.style {
        Style::Control => !line.contains(['\t', ';']),
        // `997` and `01` are how a row of numbers starts too.
        Style::Glued => {
            let subfields = &line[head.body..];
            let has_two_indicators = line[head.tag.end..head.body].trim().chars().count() == 2;
            let has_codes = subfields.starts_with(char::is_lowercase) && !subfields.contains('\t');
            line[head.tag.end..].starts_with(' ') || has_two_indicators && has_codes
        }
        _ => {
            let mut indicators = head.indicators.iter().flatten();
            indicators.all(|sign| !matches!(sign.meaning, ',' | ';' | '|' | '"'))
        }
    }
}

/// Whether a line is a field, or has a tag or a subfield's marker that shows it was meant as one.
fn is_meant_as_field(line: &[u8]) -> bool {
    if Head::parse(utf8_start(line), Context::default()).is_ok() {
        return true;
    }
    let line = line.strip_prefix(b"=").unwrap_or(line);
    let rest = after_first_word(line);
    let word_length = line.len() - rest.len();
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();

    let has_dollar_marker = line
        .windows(2)
        .any(|marker| matches!(marker, [b'$', code] if code.is_ascii_lowercase() || digits > 0));
    let has_marker = has_dollar_marker || has_bracket_marker(line);
    let has_tag = digits == word_length
        && matches!(digits, 3 | 5)
        && (starts_with_space(rest) || rest.starts_with(b"#"));
    has_tag || has_marker && (word_length <= 3 || digits > 0)
}

/// Whether a line would be a field but for its start, as `97 01 k1992` and `99O #1 va` would.
fn is_field_with_damaged_tag(line: &[u8]) -> bool {
    /// A tag run together with its indicators, and one stray character.
    const LONGEST_TAG: usize = 6;
    let text = String::from_utf8_lossy(line);
    let words: Vec<&str> = text.split_whitespace().take(LONGEST_TITLE).collect();
    let [first, rest @ ..] = &words[..] else { return false };

    let is_like_tag =
        first.chars().count() <= LONGEST_TAG && first.contains(|it: char| it.is_ascii_digit());
    let is_lowercase = |word: &str| word.starts_with(|it: char| it.is_ascii_lowercase());
    let has_indicators_and_code =
        matches!(rest, [indicators, word, ..] if are_indicators(indicators) && is_lowercase(word));
    // The control fields' tags start with a zero, and an ID is their most usual value.
    let is_like_control_field = first.starts_with(['0', 'O'])
        && first.chars().all(char::is_alphanumeric)
        && rest.len() == 1;
    let has_marker = text.contains('$') || has_bracket_marker(line);
    let glued_subfields = words.iter().filter(|word| is_like_glued_subfield(word)).count();

    let has_subfields = has_marker || glued_subfields > 0 || has_indicators_and_code;
    is_like_tag && (has_subfields || is_like_control_field)
        || are_indicators(first) && has_subfields
        || glued_subfields > 1
}

fn are_indicators(word: &str) -> bool {
    let is_indicator = |sign: char| sign.is_ascii_digit() || BLANK_SIGNS.contains(&sign);
    word.chars().count() == 2 && word.chars().all(is_indicator)
}

/// Whether a word is a small letter and then what no ordinary word has: `k1992`, `jLet.`, `mšt.\1`.
fn is_like_glued_subfield(word: &str) -> bool {
    let Some(value) = word.strip_prefix(|it: char| it.is_ascii_lowercase()) else { return false };
    let is_windows_path = value.starts_with(':');
    value.starts_with(|it: char| it.is_ascii_digit() || it.is_uppercase() || it == '#')
        || value.contains('\\') && !is_windows_path
}

fn has_bracket_marker(line: &[u8]) -> bool {
    line.windows(3).any(|marker| matches!(marker, [b'[', b'a'..=b'z', b']']))
}

/// The start of a line, as far as it is UTF-8. The encoding is not known yet.
fn utf8_start(line: &[u8]) -> &str {
    line.utf8_chunks().next().map_or("", |chunk| chunk.valid())
}

fn after_first_word(line: &[u8]) -> &[u8] {
    &line[line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()..]
}
