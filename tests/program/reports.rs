//! What the report formats promise.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, Xlsx};

use crate::support::{Folder, comarc};

const HOSTILE: &str = "000 ## $x {U+001B}[2J\n200 1# $a =HYPERLINK(1);+2{U+009B}\n\
    997 01 $f @1{U+0007} $g o{U+001B}\\с9 $n {U+202E}x $m 1<{U+001B}]0;a>,3 ${U+001B} z\n";

#[test]
fn xlsx_keeps_text_as_text_under_a_frozen_filterable_header() {
    let folder = Folder::new().with("in.txt", "997 01 $f 019940271 $m 1/2");
    folder.comarc("units in.txt -o out.xlsx").exits(0);
    let bytes = folder.read("out.xlsx");
    let sheet = Xlsx::new(Cursor::new(&bytes)).unwrap().worksheets().remove(0).1;
    let row = sheet.rows().nth(1).unwrap();
    assert!(
        row.contains(&Data::String("019940271".into()))
            && row.contains(&Data::String("1/2".into()))
    );

    let mut xml = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(&bytes)).unwrap();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut xml).unwrap();
    assert!(xml.contains(r#"state="frozen""#) && xml.contains("<autoFilter ref=\"A1:"));
}

#[test]
fn no_csv_cell_can_run_as_a_formula() {
    for command in [
        "check -",
        "units -",
        "gaps -",
        "gaps --chart -",
        "claims -",
        "inventory -",
        "inventory --list -",
        "codes status",
    ] {
        let ran = comarc(&format!("{command} --format csv"), HOSTILE);
        assert!(ran.out.lines().count() > 1, "{command}");
        for delimiter in [b',', b';'] {
            let mut reader = csv::ReaderBuilder::new()
                .delimiter(delimiter)
                .flexible(true)
                .from_reader(&ran.bytes[..]);
            for row in reader.records().map(Result::unwrap) {
                // Standard input's name is a cell too.
                assert!(row.iter().all(|cell| !cell.starts_with(['=', '+', '-', '@'])), "{row:?}");
            }
        }
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let commands = [
        "check",
        "check --format jsonl",
        "check --format csv",
        "units",
        "gaps",
        "explain",
        "fix --diff",
        "inventory",
        "inventory --scheme 1+8",
    ];
    for command in commands {
        let ran = comarc(&format!("{command} -"), HOSTILE);
        let printed = ran.out + &ran.err;
        assert!(printed.contains("{U+00") || printed.contains("\\u00"), "{command}: {printed}");
        assert!(
            !printed.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202E}'),
            "{command}: {printed:?}"
        );
    }
}
