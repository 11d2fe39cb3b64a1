//! A rule that is listed must be raised.

use std::collections::HashSet;

use super::sources::RustFile;
use crate::names::Case;
use crate::{Error, Faults, Spec};

pub(super) fn check(spec: &Spec, sources: &[RustFile], faults: &mut Faults) -> Result<(), Error> {
    let mentions = sources.iter().flat_map(|source| &source.mentions);
    let of_rules = mentions.filter(|it| it.owner.as_deref() == Some("Rule"));
    let named: HashSet<&String> = of_rules.map(|it| &it.name).collect();
    if named.is_empty() {
        // There is no validator among these crates.
        return Ok(());
    }
    let mut of_grammars = HashSet::new();
    for subfield in spec.fields.iter().flat_map(|field| &field.subfields) {
        of_grammars.extend(&subfield.syntax_rule);
        of_grammars.extend(subfield.elements.iter().flat_map(|element| &element.syntax_rule));
    }
    for rule in &spec.rules {
        let is_named = rule.name.all().any(|name| named.contains(&Case::Camel.apply(name)));
        if let Some(origin) = &rule.labels.origin
            && !is_named
            && !of_grammars.contains(&rule.name.current)
        {
            let (name, variant) = (&rule.name, Case::Camel.apply(&rule.name));
            let message = format!(
                "nothing raises the rule `{name}`: make it the `syntax_rule` of a subfield or \
                 element with a grammar, or write the Rust that reports `Rule::{variant}`"
            );
            let span = origin.owner.entry("name").map_or(&origin.owner, |it| &it.1).span.clone();
            faults.add_span(&spec.document(&origin.file)?, span, message);
        }
    }
    Ok(())
}
