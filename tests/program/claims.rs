use std::io::Cursor;

use calamine::{Reader, Xlsx};
use serde_json::json;

use crate::support::{Folder, comarc};

#[test]
fn a_claim_names_the_issn_and_the_supplier_where_the_record_does() {
    let input = "011 ## $f 1\n011 ## $e 2\n997 01 $m 1,3 $2 A\n997 01 $m 1,3\n998 #1 $2 B\n\n\
        011 ## $f 3\n997 01 $m 1,3\n998 #1 $b 50300 $2 C\n998 #1 $b 40001 $2 D";
    let ran = comarc("claims --format jsonl -", input).exits(0);
    assert_eq!(ran.column("issn"), json!(["2", "2", "3"]));
    assert_eq!(ran.column("supplier"), json!(["A", "B", null]));
}

#[test]
fn years_narrow_the_rows_and_not_what_they_are_inferred_from() {
    let input = "997 01 $k 2020 $m 1-4\n997 01 $k 2021 $m 1-3\n997 01 $k 2022 $m 1,3-4";
    let ran = comarc("claims --years 2021 --format jsonl -", input);
    assert_eq!(ran.column("inferred"), json!([["4"]]));
}

#[test]
fn what_cannot_be_read_or_listed_is_an_error() {
    comarc("claims -", "997 01 $m 5-3").exits(1).says("5-3");
    comarc("claims --format jsonl -", "997 01 $m 1,999999999").exits(1).prints("");
    comarc("claims --issues-per-volume 0 -", "997 01 $m 1").exits(2);
}

#[test]
fn a_workbook_has_a_sheet_for_each_supplier() {
    let fields =
        ["$2 A/B", "$2 C", "", "$2 A/B"].map(|supplier| format!("997 01 $m 1,3 {supplier}"));
    let folder = Folder::new().with("in.txt", fields.join("\n"));
    folder.comarc("claims in.txt -o out.xlsx").exits(0);
    let sheets = Xlsx::new(Cursor::new(folder.read("out.xlsx"))).unwrap().worksheets();
    let rows: Vec<_> = sheets.iter().map(|(name, rows)| (&**name, rows.height() - 1)).collect();
    assert_eq!(rows, [("Claims", 4), ("A B", 2), ("C", 1), ("no supplier", 1)]);
}

#[test]
fn people_get_the_librarys_own_labels_and_programs_the_codes() {
    let settings = "sigla = '50300'\nscheme = '1+1'\n[codes.sublocation]\nP = 'open shelves'\n\
        [codes.supplier]\nk = 'Knjigarna'\n[codes.status]\n6 = 'worn'";
    let record = "997 01 $d lP $f 12 $m 1,3 $q 6\n998 #1 $b 40001 $2 x\n998 #1 $b 50300 $2 k";
    let folder = Folder::new().with("comarc.toml", settings).with("in.txt", record);
    folder.comarc("claims in.txt").shows("Knjigarna [k]  open shelves [P]");
    assert_eq!(folder.comarc("claims in.txt --format jsonl").column("supplier"), json!(["k"]));
    folder.comarc("gaps --chart in.txt").shows("open shelves [P]");
    for report in ["units", "inventory --list"] {
        folder.comarc(&format!("{report} in.txt")).shows("P (open shelves)").shows("worn [6]");
    }
    assert_eq!(folder.comarc("inventory in.txt --format jsonl").column("next"), json!(["13"]));
}

#[test]
fn a_whole_volume_that_has_a_field_shows_why_it_is_not_held() {
    let input = "997 21 $k 2018 $q 8\n997 21 $k 2019\n997 21 $k 2020 $q 9\n997 21 $k 2022";
    assert_eq!(comarc("claims --format jsonl -", input).column("status"), json!(["8", "9", null]));
}
