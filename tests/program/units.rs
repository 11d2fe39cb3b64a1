use std::collections::BTreeSet;

use comarc::codes::{Language, PhysicalForm, Status};
use serde_json::json;

use crate::support::{comarc, sample};

#[test]
fn a_row_says_what_the_unit_is_and_where() {
    let rows = comarc("units --format jsonl -", sample("library.txt")).exits(0).rows();
    let wanted = json!({
        "file": "-", "record": 1, "id": "2001", "title": "Moj mali vrt", "tag": "997",
        "inventory_number": "200002422", "shelf_mark": r"lP\n1233\s1991", "volume": "Let. 5", "year": "1991",
        "issues": ["7", "8", "9", "10", "11", "12"], "physical_form": null, "set_form": null,
        "status": null, "availability": null, "unit_title": null, "record_form": null,
    });
    assert_eq!(rows[2], wanted);
}

#[test]
fn a_field_that_cannot_be_read_is_reported_and_hides_no_other() {
    let input = "997 01 $f 1 $m 1-\n997 31 $f 2 $m 1\n997 01 $f 3 $m 1_2\n996 #1 $f 4 $g oxx";
    let ran = comarc("units --format jsonl -", input)
        .exits(1)
        .says("field 1")
        .says("field 2")
        .says("field 3")
        .says("“xx”");
    assert_eq!(ran.column("inventory_number"), json!(["4"]));
}

#[test]
fn a_set_has_no_form_where_neither_its_lead_nor_the_record_has() {
    let input = "996 #1 $c #1#1#2/2## $f 2 $g olf\n996 #1 $c #1#1#1/2## $f 1";
    assert_eq!(comarc("units --format jsonl -", input).column("set_form"), json!([null, null]));
}

#[test]
fn what_is_not_held_is_counted_and_not_lent() {
    let input = "996 #1 $f 1 $q 9\n997 01 $f 2 $m 1-3 $q -\n996 #1 $f 3 $q 3 $p 4 $h Atlas";
    let status = comarc::codes::List::Status.get("3").unwrap().label(Default::default());
    let availability =
        comarc::codes::List::Availability.get("4").unwrap().label(Default::default());
    comarc("units -", input)
        .says("2 fields are left out, since they are not held")
        .shows(&format!("{status} [3]  {availability} [4]  Atlas"));
    assert_eq!(comarc("units --format jsonl -", input).column("inventory_number"), json!(["3"]));
}

#[test]
fn a_narrowed_report_says_what_it_cannot_place() {
    let input =
        "997 21 $d lP $f 1 $k 1990/91\n997 21 $d lS $f 2 $k 1991\n997 21 $d lP $f 3 $k s.a.";
    let ran = comarc("units --format jsonl --sublocation P --years 1991-1995 -", input)
        .says("1 field is left out, since it has no year");
    assert_eq!(ran.column("inventory_number"), json!(["1"]));
    comarc("units --sublocation p -", input).prints("").says("the sublocation “p”");
    for years in ["1995-1990", "95", "-1990", "x"] {
        comarc(&format!("units --years={years} -"), input).exits(2).says(years);
    }
}

#[test]
fn the_many_rows_of_a_field_are_written_as_a_lone_one_is() {
    let field = |issues: &str| format!("997 01 $f “1{{U+009B}} $m {issues} $q 3 $h č\n");
    for format in ["text", "jsonl", "csv"] {
        let units = |input: String| comarc(&format!("units --format {format} -"), input).out;
        assert_eq!(units(field("9-10+ž")), units(["9", "10", "ž"].map(field).concat()));
    }
}

#[test]
fn the_records_form_holds_where_a_field_or_a_sets_lead_names_none() {
    let input =
        "001 ## $b r\n117 ## $a aq\n996 #1 $c #1#1#1/2## $f 1\n996 #1 $c #1#1#2/2## $f 2 $g oar";
    let ran = comarc("units --format jsonl -", input).exits(0);
    assert_eq!(ran.column("physical_form"), json!([null, "ar"]));
    assert_eq!(ran.column("set_form"), json!(["raq", "raq"]));
    assert_eq!(ran.column("record_form"), json!(["raq", "raq"]));
}

