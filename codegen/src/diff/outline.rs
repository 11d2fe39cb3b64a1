//! A spec as items, with the class of a change to each of their properties.
//!
//! The model's types are taken apart in full, so a key added to one does not compile until it is
//! classed here.

use super::classes::{
    ADDITIVE, ATTRIBUTE_DEFAULT, BREAKING, CONSTRAINT, Class, MAX_LENGTH, PERMISSION, PROMISE,
    RESTRICTION, REVIEW, SEVERITY, SYNTAX_RULE, WORDING,
};
use super::item::Item;
use super::renames::Renames;
use crate::Spec;
use crate::model::{
    Attribute, Attributes, Code, Element, Fact, Field, Grammar, Language, List, Meaning, Message,
    Production, Rule, Subfield, Token,
};

pub(super) fn outline<'a>(spec: &'a Spec, renames: Renames<'_>) -> Item<'a> {
    let declared = |kind, attributes: &'a [Attribute]| {
        attributes.iter().map(move |declaration| attribute(kind, declaration))
    };
    Item::new("spec", "")
        .value("title", &spec.title, WORDING)
        .value("edition", &spec.edition, WORDING)
        .text("credit", &spec.credit)
        .children(spec.languages.iter().map(language))
        .children(spec.lists.iter().map(|it| list(it, renames)))
        .children(spec.fields.iter().map(|it| field(it, spec, renames)))
        .children(spec.subfield_kinds().into_iter().map(|it| subfield(it, spec, renames)))
        .children(declared("field-attribute", &spec.field_attributes))
        .children(declared("subfield-attribute", &spec.subfield_attributes))
        .children(declared("element-attribute", &spec.element_attributes))
        .children(spec.grammars.iter().map(|it| grammar(it, renames)))
        .children(spec.rules.iter().map(rule))
        .children(spec.all_messages().map(|it| message("message", it)))
        .children(spec.phrases.iter().map(|it| message("phrase", it)))
        .children(spec.facts.iter().map(fact))
}

/// A value of one of the spec's small enums, as the YAML spells it.
fn keyword(value: impl std::fmt::Debug) -> String {
    format!("{value:?}").to_lowercase()
}

fn language(language: &Language) -> Item<'_> {
    let Language { tag, name, codes, fallback, key: _, original: _, plural_forms: _ } = language;
    Item::new("language", tag)
        .value("name", name, WORDING)
        .optional("fallback", fallback.as_ref(), WORDING)
        .children(codes.iter().map(|code| Item::new("language-code", code)))
}

fn attribute<'a>(kind: &'static str, attribute: &Attribute) -> Item<'a> {
    let Attribute { name, value_type, default, description } = attribute;
    Item::new(kind, name)
        .value("type", keyword(value_type), BREAKING)
        .optional("default", default.as_ref(), ATTRIBUTE_DEFAULT)
        .value("description", description, WORDING)
}

fn with_attributes<'a>(item: Item<'a>, declared: &[Attribute], given: &Attributes) -> Item<'a> {
    declared.iter().fold(item, |item, attribute| {
        item.optional(&format!("attribute {}", attribute.name), attribute.value(given), PROMISE)
    })
}

fn list<'a>(list: &'a List, renames: Renames<'_>) -> Item<'a> {
    let List { name, file, title, note, open, default, attributes, groups, codes } = list;
    Item::named("list", name)
        .fingerprint(file)
        .value("open", open, PERMISSION)
        .optional("default", default.as_ref(), PROMISE)
        .text("title", title)
        .text("note", note)
        .children(attributes.iter().map(|it| attribute("attribute", it)))
        .children(groups.iter().map(|it| Item::named("group", &it.name).text("label", &it.labels)))
        .children(codes.iter().map(|it| code(it, list, renames)))
}

fn code<'a>(code: &'a Code, list: &List, renames: Renames<'_>) -> Item<'a> {
    let Code { code, name, group, labels, note, attributes, deprecated } = code;
    let deprecated = deprecated.as_ref();
    with_attributes(Item::coded("code", code, name), &list.attributes, attributes)
        .optional("group", group.as_ref().map(|group| renames.group(&list.name, group)), PROMISE)
        .optional("deprecated since", deprecated.map(|it| &it.since), ADDITIVE)
        .optional("replaced_by", deprecated.and_then(|it| it.replaced_by.as_ref()), ADDITIVE)
        .text("label", labels)
        .text("note", note)
}

fn field<'a>(field: &'a Field, spec: &Spec, renames: Renames<'_>) -> Item<'a> {
    let Field { tag, name, labels, indicators, attributes, subfields, misplaced } = field;
    let [first, second] = indicators.each_ref().map(|it| it.as_ref().map(|it| renames.list(it)));
    let forbidden = |name: &String| {
        Item::new("misplaced-subfield", renames.subfield(name))
            .classed(Class::Breaking, Class::Additive)
    };
    with_attributes(Item::coded("field", tag, name), &spec.field_attributes, attributes)
        .optional("first_indicator", first, CONSTRAINT)
        .optional("second_indicator", second, CONSTRAINT)
        .text("label", labels)
        .children(subfields.iter().map(|it| subfield_in_field(it, spec, renames)))
        .children(misplaced.iter().map(forbidden))
}

