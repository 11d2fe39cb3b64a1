//! A crate's statement of the values that its Rust can read, held against the spec.

use std::collections::BTreeMap;
use std::path::Path;

use crate::check::notation;
use crate::files::readers::{Assumption, GrammarReader, PartType, ReadersFile};
use crate::model::{Expr, Grammar, Name};
use crate::shape::{Count, Detail, Traces};
use crate::yaml::At;
use crate::{Error, Faults, Spec, load};

const FILE: &str = "spec-readers.yaml";
const TOO_LARGE: &str = "is too large to compare with what the program reads and writes";

pub(super) fn check(spec: &Spec, folder: &Path, faults: &mut Faults) -> Result<(), Error> {
    if !folder.join(FILE).is_file() {
        return Ok(());
    }
    for (file, at) in load::load::<ReadersFile>(folder, vec![FILE.to_owned()], faults)?.iter() {
        for (reader, at) in at.each("grammars", &file.grammars) {
            let rust = folder.join(&reader.read_by);
            let rust = rust.display();
            let Some(grammar) = spec.grammars.iter().find(|it| it.name.answers_to(&reader.name))
            else {
                faults.add(
                    at.get("name"),
                    format_args!("the grammar `{}` is gone, and {rust} reads it", reader.name),
                );
                continue;
            };
            let Some(problem) = misreading(grammar, reader, at, faults) else { continue };
            let (name, place) = (&grammar.name, at.place());
            let message =
                format!("the grammar `{name}` {problem}; {rust} must follow, and then {place}");
            let document = spec.document(&grammar.file)?;
            faults.add(document.at_root().map_or(at, |root| root.key("rules")), message);
        }
        check_assumptions(spec, file, at, faults);
    }
    Ok(())
}

/// What in `grammar` its reader would get wrong.
fn misreading(
    grammar: &Grammar,
    reader: &GrammarReader,
    at: At<'_>,
    faults: &mut Faults,
) -> Option<String> {
    let mut opaque = Vec::new();
    for (name, wanted) in &reader.parts {
        let Some(part) = grammar.productions.iter().find(|it| it.name.answers_to(name)) else {
            continue;
        };
        opaque.push(&*part.name);
        let name = &part.name;
        match (wanted, grammar.number_shape(part)) {
            (PartType::Text, _) | (PartType::Number, Ok(_)) => {}
            (_, Err(why)) => return Some(format!("has no number in `{name}`: {why}")),
            (PartType::Digits, Ok(it)) if it.has_marks => {
                return Some(format!("allows marks among the digits of `{name}`"));
            }
            (PartType::Digits, Ok(_)) => {}
        }
    }
    for (name, &length) in &reader.digits {
        let part = grammar.productions.iter().find(|it| it.name.answers_to(name));
        let digits = part.and_then(|it| grammar.number_shape(it).ok()).map(|it| it.digits);
        if digits.is_some_and(|it| it != Count::exactly(length.into())) {
            return Some(format!("allows a `{name}` that has not {length} digits"));
        }
    }
    let mut pattern = |key: &str, text: &str| {
        let expanded = expand(text, &reader.patterns, grammar, 0);
        expanded.map_err(|problem| faults.add(at.get(key), problem)).ok()
    };
    let reads = pattern("reads", &reader.reads)?;
    let is_space = |token: Option<&str>, text: &str| {
        text.trim().is_empty() && reads.rules().all(|name| Some(name) != token)
    };
    let allowed = Traces::of(grammar, Detail::Parts { opaque: &opaque, is_passed_over: &is_space });
    match allowed.first_not_in(&Traces::of_pattern(&reads)) {
        Ok(None) => {}
        Ok(Some(value)) => return Some(format!("allows `{value}`, which would be misread")),
        Err(_) => return Some(TOO_LARGE.to_owned()),
    }
    let written = Traces::of_pattern(&pattern("writes", reader.writes.as_ref()?)?);
    let allowed =
        Traces::of(grammar, Detail::Parts { opaque: &opaque, is_passed_over: &|_, _| false });
    let Ok(parts) = written.first_not_in(&allowed) else { return Some(TOO_LARGE.to_owned()) };
    let parts = parts?;
    Some(format!("does not allow `{}`, which the program writes", parts.trim_end()))
}

