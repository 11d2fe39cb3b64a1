//! Putting a Markdown page together.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::Spec;
use crate::emit::MARKER;
use crate::emit::markdown::{code, escape, one_line};
use crate::model::{Attribute, LabelSource, Name, Text, Value};

/// The text of a page that is being built. Its methods take Markdown.
pub(super) struct Page(String);

impl Page {
    pub(super) fn new(title: &str) -> Self {
        Self(format!("# {title}\n"))
    }

    pub(super) fn paragraph(&mut self, text: &str) {
        let _ = writeln!(self.0, "\n{text}");
    }

    pub(super) fn heading(&mut self, title: &str) {
        self.paragraph(&format!("## {title}"));
    }

    /// Adds a table under a heading, unless it has no rows.
    pub(super) fn section(
        &mut self,
        title: &str,
        header: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) {
        let mut rows = rows.into_iter().peekable();
        if rows.peek().is_some() {
            self.heading(title);
            self.table(header, rows);
        }
    }

    /// Adds a table, without the columns that are empty in every row.
    pub(super) fn table(
        &mut self,
        header: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) {
        let rows: Vec<Vec<String>> = rows.into_iter().collect();
        let is_used = |column: &usize| rows.iter().any(|row| !row[*column].is_empty());
        let columns: Vec<usize> = (0..header.len()).filter(is_used).collect();
        if columns.is_empty() {
            return;
        }
        self.0.push('\n');
        self.row(columns.iter().map(|&column| header[column].as_ref()));
        self.row(columns.iter().map(|_| "---"));
        for row in &rows {
            self.row(columns.iter().map(|&column| row[column].as_str()));
        }
    }

    fn row<'a>(&mut self, cells: impl Iterator<Item = &'a str>) {
        for cell in cells {
            // A table takes one backslash off each bar before it reads the cell, even in code.
            let _ = write!(self.0, "| {} ", cell.replace('|', "\\|"));
        }
        self.0.push_str("|\n");
    }

    /// Adds a table of one text in every language.
    pub(super) fn translations(&mut self, spec: &Spec, heading: &str, text: &Text) {
        let rows = spec.languages.iter().enumerate().map(|(index, language)| {
            let source = source_name(text.source(index)).to_owned();
            vec![code(&language.tag), escape(text.get(index)), source]
        });
        self.table(&["Language", heading, "Source"], rows);
    }

    pub(super) fn attribute_legend(&mut self, declared: &[&[Attribute]]) {
        let rows = declared.iter().copied().flatten().map(|attribute| {
            let default = attribute.default.as_ref().map(|value| code(&value.to_string()));
            let allowed = match (&attribute.domain.values, &attribute.domain.pattern) {
                (Some(values), _) => {
                    Vec::from_iter(values.iter().map(|value| code(&value.to_string()))).join(", ")
                }
                (None, Some(pattern)) => format!("matches of {}", code(pattern)),
                (None, None) => String::new(),
            };
            let meaning = escape(&attribute.description);
            vec![code(&attribute.name), default.unwrap_or_default(), allowed, meaning]
        });
        self.section("Properties", &["Property", "Unless stated", "Values", "Meaning"], rows);
    }

    pub(super) fn finish(self, command: &str) -> String {
        let command = one_line(command).replace("-->", "");
        format!(
            "<!-- {MARKER}. Do not edit: change the spec and run `{command}`. -->\n\n{}",
            self.0
        )
    }
}

pub(super) fn source_name(source: Option<LabelSource>) -> &'static str {
    source.map_or("fallback", LabelSource::as_str)
}

/// The columns of a table that shows labels, one for each language. The heading names the source
/// that most of the labels have, and a cell names its own only where that differs.
pub(super) struct LabelColumns<'a> {
    spec: &'a Spec,
    usual: Vec<Option<LabelSource>>,
}

impl<'a> LabelColumns<'a> {
    pub(super) fn new<'t>(spec: &'a Spec, texts: impl Iterator<Item = &'t Text> + Clone) -> Self {
        let usual = |language| {
            let count =
                |source: &_| texts.clone().filter(|text| text.source(language) == *source).count();
            [None].into_iter().chain(LabelSource::ALL.map(Some)).max_by_key(count).flatten()
        };
        Self { spec, usual: (0..spec.languages.len()).map(usual).collect() }
    }

    pub(super) fn header(&self, before: &[&str], after: &[&str]) -> Vec<String> {
        let languages = self.spec.languages.iter().zip(&self.usual);
        let languages = languages
            .map(|(language, usual)| format!("{} ({})", language.tag, source_name(*usual)));
        let own = |names: &[&str]| names.iter().map(|name| (*name).to_owned()).collect::<Vec<_>>();
        own(before).into_iter().chain(languages).chain(own(after)).collect()
    }

    pub(super) fn row(
        &self,
        mut before: Vec<String>,
        text: &Text,
        after: Vec<String>,
    ) -> Vec<String> {
        before.extend(self.usual.iter().enumerate().map(|(language, usual)| {
            let label = escape(text.get(language));
            match text.source(language) {
                source if source == *usual => label,
                source => format!("{label} *({})*", source_name(source)),
            }
        }));
        before.extend(after);
        before
    }
}

/// A name with its former ones.
pub(super) fn name(name: &Name) -> String {
    let former: String =
        name.aliases.iter().map(|alias| format!(", formerly {}", code(alias))).collect();
    code(name) + &former
}

/// The attributes that differ from their defaults.
pub(super) fn attributes(attributes: &BTreeMap<String, Value>) -> String {
    let one = |(name, value): (&String, &Value)| match value {
        Value::Flag(true) => code(name),
        value => code(&format!("{name}: {value}")),
    };
    attributes.iter().map(one).collect::<Vec<_>>().join(", ")
}
