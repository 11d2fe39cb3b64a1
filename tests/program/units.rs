use serde_json::json;

use crate::support::{comarc, sample};

#[test]
fn a_row_says_what_the_unit_is_and_where() {
    let rows = comarc("units --format jsonl -", sample("library.txt")).exits(0).rows();
    let wanted = json!({
        "file": "-", "record": 1, "id": "2001", "title": "Moj mali vrt", "tag": "997",
        "inventory_number": "200002422", "shelf_mark": r"lP\n1233\s1991", "volume": "Let. 5", "year": "1991",
        "issues": ["7", "8", "9", "10", "11", "12"], "physical_form": null, "set_form": null,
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
fn a_set_whose_lead_has_no_form_has_none() {
    let input = "996 #1 $c #1#1#2/2## $f 2 $g olf\n996 #1 $c #1#1#1/2## $f 1";
    assert_eq!(comarc("units --format jsonl -", input).column("set_form"), json!([null, null]));
}
