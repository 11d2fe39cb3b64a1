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
