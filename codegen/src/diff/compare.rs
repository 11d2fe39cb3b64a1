//! Pairing the items of two outlines, and noting where they differ.

use std::collections::{HashMap, HashSet};

use super::impact::Impact;
use super::item::Item;
use super::outline::outline;
use super::renames::Renames;
use super::{Action, Change};
use crate::Spec;
use crate::emit::markdown::code as quoted;
use crate::model::{Name, Text};

pub(super) fn compare(old: &Spec, new: &Spec) -> Vec<Change> {
    let written = new.languages.iter().enumerate().filter(|(_, it)| it.original.is_none());
    let languages = written.map(|(in_new, language)| SharedLanguage {
        tag: &language.tag,
        in_old: old.languages.iter().position(|it| it.tag == language.tag),
        in_new,
    });
    let mut comparison =
        Comparison { languages: languages.collect(), seen: HashSet::new(), changes: Vec::new() };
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
    /// The keys of the texts compared so far: a subfield may borrow its list's title.
    seen: HashSet<(&'a str, &'a str)>,
    changes: Vec<Change>,
}

impl<'a> Comparison<'a> {
    /// `path` leads to the item: it has a `/` before each id.
    fn item(&mut self, old: &Item<'a>, new: &Item<'a>, path: &str) {
        let key = format!("{}{path}", new.kind);
        if let (Some(old), Some(new)) = (old.name, new.name) {
            self.name(&key, old, new);
        }
        self.meaning(&key, old, new);
        let before: HashMap<_, _> = old.properties.iter().map(|it| (&it.name, &it.value)).collect();
        // A property that only one side has is an attribute, whose declaration is the change.
        for property in &new.properties {
            if let Some(old) = before.get(&property.name).filter(|old| ***old != property.value) {
                let (old, new) = (old.as_deref(), property.value.as_deref());
                self.record((property.classify)(old, new), &key, &property.name, None, (old, new));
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
        let meaning = label.as_ref().map(|it| format!(" ({})", quoted(it))).unwrap_or_default();
        let (class, verb, old, new) = match action {
            Action::Removed => (item.when_removed, "removed", label, None),
            _ => (item.when_added, "added", None, label),
        };
        let (key, message) =
            (format!("{}{parent}/{}", item.kind, item.id), verb.to_owned() + &meaning);
        let change =
            Change { class, key, property: None, language: None, action, old, new, message };
        self.changes.push(change);
    }

    fn name(&mut self, key: &str, old: &Name, new: &Name) {
        if old.current != new.current {
            let (class, outcome) = match new.answers_to(&old.current) {
                true => (Impact::Additive, "the former name stays as an alias"),
                false => (Impact::Breaking, "the former name is not among its aliases"),
            };
            let message = format!("renamed from {} to {}; {outcome}", quoted(old), quoted(new));
            let change = Change::of_property(class, key, "name", None, (Some(old), Some(new)));
            self.changes.push(Change { action: Action::Renamed, message, ..change });
        }
        if new.answers_to(old.original()) && new.original() != old.original() {
            // Only the first name is a variant, which a program can import.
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
            && !self.seen.insert((&old.key, &new.key))
        {
            return;
        }
        for SharedLanguage { tag, in_old, in_new } in self.languages.clone() {
            let old = old.zip(in_old).and_then(|(text, index)| text.wordings[index].as_ref());
            let new = new.and_then(|text| text.wordings[in_new].as_ref());
            let texts = (old.map(ToString::to_string), new.map(ToString::to_string));
            if texts.0 != texts.1 {
                self.record(
                    Impact::Wording,
                    key,
                    role,
                    Some(tag),
                    (texts.0.as_deref(), texts.1.as_deref()),
                );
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

/// Pairs items by their id, then those left by a name that they share, and last by their fingerprint.
fn pair<'i, 'a>(old: &'i [Item<'a>], new: &'i [Item<'a>]) -> Vec<Pair<'i, 'a>> {
    let keys: [fn(&'i Item<'a>) -> Vec<&'i String>; 3] = [
        |item| vec![&item.id],
        |item| {
            let name = item.name.filter(|_| item.is_known_by_name);
            name.into_iter().flat_map(|it| it.aliases.iter().chain([&it.current])).collect()
        },
        |item| item.fingerprint.iter().collect(),
    ];
    let mut pairs = Vec::new();
    let mut old: Vec<_> = old.iter().collect();
    let mut new: Vec<_> = new.iter().map(Some).collect();
    for keys_of in keys {
        let mut places: HashMap<_, Vec<usize>> = HashMap::new();
        for (place, item) in new.iter().enumerate().filter_map(|(at, it)| Some((at, (*it)?))) {
            for key in keys_of(item) {
                places.entry((item.kind, key)).or_default().push(place);
            }
        }
        old.retain(|&item| {
            let found = keys_of(item).into_iter().filter_map(|it| places.get(&(item.kind, it)));
            let twin = found.flatten().find_map(|&place| new[place].take());
            pairs.extend(twin.map(|twin| Pair::Both(item, twin)));
            twin.is_none()
        });
    }
    pairs.extend(old.into_iter().map(Pair::Removed));
    pairs.extend(new.into_iter().flatten().map(Pair::Added));
    pairs
}
