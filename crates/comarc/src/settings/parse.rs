//! Reading the text of `comarc.toml`.

use std::collections::HashSet;
use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use comarc_codes::{Grammar, Language};
use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};

use super::local_list::{LocalList, Scope, composed};
use super::titles::Titles;
use super::{Settings, VERSION};
use crate::diagnostic::{Diagnostic, Error, Text};
use crate::say;
use crate::values::nearest::nearest_name;

const KEYS: [&str; 7] = ["version", "name", "sigla", "scheme", "ignore", "codes", "titles"];

/// The keys that are refused as local codes, since they are most likely misat_value settings.
/// `name` and `titles` are not among them, because stored files may have them as codes.
pub(super) const RESERVED_CODES: [&str; 5] = ["version", "sigla", "scheme", "ignore", "codes"];

/// The first fault in the text of a settings file. `Display` gives it in English, with its line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SettingsError {
    line: usize,
    diagnostic: Diagnostic,
}

impl SettingsError {
    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// What is wrong, and the nearest key or name as its help.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }
}

impl fmt::Display for SettingsError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.diagnostic)?;
        self.diagnostic.help().map_or(Ok(()), |help| write!(out, "; {help}"))
    }
}

impl std::error::Error for SettingsError {}

type Key<'t> = Spanned<DeString<'t>>;
type Value<'t> = Spanned<DeValue<'t>>;

/// An error at a byte of the file, before its line is known.
struct Fault {
    position: usize,
    error: Error,
}

impl Fault {
    fn at<T>(item: &Spanned<T>, error: Error) -> Self {
        Self { position: item.span().start, error }
    }

    fn with_line(self, file: &[u8]) -> SettingsError {
        let line_ends = file.iter().take(self.position).filter(|&&byte| byte == b'\n');
        SettingsError { line: 1 + line_ends.count(), diagnostic: self.error.into() }
    }
}

fn fault<T>(item: &Spanned<T>, message: Text) -> Fault {
    Fault::at(item, Error::refusal(message))
}

impl Settings {
    /// Reads a file's bytes: UTF-8, or UTF-16 with a byte order mark, as PowerShell writes it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, SettingsError> {
        if let Some(text) = decode_utf16(bytes) {
            return text.parse();
        }
        let text = str::from_utf8(bytes).map_err(|invalid| {
            let error = Error::refusal(say!(SettingsNotUtf8));
            Fault { position: invalid.valid_up_to(), error }.with_line(bytes)
        })?;
        text.parse()
    }
}

fn decode_utf16(bytes: &[u8]) -> Option<String> {
    let read_unit = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let (pairs, _) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(read_unit).collect();
    String::from_utf16(&units).ok()
}

impl FromStr for Settings {
    type Err = SettingsError;

    fn from_str(text: &str) -> Result<Self, SettingsError> {
        let text = text.trim_start_matches('\u{FEFF}');
        settings(text).map_err(|fault| fault.with_line(text.as_bytes()))
    }
}