/// `text` with each of `patterns` written out, and each part under its present name.
fn expand(
    text: &str,
    patterns: &BTreeMap<String, String>,
    grammar: &Grammar,
    depth: usize,
) -> Result<Expr, String> {
    if depth > patterns.len() {
        return Err("a pattern holds itself".to_owned());
    }
    let expr = notation::parse(text, &Default::default()).map_err(|(_, problem)| problem)?;
    let mut problem = None;
    let expr = expr.map_leaves(&mut |leaf| match leaf {
        Expr::Rule(name) if let Some(inner) = patterns.get(name) => {
            let expanded = expand(inner, patterns, grammar, depth + 1);
            expanded.map_err(|it| problem = Some(it)).unwrap_or(leaf.clone())
        }
        Expr::Rule(name) => {
            let current = grammar.names().find(|it| it.answers_to(name));
            Expr::Rule(current.map_or(name, |it| &it.current).clone())
        }
        _ => {
            problem = Some(format!("`{leaf}` is no part or pattern"));
            leaf.clone()
        }
    });
    problem.map_or(Ok(expr), Err)
}

/// What a subfield, an element or an indicator of one field holds.
struct Place<'a> {
    name: &'a Name,
    tag: &'a str,
    grammar: Option<&'a str>,
    list: Option<&'a str>,
    has_length: bool,
}

fn check_assumptions(spec: &Spec, file: &ReadersFile, at: At<'_>, faults: &mut Faults) {
    let (mut subfields, mut elements, mut indicators) = (Vec::new(), Vec::new(), Vec::new());
    for field in &spec.fields {
        let place = |name, grammar: Option<_>, list: Option<_>, length: Option<u32>| Place {
            name,
            tag: &field.tag,
            grammar: grammar.map(String::as_str),
            list: list.map(String::as_str),
            has_length: length.is_some(),
        };
        indicators.push(place(&field.name, None, field.indicators[0].as_ref(), None));
        for it in &field.subfields {
            subfields.push(place(&it.name, it.grammar.as_ref(), it.list.as_ref(), it.max_length));
            for it in &it.elements {
                elements.push(place(
                    &it.name,
                    it.grammar.as_ref(),
                    it.list.as_ref(),
                    it.max_length,
                ));
            }
        }
    }
    for (key, kind, assumptions, places) in [
        ("subfields", "subfield", &file.subfields, subfields),
        ("elements", "element", &file.elements, elements),
        ("first_indicators", "first indicator of", &file.first_indicators, indicators),
    ] {
        for (name, assumption) in assumptions {
            let places: Vec<_> = places.iter().filter(|it| it.name.answers_to(name)).collect();
            if let Some(lost) = lost(spec, assumption, &places) {
                let message =
                    format!("the Rust of this crate relies on the {kind} `{name}` {lost}");
                faults.add(at.get(key).key(name), message);
            }
        }
    }
}

/// The part of an assumption that no longer holds.
fn lost(spec: &Spec, assumption: &Assumption, places: &[&Place<'_>]) -> Option<String> {
    let Assumption { grammar, list, has_max_length, fields } = assumption;
    let is_grammar = |wanted: &String, found| {
        spec.grammars.iter().any(|it| Some(&*it.name) == found && it.name.answers_to(wanted))
    };
    let is_list = |wanted: &String, found| {
        spec.lists.iter().any(|it| Some(&*it.name) == found && it.name.answers_to(wanted))
    };
    if let Some(tag) = fields.iter().find(|tag| places.iter().all(|it| *it.tag != ***tag)) {
        return Some(format!("being in {}", &**tag));
    }
    let Some(place) = places.first() else { return Some("being there".to_owned()) };
    match (grammar, list) {
        (Some(name), _) if !is_grammar(name, place.grammar) => {
            Some(format!("having the grammar `{name}`"))
        }
        (_, Some(name)) if !is_list(name, place.list) => Some(format!("having the list `{name}`")),
        _ if *has_max_length && places.iter().any(|it| !it.has_length) => {
            Some("having a `max_length`".to_owned())
        }
        _ => None,
    }
}
