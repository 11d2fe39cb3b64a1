//! Each pattern accepts what the generated parser or `check` accepts, and no more, in each engine.

use std::collections::HashMap;
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use comarc::record::Record;
use comarc_codes::{FieldKind, Grammar, Severity, SubfieldSpec, is_combining_mark};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::json;

use crate::samples::{self, assert_agree};
use crate::{AWKWARD, REAL, grammars, named, text};

/// For each value, whether the pattern matches it.
type Engine = fn(&str, &[String]) -> Vec<bool>;

#[test]
fn patterns_are_exact_in_ecmascript() {
    try_all_patterns(|pattern, values| {
        let regex = regress::Regex::with_flags(pattern, "u").unwrap();
        values.iter().map(|value| regex.find(value).is_some()).collect()
    });
}

#[test]
#[ignore = "needs Perl; .ci/exports runs it"]
fn patterns_are_exact_in_perl() {
    try_all_patterns(|pattern, values| {
        let script = "use strict; use warnings FATAL => 'all'; use JSON::PP; \
            my ($pattern, $values) = @{ decode_json <STDIN> }; print /$pattern/ ? 1 : 0 for @$values";
        let mut perl = Command::new("perl");
        perl.args(["-e", script]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut perl = perl.spawn().unwrap();
        writeln!(perl.stdin.take().unwrap(), "{}", json!([pattern, values])).unwrap();
        let output = perl.wait_with_output().unwrap();
        assert!(output.status.success(), "{pattern}");
        output.stdout.iter().map(|&digit| digit == b'1').collect()
    });
}

/// By name of grammar. Drawn once, since many subfields share them.
static SAMPLES: LazyLock<HashMap<&str, Vec<String>>> = LazyLock::new(|| {
    Grammar::ALL.iter().map(|it| (it.name(), samples::of_grammar(&REAL, it.name()))).collect()
});
static FREE_TEXT: LazyLock<Vec<String>> = LazyLock::new(|| {
    let characters = vec(select(&["1", "ж", "𝒜", "c\u{30c}"][..]), 0..25);
    samples::around(characters.prop_map(|all| all.concat()), Vec::new())
});

fn try_all_patterns(engine: Engine) {
    for grammar in Grammar::ALL {
        let name = grammar.name();
        let pattern = text(&named(&REAL.document["grammars"], name)["pattern"]);
        let values = &SAMPLES[name];
        assert_agree(name, values, engine(pattern, values), |value| grammar.check(value).is_ok());
    }
    try_avram_patterns(engine);
    try_awkward_patterns(engine);
}

fn try_avram_patterns(engine: Engine) {
    let schema = REAL.avram("en");
    for field in FieldKind::ALL {
        for subfield in field.subfields() {
            let (tag, code) = (field.tag(), subfield.code().to_string());
            let (what, values) = (format!("{tag} {code}"), subfield_samples(subfield));
            let is_sound = |value: &str| is_sound(tag, subfield, value);
            let exported = &schema["fields"][tag]["subfields"][&code];
            match (exported["pattern"].as_str(), exported["codes"].as_str()) {
                (Some(pattern), _) => {
                    assert_agree(&what, &values, engine(pattern, &values), is_sound)
                }
                (None, Some(list)) => {
                    let is_listed = |it| schema["codelists"][list]["codes"].get(it).is_some();
                    assert_agree(&what, &values, values.iter().map(is_listed), is_sound)
                }
                (None, None) => {
                    assert!(values.iter().all(|it| is_sound(it)), "{what} needs a pattern")
                }
            }
        }
    }
}

/// Where there is a grammar its parser decides: `check` also judges meaning, as no pattern can.
fn is_sound(tag: &str, subfield: &SubfieldSpec, value: &str) -> bool {
    if let Some(grammar) = subfield.grammar().filter(|_| subfield.syntax_rule(value).is_some()) {
        return grammar.check(value).is_ok();
    }
    let mut record = Record::new();
    record.push_data_field(tag, ['0', ' '], [(subfield.code(), value)]);
    comarc::check_record(&record).iter().all(|finding| finding.severity() != Severity::Error)
}

fn subfield_samples(subfield: &SubfieldSpec) -> Vec<String> {
    let coded = subfield.elements().iter().filter_map(|it| Some((it.code(), it.list()?)));
    let elements: Vec<Vec<String>> = coded
        .map(|(letter, list)| list.codes().map(|code| format!("{letter}{}", code.code())).collect())
        .collect();
    if let Some(separator) = subfield.element_separator().filter(|_| !elements.is_empty()) {
        return element_samples(&elements, separator.to_string());
    }
    let sentences = subfield.grammar().into_iter().flat_map(|grammar| &SAMPLES[grammar.name()]);
    let mut values: Vec<_> = sentences.chain(&*FREE_TEXT).cloned().collect();
    // Free text hardly ever is a listed code, or reaches a high limit.
    let codes = subfield.list().into_iter().flat_map(|list| list.codes());
    let longest = subfield.max_length().map(|length| "1".repeat(length));
    let edges: Vec<_> = codes.map(|code| code.code().to_owned()).chain(longest).collect();
    if !edges.is_empty() {
        values.extend(samples::around(select(edges), Vec::new()));
    }
    values
}

/// Every element alone, the longest value with and without a leading separator, and mixtures.
fn element_samples(elements: &[Vec<String>], separator: String) -> Vec<String> {
    let longest = elements.iter().map(|all| all.iter().max_by_key(|it| it.len()).unwrap().as_str());
    let longest = longest.collect::<Vec<_>>().join(&separator);
    let mut values = vec![format!("{separator}{longest}"), longest, separator.clone()];
    values.extend(elements.concat());
    let element = select(elements.to_vec()).prop_flat_map(select);
    let lead = select(vec![String::new(), separator.clone()]);
    let pieces = vec![separator.clone()];
    let mixture =
        (lead, vec(element, 1..6)).prop_map(move |(lead, all)| lead + &all.join(&separator));
    values.extend(samples::around(mixture, pieces));
    values
}

fn try_awkward_patterns(engine: Engine) {
    let schema = AWKWARD.avram("en");
    let pattern = |code: &str| text(&schema["fields"]["900"]["subfields"][code]["pattern"]);

    let (knot, values) = (&AWKWARD.files["knot.abnf"], samples::of_grammar(&AWKWARD, "knot"));
    let is_knot = grammars::matcher(knot);
    let length = |value: &str| value.chars().filter(|&c| !is_combining_mark(c)).count();
    let is_short_knot = |value: &str| is_knot(value) && length(value) <= 6;
    assert_agree("900 d", &values, engine(pattern("d"), &values), is_short_knot);

    let good = ["s%#+", "^s(", "-unknown", "t^s.^-+"].map(String::from);
    let bad = ["sx", "s%##", "-a^-b", "t^^s.", "t^", "z", "t123456789"].map(String::from);
    assert_eq!(engine(pattern("c"), &good), [true; 4]);
    assert_eq!(engine(pattern("c"), &bad), [false; 7]);

    let good = ["", "]]x", "c.]c(]zany", "lc\u{30c}ж]l]o", "tabc!]t!", "xo]xo]o"].map(String::from);
    let bad = ["cx", "x]c..", "labc", "o]x]oa", "tabcd!", "ta]x!", "t!x"].map(String::from);
    assert_eq!(engine(pattern("e"), &good), [true; 6]);
    assert_eq!(engine(pattern("e"), &bad), [false; 7]);
}
