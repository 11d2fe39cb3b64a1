//! From text with HTML or Markdown in it to plain lines, whose cells are separated by tabs.

use unicode_normalization::UnicodeNormalization;

use crate::unicode::is_unseen;

/// Tags that end a line, unless they stand inside a table's row.
#[rustfmt::skip]
const BLOCK_TAGS: [&str; 17] = [
    "p", "div", "br", "li", "ul", "ol", "dl", "dt", "table", "caption", "pre",
    "h1", "h2", "h3", "h4", "h5", "h6",
];
/// Tags whose content is not shown.
const HIDDEN_TAGS: [&str; 3] = ["script", "style", "title"];
const BULLETS: [&str; 8] = ["- ", "– ", "* ", "• ", "· ", "▪ ", "\u{F0B7} ", "\u{F0A7} "];

#[derive(Debug)]
pub(super) struct PlainLine {
    /// The line of the file on which it starts, from 1.
    pub(super) number: usize,
    /// None of them is empty. An empty line has none.
    pub(super) cells: Vec<String>,
    /// The bullet that it started with, and the space after that; or nothing.
    pub(super) bullet: &'static str,
}

impl PlainLine {
    pub(super) fn text(&self) -> String {
        self.cells.join(" ")
    }
}

/// `text` has `\n` for its line breaks.
pub(super) fn plain_lines(text: &str) -> Vec<PlainLine> {
    let lines = without_tags(text).into_iter();
    lines.map(|(number, line)| split_into_cells(number, &line)).collect()
}

/// The lines that a browser would show, each with its number in the file. A line break of the file
/// also ends a line, since a scan has tags only for bold and italic type.
fn without_tags(text: &str) -> Vec<(usize, String)> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut line_number = 1;
    let mut start_number = 1;
    let mut is_in_row = false;
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        if line.trim().is_empty() {
            start_number = line_number;
        }
        let mut ends_line = false;
        let mut length = c.len_utf8();
        if let Some(tag) = Tag::at_start_of(rest) {
            length = tag.length;
            match &*tag.name {
                "tr" | "table" => {
                    is_in_row = tag.name == "tr" && !tag.is_closing;
                    ends_line = !line.trim().is_empty();
                }
                "td" | "th" => line.push('\t'),
                "dt" if tag.is_closing => line.push('\t'),
                "dd" if tag.is_closing => ends_line = true,
                name if BLOCK_TAGS.contains(&name) && is_in_row => line.push(' '),
                name if BLOCK_TAGS.contains(&name) => ends_line = !line.trim().is_empty(),
                _ => {}
            }
        } else if is_in_row && c.is_ascii_whitespace() {
            // HTML shows any run of white space as one space.
            if !line.ends_with(' ') {
                line.push(' ');
            }
        } else if c == '\n' {
            ends_line = true;
        } else {
            line.push(c);
        }
        if ends_line {
            lines.push((start_number, std::mem::take(&mut line)));
        }
        line_number += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    lines.push((start_number, line));
    lines
}

struct Tag {
    /// In small letters; empty for a comment or a declaration.
    name: String,
    is_closing: bool,
    /// In bytes. It takes in the content of a tag that hides it.
    length: usize,
}

impl Tag {
    /// A label may hold `<`, as in `<50%`, so only what has the shape of a tag is taken for one.
    fn at_start_of(text: &str) -> Option<Self> {
        let inside = text.strip_prefix('<')?;
        let length_up_to = |end: &str| text.find(end).map_or(text.len(), |at| at + end.len());
        if inside.starts_with("!--") {
            return Some(Self {
                name: String::new(),
                is_closing: false,
                length: length_up_to("-->"),
            });
        }
        let (content, after) = inside.split_at(inside.find(['<', '>'])?);
        if !after.starts_with('>') {
            return None;
        }
        let mut length = content.len() + "<>".len();
        if content.starts_with(['!', '?']) {
            return Some(Self { name: String::new(), is_closing: false, length });
        }
        let is_closing = content.starts_with('/');
        let name = content.trim_start_matches('/').split([' ', '\t', '\n', '/']).next()?;
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == ':');
        if !is_name {
            return None;
        }
        if !is_closing && HIDDEN_TAGS.iter().any(|hidden| hidden.eq_ignore_ascii_case(name)) {
            length = length_up_to(&format!("</{name}>"));
        }
        Some(Self { name: name.to_ascii_lowercase(), is_closing, length })
    }
}

fn split_into_cells(number: usize, line: &str) -> PlainLine {
    let line = clean(&html_escape::decode_html_entities(line));
    let mut line = line.trim();
    let after_hashes = line.trim_start_matches('#');
    let is_heading = line.starts_with("##") || after_hashes.starts_with(' ');
    if is_heading {
        line = after_hashes;
    }
    let bullet = BULLETS.into_iter().find(|bullet| line.starts_with(bullet)).unwrap_or_default();
    let line = line[bullet.len()..].trim_start();

    // Two spaces set a code apart. Inside a label they may come from justified type, so it takes
    // three to start another column.
    let mut line = line.replace(['|', '│'], "\t").replace("   ", "\t");
    if let Some((first, rest)) = line.split_once("  ")
        && !first.contains([' ', '\t'])
    {
        line = format!("{first}\t{rest}");
    }
    let cells = line.split('\t').map(plain_cell);
    // This also drops the rules that are drawn with dashes under a table's header.
    let cells = cells.filter(|cell| cell == "#" || cell.contains(char::is_alphanumeric));
    PlainLine { number, cells: cells.collect(), bullet }
}

/// The words of a spreadsheet's cell, which may have been pasted with their tags.
pub(super) fn cell_text(cell: &str) -> String {
    let lines = without_tags(cell).into_iter().map(|(_, line)| line);
    let text = Vec::from_iter(lines).join(" ");
    let text = clean(&html_escape::decode_html_entities(&text));
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The cell without Markdown's emphasis and without the asterisk of a footnote.
fn plain_cell(cell: &str) -> String {
    let cell = cell.replace(['*', '`'], "");
    let words = cell.split_whitespace().map(|word| word.trim_matches('_'));
    Vec::from_iter(words).join(" ")
}

/// `text` without what a PDF or a word processor puts in: ligatures, soft hyphens, other spaces.
fn clean(text: &str) -> String {
    let mut cleaned = String::new();
    for c in text.nfc() {
        match c {
            '\t' => cleaned.push(c),
            'ﬀ'..='ﬆ' => cleaned.extend(c.nfkc()),
            _ if c.is_whitespace() => cleaned.push(' '),
            _ if is_unseen(c) => {}
            _ => cleaned.push(c),
        }
    }
    cleaned
}