/// What one field may override. The rest is the same in all, and belongs to [`subfield`].
fn subfield_in_field<'a>(subfield: &Subfield, spec: &Spec, renames: Renames<'_>) -> Item<'a> {
    let Subfield {
        code,
        name,
        repeatable,
        max_length,
        syntax_rule,
        judged_prefix,
        attributes,
        labels: _,
        list: _,
        grammar: _,
        element_separator: _,
        elements: _,
        elements_judged: _,
    } = subfield;
    with_attributes(Item::new("subfield", code), &spec.subfield_attributes, attributes)
        .value("meaning", renames.subfield(name), BREAKING)
        .optional("repeatable", *repeatable, PERMISSION)
        .optional("max_length", *max_length, MAX_LENGTH)
        .optional("syntax_rule", syntax_rule.as_ref().map(|it| renames.rule(it)), SYNTAX_RULE)
        .optional("judged_if_starts_with", judged_prefix.as_ref(), REVIEW)
}

fn subfield<'a>(subfield: &'a Subfield, spec: &Spec, renames: Renames<'_>) -> Item<'a> {
    Item::named("subfield", &subfield.name)
        .fingerprint(format_args!("{} {}", subfield.code, subfield.labels.english))
        .optional("list", subfield.list.as_ref().map(|it| renames.list(it)), CONSTRAINT)
        .optional("grammar", subfield.grammar.as_ref().map(|it| renames.grammar(it)), CONSTRAINT)
        .optional("element_separator", subfield.element_separator, PROMISE)
        .value("elements_judged", subfield.elements_judged, RESTRICTION)
        .text("label", &subfield.labels)
        .children(subfield.elements.iter().map(|it| element(it, spec, renames)))
}

fn element<'a>(element: &'a Element, spec: &Spec, renames: Renames<'_>) -> Item<'a> {
    let Element {
        code,
        name,
        labels,
        max_length,
        list,
        repeatable,
        grammar,
        syntax_rule,
        attributes,
    } = element;
    with_attributes(Item::coded("element", code, name), &spec.element_attributes, attributes)
        .optional("max_length", *max_length, MAX_LENGTH)
        .optional("list", list.as_ref().map(|it| renames.list(it)), CONSTRAINT)
        .optional("repeatable", *repeatable, PERMISSION)
        .optional("grammar", grammar.as_ref().map(|it| renames.grammar(it)), CONSTRAINT)
        .optional("syntax_rule", syntax_rule.as_ref().map(|it| renames.rule(it)), SYNTAX_RULE)
        .text("label", labels)
}

fn grammar<'a>(grammar: &'a Grammar, renames: Renames<'_>) -> Item<'a> {
    let Grammar { name, file, title, tokens, productions, good_examples, bad_examples, meanings } =
        grammar;
    let token = |Token { name, text, labels }: &'a Token| {
        Item::named("token", name)
            .fingerprint(text)
            .value("text", text, BREAKING)
            .text("label", labels)
    };
    let examples = |kind, values: &'a [String]| {
        values.iter().map(move |it| Item::new(kind, it).classed(Class::Wording, Class::Wording))
    };
    let start = productions.first().map(|first| renames.symbol(grammar, &first.name));
    Item::named("grammar", name)
        .fingerprint(file)
        .optional("first rule", start, REVIEW)
        .text("title", title)
        .children(tokens.iter().map(token))
        .children(productions.iter().map(|it| production(it, grammar, renames)))
        .children(examples("good-example", good_examples))
        .children(examples("bad-example", bad_examples))
        .children(meanings.iter().map(|Meaning { value, parts }| {
            let item =
                Item::new("explained-example", value).classed(Class::Wording, Class::Wording);
            item.value("meaning", format_args!("{parts:?}"), WORDING)
        }))
}

fn production<'a>(production: &'a Production, grammar: &Grammar, renames: Renames<'_>) -> Item<'a> {
    let Production { name, expr, report, split_at, decimal_mark, group_mark, labels } = production;
    // Programs can name a production only if the parser reports it.
    let when_removed = if *report { Class::Breaking } else { Class::Review };
    let item =
        if *report { Item::named("production", name) } else { Item::new("production", name) };
    item.classed(Class::Review, when_removed)
        .value("definition", renames.expr(grammar, expr), REVIEW)
        .value("report", report, PERMISSION)
        .optional("split_at", split_at.as_ref().map(|it| renames.symbol(grammar, it)), BREAKING)
        .optional(
            "decimal_mark",
            decimal_mark.as_ref().map(|it| renames.symbol(grammar, it)),
            PROMISE,
        )
        .optional("group_mark", group_mark.as_ref().map(|it| renames.symbol(grammar, it)), PROMISE)
        .text("label", labels)
}

fn rule(Rule { name, severity, labels, wrong, right, messages: _ }: &Rule) -> Item<'_> {
    Item::named("rule", name)
        .fingerprint(&labels.english)
        .value("severity", keyword(severity), SEVERITY)
        .optional("wrong example", wrong.as_ref(), WORDING)
        .value("right example", right, WORDING)
        .text("label", labels)
}

/// Messages are no part of what programs may rely on, so every change to one is only wording.
fn message<'a>(kind: &'static str, Message { name, labels }: &'a Message) -> Item<'a> {
    let mut placeholders = labels.placeholders.clone().unwrap_or_default();
    placeholders.sort();
    Item::new(kind, name)
        .classed(Class::Wording, Class::Wording)
        .value("placeholders", placeholders.join(", "), WORDING)
        .optional("plural", labels.plural.as_ref(), WORDING)
        .text("label", labels)
}

fn fact(Fact { name, value_type, value, description }: &Fact) -> Item<'_> {
    Item::new("fact", name)
        .value("type", keyword(value_type), BREAKING)
        .value("value", value, BREAKING)
        .value("description", description, WORDING)
}
