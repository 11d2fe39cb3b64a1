//! Code lists.

use std::collections::HashSet;

use super::Checker;
use super::retired_codes::deprecation;
use super::scope::{Scope, UsedValues};
use super::texts::DefaultSources;
use crate::files::ListFile;
use crate::load::Loaded;
use crate::model::{Attributes, Code, Group, List, Name};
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
        let mut scopes = [Scope::variants(), Scope::new(Case::Snake, MODULES)];
        let mut types = Scope::new(Case::Camel, TYPES);
        let mut lists = Vec::new();
        for (file, at) in files.iter() {
            let faults_before = self.faults.count();
            let name = self.name_in_both(&mut scopes, at, &file.name, &file.aliases);
            if self.faults.count() == faults_before && !file.name.is_empty() {
                self.type_names(&mut types, file, at);
            }
            let mut list = self.list(name, file, at);
            self.code_references(&mut list, at);
            lists.push(list);
        }
        lists
    }

    /// Reserves the names of the list's enum and of the enum of its groups.
    fn type_names<'a>(&mut self, types: &mut Scope<'a>, file: &'a ListFile, at: At<'a>) {
        let (own_name, at_own, advice) = match &file.rust_name {
            Some(name) => (name, at.get("rust_name"), ""),
            None => (&file.name, at.get("name"), "; give the list another `rust_name`"),
        };
        let usual_form = Case::Camel.apply(own_name);
        if file.rust_name.is_some() && usual_form != *own_name && own_name.is_ascii() {
            return self.faults.add(at_own, format_args!("write the Rust name as `{usual_form}`"));
        }
        let has_groups = file.codes.iter().any(|code| code.group.is_some());
        let aliases = at.each("aliases", &file.aliases).map(|(name, at)| (name, at, ""));
        for (name, at, advice) in [(own_name, at_own, advice)].into_iter().chain(aliases) {
            if let Err(problem) = types.take(name, at) {
                self.faults.add(at, format_args!("{problem}{advice}"));
            } else if has_groups && let Err(problem) = types.take(&format!("{name}-group"), at) {
                self.faults.add(at, format_args!("for its groups, {problem}{advice}"));
            }
        }
    }

    fn list(&mut self, name: Name, file: &ListFile, at: At<'_>) -> List {
        let defaults = self.default_sources(at, &file.sources);
        let key = format!("list/{name}");
        let attributes = self.declare(at.each("attributes", &file.attributes));
        let default_attributes = Attributes::defaults(&attributes);
        let groups = self.groups(file, at, &defaults);
        if file.codes.is_empty() {
            self.faults.add(at.get("codes"), "the list has no codes");
        }
        let mut scope = Scope::variants();
        let mut used_codes = UsedValues::default();
        let mut codes = Vec::with_capacity(file.codes.len());
        for (entry, at) in at.each("codes", &file.codes) {
            self.list_code(at.get("code"), &entry.code);
            self.check_unique(&mut used_codes, at.get("code"), "code", &entry.code);
            let key = format!("code/{name}/{}", &*entry.code);
            codes.push(Code {
                code: entry.code.0.clone(),
                name: self.name(&mut scope, at, &entry.name, &entry.aliases),
                group: entry.group.clone(),
                note: self.nested_text(&key, (at, "note"), entry.note.as_ref(), &defaults),
                labels: self.text(key, at, (&entry.labels, &entry.sources), &defaults),
                attributes: self.attributes(at, &entry.attributes, &default_attributes),
                deprecated: entry.deprecated.as_ref().map(deprecation),
            });
        }
        let title = self.nested_text(&key, (at, "title"), file.title.as_ref(), &defaults);
        List {
            file: at.document.name.clone(),
            title: title.unwrap_or_else(|| self.default_text(format!("{key}/title"), &name)),
            note: self.nested_text(&key, (at, "note"), file.note.as_ref(), &defaults),
            rust_name: file.rust_name.clone(),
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
}
