//! A spec as items, with the impact of a change to each of their properties.
//!
//! The model's types are taken apart in full, so a key added to one does not compile until its
//! impact is stated here.

use super::impact::{
    ATTRIBUTE_DEFAULT, BREAKING, CONSTRAINT, Impact, MAX_LENGTH, PERMISSION, PROMISE, RESTRICTION,
    RETIREMENT, REVIEW, SEVERITY, SYNTAX_RULE, WORDING, review_if,
};
use super::item::Item;
use super::renames::Renames;
use crate::Spec;
use crate::model::{
    Attribute, Attributes, Code, Domain, Element, Examples, Fact, Field, Grammar, Language, List,
    Meaning, Message, Production, Rule, Severity, Subfield, Token, ValueSpec,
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
        .children(spec.lists.iter().map(|entry| list(entry, renames)))
        .children(spec.fields.iter().map(|entry| field(entry, renames)))
        .children(spec.subfield_kinds().into_iter().map(|kind| subfield(kind, renames)))
        .children(declared("field-attribute", &spec.field_attributes))
        .children(declared("subfield-attribute", &spec.subfield_attributes))
        .children(declared("element-attribute", &spec.element_attributes))
        .children(spec.grammars.iter().map(|entry| grammar(entry, renames)))
        .children(spec.rules.iter().map(rule))
        .children(spec.all_messages().map(|entry| message("message", entry)))
        .children(spec.phrases.iter().map(|phrase| message("phrase", phrase)))
        .children(spec.facts.iter().map(fact))
}

/// A value of one of the spec's small enums, as the YAML spells it.
fn keyword(value: impl std::fmt::Debug) -> String {
    format!("{value:?}").to_lowercase()
}

fn language(language: &Language) -> Item<'_> {
    let Language {
        tag,
        name,
        codes,
        fallback,
        key: _,
        original: _,
        transliterated_from: _,
        plural_forms: _,
    } = language;
    Item::new("language", tag)
        .value("name", name, WORDING)
        .optional("fallback", fallback.as_ref(), WORDING)
        .children(codes.iter().map(|code| Item::new("language-code", code)))
}

fn with_domain<'a>(item: Item<'a>, domain: &Domain) -> Item<'a> {
    // These limit only what the spec itself may say, so no program or record notices a change.
    let allowed = domain.is_restricted().then_some(domain);
    item.value("type", keyword(domain.value_type), BREAKING).optional("values", allowed, WORDING)
}

fn attribute<'a>(kind: &'static str, attribute: &Attribute) -> Item<'a> {
    let Attribute { name, domain, default, description } = attribute;
    with_domain(Item::new(kind, name), domain)
        .optional("default", default.as_ref(), ATTRIBUTE_DEFAULT)
        .value("description", description, WORDING)
}

fn with_attributes<'a>(mut item: Item<'a>, attributes: &Attributes) -> Item<'a> {
    for (attribute, value) in attributes.iter() {
        item = item.optional(&format!("attribute {}", attribute.name), value, CONSTRAINT);
    }
    item
}

fn list<'a>(list: &'a List, renames: Renames<'_>) -> Item<'a> {
    let List { name, rust_name, file, title, note, open, default, attributes, groups, codes } =
        list;
    Item::named("list", name)
        .fingerprint(file)
        .value("open", open, PERMISSION)
        .optional("rust_name", rust_name.as_ref(), BREAKING)
        .optional("default", default.as_ref(), CONSTRAINT)
        .text("title", title)
        .text("note", note)
        .children(attributes.iter().map(|declared| attribute("attribute", declared)))
        .children(
            groups
                .iter()
                .map(|group| Item::named("group", &group.name).text("label", &group.labels)),
        )
        .children(codes.iter().map(|entry| code(entry, list, renames)))
}

fn code<'a>(code: &'a Code, list: &List, renames: Renames<'_>) -> Item<'a> {
    let Code { code, name, group, labels, note, attributes, deprecated } = code;
    let deprecated = deprecated.as_ref();
    let replacements = deprecated.map(|deprecation| {
        let mut codes = deprecation.replacements.clone();
        codes.sort();
        codes.join(", ")
    });
    with_attributes(Item::coded("code", code, name), attributes)
        // Under an open list, records may hold the code already, with a meaning of their own.
        .when_added(review_if(list.open))
        .optional("group", group.as_ref().map(|group| renames.group(&list.name, group)), PROMISE)
        .optional("deprecated since", deprecated.map(|deprecation| &deprecation.since), RETIREMENT)
        .optional("replaced_by", replacements.filter(|codes| !codes.is_empty()), REVIEW)
        .text("label", labels)
        .text("note", note)
}

fn field<'a>(field: &'a Field, renames: Renames<'_>) -> Item<'a> {
    let Field { tag, name, labels, indicators, attributes, subfields, misplaced } = field;
    let renamed = |list: &Option<String>| list.as_ref().map(|name| renames.list(name));
    let [first, second] = indicators.each_ref().map(renamed);
    let forbidden = |name: &String| {
        Item::new("misplaced-subfield", renames.subfield(name))
            .impacts(Impact::Breaking, Impact::Additive)
    };
    with_attributes(Item::coded("field", tag, name), attributes)
        .when_added(Impact::Review)
        .optional("first_indicator", first, CONSTRAINT)
        .optional("second_indicator", second, CONSTRAINT)
        .text("label", labels)
        .children(subfields.iter().map(|entry| subfield_in_field(entry, renames)))
        .children(misplaced.iter().map(forbidden))
}

