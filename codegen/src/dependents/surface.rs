//! The generated items that an edit takes away or retypes, and the Rust that still names them.
//!
//! The code on disk is what the crates compiled against, so it is compared with the new code. This
//! needs to know nothing of what the emitters write.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use quote::ToTokens;
use syn::{ImplItem, Item, Visibility};

use super::sources::{Mention, RustFile};
use crate::emit::MARKER;
use crate::names::Case;
use crate::{Faults, Spec, StaleFile};

/// The enum of messages. Macros name its variants without it.
const MESSAGES: &str = "Phrase";

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    /// The module of a grammar, since each has items of the same names.
    grammar: Option<String>,
    owner: Option<String>,
    name: String,
}

#[derive(Default)]
struct Definition {
    signature: String,
    fields: BTreeSet<String>,
    /// The part of the spec that it is generated from.
    origin: String,
}

type Surface = BTreeMap<Key, Definition>;

/// The present name of each type and module that has had another.
struct Renames(HashMap<String, String>);

impl Renames {
    fn new(spec: &Spec) -> Self {
        let mut names = HashMap::new();
        for (list, suffix) in spec.lists.iter().flat_map(|list| [(list, ""), (list, "-group")]) {
            let spell = |name: &str| Case::Camel.apply(&format!("{name}{suffix}"));
            names.extend(list.name.aliases.iter().map(|alias| (spell(alias), spell(&list.name))));
        }
        for name in spec.grammars.iter().map(|grammar| &grammar.name) {
            let spell = |name: &str| Case::Snake.apply(name);
            names.extend(name.aliases.iter().map(|alias| (spell(alias), spell(name))));
        }
        Self(names)
    }

    fn current<'a>(&'a self, name: &'a str) -> &'a str {
        self.0.get(name).map_or(name, String::as_str)
    }
}

pub(super) fn check(spec: &Spec, stale: &[StaleFile], sources: &[RustFile], faults: &mut Faults) {
    let renames = Renames::new(spec);
    let (mut old, mut new) = (Surface::new(), Surface::new());
    for file in stale {
        for (text, surface) in file.texts().into_iter().zip([&mut old, &mut new]) {
            read(file.path(), text.unwrap_or_default(), &renames, surface);
        }
    }
    for (key, old) in &old {
        let new = new.get(key);
        if new.is_some_and(|new| new.signature == old.signature) {
            continue;
        }
        // A use that has a message's new placeholders has followed already.
        let has_followed = |it: &Mention| {
            new.is_some_and(|new| new.fields != old.fields && new.fields == it.fields)
        };
        let uses = |source: &&RustFile| {
            let mentions = || source.mentions.iter();
            // A grammar's items have everyday names, such as `range`.
            let names = |wanted: &String| mentions().any(|it| renames.current(&it.name) == wanted);
            let is_in_scope =
                key.grammar.as_ref().is_none_or(|it| names(it) && key.owner.iter().all(names));
            is_in_scope && mentions().any(|it| key.is_named_by(it, &renames) && !has_followed(it))
        };
        for RustFile { document, .. } in sources.iter().filter(uses) {
            faults.add_span(
                document,
                find_word(&document.text, &key.name),
                describe(key, old, new),
            );
        }
    }
}

impl Key {
    fn is_named_by(&self, mention: &Mention, renames: &Renames) -> bool {
        let owner = mention.owner.as_deref().map(|owner| renames.current(owner));
        match self.owner.as_deref() {
            None => renames.current(&mention.name) == self.name,
            Some(_) if mention.name != self.name => false,
            Some(MESSAGES) if owner.is_none() => mention.is_in_macro,
            own => mention.is_method_call || owner == own,
        }
    }
}

