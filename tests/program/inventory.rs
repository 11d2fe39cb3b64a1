use serde_json::json;

use crate::support::{Ran, comarc};

fn inventory(options: &str, numbers: &[&str]) -> Ran {
    let fields: Vec<_> = numbers.iter().map(|number| format!("996 #1 $f {number}")).collect();
    comarc(&format!("inventory {options} -"), fields.join("\n"))
}

#[test]
fn a_huge_gap_is_one_range() {
    let ran = inventory("--scheme running --format jsonl", &["7", "900000000000"]);
    assert_eq!(ran.column("free"), json!([[["8", "899999999999"]]]));
    assert_eq!(ran.column("book"), json!([null]));
}

#[test]
fn a_last_issued_number_moves_the_next_one_and_frees_those_before() {
    let ran = inventory(
        "--scheme 1+4+4 --format jsonl --last-issued 019940275 --last-issued 019950003",
        &["019940271"],
    );
    assert_eq!(ran.column("next"), json!(["019940276", "019950004"]));
    assert_eq!(ran.column("free"), json!([[["019940272", "019940275"]], []]));
    assert_eq!(
        inventory("--scheme 2+7 --format jsonl --last-issued 120000001", &["120000005"])
            .column("next"),
        json!(["120000006"])
    );
    inventory("--scheme 1+8 --last-issued 12", &["100000001"]).exits(2).says("“12”");
}

#[test]
fn misfits_are_counted_and_listed() {
    inventory("--scheme 1+8", &["100000001", "12", "A-1"])
        .exits(0)
        .says("“12”")
        .says("“A-1”")
        .shows("scheme 1+8: 2");
}

#[test]
fn a_full_book_says_so() {
    inventory("--scheme 1+2", &["199"]).shows("book 1 is full");
    assert_eq!(inventory("--scheme 1+2 --format jsonl", &["199"]).column("next"), json!([null]));
}

#[test]
fn with_no_scheme_it_shows_what_would_fit() {
    let ran = inventory("--format jsonl", &["100012567", "100012567.1", "21989000123"]).exits(0);
    assert_eq!(ran.column("length"), json!([9, 11]));
    assert_eq!(ran.column("count"), json!([2, 1]));
    assert_eq!(ran.column("schemes")[1], json!(["running", "1+4+6"]));
}

#[test]
fn what_is_no_scheme_is_refused() {
    for scheme in ["9", "0+8", "1+20", "a+b", "1+2+3+4"] {
        inventory(&format!("--scheme {scheme}"), &["1"]).exits(2).says("not a scheme");
    }
}
