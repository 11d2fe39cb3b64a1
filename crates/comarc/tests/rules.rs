//! The edges of the rules, beyond the conformance cases.

use comarc::check::MAX_FINDINGS_PER_RULE_AND_FIELD;
use comarc::values::Date;
use comarc::{Finding, Settings, Validator, check_field, check_record};

fn findings(text: &str) -> Vec<Finding> {
    check_record(&text.parse().unwrap())
}

#[track_caller]
fn assert_rules(cases: &[(&str, &[&str])]) {
    for (text, wanted) in cases {
        let rules: Vec<_> = findings(text).iter().map(|finding| finding.rule().name()).collect();
        assert_eq!(rules, *wanted, "{text}");
    }
}

#[test]
fn one_fault_gives_one_finding() {
    assert_rules(&[
        (r"997 01 $g tra\ogcbkk\c9\p4\r8", &["unknown-code"]),
        (r"997 01 $g c4\rx", &["unknown-code"]),
        (r"996 #1 $g oar\\r2", &["unknown-element"]),
        ("996 #1 $f 1 $f 1", &["repeated-subfield"]),
        ("996 #1 $m 5-3", &["misplaced-subfield"]),
        ("997 #1 $m 1_2+3", &["invalid-indicator"]),
        ("997 01 $m 1_2_3", &["binding-mismatch"]),
        ("997 01 $m 5-3=1", &["numbering-range"]),
        ("997 01 $m 2/1-5/6", &["numbering-range"]),
        (r"998 #1 $4 Fmk\P60 $4 mzt", &["unusual-syntax"]),
        ("996 #1 $c #1#1#1/2## $f 1\n996 #1 $c #1#1#2/2## $g оar", &["unknown-element"]),
    ]);
}

#[test]
fn repeats_are_found_inside_ranges_and_across_spellings() {
    assert_rules(&[
        ("997 01 $m 7-9+1-3+8", &["repeated-issue"]),
        ("997 01 $m 1/2-5/6+3/4", &["repeated-issue"]),
        ("997 01 $m 1/3+1/3", &["repeated-issue"]),
        ("997 01 $m 1+[01]", &["repeated-issue"]),
        ("997 01 $m č+c\u{30C}", &["repeated-issue"]),
        ("997 01 $m 1-2=5+5", &["repeated-issue"]),
        ("997 01 $m 3+3/4+2/3+1/3", &[]),
        ("997 01 $m 1-3=1_2_3", &[]),
        ("997 01 $m 2+2a", &[]),
    ]);
}

#[test]
fn a_number_too_large_to_hold_is_a_finding() {
    assert_rules(&[
        ("997 01 $m 0-18446744073709551615", &[]),
        (
            "997 01 $m 18446744073709551612/18446744073709551613-18446744073709551614/18446744073709551615",
            &[],
        ),
        ("997 01 $m 1-18446744073709551616", &["numbering-range"]),
        ("996 #1 $c #1#1#1/18446744073709551615## $f 1", &["incomplete-set"]),
        ("996 #1 $c #1#1#1/18446744073709551616## $f 1", &["unusual-syntax"]),
        (r"998 #1 $4 Fmk\P99999999999999999999999999", &["unusual-syntax"]),
    ]);
}

#[test]
fn a_combining_accent_is_part_of_its_letter() {
    let accented = |count| "c\u{30C}".repeat(count);
    assert_rules(&[
        (&format!("997 01 $m {} $f {}", accented(10), accented(15)), &[]),
        (&format!("997 01 $m {} $f {}", accented(11), accented(16)), &["too-long", "too-long"]),
    ]);
}

#[test]
fn a_summary_is_a_serials_by_its_record_or_its_years() {
    assert_rules(&[
        ("998 ## $g c9", &["unusual-code"]),
        ("998 ## $g c9\n997 01 $k 1990", &[]),
        ("001 ## $c s\n998 ## $g c9", &[]),
        ("998 ## $g c4 $k 1990 $g ts", &["unusual-code"]),
    ]);
}

#[test]
fn dates_years_and_shares_are_judged_by_their_meaning() {
    assert_rules(&[
        ("996 #1 $o 20000229 $t 19000229", &["unusual-syntax"]),
        ("998 #1 $k 1991/1990", &["years-order"]),
        (r"998 #1 $4 Fa\P33,3 $4 Fb\P33,3 $4 Fc\P33,40", &[]),
        (r"997 01 $3 dvesto $4 Fmk\P60", &[]),
    ]);
}

#[test]
fn each_conflict_in_a_set_is_one_finding() {
    let set = |marks: &[&str]| {
        let fields = marks
            .iter()
            .zip(1..)
            .map(|(mark, f)| format!("996 #1 $c #1#1#{mark}## $f {f} $g oar\n"));
        fields.collect::<String>()
    };
    assert_rules(&[
        (&set(&["1/3", "2/3", "2/3"]), &["set-conflict"]),
        (&set(&["1/2", "2/3", "3/3"]), &["set-conflict"]),
        (&set(&["1/2", "0/2"]), &["set-conflict"]),
        (&set(&["2/4", "4/4"]), &["incomplete-set"]),
    ]);
    assert!(findings(&set(&["2/5", "5/5"]))[0].to_string().ends_with("1 and 3–4"));
}

