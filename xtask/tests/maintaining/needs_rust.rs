//! An edit that hand-written Rust would get wrong is refused, and any other goes through.

use crate::{Checkout, Ran};

/// A file of the spec without its extension, the text to replace in it, and what replaces it.
pub(crate) type Edit<'a> = (&'a str, &'a str, &'a str);

const POINT: Edit<'_> = (
    "grammars/price",
    "tokens:\n",
    "tokens:\n  - { name: point, text: ., labels: { en: point } }\n",
);
const GROUPED: Edit<'_> = ("grammars/price", "is: digit+ [", "is: digit+ { point 3 * digit } [");
const GROUP_MARK: Edit<'_> =
    ("grammars/price", "    decimal_mark:", "    group_mark: point\n    decimal_mark:");
const PRICE_EXAMPLE: Edit<'_> =
    ("grammars/price", "  means:\n", "  means:\n    'EUR 1.234,50': { amount: 1234.5 }\n");

/// Allows the price `1.234,50`, and says what that means.
const GROUPED_PRICES: [Edit<'_>; 4] = [POINT, GROUPED, GROUP_MARK, PRICE_EXAMPLE];

pub(crate) fn apply(checkout: &Checkout, edits: &[Edit<'_>]) {
    for (file, old, new) in edits {
        checkout.replace(&format!("spec/{file}.yaml"), old, new);
    }
}

/// Runs the part of `codegen` that needs no compiler, after `edits`.
fn codegen(edits: &[Edit<'_>]) -> Ran {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::of_spec(folder.path());
    apply(&checkout, edits);
    let ran = checkout.xtask("codegen --force");
    let has_written = folder.path().join("crates/comarc-codes").exists();
    assert_eq!(has_written, ran.status == Some(0), "{}", ran.text);
    ran
}

#[track_caller]
fn refuses(edits: &[Edit<'_>], naming: &[&str]) {
    codegen(edits).assert(1, naming);
}

#[test]
fn a_mark_in_a_price_needs_a_meaning() {
    refuses(&[POINT, GROUPED], &["`amount` is a number of the grammar `price`", "`group_mark`"]);
    let no_number = ("grammars/price", "    decimal_mark: decimal-mark\n", "");
    let no_example = ("grammars/price", ", amount: 1234.05", "");
    refuses(&[POINT, GROUPED, no_number, no_example], &["has no number in `amount`", "money.rs"]);
}

#[test]
fn a_shape_that_would_be_misread_is_shown() {
    let edits = [
        ("grammars/years", "[ split year ]", "[ split ( year | 2 * digit \"'\" ) ]"),
        ("grammars/date", "month day\n", "month [ day ]\n"),
        ("grammars/date", "    - '199507'\n", ""),
        ("grammars/price", "space amount", "space [ \"-\" ] amount"),
        ("grammars/numbering", "issue [ range issue ]", "issue { range issue }"),
        ("grammars/set-mark", "unit of total", "unit [ of total ]"),
    ];
    refuses(
        &edits,
        &[
            "the grammar `years` allows `1111/11'`, which would be misread; crates/comarc/src/values/years.rs must follow",
            "the grammar `date` allows `111111`, which would be misread; crates/comarc/src/values/date.rs",
            "the grammar `price` allows `a -1`",
            "the grammar `numbering` allows `",
            "the grammar `set-mark` allows `#1#1#1##`",
        ],
    );
}

#[test]
fn a_year_of_two_digits_is_refused() {
    let no_example = ("grammars/years", "    - '1990/91'\n", "");
    let short_year = ("grammars/years", "[ split year ]", "[ split 2 * digit [ 2 * digit ] ]");
    let explained = ("grammars/years", "1991, 1992, 1995", "1991, 1995");
    refuses(&[short_year, no_example, explained], &["`years` allows `1111/11`", "values/years.rs"]);
    let any_year = ("grammars/years", "is: 4 * digit", "is: 2 * digit [ 2 * digit ]");
    let edits = [any_year, no_example, ("grammars/years", "    - '90-95'\n", "")];
    refuses(&edits, &["`years` allows a `year` that has not 4 digits", "values/years.rs"]);
}

#[test]
fn a_shape_that_the_program_writes_stays() {
    let edits = [
        ("grammars/years", "[ range [ volume-year ] ]", "[ range volume-year ]"),
        ("grammars/years", "    - '1989/1990-'\n", ""),
        ("grammars/years", "    '2001-': { year: 2001 }\n", ""),
    ];
    refuses(&edits, &["does not allow `year range`, which the program writes"]);
}

pub(crate) const NEW_RULE: Edit<'_> = (
    "rules",
    "\nrules:\n",
    "\nrules:\n  - { name: odd-sigla, severity: error, labels: { en: odd }, right: x }\n",
);

/// Adds a field 995 that has an inventory number.
pub(crate) const NEW_FIELD: [Edit<'_>; 2] = [
    (
        "fields/fields",
        "\nfields:\n",
        "\nfields:\n  - { tag: '995', name: deposit, labels: { en: deposit } }\n",
    ),
    (
        "fields/subfields",
        "name: inventory-number\n    fields: [",
        "name: inventory-number\n    fields: ['995', ",
    ),
];

#[test]
fn a_new_field_needs_rust() {
    refuses(&NEW_FIELD, &["the Rust gives the field 995 no meaning"]);
}

#[test]
fn the_lists_and_lengths_that_rust_relies_on_stay() {
    refuses(
        &[
            ("fields/subfields", "list: status", "list: availability"),
            ("fields/subfields", "    max_length: 15\n", ""),
            ("fields/fields", "first_indicator: binding", "first_indicator: retention"),
        ],
        &[
            "the subfield `status` having the list `status`",
            "the subfield `inventory-number` having a `max_length`",
            "the field `serial` having the list `binding` in its first indicator",
        ],
    );
}

#[test]
fn what_rust_reads_rightly_goes_through() {
    let others = [
        ("grammars/price", "is: letter+", "is: 3 * letter"),
        ("grammars/price", "currency space amount", "unit { space } amount | amount space unit"),
        ("grammars/price", "name: currency", "name: unit\n    aliases: [currency]"),
        ("grammars/price", "{ currency: EUR", "{ unit: EUR"),
        ("grammars/years", "name: years\ns", "name: span\naliases: [years]\ns"),
        ("fields/subfields", "grammar: years", "grammar: span"),
        ("grammars/numbering", "not-published ) {", "not-published ) [ \" \" ] {"),
        ("grammars/numbering", "    - 'no.\\1-4, 6-10'\n", ""),
        ("codes/status", "name: status\n", "name: state\naliases: [status]\n"),
        ("fields/subfields", "list: status", "list: state"),
    ];
    codegen(&[&GROUPED_PRICES[..], &others].concat()).assert(0, &[]);
}

#[test]
#[expect(deprecated)]
fn the_check_of_release_0_2_still_finds_a_misread_grammar() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::of_spec(folder.path());
    let check = || {
        let spec = comarc_codegen::Spec::load(folder.path().join("spec")).unwrap();
        spec.check_dependents(&folder.path().join("crates"), None).map_err(|it| it.to_string())
    };
    assert_eq!(check(), Ok(()));
    apply(&checkout, &[("grammars/set-mark", "unit of total", "unit [ of total ]")]);
    let error = check().unwrap_err();
    assert!(error.contains("the grammar `set-mark` allows"), "{error}");
}

#[test]
fn the_spec_has_no_warnings() {
    let ran = codegen(&[]);
    assert!(ran.status == Some(0) && !ran.text.contains("warning: "), "{}", ran.text);
}
