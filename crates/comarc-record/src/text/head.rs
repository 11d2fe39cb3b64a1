//! The start of a field: its tag, its indicators, and how it marks its subfields.

use std::convert::identity;
use std::ops::Range;

use super::escape::leading_escape;
use crate::iso2709::is_control_tag;

/// What people write for a blank indicator.
pub(super) const BLANK_SIGNS: [char; 6] = ['#', '□', '⊔', '_', '\\', '␣'];
const TAG_LENGTH: usize = 3;

/// What the rest of a record says about how to read its fields.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Context {
    /// `yaz-marcdump` printed it: every space and sign is data, and so is a `$` inside a word.
    pub(super) is_from_yaz: bool,
    /// A program printed it in the mnemonic form, so values are not trimmed.
    pub(super) is_exact_mnemonic: bool,
    /// It runs tags and indicators together, so a space after a tag is a blank indicator.
    pub(super) runs_together: bool,
}

/// How a field marks its subfields. A control field has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Control,
    Dollar,
    /// ` $a value`, with exactly these spaces.
    Yaz,
    Bracket,
    Glued,
}

pub(super) struct Head {
    pub(super) tag: Range<usize>,
    pub(super) is_mnemonic: bool,
    pub(super) style: Style,
    /// `None` for a blank that is not written.
    pub(super) indicators: [Option<Sign>; 2],
    /// Where the subfields start, or the value.
    pub(super) body: usize,
}

/// An indicator, and where it is written.
#[derive(Clone, Debug)]
pub(super) struct Sign {
    pub(super) meaning: char,
    pub(super) range: Range<usize>,
}

pub(super) enum BadHead {
    Tag,
    Indicators,
}

impl Head {
    pub(super) fn parse(field: &str, context: Context) -> Result<Self, BadHead> {
        let is_mnemonic = field.starts_with('=');
        let tag = usize::from(is_mnemonic)..usize::from(is_mnemonic) + TAG_LENGTH;
        let name = field
            .get(tag.clone())
            .filter(|name| name.bytes().all(|byte| byte.is_ascii_alphanumeric()))
            .ok_or(BadHead::Tag)?;
        let is_numeric = name.bytes().all(|byte| byte.is_ascii_digit());
        let head = |style, indicators, body| Self {
            tag: tag.clone(),
            is_mnemonic,
            style,
            indicators,
            body,
        };

        let sign = |at: usize, meaning: fn(char) -> char| {
            Some(Sign { meaning: meaning(field.as_bytes()[at].into()), range: at..at + 1 })
        };
        if context.is_from_yaz
            && let [_, _, _, b' ', b' '..=b'~', b' '..=b'~', b' ', b'$', ..] = field.as_bytes()
            && is_yaz_marker(&field[6..])
        {
            return Ok(head(Style::Yaz, [4, 5].map(|at| sign(at, identity)), 6));
        }
        // A quick path for the form that this crate writes. The search below takes 8% of `check`.
        if let [_, _, _, b' ', b'#' | b'0'..=b'9', b'#' | b'0'..=b'9', b' ', b'$', code, ..] =
            field.as_bytes()
            && code.is_ascii_alphanumeric()
        {
            return Ok(head(Style::Dollar, [4, 5].map(|at| sign(at, indicator)), 7));
        }

        let (signs, body) = read_signs(field, tag.end);
        let is_set_off = field[tag.end..].chars().next().is_none_or(char::is_whitespace);
        let rest = &field[body..];
        let style = match &signs {
            _ if dollar_marker(rest, true).is_some() => Style::Dollar,
            _ if bracket_marker(rest).is_some() => Style::Bracket,
            _ if is_control_tag(name) || is_mnemonic && !is_numeric && !field.contains('$') => {
                // `001 ## an` is a data field with glued codes only because its indicators are
                // written with the manual's signs for a blank.
                let is_blank = |sign: &Option<Sign>| {
                    sign.as_ref().is_some_and(|sign| {
                        field[sign.range.clone()].starts_with(&BLANK_SIGNS[..3])
                    })
                };
                match signs.iter().all(is_blank)
                    && (rest.is_empty() || field[..body].ends_with(char::is_whitespace))
                {
                    true => Style::Glued,
                    false if is_set_off => return Ok(head(Style::Control, [None, None], tag.end)),
                    false => return Err(BadHead::Tag),
                }
            }
            [Some(_), Some(_)]
                if rest.is_empty()
                    && is_set_off
                    && (is_numeric || !name.contains(char::is_lowercase)) =>
            {
                Style::Glued
            }
            _ if !is_numeric => return Err(BadHead::Tag),
            _ => return Self::with_glued_codes(field, head(Style::Glued, signs, body), context),
        };
        if !is_numeric && !is_set_off {
            return Err(BadHead::Tag);
        }
        Ok(head(style, signs, body).with_lone_sign_placed(field, context))
    }

