use comarc::codes::{Language, Rule};
use serde_json::json;

use crate::support::comarc;

#[test]
fn each_wrong_example_breaks_its_rule_alone_and_each_right_one_is_clean() {
    for rule in Rule::ALL {
        if let Some(wrong) = rule.wrong_example() {
            assert_eq!(
                comarc("check --format jsonl -", wrong).column("rule"),
                json!([rule.name()])
            );
        }
        comarc("check --deny-warnings -", rule.right_example()).exits(0);
    }
}

#[test]
fn a_rule_is_shown_in_every_language() {
    for &language in Language::ALL {
        comarc(&format!("rules repeated-issue --lang {}", language.tag()), "")
            .shows(Rule::RepeatedIssue.label(language))
            .shows(r"no.\1-6+5-8")
            .hides("unknown-code");
    }
    comarc("rules repeated-isue", "").exits(2).says("did you mean repeated-issue?");
}