fn describe(key: &Key, old: &Definition, new: Option<&Definition>) -> String {
    let item = match key.owner.as_deref() {
        Some(MESSAGES) => format!("the message `{}`", heck::AsKebabCase(&key.name)),
        Some(owner) => format!("`{owner}::{}`", key.name),
        None => format!("`{}`", key.name),
    };
    let list = |it: &Definition| Vec::from_iter(it.fields.iter().cloned()).join(", ");
    let change = match new {
        None => "is gone".to_owned(),
        Some(new) if new.fields != old.fields => {
            format!("now has the placeholders {{{}}}, not {{{}}}", list(new), list(old))
        }
        Some(_) => "has another type".to_owned(),
    };
    format!("{item} of {} {change}, and this Rust relies on it", old.origin)
}

/// Where `word` first stands outside a comment, for the reader to start from.
fn find_word(text: &str, word: &str) -> std::ops::Range<usize> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let spans = text.match_indices(word).map(|(start, _)| start..start + word.len());
    let mut spans = spans.filter(|span| {
        let line = text[..span.start].rsplit('\n').next().unwrap_or_default();
        !line.contains("//")
            && !line.ends_with(is_in_word)
            && !text[span.end..].starts_with(is_in_word)
    });
    spans.next().unwrap_or_default()
}

/// Adds the public items of a file that is generated from the spec.
fn read(path: &Path, text: &str, renames: &Renames, surface: &mut Surface) {
    let header = text.lines().next().and_then(|line| line.split_once(MARKER));
    let origin = header.and_then(|(_, rest)| rest.strip_prefix(" from ")?.strip_suffix('.'));
    let Some(origin) = origin.filter(|it| it.starts_with("spec/")) else { return };
    let Ok(file) = syn::parse_file(text) else { return };
    let is_grammar = path.parent().is_some_and(|folder| folder.ends_with("grammars"));
    let module = path.file_stem().and_then(|stem| stem.to_str()).filter(|_| is_grammar);
    let mut add = |owner: Option<String>, name: &syn::Ident, definition: Definition| {
        let current = |name: &str| renames.current(name).to_owned();
        let key = Key {
            grammar: module.map(current),
            name: if owner.is_some() { name.to_string() } else { current(&name.to_string()) },
            owner: owner.as_deref().map(current),
        };
        surface.insert(key, Definition { origin: origin.to_owned(), ..definition });
    };
    let typed = |signature: &dyn ToTokens| {
        let words = signature.to_token_stream().to_string();
        let words: Vec<_> = words.split(' ').map(|word| renames.current(word)).collect();
        // A constant of the type `Self` stands in for a variant.
        let signature = if words == ["Self"] { String::new() } else { words.join(" ") };
        Definition { signature, ..Definition::default() }
    };
    let is_public = |visibility: &Visibility| matches!(visibility, Visibility::Public(_));
    for item in &file.items {
        match item {
            Item::Const(it) if is_public(&it.vis) => add(None, &it.ident, typed(&it.ty)),
            Item::Struct(it) if is_public(&it.vis) => add(None, &it.ident, Definition::default()),
            Item::Enum(it) if is_public(&it.vis) => {
                add(None, &it.ident, Definition::default());
                for variant in &it.variants {
                    let fields = || variant.fields.iter();
                    let names =
                        fields().flat_map(|it| &it.ident).map(ToString::to_string).collect();
                    let signature = fields().map(|it| typed(it).signature).collect();
                    let definition =
                        Definition { signature, fields: names, ..Definition::default() };
                    add(Some(it.ident.to_string()), &variant.ident, definition);
                }
            }
            Item::Impl(block) => {
                let name = block.self_ty.to_token_stream().into_iter().next();
                let owner = || name.as_ref().map(ToString::to_string);
                for item in &block.items {
                    match item {
                        ImplItem::Const(it) if is_public(&it.vis) => {
                            add(owner(), &it.ident, typed(&it.ty))
                        }
                        ImplItem::Fn(it) if is_public(&it.vis) || it.sig.ident == "default" => {
                            add(owner(), &it.sig.ident, typed(&it.sig.output));
                        }
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }
}