    /// Finds the indicators before glued codes. No `$` ends them, so they have to be digits or
    /// blanks, and a word of their own.
    fn with_glued_codes(field: &str, mut head: Self, context: Context) -> Result<Self, BadHead> {
        let is_usual = |sign: &Sign| sign.meaning.is_ascii_digit() || sign.meaning == ' ';
        let ends_word = |sign: &Sign| field[sign.range.end..].starts_with(char::is_whitespace);
        match &head.indicators {
            [Some(first), Some(second)]
                if is_usual(first) && is_usual(second) && ends_word(second) =>
            {
                Ok(head)
            }
            [Some(first), Some(second)]
                if is_usual(first) && ends_word(first) && first.range.start > head.tag.end =>
            {
                head.body = second.range.start;
                head.indicators[1] = None;
                Ok(head.with_lone_sign_placed(field, context))
            }
            _ if field[head.tag.end..].starts_with(char::is_whitespace) => Err(BadHead::Indicators),
            _ => Err(BadHead::Tag),
        }
    }

    /// Decides whether a lone indicator is the first or the second, by the spaces round it.
    fn with_lone_sign_placed(mut self, field: &str, context: Context) -> Self {
        if let [Some(sign), None] = &self.indicators {
            let before = field[self.tag.end..sign.range.start]
                .chars()
                .count()
                .saturating_sub(self.is_mnemonic.into());
            let after = field[sign.range.end..self.body].chars().count();
            let is_second = match before {
                0 => false,
                1 => {
                    context.runs_together
                        || after == 0
                        || self.style == Style::Bracket && after == 1
                }
                _ => before == 2 || after <= 1,
            };
            if is_second {
                self.indicators.swap(0, 1);
            }
        }
        self
    }
}

/// The indicator that a person means by `sign`.
pub(crate) fn indicator(sign: char) -> char {
    if BLANK_SIGNS.contains(&sign) { ' ' } else { sign }
}

/// Up to two indicators from `at` on, and where the next thing after them starts.
fn read_signs(field: &str, mut at: usize) -> ([Option<Sign>; 2], usize) {
    let skip_space = |at: usize| field.len() - field[at..].trim_start().len();
    let signs = std::array::from_fn(|_| {
        at = skip_space(at);
        let rest = &field[at..];
        let first =
            rest.chars().next().filter(|&first| first != '$' && bracket_marker(rest).is_none())?;
        let (meaning, length) =
            leading_escape(rest).unwrap_or((indicator(first), first.len_utf8()));
        at += length;
        Some(Sign { meaning, range: at - length..at })
    });
    (signs, skip_space(at))
}

/// A subfield's marker: its length, and its code.
pub(super) struct Marker<'a> {
    pub(super) length: usize,
    /// As spelled, so maybe an escape.
    pub(super) code: &'a str,
}

/// `$a`, `${U+002B}` or `${NAME}`; or, where it `is_set_off` by spaces, `$` with any sign.
pub(super) fn dollar_marker(text: &str, is_set_off: bool) -> Option<Marker<'_>> {
    let rest = text.strip_prefix('$')?;
    let plain = |length: usize| Some(Marker { length: 1 + length, code: &rest[..length] });
    let first = rest.chars().next()?;
    if first.is_alphanumeric() {
        return plain(first.len_utf8());
    }
    if let Some((_, length)) = leading_escape(rest) {
        return plain(length);
    }
    if let Some(inside) = rest.strip_prefix('{')
        && let Some(length) = inside.find(|character| !is_in_long_code(character))
        && inside[length..].starts_with('}')
    {
        return Some(Marker { length: "${}".len() + length, code: &inside[..length] });
    }
    let stands_alone = is_set_off
        && !first.is_whitespace()
        && rest[first.len_utf8()..].chars().next().is_none_or(char::is_whitespace);
    if stands_alone { plain(first.len_utf8()) } else { None }
}

pub(super) fn is_in_long_code(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '-' | '_' | '.')
}

pub(super) fn bracket_marker(text: &str) -> Option<Marker<'_>> {
    matches!(text.as_bytes(), [b'[', b'a'..=b'z' | b'0'..=b'9', b']', ..])
        .then(|| Marker { length: 3, code: &text[1..2] })
}

/// Whether `text` starts with ` $a` and then a space or nothing.
pub(super) fn is_yaz_marker(text: &str) -> bool {
    let mut rest = text.strip_prefix(" $").unwrap_or_default().chars();
    rest.next().is_some_and(|code| code != ' ') && rest.next().is_none_or(|next| next == ' ')
}