fn settings(text: &str) -> Result<Settings, Fault> {
    let document = DeTable::parse(text).map_err(|error| {
        let refusal = Error::refusal(say!(NotToml { cause: error.message() }));
        let position = error.span().unwrap_or_default().start;
        Fault { position, error: refusal.with_help(say!(TomlQuotes)) }
    })?;
    let mut entries = in_order(document.get_ref());
    // The version is read first, so that a newer file is refused for that and not for a new key.
    entries.sort_by_key(|(key, _)| key.get_ref() != "version");
    let mut settings = Settings::default();
    for (key, value) in entries {
        let at_value = |error| Fault::at(value, error);
        match &**key.get_ref() {
            "version" if scalar(key, value, "1")? == VERSION.to_string() => {}
            "version" => return Err(fault(value, say!(SettingsVersion { version: VERSION }))),
            "name" => {
                let name = scalar(key, value, r#""Mestna knjižnica""#)?.trim();
                settings.name = (!name.is_empty()).then(|| name.into());
            }
            "titles" => settings.titles = titles(key, value)?.into(),
            "sigla" => {
                let sigla = scalar(key, value, r#""50300""#)?;
                let misshapen = |error| at_value(Error::misshapen(Grammar::Sigla, sigla, error));
                Grammar::Sigla.check(sigla).map_err(misshapen)?;
                settings.sigla = Some(sigla.into());
            }
            "scheme" => {
                settings.scheme = Some(scalar(key, value, r#""1+8""#)?.parse().map_err(at_value)?);
            }
            "ignore" => {
                const EXAMPLE: &str = r#"["unusual-syntax:996o"]"#;
                let items =
                    value.get_ref().as_array().ok_or_else(|| wrong_shape(key, value, EXAMPLE))?;
                let selector = |item: &Value<'_>| {
                    scalar(key, item, EXAMPLE)?.parse().map_err(|error| Fault::at(item, error))
                };
                settings.ignore = items.iter().map(selector).collect::<Result<_, _>>()?;
            }
            "codes" => settings.lists = lists(key, value)?.into(),
            _ => return Err(unknown_key(key, &KEYS)),
        }
    }
    Ok(settings)
}

fn unknown_key(key: &Key<'_>, allowed: &[&'static str]) -> Fault {
    let typed = key.get_ref();
    let values = Text::join(allowed.iter().copied(), ", ");
    let error = Error::refusal(say!(NoSuchSetting { key: Text::excerpt(typed) }))
        .with_help(say!(AllowedValues { values }))
        .suggesting(nearest_name(typed, allowed.iter().copied()));
    Fault::at(key, error)
}

fn titles(key: &Key<'_>, value: &Value<'_>) -> Result<Titles, Fault> {
    let mut titles = Titles::default();
    for (title, value) in table(key, value, r#"{ "0350-4344" = { issues = 12 } }"#)? {
        for (key, value) in table(title, value, "{ issues = 12 }")? {
            let name = &**key.get_ref();
            if name != "issues" {
                return Err(unknown_key(key, &["issues"]));
            }
            let Ok(issues) = scalar(key, value, "12")?.parse::<NonZeroU64>() else {
                return Err(wrong_shape(key, value, "12"));
            };
            if !titles.insert(title.get_ref(), issues) {
                let key = Text::excerpt(title.get_ref());
                return Err(fault(title, say!(SettingRepeats { key })));
            }
        }
    }
    Ok(titles)
}

fn lists(key: &Key<'_>, value: &Value<'_>) -> Result<Vec<LocalList>, Fault> {
    let mut lists: Vec<LocalList> = Vec::new();
    for (key, value) in table(key, value, r#"{ sublocation = { P = "…" } }"#)? {
        let name = &**key.get_ref();
        let Some(scope) = Scope::named(name) else {
            let all = Scope::all();
            let open = all.iter().filter(|scope| !scope.spec.has_closed_list());
            let nearest = nearest_name(name, open.map(|scope| scope.name.as_str()));
            let error = Error::refusal(say!(NoSuchLocalList { name: Text::excerpt(name) }));
            return Err(Fault::at(key, error.suggesting(nearest)));
        };
        if scope.spec.has_closed_list() || scope.spec.has_judged_elements() {
            return Err(fault(key, say!(ListIsClosed { name })));
        }
        if lists.iter().any(|known| known.name() == scope.name) {
            return Err(fault(key, say!(SettingRepeats { key: name })));
        }
        lists.push(LocalList::new(scope, codes(key, value)?));
    }
    Ok(lists)
}

fn codes(key: &Key<'_>, value: &Value<'_>) -> Result<Vec<(String, Option<Text>)>, Fault> {
    let mut seen = HashSet::new();
    let code = |(key, value): (&Key<'_>, &Value<'_>)| {
        let code = key.get_ref().to_string();
        if !seen.insert(composed(&code).into_owned()) {
            return Err(fault(key, say!(SettingRepeats { key: Text::excerpt(&code) })));
        }
        // TOML gives a table all lines after its heading, so a setting at the end would be a code.
        if RESERVED_CODES.contains(&code.as_str()) && !value.get_ref().is_table() {
            return Err(fault(key, say!(SettingUnderList { key: code })));
        }
        Ok((code, label(key, value)?))
    };
    table(key, value, r#"{ P = "…" }"#)?.into_iter().map(code).collect()
}

fn label(key: &Key<'_>, value: &Value<'_>) -> Result<Option<Text>, Fault> {
    if let Some(label) = value.get_ref().as_str() {
        return Ok((!label.is_empty()).then(|| label.into()));
    }
    let mut labels: Vec<(Language, String)> = Vec::new();
    for (key, value) in table(key, value, r#""…""#)? {
        let tag = &**key.get_ref();
        let Ok(language) = tag.parse() else {
            let tags = Text::join(Language::ALL.iter().map(|language| language.tag()), ", ");
            let error = Error::refusal(say!(NoSuchLabelLanguage { tag: Text::excerpt(tag) }));
            return Err(Fault::at(key, error.with_help(say!(AllowedValues { values: tags }))));
        };
        if labels.iter().any(|(known, _)| *known == language) {
            return Err(fault(key, say!(SettingRepeats { key: tag })));
        }
        labels.push((language, scalar(key, value, r#""…""#)?.to_owned()));
    }
    labels.retain(|(_, label)| !label.is_empty());
    Ok((!labels.is_empty())
        .then(|| Text::from_fn(move |to, out| out.write_str(choose(&labels, to)))))
}

/// The label in a language, else in its other script, else in English, else the first.
fn choose(labels: &[(Language, String)], wanted: Language) -> &str {
    let stem = |language: Language| language.tag().split('-').next();
    let distance = |&&(language, _): &&(Language, _)| {
        (language != wanted, stem(language) != stem(wanted), language != Language::En)
    };
    labels.iter().min_by_key(distance).map_or("", |(_, label)| label)
}

/// Text, or a number that was typed without its quotes.
fn scalar<'v>(key: &Key<'_>, value: &'v Value<'_>, example: &str) -> Result<&'v str, Fault> {
    match value.get_ref() {
        DeValue::String(text) => Ok(text),
        DeValue::Integer(number) if number.radix() == 10 => Ok(number.as_str()),
        _ => Err(wrong_shape(key, value, example)),
    }
}

/// The entries of a table, in the order of the file.
fn table<'v, 't>(
    key: &Key<'_>,
    value: &'v Value<'t>,
    example: &str,
) -> Result<Vec<(&'v Key<'t>, &'v Value<'t>)>, Fault> {
    value.get_ref().as_table().map(in_order).ok_or_else(|| wrong_shape(key, value, example))
}

fn in_order<'v, 't>(table: &'v DeTable<'t>) -> Vec<(&'v Key<'t>, &'v Value<'t>)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries
}

/// The fault of a value that has another type than its key takes.
fn wrong_shape(key: &Key<'_>, value: &Value<'_>, example: &str) -> Fault {
    fault(value, say!(SettingShape { key: Text::excerpt(key.get_ref()), example }))
}
