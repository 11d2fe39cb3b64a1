//! The years of a 998: proposed, compared and updated.

use comarc::Summarizer;

/// The library's 998 after an update, without its first subfields, and how many remarks there are.
fn updated(fields: &[&str], typed: &str) -> (String, usize) {
    let summarizer = Summarizer::new("50300").unwrap().with_update("20261224".parse().unwrap());
    summarized(&summarizer, fields, typed)
}

fn summarized(summarizer: &Summarizer, fields: &[&str], typed: &str) -> (String, usize) {
    let text =
        format!("{}\n998 #1 $b 50300 $c 1 {typed}", crate::serial(fields).to_string().trim());
    let result = summarizer.summarize(&text.trim().parse().unwrap());
    let summary = result.record.fields().next_back().unwrap().to_string();
    (summary.split_once("$c 1").unwrap().1.trim().to_owned(), result.remarks.len())
}

fn proposed(fields: &[&str]) -> (String, usize) {
    summarized(&Summarizer::new("50300").unwrap().with_years(true), fields, "")
}

#[test]
fn all_that_is_lacking_lowers_a_year() {
    assert_eq!(proposed(&["$k 1994 $m 1-6", "$k 1994 $m 7-12 $q 8"]), ("$g c2 $k 1994".into(), 0));
    assert_eq!(
        proposed(&["$j 1 $k 1994 $m 1-6", "$j 2 $k 1994 $q 9"]),
        ("$g c2 $k 1994".into(), 0)
    );
    assert_eq!(proposed(&["$j 1 $k 1994", "$j 3 $k 1994"]), ("$g c2 $k 1994".into(), 1));
    assert_eq!(
        proposed(&["$k 1990 $m 1-12", "$k 1991 $m 1", "$k 1992 $m 1-12"]),
        ("$g c9 $k 1990 $g c3 $k 1991 $g c9 $k 1992".into(), 1)
    );
    assert_eq!(proposed(&[r"$k 1994 $g oagd $m kol.\1"]), ("$g c0 $k 1994".into(), 0));
}

#[test]
fn an_update_keeps_the_years_outside_the_fields_and_the_other_elements() {
    let fields = ["$k 2005 $m 1-12 $q 9", "$k 2006 $m 1-6,8-12", "$k 2007 $m 1-12"];
    let cases = [
        ("$g c9 $k 1990-2010", "$g c9 $k 1990-2004 $g c2 $k 2006 $g c9 $k 2007-2010"),
        (r"$g c9\r5 $k 2005- $v a", r"$g c2\r5 $k 2006 $g c9\r5 $k 2007- $v a"),
        ("$k 2000-2010", "$k 2000-2004 $g c2 $k 2006 $g c9 $k 2007 $g c0 $k 2008-2010"),
        ("$g c9 $k 1990", "$g c9 $k 1990 $g c2 $k 2006 $g c9 $k 2007"),
    ];
    for (typed, expected) in cases {
        assert_eq!(updated(&fields, typed), (expected.into(), 0), "{typed}");
        assert_eq!(updated(&fields, expected), (expected.into(), 0), "again: {typed}");
    }
}

#[test]
fn an_update_cuts_split_and_open_years() {
    let split = ["$k 1991/92 $q 9", "$k 1992/93"];
    assert_eq!(
        updated(&split, "$g c9 $k 1989/1990-").0,
        "$g c9 $k 1989/1990-1990/1991 $k 1992/1993-"
    );
    assert_eq!(
        updated(&["$k 2020 $m 1-3#"], "$g c1 $k 1950-").0,
        "$g c1 $k 1950-2019 $g c9 $k 2020-"
    );
    assert_eq!(updated(&["$k 2020 $m 1-3#"], "$g c9 $k 1950-2024").0, "$g c9 $k 1950-2024");
    assert_eq!(updated(&["$k 2020 $q 9"], "$g c9 $k 2020 $v a").0, "$v a");
}

#[test]
fn years_that_cannot_be_read_are_not_updated() {
    assert_eq!(updated(&["$k 2020"], "$g c9 $k 1990-95"), ("$g c9 $k 1990-95".into(), 1));
}

#[test]
fn years_that_were_written_off_get_a_warning_even_when_none_are_proposed() {
    let summarizer = Summarizer::new("50300").unwrap();
    let fields = ["$k 2005 $q 9", "$k 2006"];
    assert_eq!(summarized(&summarizer, &fields, "$k 2005-2006"), ("$k 2005-2006".into(), 1));
    assert_eq!(summarized(&summarizer, &fields, "$k 2006").1, 0);
}
