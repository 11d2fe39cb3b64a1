//! What is wrong with a file that is not YAML, in the words of the person who edits it.

use std::ops::Range;

/// The bytes to point at, and the message, for the parser's `cause` at byte `error`.
pub(super) fn explain(text: &str, error: usize, cause: &str) -> (Range<usize>, String) {
    let start = text[..error].rfind('\n').map_or(0, |at| at + 1);
    let line = text[start..].lines().next().unwrap_or_default();
    let indent = start..start + line.len() - line.trim_start().len();
    let cause_has = |words: &[&str]| words.iter().any(|word| cause.contains(word));
    if let Some(found) =
        no_break_space(text, error).or_else(|| unclosed_mark(text, start + line.len()))
    {
        return found;
    }
    let (span, advice) = if text[indent.clone()].contains('\t') || cause_has(&["tab"]) {
        (indent, "this line has a tab; indent with spaces, as the neighbouring lines do")
    } else if cause_has(&["escape", "hexadecimal"]) {
        (error..error, "between \" \", a backslash is special; put ' ' round this text instead")
    } else if cause_has(&["mapping values are not allowed"]) && text[start..error].contains(": ") {
        (error..error, "a text with `: ` in it needs quotes round it")
    } else if cause_has(&["mapping values are not allowed"]) {
        (indent, "this line is indented more than the key above it, or that key lacks its `: `")
    } else if cause_has(&["simple key"]) {
        (error..error, "a key here or just above lacks its colon, or the space after the colon")
    } else if cause_has(&["flow mapping", "flow sequence"]) {
        (error..error, "a comma is missing between these brackets, or a text here needs quotes")
    } else if cause_has(&[
        "expected key",
        "'-' indicator",
        "indent",
        "sequence entries",
        "<document",
        "bracket",
    ]) {
        if error <= indent.end {
            (
                indent,
                "this line is not indented like its neighbours; line it up with the entries of its kind",
            )
        } else {
            (
                error..error,
                "something is left over here: a bracket too many, or a text that needs quotes",
            )
        }
    } else {
        return (error..error, format!("this is not valid YAML: {cause}"));
    };
    (span, advice.to_owned())
}

/// The first line that git wrote into the file to mark a merge conflict.
pub(super) fn conflict_marker(text: &str) -> Option<(Range<usize>, String)> {
    const MARKERS: [&str; 4] = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];
    let mut start = 0;
    for line in text.split_inclusive(['\r', '\n']) {
        let first_word = line.split([' ', '\r', '\n']).next().unwrap_or_default();
        if MARKERS.contains(&first_word) {
            let message = "git marks a merge conflict here; keep the right lines of each side, \
                           and delete the lines `<<<<<<<`, `=======` and `>>>>>>>`";
            return Some((start..start + first_word.len(), message.to_owned()));
        }
        start += line.len();
    }
    None
}

/// Finds a no-break space where YAML needs a plain one, as text pasted from a web page has. It
/// cannot be seen, and the parser reports its error only later in the line or in the next.
fn no_break_space(text: &str, error: usize) -> Option<(Range<usize>, String)> {
    let start = text[..error].rmatch_indices('\n').nth(1).map_or(0, |(at, _)| at);
    let end = text[error..].find('\n').map_or(text.len(), |length| error + length);
    let mut spans = text[start..end]
        .match_indices('\u{A0}')
        .map(|(at, space)| start + at..start + at + space.len());
    let span =
        spans.find(|span| text[..span.start].trim_end_matches(' ').ends_with(['\n', ':', '-']))?;
    Some((span, "this is a no-break space (U+00A0), and YAML needs a plain space here".to_owned()))
}

/// Finds a bracket or quote that one of the last lines before `end` opens and none closes. The
/// parser reports its error only where the next entry starts.
fn unclosed_mark(text: &str, end: usize) -> Option<(Range<usize>, String)> {
    const LINES: usize = 4;
    let start = text[..end].rmatch_indices('\n').nth(LINES).map_or(0, |(at, _)| at);
    let mut open: Vec<(usize, char)> = Vec::new();
    let mut previous = '\n';
    let mut previous_non_space = '\n';
    let mut is_comment = false;
    for (offset, c) in text[start..end].char_indices() {
        let inside = open.last().map(|&(_, mark)| mark);
        // A quote or bracket opens something only at the start of a value.
        let starts_value = matches!(previous_non_space, '\n' | ':' | '-' | '[' | '{')
            && (inside.is_some() || previous.is_whitespace())
            || previous_non_space == ',' && inside.is_some();
        match (inside, c) {
            _ if is_comment => is_comment = c != '\n',
            (Some('"' | '\''), '\n') => break,
            (Some('"'), '"') if previous == '\\' => {}
            (Some('"'), '"') | (Some('\''), '\'') | (Some('['), ']') | (Some('{'), '}') => {
                open.pop();
            }
            (Some('"' | '\''), _) => {}
            (_, '#') if previous.is_whitespace() => is_comment = true,
            (_, '"' | '\'' | '[' | '{') if starts_value => open.push((start + offset, c)),
            _ => {}
        }
        previous = c;
        if c != ' ' {
            previous_non_space = c;
        }
    }
    let &(at, mark) = open.last()?;
    let message = match mark {
        '[' => "this `[` is never closed; add its `]`",
        '{' => "this `{` is never closed; add its `}`, or put quotes round a text with `#` in it",
        _ => "this quote is never closed; add its partner at the end of the text",
    };
    Some((at..at + 1, message.to_owned()))
}
