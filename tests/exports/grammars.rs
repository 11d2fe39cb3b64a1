//! Each ABNF file, read by an independent parser, accepts what the generated parser accepts.

use abnf::types::{Node, Rule, TerminalValues};
use comarc_codes::Grammar;

use crate::{AWKWARD, REAL, items, named, samples, text};

/// The first rule as a regular expression, with open repetitions cut off at `most`.
pub(crate) fn to_regex(abnf: &str, most: Option<usize>) -> String {
    assert!(abnf.is_ascii());
    let rules = abnf::rulelist(abnf).unwrap();
    translate(rules[0].node(), &rules, most)
}

fn translate(node: &Node, rules: &[Rule], most: Option<usize>) -> String {
    let inner = |node| translate(node, rules, most);
    let body = match node {
        Node::Alternatives(nodes) => {
            class(nodes).unwrap_or_else(|| nodes.iter().map(inner).collect::<Vec<_>>().join("|"))
        }
        Node::Concatenation(nodes) => nodes.iter().map(inner).collect(),
        Node::Repetition { repeat, node } => {
            let most = repeat.max().or(most).map(|most| most.to_string()).unwrap_or_default();
            format!("{}{{{},{most}}}", inner(node), repeat.min().unwrap_or(0))
        }
        Node::Rulename(name) if name == "DIGIT" => "[0-9]".to_owned(),
        Node::Rulename(name) => {
            let mut found = rules.iter().filter(|rule| rule.name().eq_ignore_ascii_case(name));
            let (Some(rule), None) = (found.next(), found.next()) else {
                panic!("{name} is not defined once");
            };
            inner(rule.node())
        }
        Node::Group(node) => inner(node),
        Node::Optional(node) => inner(node) + "?",
        Node::String(string) => string.value().chars().map(in_either_case).collect(),
        Node::TerminalValues(TerminalValues::Concatenation(points)) => {
            points.iter().copied().map(code_point).collect()
        }
        Node::TerminalValues(TerminalValues::Range(..)) => {
            class(std::slice::from_ref(node)).unwrap()
        }
        Node::Prose(prose) => panic!("a program cannot read <{prose}>"),
    };
    format!("(?:{body})")
}

/// Alternatives of one character each as a class, which is far quicker to match and to draw from.
fn class(nodes: &[Node]) -> Option<String> {
    let member = |node: &Node| match node {
        Node::TerminalValues(TerminalValues::Range(first, last)) => {
            Some(format!("{}-{}", code_point(*first), code_point(*last)))
        }
        Node::TerminalValues(TerminalValues::Concatenation(points)) if points.len() == 1 => {
            Some(code_point(points[0]))
        }
        _ => None,
    };
    Some(format!("[{}]", nodes.iter().map(member).collect::<Option<String>>()?))
}

fn in_either_case(c: char) -> String {
    let cases = [c.to_ascii_lowercase(), c.to_ascii_uppercase()];
    format!("[{}]", cases.map(|case| code_point(case.into())).concat())
}

fn code_point(number: u32) -> String {
    format!(r"\u{{{number:X}}}")
}

pub(crate) fn matcher(abnf: &str) -> impl Fn(&str) -> bool + use<> {
    let regex = regress::Regex::with_flags(&format!("^{}$", to_regex(abnf, None)), "u").unwrap();
    move |value| regex.find(value).is_some()
}

#[test]
fn abnf_accepts_what_the_parser_accepts() {
    for grammar in Grammar::ALL {
        let name = grammar.name();
        let abnf = &REAL.files[&format!("{name}.abnf")];
        let values = samples::of_grammar(&REAL, name);
        let matches = matcher(abnf);
        let found = values.iter().map(|value| matches(value));
        samples::assert_agree(name, &values, found, |value| grammar.check(value).is_ok());
    }
}

#[test]
fn abnf_keeps_letter_case_quotes_and_control_characters() {
    let matches = matcher(&AWKWARD.files["knot.abnf"]);
    let examples = &named(&AWKWARD.document["grammars"], "knot")["examples"];
    for (kind, is_good) in [("good", true), ("bad", false)] {
        for example in items(&examples[kind]) {
            assert_eq!(matches(text(example)), is_good, "{example}");
        }
    }
}
