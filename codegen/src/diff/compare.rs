//! Pairing the items of two outlines, and noting where they differ.

use std::collections::{HashMap, HashSet};

use super::impact::Impact;
use super::item::{Item, Property};
use super::outline::outline;
use super::renames::Renames;
use super::{Action, Change};
use crate::Spec;
use crate::emit::markdown::code as quoted;
use crate::model::{Name, Text};

pub(super) fn compare(old: &Spec, new: &Spec) -> Vec<Change> {
    let written =
        new.languages.iter().enumerate().filter(|(_, language)| language.original.is_none());
    let languages = written.map(|(in_new, language)| SharedLanguage {
        tag: &language.tag,
        in_old: old.languages.iter().position(|old| old.tag == language.tag),
        in_new,
    });
    let mut comparison = Comparison {
        languages: languages.collect(),
        compared_texts: HashSet::new(),
        changes: Vec::new(),
    };
    comparison.item(&outline(old, Renames(new)), &outline(new, Renames(new)), "");
    comparison.changes
}

/// A language that has labels of its own in the newer spec, with its index in each.
#[derive(Clone, Copy)]
struct SharedLanguage<'a> {
    tag: &'a str,
    in_old: Option<usize>,
    in_new: usize,
}

struct Comparison<'a> {
    languages: Vec<SharedLanguage<'a>>,
    /// The keys of the texts compared so far. A subfield may borrow its list's title, and a change
    /// to that must be reported once.
    compared_texts: HashSet<(&'a str, &'a str)>,
    changes: Vec<Change>,
}

impl<'a> Comparison<'a> {
    /// Compares two versions of one item. `path` is its id after those of its parents, such as
    /// `/colour/r`.
    fn item(&mut self, old: &Item<'a>, new: &Item<'a>, path: &str) {
        let key = format!("{}{path}", new.kind);
        if let (Some(old), Some(new)) = (old.name, new.name) {
            self.name(&key, old, new);
        }
        self.meaning(&key, old, new);
        let old_values: HashMap<_, _> =
            old.properties.iter().map(|property| (&property.name, &property.value)).collect();
        for Property { name, value, classify } in &new.properties {
            // Only an attribute can be missing on one side, and its declaration is reported instead.
            let Some(&old_value) = old_values.get(name) else { continue };
            if old_value != value {
                let (old, new) = (old_value.as_deref(), value.as_deref());
                self.record(classify(old, new), &key, name, None, (old, new));
            }
        }
        for ((role, old), (_, new)) in old.texts.iter().zip(&new.texts) {
            self.text(&key, role, *old, *new);
        }
        for pair in pair(&old.children, &new.children) {
            match pair {
                Pair::Both(old, new) => self.item(old, new, &format!("{path}/{}", new.id)),
                Pair::Removed(old) => self.whole(old, path, Action::Removed),
                Pair::Added(new) => self.whole(new, path, Action::Added),
            }
        }
    }

    /// A code that gets both a new name and a new label may now stand for something else.
    fn meaning(&mut self, key: &str, old: &Item<'_>, new: &Item<'_>) {
        let is_renamed = old.name.map(|name| &name.current) != new.name.map(|name| &name.current);
        if is_renamed && !new.is_known_by_name && old.english_label() != new.english_label() {
            let labels = (old.english_label(), new.english_label());
            self.record(Impact::Review, key, "meaning", None, labels);
        }
    }

    /// Records that `item` as a whole was added or removed.
    fn whole(&mut self, item: &Item<'_>, parent: &str, action: Action) {
        let label = item.english_label().map(str::to_owned);
        let meaning =
            label.as_ref().map(|label| format!(" ({})", quoted(label))).unwrap_or_default();
        let (class, verb, old, new) = match action {
            Action::Removed => (item.when_removed, "removed", label, None),
            _ => (item.when_added, "added", None, label),
        };
        let key = format!("{}{parent}/{}", item.kind, item.id);
        let message = format!("{verb}{meaning}");
        let change =
            Change { class, key, property: None, language: None, action, old, new, message };
        self.changes.push(change);
    }

    fn name(&mut self, key: &str, old: &Name, new: &Name) {
        if old.current != new.current {
            let (class, outcome) = if new.answers_to(&old.current) {
                (Impact::Additive, "the former name stays as an alias")
            } else {
                (Impact::Breaking, "the former name is not among its aliases")
            };
            let message = format!("renamed from {} to {}; {outcome}", quoted(old), quoted(new));
            let change = Change::of_property(class, key, "name", None, (Some(old), Some(new)));
            self.changes.push(Change { action: Action::Renamed, message, ..change });
        }
        if new.answers_to(old.original()) && new.original() != old.original() {
            // The oldest name is the enum's variant, and later ones are constants. A program can
            // import only a variant, so that one must not change.
            let names = (Some(old.original()), Some(new.original()));
            let change = Change::of_property(Impact::Breaking, key, "oldest name", None, names);
            let message = format!(
                "{}; put {} first among the aliases",
                change.message,
                quoted(old.original())
            );
            self.changes.push(Change { message, ..change });
        }
        for lost in old.aliases.iter().filter(|alias| !new.answers_to(alias)) {
            self.record(Impact::Breaking, key, "alias", None, (Some(lost), None));
        }
        for gained in new.aliases.iter().filter(|alias| !old.answers_to(alias)) {
            self.record(Impact::Additive, key, "alias", None, (None, Some(gained)));
        }
    }

