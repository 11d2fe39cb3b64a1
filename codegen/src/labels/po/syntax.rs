//! The syntax of gettext files.
//!
//! Written here since polib 0.3 panics on a line that is cut short, passes over lines that it does
//! not know, and gives no line numbers.

use encoding_rs::Encoding;

/// Each letter that may follow a backslash, and the character that the two stand for.
const ESCAPES: [(char, char); 9] = [
    ('\\', '\\'),
    ('"', '"'),
    ('n', '\n'),
    ('r', '\r'),
    ('t', '\t'),
    ('a', '\x07'),
    ('b', '\x08'),
    ('v', '\x0B'),
    ('f', '\x0C'),
];

#[derive(Default)]
pub(super) struct Entry {
    /// The line of its first keyword; 0 until one is read.
    pub(super) line: usize,
    /// The comments after `#.`, which export wrote.
    pub(super) comments: Vec<String>,
    /// The translator's own comments.
    pub(super) remarks: Vec<String>,
    pub(super) is_fuzzy: bool,
    pub(super) context: Option<String>,
    pub(super) id: Option<String>,
    pub(super) plural: Option<String>,
    /// Never empty.
    pub(super) translations: Vec<String>,
}

pub(super) fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match ESCAPES.iter().find(|(_, meaning)| *meaning == c) {
            Some(&(letter, _)) => quoted.extend(['\\', letter]),
            None => quoted.push(c),
        }
    }
    quoted + "\""
}

/// The text of the quoted strings that make up `line`. Escaped bytes are read in `encoding`.
fn unquoted(line: &str, encoding: &'static Encoding) -> Result<String, &'static str> {
    let mut text = String::new();
    let mut is_inside = false;
    let mut rest = line;
    while let Some(c) = rest.chars().next() {
        if is_inside && escaped_byte(rest).is_some() {
            text += &take_escaped_bytes(&mut rest, encoding)?;
            continue;
        }
        rest = &rest[c.len_utf8()..];
        match (c, is_inside) {
            ('"', _) => is_inside = !is_inside,
            (' ' | '\t', false) => {}
            (_, false) => {
                return Err(r#"text stands outside the quotes; write a quote in it as \""#);
            }
            ('\\', true) => {
                let escape = ESCAPES.iter().find(|(letter, _)| rest.starts_with(*letter));
                text.push(escape.ok_or(r"this escape is unknown; write a backslash as \\")?.1);
                rest = &rest[1..];
            }
            (_, true) => text.push(c),
        }
    }
    if is_inside || line.is_empty() { Err("a quote is missing") } else { Ok(text) }
}

/// Decodes the escaped bytes at the start of `rest`, of which one character may take several.
fn take_escaped_bytes(
    rest: &mut &str,
    encoding: &'static Encoding,
) -> Result<String, &'static str> {
    let mut bytes = Vec::new();
    while let Some((byte, after)) = escaped_byte(rest) {
        bytes.push(byte);
        *rest = after;
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
    text.map(String::from).ok_or("the escaped bytes here are not text in the file's charset")
}

/// The byte that `text` starts with as `\320` or `\xd0`, and the text after it.
fn escaped_byte(text: &str) -> Option<(u8, &str)> {
    let (digits, radix, most_digits) = match text.strip_prefix(r"\x") {
        Some(digits) => (digits, 16, 2),
        None => (text.strip_prefix('\\')?, 8, 3),
    };
    let length = digits.chars().take(most_digits).take_while(|c| c.is_digit(radix)).count();
    let byte = u8::from_str_radix(&digits[..length], radix).ok()?;
    Some((byte, &digits[length..]))
}

/// The entries that are not obsolete.
pub(super) fn entries(text: &str, encoding: &'static Encoding) -> Result<Vec<Entry>, String> {
    let mut entries = Vec::new();
    let mut entry = Entry::default();
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\r', '\n'])) {
        let line = line.trim();
        let starts_entry =
            line.starts_with(['#']) || line.starts_with("msgctxt") || line.starts_with("msgid");
        if starts_entry && !entry.translations.is_empty() {
            entries.push(std::mem::take(&mut entry));
        }
        entry
            .add_line(number, line, encoding)
            .map_err(|problem| format!("line {number}: {problem}"))?;
    }
    if !entry.translations.is_empty() {
        entries.push(entry);
    } else if entry.line > 0 {
        return Err(format!(
            "line {}: the entry has no msgstr; is the file cut short?",
            entry.line
        ));
    }
    Ok(entries)
}

impl Entry {
    fn add_line(
        &mut self,
        number: usize,
        line: &str,
        encoding: &'static Encoding,
    ) -> Result<(), &'static str> {
        if let Some(comment) = line.strip_prefix('#') {
            if self.line > 0 {
                return Err("the entry above has no msgstr");
            }
            self.add_comment(comment);
            return Ok(());
        } else if line.is_empty() {
            return Ok(());
        }
        let (keyword, strings) = line.split_at(line.find([' ', '\t', '"']).unwrap_or(line.len()));
        let next_translation = match self.plural {
            Some(_) => format!("msgstr[{}]", self.translations.len()),
            None if self.translations.is_empty() => "msgstr".to_owned(),
            None => String::new(),
        };
        match (keyword, &self.id) {
            ("", _) => {}
            ("msgctxt", None) if self.context.is_none() => self.context = Some(String::new()),
            ("msgid", None) => self.id = Some(String::new()),
            ("msgid_plural", Some(_)) if self.plural.is_none() => self.plural = Some(String::new()),
            (_, Some(_)) if keyword == next_translation => self.translations.push(String::new()),
            _ if keyword.starts_with("msg") => return Err("this keyword is out of place"),
            _ => return Err("expected a comment, a keyword such as msgstr, or text in quotes"),
        }
        if self.line == 0 {
            self.line = number;
        }
        // The strings on this line continue the last keyword that was read.
        let Self { translations, plural, id, context, .. } = self;
        let last = translations.last_mut().or(plural.as_mut()).or(id.as_mut()).or(context.as_mut());
        last.ok_or("this text follows no keyword")?.push_str(&unquoted(strings, encoding)?);
        Ok(())
    }

    fn add_comment(&mut self, comment: &str) {
        match comment.split_at_checked(1) {
            Some((".", text)) => self.comments.push(text.trim().to_owned()),
            Some((",", flags)) => self.is_fuzzy |= flags.split(',').any(|it| it.trim() == "fuzzy"),
            // The comments and flags above an obsolete entry are its own.
            Some(("~", _)) => *self = Self::default(),
            Some((":" | "|", _)) => {}
            _ => self.remarks.push(comment.to_owned()),
        }
    }
}
