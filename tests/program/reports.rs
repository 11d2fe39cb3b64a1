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

    let xml = sheet_xml(&bytes);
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

fn sheet_xml(workbook: &[u8]) -> String {
    let mut xml = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut xml).unwrap();
    xml
}

#[test]
fn the_work_list_leads_with_what_a_cataloguer_needs_and_marks_the_fault() {
    let input = "000 ## $x 118\n200 1# $a Jezik\n997 01 $d lČ $f 24 $m št.\\1–6";
    let folder = Folder::new().with("in.txt", input);
    folder.comarc("check in.txt -o out.xlsx").exits(1);
    let bytes = folder.read("out.xlsx");
    let sheet = Xlsx::new(Cursor::new(&bytes)).unwrap().worksheets().remove(0).1;
    let row: Vec<_> = sheet.rows().nth(1).unwrap().iter().map(Data::to_string).collect();
    assert_eq!(row[..7], ["118", "Jezik", "24", "Č", "997m", r"št.\1–6", r"št.\1-6"]);
    assert!(row[7].contains("“–”"), "{row:?}");
    assert_eq!((sheet[(0, 8)].to_string().as_str(), &*row[8]), ("✓", ""));

    let xml = sheet_xml(&bytes);
    let underlined = xml.split("<r>").find(|piece| piece.contains("<u/>")).unwrap();
    assert!(underlined.contains("<t>–</t>"), "{underlined}");
}

#[test]
fn a_long_document_has_all_its_rows_and_a_column_that_fills_late() {
    let mut input: String = (1..=1500).map(|number| format!("996 #1 $f {number}\n\n")).collect();
    input.push_str("996 #1 $f 1501 $2 Knjigarna");
    let folder = Folder::new().with("in.txt", input);
    folder.comarc("inventory --list in.txt -o out.xlsx").exits(0);
    let bytes = folder.read("out.xlsx");
    let sheet = Xlsx::new(Cursor::new(&bytes)).unwrap().worksheets().remove(0).1;
    let numbers = sheet.rows().filter_map(|row| row[0].to_string().parse::<u32>().ok());
    assert!(numbers.eq(1..=1501));

    let xml = sheet_xml(&bytes);
    let supplier = xml.split("<col ").find(|column| column.starts_with(r#"min="10""#)).unwrap();
    assert!(!supplier.contains("hidden"), "{supplier}");
}

#[cfg(unix)]
#[test]
fn a_temporary_folder_with_no_room_is_an_error_that_names_it() {
    let input: String = (1..=3000).map(|number| format!("996 #1 $f {number}\n\n")).collect();
    let folder = Folder::new().with("in.txt", input).with("cramped/other", "");
    // A limit on the size of files stands in for a full disk.
    let script = r#"trap '' XFSZ; ulimit -f 20; exec "$0" units --lang en in.txt -o out.xlsx"#;
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, crate::support::PROGRAM]);
    shell.current_dir(folder.path("")).env("TMPDIR", folder.path("cramped"));
    crate::support::feed(&mut shell, "").exits(2).says("cramped").hides("panicked");
    assert!(!folder.path("out.xlsx").exists());
}
