//! The syntax of gettext files.
//!
//! Written here since polib 0.3 panics on a line that is cut short, passes over lines that it does
//! not know, and gives no line numbers.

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
    /// Of its first keyword.
    pub(super) line: usize,
    /// Those after `#.`, which export wrote.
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

/// The text of the strings that make up `line`.
fn unquoted(line: &str) -> Result<String, &'static str> {
    let (mut text, mut is_inside, mut rest) = (String::new(), false, line.chars());
    while let Some(c) = rest.next() {
        match (c, is_inside) {
            ('"', _) => is_inside = !is_inside,
            (' ' | '\t', false) => {}
            (_, false) => {
                return Err(r#"text stands outside the quotes; write a quote in it as \""#);
            }
            ('\\', true) => {
                let letter = rest.next();
                let escape = ESCAPES.iter().find(|(known, _)| Some(*known) == letter);
                text.push(escape.ok_or(r"this escape is unknown; write a backslash as \\")?.1);
            }
            (_, true) => text.push(c),
        }
    }
    if is_inside || line.is_empty() { Err("a quote is missing") } else { Ok(text) }
}

/// The entries that are not obsolete.
pub(super) fn entries(text: &str) -> Result<Vec<Entry>, String> {
    let (mut entries, mut entry) = (Vec::new(), Entry::default());
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\r', '\n'])) {
        let line = line.trim();
        let starts_entry =
            line.starts_with(['#']) || line.starts_with("msgctxt") || line.starts_with("msgid");
        if starts_entry && !entry.translations.is_empty() {
            entries.push(std::mem::take(&mut entry));
        }
        entry.add(number, line).map_err(|problem| format!("line {number}: {problem}"))?;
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
    fn add(&mut self, number: usize, line: &str) -> Result<(), &'static str> {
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
        let Self { translations, plural, id, context, .. } = self;
        let last = translations.last_mut().or(plural.as_mut()).or(id.as_mut()).or(context.as_mut());
        last.ok_or("this text follows no keyword")?.push_str(&unquoted(strings)?);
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
