//! What is wrong with a file that is not YAML, in the words of the person who edits it.

use std::ops::Range;

/// The bytes to point at, and the message, for the parser's `cause` at byte `error`.
pub(super) fn explain(text: &str, error: usize, cause: &str) -> (Range<usize>, String) {
    let start = text[..error].rfind('\n').map_or(0, |at| at + 1);
    let line = text[start..].lines().next().unwrap_or_default();
    let indent = start..start + line.len() - line.trim_start().len();
    let says = |words: &[&str]| words.iter().any(|word| cause.contains(word));
    if let Some(found) = no_break_space(text, error).or_else(|| left_open(text, start + line.len()))
    {
        return found;
    }
    let (span, advice) = if text[indent.clone()].contains('\t') || says(&["tab"]) {
        (indent, "this line has a tab; indent with spaces, as the neighbouring lines do")
    } else if says(&["escape", "hexadecimal"]) {
        (error..error, "between \" \", a backslash is special; put ' ' round this text instead")
    } else if says(&["mapping values are not allowed"]) && text[start..error].contains(": ") {
        (error..error, "a text with `: ` in it needs quotes round it")
    } else if says(&["mapping values are not allowed"]) {
        (indent, "this line is indented more than the key above it, or that key lacks its `: `")
    } else if says(&["simple key"]) {
        (error..error, "a key here or just above lacks its colon, or the space after the colon")
    } else if says(&["flow mapping", "flow sequence"]) {
        (error..error, "a comma is missing between these brackets, or a text here needs quotes")
    } else if says(&[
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

/// Text pasted from a web page has these where YAML needs a space. They cannot be seen, and the
/// parser stumbles only later in the line or in the next.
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

/// A bracket or quote that one of the last lines before `end` opens and none closes. The parser
/// stumbles only where the next entry starts.
fn left_open(text: &str, end: usize) -> Option<(Range<usize>, String)> {
    const LINES: usize = 4;
    let start = text[..end].rmatch_indices('\n').nth(LINES).map_or(0, |(at, _)| at);
    let mut open: Vec<(usize, char)> = Vec::new();
    let (mut last, mut before, mut is_comment) = ('\n', '\n', false);
    for (offset, c) in text[start..end].char_indices() {
        let inside = open.last().map(|&(_, mark)| mark);
        // Anywhere else these marks are part of a text.
        let starts_value = matches!(last, '\n' | ':' | '-' | '[' | '{')
            && (inside.is_some() || before.is_whitespace())
            || last == ',' && inside.is_some();
        match (inside, c) {
            _ if is_comment => is_comment = c != '\n',
            (Some('"' | '\''), '\n') => break,
            (Some('"'), '"') if before == '\\' => {}
            (Some('"'), '"') | (Some('\''), '\'') | (Some('['), ']') | (Some('{'), '}') => {
                open.pop();
            }
            (Some('"' | '\''), _) => {}
            (_, '#') if before.is_whitespace() => is_comment = true,
            (_, '"' | '\'' | '[' | '{') if starts_value => open.push((start + offset, c)),
            _ => {}
        }
        before = c;
        last = if c == ' ' { last } else { c };
    }
    let &(at, mark) = open.last()?;
    let message = match mark {
        '[' => "this `[` is never closed; add its `]`",
        '{' => "this `{` is never closed; add its `}`, or put quotes round a text with `#` in it",
        _ => "this quote is never closed; add its partner at the end of the text",
    };
    Some((at..at + 1, message.to_owned()))
}
