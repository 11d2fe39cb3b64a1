//! A grammar that could not give a correct, linear parser is a fault of the spec.

use crate::Workshop;

/// A grammar whose productions start on line 3, each in column 21.
fn grammar(productions: &[(char, &str)]) -> Workshop {
    let rule = |(name, is): &(char, &str)| format!("  - {{ name: {name}, is: '{is}' }}\n");
    let rules: String = productions.iter().map(rule).collect();
    Workshop::new().with("grammars/g.yaml", format!("name: g\nrules:\n{rules}"))
}

#[test]
fn undefined_and_unused_rules() {
    grammar(&[('a', "digit digitt"), ('b', "digit")]).has_faults(&[
        "g.yaml:3:27: `digitt` is undefined: no rule or token has that name; did you mean `digit`?",
        "g.yaml:4:13: the rule `b` is unused",
    ]);
}

#[test]
fn unused_and_empty_tokens() {
    let with_token = |text: &str| {
        let token = format!("tokens:\n  - name: t\n    labels: {{ en: t }}\n    text: {text}\n");
        Workshop::new().with("grammars/g.yaml", token + "name: g\nrules: [{ name: a, is: digit }]")
    };
    with_token("x").has_faults(&["g.yaml:2:11: the token `t` is unused"]);
    with_token("#").has_faults(&["g.yaml:4:5: the token's text is empty; `#` needs quotes"]);
}

#[test]
fn recursion() {
    grammar(&[('a', "[ digit ] b"), ('b', "a letter")]).has_faults(&[
        "g.yaml:3:31: left recursion: `a` can start with itself",
        "g.yaml:4:21: left recursion: `b`",
    ]);
    grammar(&[('a', "digit [ a ]")]).has_faults(&["g.yaml:3:29: recursion: `a` can hold itself"]);
}

#[test]
fn a_repetition_that_can_match_nothing() {
    grammar(&[('a', "letter { b }"), ('b', "[ digit ]")])
        .has_faults(&["g.yaml:3:28: the repetition `{ b }` can match nothing"]);
}

#[test]
fn an_alternative_that_is_never_reached() {
    grammar(&[('a', r#"digit+ | digit "." digit"#)]).has_faults(&[
        "g.yaml:3:30: the alternative `digit \".\" digit` can never be reached on text that starts with `1`",
    ]);
    grammar(&[('a', "[ digit ] | letter")])
        .has_faults(&["g.yaml:3:33: the alternative `letter` can"]);
    grammar(&[('a', r#"digit "." digit | digit+"#)]).has_faults(&[]);
}

#[test]
fn a_repetition_that_takes_what_follows_it() {
    grammar(&[('a', r#"{ any } "x""#)]).has_faults(&["g.yaml:3:21: `{ any }` would take `x`"]);
}

#[test]
fn a_grammar_that_would_take_quadratic_time() {
    grammar(&[('a', r#"{ digit+ "x" | digit }"#)])
        .has_faults(&["g.yaml:3:36: the alternative `digit`"]);
}

#[test]
fn mistakes_in_the_notation() {
    for (production, fault) in [
        ("( digit", "3:21: this `(` has no `)`"),
        ("digit ]", "3:27: `]` closes no bracket"),
        ("digit | ?", "3:29: expected a name, quoted text or a bracket, found `?`"),
        ("\"x", "3:21: this quote is never closed"),
        ("0 * digit", "3:21: a count is written"),
        ("digit - any", "3:21: `digit - any` leaves no character"),
        ("any - \"ab\"", "3:21: `\"ab\"` cannot stand beside `-`"),
    ] {
        grammar(&[('a', production)]).has_faults(&[&format!("g.yaml:{fault}")]);
    }
}

#[test]
fn grammars_past_a_limit() {
    let nested = format!("{}digit{}", "(".repeat(900), ")".repeat(900));
    grammar(&[('a', &nested)]).has_faults(&["g.yaml:3:37: brackets are nested deeper than 16"]);
    grammar(&[('a', "100 * b"), ('b', "100 * d"), ('d', "100 * e"), ('e', "100 * digit")])
        .has_faults(&["g.yaml:3:13: with its rules written out the grammar is too large"]);
    grammar(&[('a', &"\"x\" ".repeat(120))])
        .has_faults(&["g.yaml:1:7: the grammar has more than 120"]);
}