#[test]
fn a_fix_is_offered_only_for_one_valid_reading() {
    let cases = [
        ("$g OAR", Some("oar")),
        ("$g р8", Some("r8")),
        ("$g р4", None),
        (r"$g р4\р8", Some(r"p4\r8")),
        (r"$g c9\с9", None),
        ("$g oкa", None),
        (r"$g oxx\C9", None),
        (r"$m no. \1 – 4 <a – b, c> , 6 (1. jan) #", Some(r"no. \1-4<a – b, c>,6(1. jan)#")),
        ("$m 1\u{A0}+2", Some("1+2")),
        ("$m 1, 2 3", None),
        ("$m 1–", None),
    ];
    for (subfield, fix) in cases {
        assert_eq!(findings(&format!("997 01 {subfield}"))[0].fix(), fix, "{subfield}");
    }
}

#[test]
fn fifty_thousand_runs_are_checked_and_their_findings_bounded() {
    let runs = |link: &str, issue: fn(u32) -> u32| {
        (1..=50_000).map(|n| issue(n).to_string()).collect::<Vec<_>>().join(link)
    };
    assert_eq!(findings(&format!("997 01 $m {}", runs("+", |n| 50_001 - n))), []);
    assert_eq!(
        findings(&format!("997 01 $m {}", runs(", ", |n| n)))[0].fix(),
        Some(&*runs(",", |n| n))
    );

    let repeats = findings(&format!("997 01 $m {}", runs("+", |_| 1)));
    assert_eq!(repeats.len(), MAX_FINDINGS_PER_RULE_AND_FIELD);
    assert!(repeats.last().unwrap().help().unwrap().to_string().starts_with("49899 more"));
}

#[test]
fn inventory_numbers_are_told_apart_however_they_are_stored() {
    let numbers: Vec<String> = (0..3000)
        .flat_map(|n| {
            [
                format!("{n}"),
                format!("0{n}"),
                format!("{n}.1"),
                format!("Ж{n}"),
                format!("1{n:014}"),
            ]
        })
        .collect();
    let mut validator = Validator::new();
    let mut check =
        |number: &String| validator.check(&format!("996 #1 $f {number}").parse().unwrap());
    assert!(numbers.iter().all(|number| check(number).is_empty()));
    for (index, number) in numbers.iter().enumerate() {
        let wanted =
            format!("inventory number {number} is already used: record {}, field 1", index + 1);
        assert_eq!(check(number)[0].to_string(), wanted);
    }
}

#[test]
fn a_field_can_be_checked_alone() {
    let record: comarc::record::Record = "200 1# $g oxx\n996 #1 $g oxx".parse().unwrap();
    assert_eq!(record.fields().map(|field| check_field(field).len()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_comma_that_skips_nothing_is_reported_once() {
    assert_rules(&[
        ("997 01 $m 1,2,3", &["unusual-numbering"]),
        ("997 01 $m 1-4,5/6", &["unusual-numbering"]),
        ("997 01 $m 1,3;4", &[]),
        ("997 01 $m ,1+jun,2", &[]),
    ]);
    let help = |text| findings(text)[0].help().unwrap().to_string();
    assert!(help("997 01 $m 1,2,4,5").contains("1+2,4+5"));
    assert!(help("997 21 $m 1,2").contains("1_2"));
}

#[test]
fn a_note_after_the_end_mark_is_moved_only_if_nothing_else_follows() {
    let fix =
        |numbering: &str| findings(&format!("997 01 $m {numbering}"))[0].fix().map(str::to_owned);
    assert_eq!(fix("1-4,6#<<claimed>>").unwrap(), "1-4,6<<claimed>>#");
    assert_eq!(fix("1–4# <a #1><<b>>").unwrap(), "1-4<a #1><<b>>#");
    assert_eq!([fix("1#<a>+2"), fix("1#<a"), fix("1#(jan)")], [None, None, None]);
}

#[test]
fn a_year_is_unusual_after_next_year_or_with_a_letter_for_a_digit() {
    let settings = Settings::default().with_today(Date::new(2024, 12, 31));
    let is_unusual = |year: &str| {
        let record = format!("997 01 $k {year}").parse().unwrap();
        let found = Validator::with_settings(settings.clone()).check(&record);
        found.iter().any(|finding| finding.rule().name() == "unusual-year")
    };
    for year in ["2026", "[2204]", "2026/27", "2O24", "199l", " 2О24"] {
        assert!(is_unusual(year), "{year}");
    }
    for year in ["2025", "2025/2026", "1990", "b. l.", "199?", ""] {
        assert!(!is_unusual(year), "{year}");
    }
    assert_eq!(findings("997 01 $k 2204"), [], "with no date given, no year is in the future");
}

#[test]
fn a_volume_is_out_of_step_only_between_two_that_are_in_step() {
    let reported = |volumes: &[(&str, &str)]| -> Vec<String> {
        let fields = volumes.iter().map(|(number, year)| format!("997 01 $j {number} $k {year}\n"));
        let found = findings(&fields.collect::<String>());
        found.iter().map(|finding| finding.value().unwrap().to_owned()).collect()
    };
    assert_eq!(reported(&[("12", "1992"), ("10", "1990"), (r"L.\21", "1991")]), [r"L.\21"]);
    assert_eq!(reported(&[("X", "1990/91"), ("XXI", "1991/92"), ("XII", "[1992]")]), ["XXI"]);
    assert_eq!(reported(&[("1", "1990"), ("2", "1992"), ("3", "1994")]), [""; 0]);
    assert_eq!(reported(&[("10", "1990"), ("21", "1991")]), [""; 0]);
}
