//! What `lint` says of plural forms, fallbacks and retired messages.

use crate::{ROOT, Workshop};

fn message(lines: &str) -> Workshop {
    Workshop::new().with("messages/m.yaml", format!("messages:\n- name: tins\n{lines}"))
}

#[test]
fn each_language_needs_its_own_forms_and_no_others() {
    message(
        "  plural: n
  labels:
    en: { one: a tin, other: '{n} tins' }
    sl: { one: '{n} doza', few: '{n} doze', other: '{n} doz' }
    bg: { one: кутия, two: '{n} кутии', other: '{n} кутии' }
    sr: { one: канта, few: '{n} канте', other: '{n} канти' }
",
    )
    .has_faults(&[
        "m.yaml:6:5: `sl` needs the plural form two (2, 102, …)",
        "m.yaml:7:23: `bg` has no plural form `two`; its forms are `one`, `other`",
        "m.yaml:8:16: the placeholder `{n}` of the English text is missing, and the form one (1, 21,",
    ]);
}

#[test]
fn forms_need_a_placeholder_that_counts() {
    let labels = "  labels: { en: { one: a tin, other: '{n} tins' } }\n";
    assert!(message(labels).faults()[0].contains("plural forms need `plural:`"));
    assert!(message(&format!("  plural: m\n{labels}")).faults()[0].contains("no placeholder `m`"));
    message(&format!("  plural: n\n  formerly: {{ won: tin }}\n{labels}"))
        .has_faults(&["m.yaml:4:15: there is no plural form `won`"]);
}

#[test]
fn a_fallback_is_a_listed_language_and_leads_to_english() {
    let root = |more: &str| Workshop::new().with("comarc.yaml", format!("{ROOT}{more}"));
    root("  - { tag: bs, name: bosanski, fallback: sr-Latn }\n").has_faults(&[]);
    root("  - { tag: bs, name: bosanski, fallback: hr }\n")
        .has_faults(&["comarc.yaml:7:42: there is no language `hr`"]);
    root("  - { tag: bs, name: b, fallback: hr }\n  - { tag: hr, name: h, fallback: bs }\n")
        .has_faults(&["comarc.yaml:8:35: the fallbacks lead back to `hr`"]);
}

#[test]
fn a_retired_message_is_gone() {
    message("  labels: { en: tins }\n")
        .with("comarc.yaml", format!("{ROOT}retired_messages: [cans, tins]"))
        .has_faults(&["comarc.yaml:7:26: the message `tins` is still there"]);
}
