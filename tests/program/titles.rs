//! `--id`, `--issn` and `--title`, which every report takes.

use serde_json::json;

use crate::support::comarc;

const TITLES: &str = "\
000 ## $x 1
011 ## $e 0351-001X
200 1# $a Šumarski list
997 01 $f 11 $g oxx $j Let.\\1 $k 2020 $m 1-4+6

000 ## $x 12
200 1# $a Летопис Матице српске
997 01 $f 11 $g oxx $j Let.\\1 $k 2024 $m 1-2+4
";

fn picked(arguments: &str) -> Vec<String> {
    let rows = comarc(&format!("{arguments} --format jsonl -"), TITLES).rows();
    let mut ids: Vec<_> = rows.iter().map(|row| row["id"].as_str().unwrap().to_owned()).collect();
    ids.dedup();
    ids
}

#[test]
fn every_report_picks_a_title() {
    for report in ["check", "units", "gaps", "gaps --chart", "claims", "inventory --list"] {
        assert_eq!(picked(report), ["1", "12"], "{report}");
        assert_eq!(picked(&format!("{report} --id 1")), ["1"], "{report}");
        assert_eq!(picked(&format!("{report} --issn 0351001x")), ["1"], "{report}");
        assert_eq!(picked(&format!("{report} --title SUMAR")), ["1"], "{report}");
        assert_eq!(picked(&format!("{report} --title matice")), ["12"], "{report}");
    }
    comarc("explain --id 12 -", TITLES).exits(0).shows("2024").hides("2020");
}

#[test]
fn a_picked_title_is_still_compared_with_the_others() {
    let rules = |arguments| comarc(arguments, TITLES).column("rule");
    let of_the_second = rules("check --id 12 --ignore unknown-code --format jsonl -");
    assert_ne!(of_the_second, json!([]));
    assert_eq!(of_the_second, rules("check --ignore unknown-code --format jsonl -"));
}

#[test]
fn a_choice_that_picks_nothing_says_so() {
    comarc("claims --id 1 --title matice -", TITLES)
        .says("no record matches --id 1 --title matice");
    comarc("units --title ' ' -", TITLES).exits(2).says("--title");
}

#[test]
fn a_part_of_the_records_gives_no_next_number_and_no_rewritten_file() {
    comarc("inventory --scheme running --id 1 -", TITLES).exits(2).says("--list");
    comarc("fix --id 1 -", TITLES).exits(2).says("--id");
}

#[test]
fn years_may_be_open_or_a_volumes() {
    assert_eq!(picked("units --years 2021-"), ["12"]);
    assert_eq!(picked("units --years 2019/2020"), ["1"]);
}