    fn text(&mut self, key: &str, role: &str, old: Option<&'a Text>, new: Option<&'a Text>) {
        if let (Some(old), Some(new)) = (old, new)
            && !self.compared_texts.insert((&old.key, &new.key))
        {
            return;
        }
        for SharedLanguage { tag, in_old, in_new } in self.languages.clone() {
            let old = old.zip(in_old).and_then(|(text, index)| text.wordings[index].as_ref());
            let new = new.and_then(|text| text.wordings[in_new].as_ref());
            let old_text = old.map(ToString::to_string);
            let new_text = new.map(ToString::to_string);
            if old_text != new_text {
                let texts = (old_text.as_deref(), new_text.as_deref());
                self.record(Impact::Wording, key, role, Some(tag), texts);
            }
            if let Some((old, new)) = old.zip(new).filter(|(old, new)| old.source != new.source) {
                let sources = (Some(old.source.as_str()), Some(new.source.as_str()));
                self.record(Impact::Wording, key, &format!("{role} source"), Some(tag), sources);
            }
        }
    }

    fn record(
        &mut self,
        class: Impact,
        key: &str,
        name: &str,
        tag: Option<&str>,
        values: Values<'_>,
    ) {
        self.changes.push(Change::of_property(class, key, name, tag, values));
    }
}

/// The old value and the new.
type Values<'a> = (Option<&'a str>, Option<&'a str>);

impl Change {
    fn of_property(
        class: Impact,
        key: &str,
        name: &str,
        tag: Option<&str>,
        values: Values<'_>,
    ) -> Self {
        let subject = tag.map_or(name.to_owned(), |tag| format!("{name} in {tag}"));
        let (action, message) = match (values.0.map(quoted), values.1.map(quoted)) {
            (Some(old), Some(new)) => {
                (Action::Changed, format!("{subject} changed from {old} to {new}"))
            }
            (Some(old), None) => (Action::Removed, format!("{subject} {old} removed")),
            (None, new) => (Action::Added, format!("{subject} {} added", new.unwrap_or_default())),
        };
        Self {
            class,
            key: key.to_owned(),
            property: Some(name.to_owned()),
            language: tag.map(str::to_owned),
            action,
            old: values.0.map(str::to_owned),
            new: values.1.map(str::to_owned),
            message,
        }
    }
}

enum Pair<'i, 'a> {
    Both(&'i Item<'a>, &'i Item<'a>),
    Removed(&'i Item<'a>),
    Added(&'i Item<'a>),
}

/// Gives the keys under which an item is looked for in the other spec.
type Keys<'i, 'a> = fn(&'i Item<'a>) -> Vec<&'i str>;

/// Pairs items by their id, then those left by a name that they share, and last by their fingerprint.
fn pair<'i, 'a>(old: &'i [Item<'a>], new: &'i [Item<'a>]) -> Vec<Pair<'i, 'a>> {
    let by_id: Keys<'i, 'a> = |item| vec![&item.id];
    let by_name: Keys<'i, 'a> = |item| match item.name {
        Some(name) if item.is_known_by_name => name.all().collect(),
        _ => Vec::new(),
    };
    let by_fingerprint: Keys<'i, 'a> = |item| item.fingerprint.as_deref().into_iter().collect();

    let mut pairs = Vec::new();
    let mut unpaired_old: Vec<&Item<'a>> = old.iter().collect();
    let mut unpaired_new: Vec<Option<&Item<'a>>> = new.iter().map(Some).collect();
    for keys_of in [by_id, by_name, by_fingerprint] {
        let mut indices_by_key: HashMap<(&str, &str), Vec<usize>> = HashMap::new();
        for (index, item) in new.iter().enumerate() {
            for key in keys_of(item) {
                indices_by_key.entry((item.kind, key)).or_default().push(index);
            }
        }
        for item in std::mem::take(&mut unpaired_old) {
            let keys = keys_of(item).into_iter();
            let candidates = keys.filter_map(|key| indices_by_key.get(&(item.kind, key)));
            match candidates.flatten().find_map(|&index| unpaired_new[index].take()) {
                Some(partner) => pairs.push(Pair::Both(item, partner)),
                None => unpaired_old.push(item),
            }
        }
    }
    pairs.extend(unpaired_old.into_iter().map(Pair::Removed));
    pairs.extend(unpaired_new.into_iter().flatten().map(Pair::Added));
    pairs
}
