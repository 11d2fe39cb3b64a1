//! Code lists.

use std::collections::{HashMap, HashSet};

use super::Checker;
use super::scope::{Scope, UsedValues};
use super::texts::DefaultSources;
use crate::files::{CodeEntry, ListFile};
use crate::load::Loaded;
use crate::model::{Attributes, Code, Deprecation, Group, List, Name};
use crate::names::Case;
use crate::yaml::At;

/// The names that a list's enum would clash with: the generated crate's own and the prelude's.
#[rustfmt::skip]
const TYPES: &[&str] = &[
    "ALL", "Clone", "Code", "CodeList", "CodeRow", "Copy", "CounterpartFit", "D", "Debug",
    "Default", "EDITION", "ElementKind", "ElementSpec", "Eq", "Err", "Expected", "FieldKind",
    "From", "Grammar", "Group", "Hash", "Into", "Iterator", "Label", "Language", "List",
    "ListTable", "None", "Ok", "Option", "PartialEq", "Result", "Rule", "S", "Severity", "Some",
    "Source", "SpanBuffer", "Spans", "SubfieldKind", "SubfieldSpec", "SyntaxError", "UnknownCode",
    "UnknownLanguage", "UnknownName",
];
/// The names that a list's or grammar's module or reference page would clash with.
pub(super) const MODULES: &[&str] = &["core", "mod", "phrases", "serde", "str", "usize"];

impl Checker {
    pub(super) fn lists(&mut self, files: &Loaded<ListFile>) -> Vec<List> {
        let mut scopes = [Scope::new(Case::Camel, TYPES), Scope::new(Case::Snake, MODULES)];
        let mut lists = Vec::new();
        for (file, at) in files.iter() {
            let before = self.faults.count();
            let name = self.name_in_both(&mut scopes, at, &file.name, &file.aliases);
            let has_groups = file.codes.iter().any(|code| code.group.is_some());
            if has_groups && self.faults.count() == before && !file.name.is_empty() {
                let names = [&file.name].into_iter().chain(&file.aliases);
                for name in names.map(|name| format!("{name}-group")) {
                    if let Err(problem) = scopes[0].take(&name, at.get("name")) {
                        self.faults.add(at.get("name"), format_args!("for its groups, {problem}"));
                    }
                }
            }
            lists.push(self.list(name, file, at));
        }
        lists
    }

    fn list(&mut self, name: Name, file: &ListFile, at: At<'_>) -> List {
        let defaults = self.default_sources(at, &file.sources);
        let key = format!("list/{name}");
        let attributes = self.declare(at.each("attributes", &file.attributes));
        let default_attributes = Attributes::defaults(&attributes);
        let groups = self.groups(file, at, &defaults);
        let by_code: HashMap<&str, &CodeEntry> =
            file.codes.iter().map(|entry| (&*entry.code, entry)).collect();
        if file.codes.is_empty() {
            self.faults.add(at.get("codes"), "the list has no codes");
        }
        if let Some(default) = &file.default {
            self.check_usable(at.get("default"), default, file, &by_code);
        }
        let mut scope = Scope::variants();
        let mut used_codes = UsedValues::default();
        let mut codes = Vec::with_capacity(file.codes.len());
        for (entry, at) in at.each("codes", &file.codes) {
            self.code(at.get("code"), "code", &entry.code);
            self.check_unique(&mut used_codes, at.get("code"), "code", &entry.code);
            let key = format!("code/{name}/{}", &*entry.code);
            codes.push(Code {
                code: entry.code.0.clone(),
                name: self.name(&mut scope, at, &entry.name, &entry.aliases),
                group: entry.group.clone(),
                note: self.nested_text(&key, (at, "note"), entry.note.as_ref(), &defaults),
                labels: self.text(key, at, (&entry.labels, &entry.sources), &defaults),
                attributes: self.attributes(at, &entry.attributes, &default_attributes),
                deprecated: self.deprecation(entry, at.get("deprecated"), file, &by_code),
            });
        }
        let title = self.nested_text(&key, (at, "title"), file.title.as_ref(), &defaults);
        List {
            file: at.document.name.clone(),
            title: title.unwrap_or_else(|| self.default_text(format!("{key}/title"), &name)),
            note: self.nested_text(&key, (at, "note"), file.note.as_ref(), &defaults),
            open: file.open,
            default: file.default.as_ref().map(|code| code.0.clone()),
            name,
            attributes,
            groups,
            codes,
        }
    }

    /// The groups that the file declares, or, if it declares none, those that its codes name.
    fn groups(&mut self, file: &ListFile, at: At<'_>, defaults: &DefaultSources) -> Vec<Group> {
        let key = |group: &str| format!("group/{}/{group}", file.name);
        let mut scope = Scope::variants();
        let mut groups = Vec::new();
        for (entry, at) in at.each("groups", &file.groups) {
            groups.push(Group {
                name: self.name(&mut scope, at, &entry.name, &entry.aliases),
                labels: self.text(key(&entry.name), at, (&entry.labels, &entry.sources), defaults),
            });
        }
        let mut known: HashSet<&str> = file.groups.iter().map(|group| &*group.name).collect();
        let is_grouped = !groups.is_empty() || file.codes.iter().any(|code| code.group.is_some());
        for (entry, at) in at.each("codes", &file.codes) {
            match entry.group.as_deref() {
                None if is_grouped => {
                    self.faults
                        .add(at, "the key `group` is missing; this list's codes are in groups");
                }
                None => {}
                Some(group) if known.contains(group) => {}
                Some(group) if file.groups.is_empty() => {
                    known.insert(group);
                    if let Err(problem) = scope.take(group, at.get("group")) {
                        self.faults.add(at.get("group"), problem);
                    }
                    let name = Name { current: group.to_owned(), aliases: Vec::new() };
                    groups.push(Group { name, labels: self.default_text(key(group), group) });
                }
                Some(group) => {
                    let declared = file.groups.iter().map(|group| &*group.name);
                    self.unknown(at.get("group"), "group", group, declared);
                }
            }
        }
        groups
    }

    fn deprecation(
        &mut self,
        entry: &CodeEntry,
        at: At<'_>,
        file: &ListFile,
        by_code: &HashMap<&str, &CodeEntry>,
    ) -> Option<Deprecation> {
        let deprecated = entry.deprecated.as_ref()?;
        if deprecated.since.trim().is_empty() {
            self.faults.add(at.get("since"), "`since` is empty; name the edition");
        }
        if let Some(replacement) = &deprecated.replaced_by {
            self.check_usable(at.get("replaced_by"), replacement, file, by_code);
        }
        Some(Deprecation {
            since: deprecated.since.0.clone(),
            replaced_by: deprecated.replaced_by.as_ref().map(|code| code.0.clone()),
        })
    }

    /// Checks that `code` is one that a new record may get.
    fn check_usable(
        &mut self,
        at: At<'_>,
        code: &str,
        file: &ListFile,
        by_code: &HashMap<&str, &CodeEntry>,
    ) {
        match by_code.get(code) {
            None => self.unknown(at, "code", code, file.codes.iter().map(|entry| &*entry.code)),
            Some(entry) if entry.deprecated.is_some() => self.faults.add(
                at,
                format_args!("the code `{code}` is itself deprecated; name one that is in use"),
            ),
            Some(_) => {}
        }
    }
}
