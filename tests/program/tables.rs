//! Tables as input, and what the readers warn of, in every command.

use serde_json::json;

use crate::support::{Folder, comarc, root};

const TABLE: &str =
    "Zaloga;;;\nid;Opomba;997f;Zvezki (997m)\n7;x;100000001;1-3,5\n8;y;100000002;1–4\n";

#[test]
fn every_report_takes_a_table_and_names_its_spare_column_once() {
    for command in ["check", "units", "gaps", "claims", "explain", "inventory --list", "fix --diff"]
    {
        let ran = comarc(&format!("{command} -"), TABLE.replace('–', "-"));
        assert_eq!(
            (ran.status, ran.err.matches("`Opomba`").count()),
            (0, 1),
            "{command}: {}",
            ran.err
        );
    }
}

#[test]
fn a_finding_names_its_row_and_column() {
    comarc("check --from table -", TABLE).exits(1).shows("row 4, column `Zvezki (997m)`");
    let ran = comarc("check --format jsonl -", TABLE);
    assert_eq!((ran.column("line"), ran.column("column")), (json!([4]), json!(["Zvezki (997m)"])));
}

#[test]
fn records_from_a_table_need_a_carrier_and_never_replace_it() {
    let folder = Folder::new().with("in.txt", TABLE);
    for command in ["fix", "bind --inventory 100000001", "summarize --sigla 50300", "shared"] {
        folder.comarc(&format!("{command} in.txt")).exits(2).says("--to").prints("");
    }
    folder.comarc("fix in.txt --to text").exits(0).shows("$m 1-4");
    folder.comarc("fix in.txt --to text -o in.txt").exits(1).says("left as it was");
    assert_eq!(folder.read("in.txt"), TABLE.as_bytes());
}

#[test]
fn a_warning_that_repeats_is_counted() {
    let record = b"00046nam  2200037   450 200000800000\x1E1 $aVrt\x1E\x1D";
    let ran = comarc("convert --to text -", record.repeat(25)).exits(0).says("15");
    assert_eq!(ran.err.matches("has `$` where").count(), 10);
}

#[test]
fn an_input_stays_when_its_encoding_is_in_doubt() {
    let latin = encoding_rs::WINDOWS_1250.encode("200 1# $a Žepni priročnik za učitelje\n\n").0;
    let cyrillic = encoding_rs::WINDOWS_1251.encode("200 1# $a Сеобе и друге приче\n").0;
    let mixed = [latin, cyrillic].concat();
    let folder = Folder::new().with("in.txt", &mixed);
    folder.comarc("convert in.txt --to text -o in.txt").exits(1).says("--encoding");
    assert_eq!(folder.read("in.txt"), mixed);
}

#[test]
fn a_cell_with_no_value_is_an_error_that_each_command_names_once() {
    let table = "id;996f;9963\n7;100000001;#N/A\n";
    for command in ["units", "inventory --list", "convert --to text"] {
        let ran = comarc(&format!("{command} -"), table).exits(1).shows("100000001");
        assert_eq!(ran.err.matches("C2").count(), 1, "{command}: {}", ran.err);
    }
    let ran = comarc("check --format jsonl -", table).exits(1);
    assert_eq!((ran.column("rule"), ran.column("line")), (json!(["unreadable-cell"]), json!([2])));
    assert!(!ran.err.contains("C2"), "{}", ran.err);
}

#[test]
fn a_shelf_mark_in_plain_words_is_shown_whole() {
    let table = "996f;996d\n1;skladišče 100\n2;lP\\n100\n";
    comarc("units -", table).exits(0).shows("skladišče 100").shows("P 100").says("`skladišče 100`");
}

#[test]
fn the_example_in_the_manual_is_read_as_the_manual_says() {
    let page = std::fs::read_to_string(root().join("docs/tables.md")).unwrap();
    let mut examples = page.split("```text\n").skip(1).filter_map(|rest| rest.split("```").next());
    let (table, records) = (examples.next().unwrap(), examples.next().unwrap());
    assert_eq!(comarc("convert --to text -", table).exits(0).out.trim_end(), records.trim_end());
}
