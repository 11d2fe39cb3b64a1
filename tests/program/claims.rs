use std::io::Cursor;

use calamine::{Data, Range, Reader, Xlsx};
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

/// Each sheet's name, and all its cells as one text.
fn sheets(folder: &Folder) -> Vec<(String, String)> {
    folder.comarc("claims in.txt -o out.xlsx").exits(0);
    let sheets = Xlsx::new(Cursor::new(folder.read("out.xlsx"))).unwrap().worksheets();
    let text = |cells: &Range<Data>| cells.used_cells().map(|(.., it)| format!("{it}|")).collect();
    sheets.into_iter().map(|(name, cells)| (name, text(&cells))).collect()
}

#[test]
fn a_workbook_has_a_sheet_for_each_supplier_whatever_the_letter_case() {
    let fields =
        ["1,3 $2 A/B", "1,4 $2 C", "1,5", "1,6 $2 a/b"].map(|it| format!("997 01 $m {it}"));
    let sheets = sheets(&Folder::new().with("in.txt", fields.join("\n")));
    let claimed = |(name, text): &(String, String)| (name.clone(), text.matches("We lack").count());
    let claimed: Vec<_> = sheets[1..].iter().map(claimed).collect();
    assert_eq!(claimed, [("A B".into(), 2), ("C".into(), 1), ("no supplier".into(), 1)]);
}

#[test]
fn a_supplier_gets_only_what_it_owes_and_nothing_of_the_librarys_own() {
    let record = "000 ## $x 7001\n200 1# $a Vestnik\n\
        997 21 $f 5551 $k 1990 $m 1-12 $2 Ebsco\n\
        997 21 $f 5552 $k 1991 $m 1-4,6<<phoned>>_7-10 $2 Ebsco $z j77\\k19920301\n\
        997 21 $f 5553 $k 1992 $m 1-12 $q 8 $2 Ebsco\n\
        997 21 $f 5554 $k 1993 $q - $2 Ebsco\n\
        997 21 $f 5555 $k 1999 $m 1-12 $2 Ebsco";
    let folder = Folder::new().with("comarc.toml", "name = 'Town Library'").with("in.txt", record);
    let [(_, own), (_, sent)] = &sheets(&folder)[..] else { panic!("not two sheets") };
    let requests =
        ["We lack issue 5. Were issues 11–12 published?", "1993|We lack the whole volume"];
    for piece in requests.into_iter().chain(["Town Library", "Vestnik", "1994–1998|Were these"]) {
        assert!(sent.contains(piece), "{piece:?} is not in {sent}");
    }
    for piece in ["7001", "5552", "phoned", "77 1992-03-01", "|1992|"] {
        assert!(own.contains(piece) && !sent.contains(piece), "{piece:?}: {own}\n{sent}");
    }
}

#[test]
fn a_long_break_is_one_row_for_people_and_a_row_for_each_volume_for_programs() {
    let input = "997 21 $k 1990\n997 21 $k 1994\n997 21 $k 1996";
    let text = comarc("claims -", input).exits(0).shows("1991–1993").shows("1995");
    assert_eq!(text.out.lines().count(), 3, "{}", text.out);
    let years = comarc("claims --format jsonl -", input).column("year");
    assert_eq!(years, json!(["1991", "1992", "1993", "1995"]));
}

#[test]
fn every_command_takes_a_titles_issues_per_volume_from_the_settings() {
    let settings = "sigla = '50300'\n[titles.'1234-5679']\nissues = 6";
    let record = "011 ## $e 1234-5679\n997 01 $k 2021 $m 1-4\n\n997 01 $k 2021 $m 1-4";
    let folder = Folder::new().with("comarc.toml", settings).with("in.txt", record);
    let inferred = |command: &str| {
        folder.comarc(&format!("{command} in.txt --format jsonl")).exits(0).column("inferred")
    };
    assert_eq!(inferred("claims"), json!([["5", "6"]]));
    assert_eq!(inferred("claims --issues-per-volume 5"), json!([["5"], ["5"]]));
    assert_eq!(inferred("gaps"), json!([["5", "6"], []]));
    assert_eq!(inferred("gaps --chart"), json!([[["5", "6"]], []]));
    folder.comarc("explain in.txt").shows("5–6 are probably lacking");
    folder.comarc("summarize --years in.txt").shows("$g c2 $k 2021").says("only inferred");
}

#[test]
fn a_count_that_all_volumes_of_a_title_contradict_gets_a_warning() {
    let quarterly = "997 21 $k 2021 $m 1-4\n997 21 $k 2022 $m 1-4";
    comarc("claims --issues-per-volume 12 -", quarterly).exits(0).says("warning").says("(12)");
    comarc("claims --issues-per-volume 4 -", quarterly).exits(0).hides("warning");
}

#[test]
fn a_copy_is_found_in_each_sublocation_of_its_parts() {
    let input = "997 21 $d lS $k 2020 $m 1-6\n997 01 $d lČ $k 2020 $m ,8-12";
    let missing = comarc("claims --sublocation Č --format jsonl -", input).column("missing");
    assert_eq!(missing, json!([["7"]]));
}

#[test]
fn a_year_far_ahead_implies_no_volumes_before_it() {
    comarc("claims -", "997 21 $k 2020\n997 21 $k 2921").exits(0).prints("");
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