/// The keys of a subfield or an element that one field may override.
fn with_overridable<'a>(item: Item<'a>, value: &ValueSpec, renames: Renames<'_>) -> Item<'a> {
    let ValueSpec {
        repeatable,
        max_length,
        syntax_rule,
        attributes,
        code: _,
        name: _,
        labels: _,
        list: _,
        grammar: _,
    } = value;
    with_attributes(item, attributes)
        .optional("repeatable", *repeatable, PERMISSION)
        .optional("max_length", *max_length, MAX_LENGTH)
        .optional("syntax_rule", syntax_rule.as_ref().map(|name| renames.rule(name)), SYNTAX_RULE)
}

/// The keys of a subfield or an element that are the same in every field.
fn with_content<'a>(item: Item<'a>, value: &'a ValueSpec, renames: Renames<'_>) -> Item<'a> {
    item.optional("list", value.list.as_ref().map(|name| renames.list(name)), CONSTRAINT)
        .optional("grammar", value.grammar.as_ref().map(|name| renames.grammar(name)), CONSTRAINT)
        .text("label", &value.labels)
}

/// A subfield as one field has it. What is the same in all fields belongs to [`subfield`].
fn subfield_in_field<'a>(subfield: &Subfield, renames: Renames<'_>) -> Item<'a> {
    with_overridable(Item::new("subfield", subfield.code), subfield, renames)
        .when_added(review_if(subfield.says_more_than_its_name() || !subfield.elements.is_empty()))
        .value("meaning", renames.subfield(&subfield.name), BREAKING)
        .optional("judged_if_starts_with", subfield.judged_prefix.as_ref(), REVIEW)
}

fn subfield<'a>(subfield: &'a Subfield, renames: Renames<'_>) -> Item<'a> {
    let Subfield {
        value,
        element_separator,
        elements,
        elements_judged,
        judged_prefix: _,
        pattern: _,
    } = subfield;
    with_content(Item::named("subfield", &value.name), value, renames)
        .fingerprint(format_args!("{} {}", value.code, value.labels.english))
        .optional("element_separator", *element_separator, CONSTRAINT)
        .value("elements_judged", elements_judged, RESTRICTION)
        .children(elements.iter().map(|entry| element(entry, subfield, renames)))
}

fn element<'a>(element: &'a Element, subfield: &Subfield, renames: Renames<'_>) -> Item<'a> {
    // Where elements are judged, no valid record can hold a new one yet.
    let affects_records = !subfield.elements_judged && element.says_more_than_its_name();
    let item =
        Item::coded("element", element.code, &element.name).when_added(review_if(affects_records));
    with_content(with_overridable(item, element, renames), element, renames)
}

fn grammar<'a>(grammar: &'a Grammar, renames: Renames<'_>) -> Item<'a> {
    let Grammar { name, file, title, tokens, productions, examples, pattern: _ } = grammar;
    let Examples { good, bad, meanings } = examples;
    let token = |Token { name, text, labels }: &'a Token| {
        Item::named("token", name)
            .fingerprint(text)
            .value("text", text, BREAKING)
            .text("label", labels)
    };
    let examples = |kind, values: &'a [String]| {
        values
            .iter()
            .map(move |value| Item::new(kind, value).impacts(Impact::Wording, Impact::Wording))
    };
    let start = productions.first().map(|first| renames.symbol(grammar, &first.name));
    Item::named("grammar", name)
        .fingerprint(file)
        .optional("first rule", start, REVIEW)
        .text("title", title)
        .children(tokens.iter().map(token))
        .children(productions.iter().map(|rule| production(rule, grammar, renames)))
        .children(examples("good-example", good))
        .children(examples("bad-example", bad))
        .children(meanings.iter().map(|Meaning { value, parts }| {
            let item =
                Item::new("explained-example", value).impacts(Impact::Wording, Impact::Wording);
            item.value("meaning", format_args!("{parts:?}"), WORDING)
        }))
}

fn production<'a>(production: &'a Production, grammar: &Grammar, renames: Renames<'_>) -> Item<'a> {
    let Production { name, expr, list, report, split_at, decimal_mark, group_mark, labels } =
        production;
    // Programs can name a production only if the parser reports it.
    let when_removed = if *report { Impact::Breaking } else { Impact::Review };
    let item =
        if *report { Item::named("production", name) } else { Item::new("production", name) };
    // A change to a list's codes is reported at the list.
    let definition = match list {
        Some(list) => format!("list: {}", renames.list(list)),
        None => renames.expr(grammar, expr).to_string(),
    };
    item.impacts(Impact::Review, when_removed)
        .value("definition", definition, REVIEW)
        .value("report", report, PERMISSION)
        .optional(
            "split_at",
            split_at.as_ref().map(|token| renames.symbol(grammar, token)),
            BREAKING,
        )
        .optional(
            "decimal_mark",
            decimal_mark.as_ref().map(|token| renames.symbol(grammar, token)),
            CONSTRAINT,
        )
        .optional(
            "group_mark",
            group_mark.as_ref().map(|token| renames.symbol(grammar, token)),
            CONSTRAINT,
        )
        .text("label", labels)
}

fn rule(Rule { name, severity, labels, wrong, right, messages: _ }: &Rule) -> Item<'_> {
    Item::named("rule", name)
        .fingerprint(&labels.english)
        .when_added(review_if(*severity == Severity::Error))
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
        .impacts(Impact::Wording, Impact::Wording)
        .value("placeholders", placeholders.join(", "), WORDING)
        .optional("plural", labels.plural.as_ref(), WORDING)
        .text("label", labels)
}

fn fact(Fact { name, domain, value, description }: &Fact) -> Item<'_> {
    with_domain(Item::new("fact", name), domain).value("value", value, BREAKING).value(
        "description",
        description,
        WORDING,
    )
}
