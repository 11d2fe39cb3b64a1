//! Lines and their kinds. This works on bytes, as records are told apart before they are decoded.

use memchr::memchr2;

use crate::filter::tag_number;
use crate::iso2709::LEADER_LENGTH;
use crate::read::BYTE_ORDER_MARK;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) start: usize,
    /// Without the line end.
    pub(super) bytes: &'a [u8],
    /// Where the next line starts.
    pub(super) next: usize,
    /// Set if the line starts as programs write a field. Such a line is sound whatever follows, so
    /// a filter can skip it unread.
    pub(super) plain: Option<PlainField>,
}

#[derive(Clone, Copy)]
pub(super) struct PlainField {
    pub(super) tag: u16,
    /// Where in the line the first value starts.
    pub(super) values: u8,
}

impl PlainField {
    #[inline]
    fn of(line: &[u8]) -> Option<Self> {
        let (tag, signs, code, values) = match *line {
            [a, b, c, b' ', first, second, b' ', b'$', code, ..] => {
                ([a, b, c], [first, second], code, 9)
            }
            [a, b, c, b' ', first, second, b'$', code, ..] => ([a, b, c], [first, second], code, 8),
            [b'=', a, b, c, b' ', b' ', first, second, b'$', code, ..] => {
                ([a, b, c], [first, second], code, 10)
            }
            _ => return None,
        };
        let is_sign = |sign| matches!(sign, b'0'..=b'9' | b' ' | b'#' | b'\\');
        let tag = tag_number(&tag)? as u16;
        (signs.into_iter().all(is_sign) && code.is_ascii_alphanumeric())
            .then_some(Self { tag, values })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind<'a> {
    /// Empty, or a rule of dashes.
    Blank,
    /// Starts with `#` and a space.
    Comment,
    /// Holds `ID=` and this number.
    Header(&'a [u8]),
    Leader(LeaderForm),
    /// A field, more of one, or a fault.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LeaderForm {
    /// After `LDR`.
    Labelled,
    /// After `LEADER`, as marc4j prints it.
    Spelled,
    /// After `=LDR`.
    Mnemonic,
    /// Alone on its line, as `yaz-marcdump` prints it.
    Bare,
}

/// The lines from `start` on. They end in LF, CR LF, CR, or the CR CR LF of a double conversion.
pub(super) fn lines(bytes: &[u8], mut start: usize) -> impl Iterator<Item = Line<'_>> + Clone {
    std::iter::from_fn(move || {
        let rest = Some(&bytes[start..]).filter(|rest| !rest.is_empty())?;
        let length = memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let line_end = match rest[length..] {
            [] => 0,
            [b'\r', b'\r', b'\n', ..] => 3,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        let (bytes, next) = (&rest[..length], start + length + line_end);
        let line = Line { start, bytes, next, plain: PlainField::of(bytes) };
        start = line.next;
        Some(line)
    })
}

pub(crate) fn count_line_ends(bytes: &[u8]) -> usize {
    let ends_alone = |at: usize| !matches!(bytes[at + 1..], [b'\n', ..] | [b'\r', b'\n', ..]);
    bytecount::count(bytes, b'\n')
        + memchr::memchr_iter(b'\r', bytes).filter(|&at| ends_alone(at)).count()
}

impl<'a> Line<'a> {
    pub(super) fn end(&self) -> usize {
        self.start + self.bytes.len()
    }

    /// The line without its indentation.
    pub(super) fn content(&self) -> &'a [u8] {
        if self.plain.is_some() { self.bytes } else { trim_start(self.bytes) }
    }

    pub(super) fn indentation(&self) -> usize {
        self.bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(self.bytes).len() - self.content().len()
    }

    #[inline]
    pub(super) fn kind(&self) -> Kind<'a> {
        if self.plain.is_some() { Kind::Other } else { self.kind_by_content() }
    }

    fn kind_by_content(&self) -> Kind<'a> {
        let content = self.content();
        let is_label = |label: &[u8]| content.strip_prefix(label).is_some_and(starts_with_space);
        match content {
            [] => Kind::Blank,
            _ if is_bare_leader(self.bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(self.bytes)) => {
                Kind::Leader(LeaderForm::Bare)
            }
            _ if is_label(b"LDR") => Kind::Leader(LeaderForm::Labelled),
            _ if is_label(b"LEADER") && self.indentation() == 0 => {
                Kind::Leader(LeaderForm::Spelled)
            }
            _ if is_label(b"=LDR") => Kind::Leader(LeaderForm::Mnemonic),
            _ if self.indentation() == 0 && (is_label(b"#") || content == b"#") => Kind::Comment,
            [rule @ (b'-' | b'=' | b'_' | b'*'), _, _, ..]
                if content.trim_ascii_end().iter().all(|byte| byte == rule) =>
            {
                Kind::Blank
            }
            _ => self.header_id().map_or(Kind::Other, Kind::Header),
        }
    }

    /// The number after `ID=`, if this is a record's header. It may follow a running number such as
    /// `12.`, or other words.
    fn header_id(&self) -> Option<&'a [u8]> {
        const LABEL: &[u8] = b"ID=";
        let content = self.content();
        let running_number = leading_digits(content);
        let after_number = &content[running_number.len()..];
        // In a field, or on a line that continues one, `ID=` is data.
        let is_field = content.starts_with(b"=")
            || running_number.len() >= 3 && !after_number.starts_with(b".");
        if is_field && content.starts_with(b"00") {
            return None;
        }

        let first_word = trim_start(after_number.strip_prefix(b".").unwrap_or(after_number));
        let after_label = match first_word.strip_prefix(LABEL) {
            Some(rest) => rest,
            None if is_field || self.indentation() > 0 || content.contains(&b'$') => return None,
            None => {
                let starts_word =
                    |&at: &usize| !content[..at].last().is_some_and(u8::is_ascii_alphanumeric);
                let at = memchr::memmem::find_iter(content, LABEL).find(starts_word)?;
                &content[at + LABEL.len()..]
            }
        };
        Some(leading_digits(trim_start(after_label))).filter(|id| !id.is_empty())
    }
}

fn leading_digits(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().take_while(|byte| byte.is_ascii_digit()).count()]
}

/// Whether a line is a leader with no label. An editor may have trimmed the leader's last spaces, or added more.
fn is_bare_leader(line: &[u8]) -> bool {
    let line = line.trim_ascii_end();
    let are_digits = |bytes: &[u8]| bytes.iter().all(u8::is_ascii_digit);
    (22..=LEADER_LENGTH).contains(&line.len())
        && (are_digits(&line[..5]) || line.starts_with(b"     "))
        && line.is_ascii()
        && !line.contains(&b'$')
        && (&line[10..12] == b"22" && &line[20..22] == b"45"
            || line[5].is_ascii_alphabetic() && are_digits(&line[12..17]))
}

pub(super) fn starts_with_space(bytes: &[u8]) -> bool {
    space_length(bytes) > 0
}

fn trim_start(mut bytes: &[u8]) -> &[u8] {
    while starts_with_space(bytes) {
        bytes = &bytes[space_length(bytes)..];
    }
    bytes
}

/// The length of the space with which `bytes` start, in UTF-8 or in a legacy encoding. A byte-order
/// mark and the end-of-file mark of DOS count, as files get joined.
fn space_length(bytes: &[u8]) -> usize {
    match bytes {
        [b' ' | b'\t' | 0x0B | 0x0C | 0x1A | 0xA0, ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        [0xE2, 0x80, 0x80..=0x8A | 0xAF, ..] | [0xEF, 0xBB, 0xBF, ..] => 3,
        _ => 0,
    }
}
