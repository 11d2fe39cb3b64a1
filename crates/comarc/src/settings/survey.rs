//! A first draft of the settings, from the values that a catalogue uses.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::{self, Write};

use comarc_codes::{Grammar, Language};
use comarc_record::Record;

use super::VERSION;
use super::local_list::{Scope, composed};
use crate::diagnostic::characters;
use crate::holdings::holdings;
use crate::say;
use crate::values::inventory_number::Scheme;
use crate::values::similar::folded;

/// Counts the siglas and the local codes of records, and drafts a `comarc.toml` from them.
///
/// ```
/// use comarc::codes::Language;
/// use comarc::settings::{Settings, Survey};
///
/// let mut survey = Survey::new();
/// survey.add(&"996 #1 $d lP\n998 ## $b 50300".parse()?);
/// let settings: Settings = survey.draft(Language::En).to_string().parse()?;
/// assert_eq!(settings.sigla(), Some("50300"));
/// assert!(settings.list("sublocation").unwrap().contains("P"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Survey {
    siglas: Counts,
    numbers: u64,
    /// How many inventory numbers fit each scheme.
    schemes: Vec<(Scheme, u64)>,
    lists: Vec<(Scope, Counts)>,
}

#[derive(Debug, Clone, Default)]
struct Counts(BTreeMap<String, u64>);

impl Counts {
    fn add(&mut self, value: &str) {
        *self.0.entry(composed(value).into()).or_default() += 1;
    }

    /// The commonest first, so that typing mistakes come last.
    fn sorted(&self) -> Vec<(&str, u64)> {
        let mut counts: Vec<_> = self.0.iter().map(|(value, &n)| (value.as_str(), n)).collect();
        counts.sort_by_key(|&(_, count)| Reverse(count));
        counts
    }
}

impl Default for Survey {
    fn default() -> Self {
        let lists = Scope::all().into_iter().filter(|scope| scope.spec.is_local());
        Self {
            siglas: Counts::default(),
            numbers: 0,
            schemes: Scheme::named().map(|scheme| (scheme, 0)).collect(),
            lists: lists.map(|scope| (scope, Counts::default())).collect(),
        }
    }
}

impl Survey {
    /// A survey that has seen nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts a record's values.
    pub fn add(&mut self, record: &Record) {
        for holding in holdings(record) {
            let sigla = holding.as_summary().and_then(|summary| summary.sigla());
            if let Some(sigla) = sigla.map(characters::trim) {
                self.siglas.add(sigla);
            }
            if let Some(number) = holding.inventory_number() {
                self.numbers += 1;
                for (scheme, count) in &mut self.schemes {
                    *count += u64::from(scheme.parse_number(number).is_ok());
                }
            }
            for (scope, counts) in &mut self.lists {
                scope.visit(holding, |subfield, span| counts.add(&subfield.value[span]));
            }
        }
    }

    /// The text of a `comarc.toml` that allows every value seen, each with its count. Its comments
    /// are in `language`.
    pub fn draft(&self, language: Language) -> impl fmt::Display + '_ {
        fmt::from_fn(move |out| {
            for line in [say!(DraftCounts), say!(DraftAdvice)] {
                writeln!(out, "# {}", line.localize(language))?;
            }
            writeln!(out, "version = {VERSION}")?;
            self.write_siglas(out)?;
            // The digits do not show their structure, so each scheme is commented out.
            for (scheme, count) in self.schemes.iter().filter(|(_, count)| *count > 0) {
                writeln!(out, "# scheme = \"{scheme}\"  # {count}/{}", self.numbers)?;
            }
            for (scope, counts) in self.lists.iter().filter(|(_, counts)| !counts.0.is_empty()) {
                write_list(scope, counts, language, out)?;
            }
            Ok(())
        })
    }

    /// The siglas are commented out, unless the records have only one and it is valid.
    fn write_siglas(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let siglas = self.siglas.sorted();
        for &(sigla, count) in &siglas {
            let is_sure = siglas.len() == 1 && Grammar::Sigla.check(sigla).is_ok();
            let comment_mark = if is_sure { "" } else { "# " };
            writeln!(out, "{comment_mark}sigla = {}  # {count}", quoted(sigla))?;
        }
        Ok(())
    }
}

fn write_list(
    scope: &Scope,
    counts: &Counts,
    language: Language,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    writeln!(out, "\n# {}", scope.spec.labels().get(language))?;
    let name = if scope.name.contains('.') { quoted(&scope.name) } else { scope.name.clone() };
    writeln!(out, "[codes.{name}]")?;
    // Among codes that look alike, the commonest is likely the right one.
    let mut commonest_by_look = BTreeMap::new();
    for (code, count) in counts.sorted() {
        let mut comment = count.to_string();
        let commonest = *commonest_by_look.entry(folded(code)).or_insert(code);
        if commonest != code {
            let question = say!(NearestValues { values: quoted(commonest) });
            write!(comment, "; {}", question.localize(language))?;
        }
        let key = quoted(code);
        if let Some(standard) = scope.spec.list().and_then(|list| list.get(code)) {
            writeln!(out, "# {key} = {}  # {comment}", quoted(standard.label(language)))?;
        } else if super::parse::RESERVED_CODES.contains(&code) {
            // With a text as its label, this code would be refused as a misplaced setting.
            writeln!(out, "{key} = {{}}  # {comment}")?;
        } else {
            writeln!(out, "{key} = \"\"  # {comment}")?;
        }
    }
    Ok(())
}

/// A TOML string in which invisible characters show.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            _ if character != ' ' && characters::is_blank(character) => {
                let _ = write!(quoted, "\\u{:04X}", u32::from(character));
            }
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
