use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use comarc::codes::{Language, Status};
use serde_json::json;

use crate::support::{Folder, Ran, comarc};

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

#[test]
fn blanks_round_a_number_do_not_free_it() {
    let ran = inventory("--scheme running --format jsonl", &["1", "2{U+00A0}", "{U+200B}3"]);
    assert_eq!(ran.column("next"), json!(["4"]));
}

#[test]
fn the_list_is_in_the_order_of_its_numbers() {
    let sorted = ["9", "010", "10", "10.2", "10.10", "11", "A2", "A10"];
    let reversed: Vec<_> = sorted.into_iter().rev().collect();
    let ran = inventory("--list --format jsonl", &reversed);
    assert_eq!(ran.column("inventory_number"), json!(sorted));
}

#[test]
fn the_list_keeps_what_it_cannot_read_and_counts_what_it_leaves_out() {
    let input = "996 #1 $f 1 $o 1995 $3 EUR 1.200\n996 #1 $f 2 $o 19950726 $3 5 eur\n996 #1 $n x";
    let ran = comarc("inventory --list --format jsonl -", input)
        .exits(0)
        .says("total of 1 price: EUR 5.00")
        .says("has no inventory number");
    assert_eq!(ran.column("price"), json!([null, "5.00"]));
    assert_eq!(ran.column("note"), json!(["accession date: 1995; price: EUR 1.200", null]));
    let ran = comarc("inventory --list --years 1995 --format jsonl -", input).says("no year");
    assert_eq!(ran.column("inventory_number"), json!(["2"]));
}

#[test]
fn a_part_of_a_book_has_no_next_number() {
    for option in ["--status 9", "--status-years 2020", "--years 2020", "--sublocation P"] {
        inventory(&format!("--scheme running {option}"), &["1"]).exits(2).says("--list");
    }
}

#[test]
fn the_write_off_list_has_real_dates_and_a_total_for_each_currency() {
    let prices = ["EUR 0,10 $q 9 $o 20240103", "EUR 0,20 $q 9", "RSD 7 $q 9", "EUR 5"];
    let fields = (1..).zip(prices).map(|(number, rest)| format!("996 #1 $f {number} $3 {rest}\n"));
    let folder = Folder::new().with("in.txt", fields.collect::<String>());
    folder.comarc("inventory --list --status 9 in.txt -o out.xlsx").exits(0);
    let (name, sheet) =
        Xlsx::new(Cursor::new(folder.read("out.xlsx"))).unwrap().worksheets().remove(0);
    assert_eq!(name, "Write-off list");
    let table: Vec<_> = sheet.rows().skip_while(|row| row[0] != "1").collect();
    assert!(matches!(table[0][1], Data::DateTime(_)));
    let totals: Vec<_> = table[4..6].iter().map(|row| row[10..12].to_vec()).collect();
    let total = |currency: &str, sum| vec![Data::String(currency.into()), Data::Float(sum)];
    assert_eq!(totals, [total("EUR", 0.3), total("RSD", 7.0)]);
}

#[test]
fn a_number_under_a_mistyped_code_is_neither_next_nor_free() {
    let input = "996 #1 $f 1\n996 #1 $F 2\n996 #1 $ф 4 $О 19950726\n996 #1 $f 3 $Ж 9";
    let ran = comarc("inventory --scheme running --format jsonl -", input).says("passed over");
    assert_eq!((ran.column("next"), ran.column("free")), (json!(["5"]), json!([[]])));
}

const WRITTEN_OFF: &str = "\
996 #1 $f 1 $o 20050120 $q 9 $t 20260315 $3 EUR 1950,00
996 #1 $f 2 $o 20260120 $q 8 $t 20260401 $3 24,54 €
996 #1 $f 3 $o 20050120 $q 9 $t 20250315
996 #1 $f 4 $o 20050120 $q 9 $t 15.3.2026
996 #1 $f 5 $o 20260120";

fn listed(options: &str) -> Ran {
    comarc(&format!("inventory --list --format jsonl {options} -"), WRITTEN_OFF).exits(0)
}

#[test]
fn a_years_write_offs_go_by_the_status_date_and_one_with_none_is_named() {
    for options in ["--status 8,9 --status-years 2026", "--status-years 2026"] {
        let ran =
            listed(options).says("number 4 is left out").hides("number 5").says("EUR 1974.54");
        assert_eq!(ran.column("inventory_number"), json!(["1", "2"]), "{options}");
    }
    let by_accession = listed("--status 9 --years 2026").says("--status-years");
    assert_eq!(by_accession.column("inventory_number"), json!([]));
}

#[test]
fn a_status_is_a_code_or_a_label_and_one_that_no_field_has_is_named() {
    for &language in Language::ALL {
        let label = Status::WrittenOff.label(language).to_uppercase();
        let ran = listed(&format!("--status '{label}'"));
        assert_eq!(ran.column("inventory_number"), json!(["1", "3", "4"]), "{label}");
    }
    listed("--status 9,odpis").says("“odpis”");
    comarc("inventory --list --status 8, -", "").exits(2).says("--status");
}

#[test]
fn text_has_dates_and_amounts_as_its_language_writes_them() {
    let ran = comarc("inventory --list --lang sl -", WRITTEN_OFF);
    ran.shows("15. 3. 2026").shows("1.950,00").shows("Skupaj").shows("1.974,54");
}

#[test]
fn the_printed_list_says_what_it_is_of_and_has_a_line_to_sign() {
    let folder = Folder::new().with("in.txt", WRITTEN_OFF).with("comarc.toml", "name = 'MKL'");
    folder.comarc("inventory --list --status 8,9 --status-years 2026 in.txt -o out.xlsx").exits(0);
    let sheet = Xlsx::new(Cursor::new(folder.read("out.xlsx"))).unwrap().worksheets().remove(0).1;
    let lines: Vec<_> = sheet.rows().map(|row| row[0].to_string()).collect();
    for piece in ["MKL", "[8]", "[9]", "status: 2026", "units: 2", "be read: 4", "Signature"] {
        assert!(lines.iter().any(|line| line.contains(piece)), "no {piece:?} in {lines:#?}");
    }
}
