use serde_json::json;

use crate::support::comarc;

fn missing(volumes: &[&str]) -> serde_json::Value {
    let input: Vec<_> = volumes.iter().map(|volume| format!("997 01 {volume}")).collect();
    comarc("gaps --format jsonl -", input.join("\n")).exits(0).column("missing")
}

#[test]
fn a_leading_gap_counts_from_the_volume_before_where_numbering_runs_on() {
    assert_eq!(missing(&["$k 1991 $m ,5-6", "$k 1990 $m 1-3"]), json!([["4"], []]));
    assert_eq!(missing(&[r"$j V.\9 $m 1-3", r"$j V.\10 $m ,5-6"]), json!([[], ["4"]]));
}

#[test]
fn a_leading_gap_counts_from_one_where_numbering_starts_again() {
    assert_eq!(missing(&["$k 1990 $m 1-12", "$k 1991 $m ,3-12"]), json!([[], ["1", "2"]]));
    assert_eq!(
        missing(&["$k 1989 $m 1-4", "$k 1990 $m 1", "$k 1991 $m ,3-4"])[2],
        json!(["1", "2"])
    );
    assert_eq!(missing(&["$k 1990 $g ts $h A $m 1", "$k 1991 $m ,3-4"])[1], json!(["1", "2"]));
}

#[test]
fn a_person_gets_ranges_however_long() {
    comarc("gaps -", "997 01 $m 1,999999999").exits(0).shows("2–999999998");
}

#[test]
fn a_numbering_that_cannot_be_read_is_reported() {
    comarc("gaps -", "997 01 $m 5-3").exits(1).says("5-3");
}

/// The lines between the title and the legend.
fn chart(fields: &[&str]) -> Vec<String> {
    let input: Vec<_> = fields.iter().map(|field| format!("997 {field}")).collect();
    let ran = comarc("gaps --chart -", input.join("\n")).exits(0).shows("X missing");
    ran.out.lines().skip(1).take_while(|line| !line.is_empty()).map(str::to_owned).collect()
}

#[test]
fn a_chart_has_a_cell_for_each_issue_and_marks_the_bindings() {
    let lines = chart(&[
        "21 $k 2019 $m 1-6",
        "21 $k 2019 $m ,8-12",
        "01 $k 2020 $m 3;5+7-10",
        "11 $k 2021 $m 1-3+4+5-12+jun",
        "01 $k 2023 $m 1-2#",
    ]);
    assert_eq!(
        lines,
        [
            "  2019  1–12  [====]X[== =]  X 7",
            "  2020  1–12  !!o.o?oooo !!  ? 6  ! 1–2, 11–12  . 4",
            "  2021  1–12  [=]o[===== =]  jun",
            "  2022        !!!  the whole volume is inferred to be lacking",
            "  2023   1–2  oo>",
        ]
    );
}

#[test]
fn a_long_volume_wraps_where_it_has_gaps_and_is_short_where_it_has_none() {
    assert_eq!(chart(&["11 $k 1990 $m 1-180+181-365"]), ["  1990  1–365  [=…=][=…=]"]);
    let daily = chart(&["01 $k 1990 $m 1-99,101-365"]);
    assert_eq!((daily.len(), daily.concat().matches('o').count()), (7, 364));
    assert!(daily[1].starts_with("         61–120  oooooooooo oooooooooo oooooooooo oooooooooX o"));
    let huge = chart(&[&format!("01 $m 0,{}", u64::MAX)]);
    assert!(huge.len() == 3 && huge[1].ends_with("X…X"), "{huge:?}");
}

#[test]
fn a_chart_for_a_program_has_ranges() {
    let ran = comarc("gaps --chart --issues-per-volume 9 --format jsonl -", "997 21 $m 1-2,5");
    let row = &ran.rows()[0];
    let ranges = ["held", "missing", "inferred", "bound"].map(|key| row[key].clone());
    let wanted = json!([[["1", "2"], ["5", "5"]], [["3", "4"]], [["6", "9"]], [["1", "5"]]]);
    assert_eq!(json!(ranges), wanted);
}

#[test]
fn a_chart_tells_what_is_lost_from_what_is_on_film() {
    let lines =
        chart(&["21 $k 2019 $m 1-2", "21 $k 2019 $m 3-4 $q 8", r"01 $k 2020 $g oagd $m kol.\1"]);
    assert!(lines[0].starts_with("  2019  1–4  []--  - 3–4"), "{lines:?}");
    assert!(lines[1].contains("reproduction"), "{lines:?}");
}