#[test]
fn people_see_the_records_form_only_where_it_holds() {
    let shown =
        |general_data: &str| comarc("units -", format!("001 ## $b a\n996 #1 $f 1 {general_data}"));
    shown("").shows("[ar]").shows("from the record");
    shown("$g oagd").shows("[agd]").hides("[ar]");
    shown("$g oagx").hides("[ar]");
}

#[test]
fn by_shelf_orders_the_units_of_all_records() {
    let input = r"996 #1 $f 1 $d lS\n10
996 #1 $f 2

997 21 $f 3 $d lP\n100 $k 1991 $m 1-4
997 01 $f 4 $d lP\n100 $k 1990 $m 1-3

996 #1 $f 5 $d lS\n9
996 #1 $f 6 $d lS\n8 $q 9";
    let ran = comarc("units --by-shelf --format jsonl -", input).exits(0);
    assert_eq!(ran.column("inventory_number"), json!(["4", "4", "4", "3", "5", "1", "2"]));

    let sorted_lines = |text: &str| text.lines().map(String::from).collect::<BTreeSet<_>>();
    for options in ["", "--issue 2", "--sublocation S"] {
        let rows = |order| comarc(&format!("units {order} {options} --format jsonl -"), input).out;
        assert_eq!(sorted_lines(&rows("--by-shelf")), sorted_lines(&rows("")), "{options}");
    }
}

#[test]
fn an_issue_is_found_in_the_unit_that_has_it() {
    let input = "997 11 $f 1 $k 1993/94 $m 1-6+7/8_9-12+jun\n997 01 $f 2 $k 1995 $m 1-12\n997 01 $f 3 $k 1996 $m 1/1996";
    let issues = |options| {
        comarc(&format!("units {options} --format jsonl -"), input).exits(0).column("issues")
    };
    assert_eq!(issues("--issue 8"), json!([["7/8", "9", "10", "11", "12"], ["8"]]));
    assert_eq!(issues("--issue 7/8 --years 1995"), json!([["7"], ["8"]]));
    assert_eq!(issues("--issue JUN"), json!([["jun"]]));
    comarc("units --issue 13 -", input).exits(0).prints("").says("no unit lists issue 13");
    for text in ["1-3", "1+2", "''"] {
        comarc(&format!("units --issue {text} -"), input).exits(2).says("not one issue");
    }
}

#[test]
fn where_no_unit_has_an_issue_the_reason_is_given() {
    let (lost, film) = (Status::Lost.label(Language::En), PhysicalForm::from_code("agd").unwrap());
    for (fields, reason) in [
        ("$k 1994 $m 1-6,8-12", "1994: issue 7 is missing"),
        ("$k 1994 $m 1-6+8-12", "does not say why"),
        ("$k 1994 $m 1-6;8-12", "never published"),
        ("$k 1994 $m 1-6|$k 1994 $m 7-12 $q 8", &format!("issue 7 is not held ({lost})")),
        ("$k 1994 $q 8", &format!("volume is not held ({lost})")),
        ("$k 1993 $m 1-12|$k 1994 $m 1-6|$k 1995 $m 1-12", "probably published"),
        ("$k 1993 $m 1-12|$k 1995 $m 1-12", "whole volume seems to be missing"),
        ("$k 1994 $m 1-6#", "has not come"),
        ("$k 1994 $m 1-4", "nothing shows"),
        (
            r"$d lF\n2 $f 5 $k 1994 $g oagd $m kol.\1-9",
            &format!("{} (F 2, 5)", film.label(Language::En)),
        ),
        ("$k 1994 $f 5", "does not list its issues (5)"),
    ] {
        let input = format!("997 01 {}", fields.replace('|', "\n997 01 "));
        comarc("units --issue 7 --years 1994 -", input).exits(0).prints("").says(reason);
    }
}

#[test]
fn an_issue_that_one_copy_has_is_not_called_missing() {
    let input = "997 01 $f 1 $c 1 $k 1994 $m 1-6,8-12\n997 21 $f 2 $c 2 $k 1994 $m 1-12";
    let ran = comarc("units --issue 7 --format jsonl -", input).exits(0).hides("missing");
    assert_eq!(ran.column("inventory_number"), json!(["2"]));
}
