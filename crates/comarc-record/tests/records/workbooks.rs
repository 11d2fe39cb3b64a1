//! `tests/data/holdings.*` are what LibreOffice made of `holdings.fods`:
//! `soffice --headless --convert-to xlsx holdings.fods`, and so for xls, ods and csv.
//! `shown.*` are one workbook, which LibreOffice recalculated and saved in each format.

use std::io::{Cursor, Write};

use comarc_record::{ForeignFormat, MAX_WORKBOOK_BYTES, ReadError, Reader, Warning};
use rust_xlsxwriter::{Format, Workbook};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::support::{replace, results, sound};
use crate::tables::{as_text, unreadable_cells, warnings};

const SAVED: [&[u8]; 3] = [
    include_bytes!("../data/holdings.xlsx"),
    include_bytes!("../data/holdings.xls"),
    include_bytes!("../data/holdings.ods"),
];

#[test]
fn each_format_that_libreoffice_saves_gives_the_same_records() {
    let expected = "000 ## $x 2001\n997 0# $f 019940271 $o 19950726 $m št.\\1-4,6 $3 24,9\n\
        997 2# $f 210000000001234 $m 20260104\n\n000 ## $x 77\n998 ## $b 70001 $c 2/0,0";
    for file in SAVED {
        assert_eq!(as_text(file), expected);
        let mut reader = Reader::new(file).unwrap();
        let records: Vec<_> = results(&mut reader).into_iter().flatten().collect();
        let places = records
            .iter()
            .map(|record| (record.sheet(), record.fields().next_back().unwrap().line()));
        assert!(places.eq([(Some("Revije"), Some(6)), (Some("Фонд"), Some(2))]));
        let warnings = reader.warnings();
        assert!(
            matches!(
                warnings,
                [
                    Warning::SheetPassedOver { .. },
                    Warning::DatesInColumn { row: 6, .. },
                    Warning::ColumnsPassedOver { .. }
                ]
            ),
            "{warnings:?}"
        );
    }
    assert!(
        as_text(include_bytes!("../data/holdings.csv"))
            .starts_with("000 ## $x 2001\n997 0# $f 019940271 ")
    );
}

#[test]
fn a_workbook_that_is_cut_off_is_refused() {
    for file in SAVED {
        for length in [100, file.len() / 2, file.len() - 600] {
            assert_unreadable(&file[..length]);
        }
    }
}

#[test]
fn a_stray_cell_far_away_costs_little_and_is_named() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write(0, 0, "996f")
        .unwrap()
        .write(1, 0, 0.1 + 0.2)
        .unwrap()
        .write(1_000_000, 16_000, "x")
        .unwrap();
    let file = workbook.save_to_buffer().unwrap();
    assert_eq!(as_text(&file), "996 ## $f 0.3");
    let mut reader = Reader::new(file.as_slice()).unwrap();
    assert_eq!(results(&mut reader)[0].as_ref().unwrap().sheet(), None);
    assert!(reader.warnings()[0].to_string().ends_with("`WQK`"), "{:?}", reader.warnings());
}

#[test]
fn a_workbook_with_no_known_heading_is_refused() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_column(0, 0, ["Naslov", "Seobe"]).unwrap();
    let file = workbook.save_to_buffer().unwrap();
    assert!(matches!(
        Reader::new(file.as_slice()),
        Err(ReadError::NotRecords(ForeignFormat::Table))
    ));
}

#[track_caller]
fn assert_unreadable(file: &[u8]) {
    let result = Reader::new(file);
    assert!(matches!(result, Err(ReadError::NotRecords(ForeignFormat::Office))), "{result:?}");
}

fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in parts {
        zip.start_file(name, stored).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// An xlsx file whose sheets all name one part. As in openpyxl's files, that part comes first.
fn xlsx(first_part: &str, rows: &str, sheets: usize) -> Vec<u8> {
    let listed = r#"<sheet name="S" r:id="r1"/>"#.repeat(sheets);
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r1" Type="x/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    zip(&[
        (first_part, &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
        ("xl/workbook.xml", &format!("<workbook><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", &format!("/{first_part}"))),
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
    ])
}

fn xlsx_row(text: &str) -> String {
    format!(r#"<row><c t="inlineStr"><is><t>{text}</t></is></c></row>"#)
}

/// An ods file with a header `996n`, and below it a row that is repeated.
fn ods(cells: &str, repeats: usize) -> Vec<u8> {
    let content = format!(
        r#"<table:table><table:table-row><table:table-cell><text:p>996n</text:p></table:table-cell></table:table-row>
        <table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row></table:table>"#
    );
    zip(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ])
}

/// An entry of an xls file.
fn entry(kind: u16, content: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(content.len() as u16).to_le_bytes(), content].concat()
}

/// An xls file of Excel 5 or 97 whose sheets all name the same cells.
fn xls(version: u8, shared: &[u8], cells: &[u8], sheets: usize) -> Vec<u8> {
    let (begin, end) = (entry(0x0809, &[0, version]), entry(0x000A, &[]));
    let listed =
        |offset: usize| entry(0x0085, &[&(offset as u32).to_le_bytes()[..], &[0; 4]].concat());
    let top = |offset| [&begin, shared, &listed(offset).repeat(sheets), &end].concat();
    let stream = [&top(top(0).len()), &begin, cells, &end].concat();
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    let name = if version == 5 { "Book" } else { "Workbook" };
    file.create_stream(name).unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn each_format_is_read_as_the_screen_shows_it() {
    let long = "ž".repeat(5000) + &"x".repeat(9000);
    let expected = "000 ## $x 7\n996 ## $f 019940271 $o 18900506 $3 EUR 12,50 $n LONG\n\
        996 ## $f 2 $o 20240229 $3 SIT 2400\n996 ## $f 4 $o 18991231 $n two  words{U+000A}and a line\n\n\
        996 ## $f 3 $3 € 1,01 $n ab\n\n000 ## $x 8\n996 ## $3 4,925";
    let files: [(&str, &[u8]); 3] = [
        ("xlsx", include_bytes!("../data/shown.xlsx")),
        ("xls", include_bytes!("../data/shown.xls")),
        ("ods", include_bytes!("../data/shown.ods")),
    ];
    for (format, file) in files {
        assert_eq!(as_text(file).replace(&long, "LONG"), expected, "{format}");
        let errors = [("A4", "#N/A"), ("B5", "#DIV/0!")];
        assert_eq!(
            unreadable_cells(file),
            errors.map(|(cell, error)| (cell.into(), Some(error.into()))),
            "{format}"
        );
        let warnings = warnings(file);
        assert!(
            matches!(
                &warnings[..],
                [Warning::HiddenSheet { name, .. }, Warning::TotalsRows { rows, .. }, Warning::HiddenRows { count: 1, .. }]
                    if name == "Arhiv" && rows == &[7]
            ),
            "{format}: {warnings:?}"
        );
    }
}

#[test]
fn a_number_is_read_by_its_format_and_its_column() {
    for (heading, code, number, expected) in [
        ("996f", "General", 2.1e14, "210000000000000"),
        ("996f", "0.00E+00", 2.1e14, "210000000000000"),
        ("996f", "#,##0.00", 1234.0, "1234"),
        ("996f", "000\\-000", 42.0, "000042"),
        ("996f", "[Red]0000;0", 42.0, "0042"),
        ("996o", "d\\.m\\.yyyy\\ h:mm", 36_585.9, "20000229"),
        ("996o", "[$-424]d\\ mmmm\\ yyyy;@", 1.0, "19000101"),
        ("996o", "yyyy", 61.0, "19000301"),
        ("996o", "yyyy", 2_958_465.0, "99991231"),
        ("996o", "yyyy", 19_950_726.0, "19950726"),
        ("9963", "#,##0.00\\ \"din.\"", 1200.0, "din. 1200,00"),
        ("9963", "#,##0.00\\ [$лв.-402]", 2.675, "лв. 2,68"),
        ("9963", "\\S\\I\\T\\ 0", 2.5, "SIT 3"),
        ("9963", "$#,##0.00_);($#,##0.00)", 5.0, "$ 5,00"),
        ("9963", "General\\ \"EUR\"", 0.1 + 0.2, "EUR 0,3"),
        ("9963", "[$-424]0.0", 7.0, "7,0"),
    ] {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.write(0, 0, heading).unwrap();
        sheet.write_with_format(1, 0, number, &Format::new().set_num_format(code)).unwrap();
        let records = sound(workbook.save_to_buffer().unwrap());
        let subfield = records[0].fields().next().unwrap().subfields().next().unwrap();
        assert_eq!(subfield.value, expected, "{code}");
    }
}

#[test]
fn a_copy_that_is_merged_over_two_rows_is_one_copy() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (column, heading, value) in [(0, "id", "7"), (1, "996f", "1")] {
        sheet.merge_range(0, column, 1, column, heading, &Format::new()).unwrap();
        sheet.merge_range(2, column, 3, column, value, &Format::new()).unwrap();
    }
    sheet.write_column(0, 2, ["Two", "lines", "of", "remarks"]).unwrap();
    assert_eq!(as_text(workbook.save_to_buffer().unwrap()), "000 ## $x 7\n996 ## $f 1");
}

#[test]
fn a_formula_that_was_never_computed_is_no_value_in_any_format() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "996n").unwrap().write_formula(1, 0, "=1+1").unwrap();
    let heading = entry(0x0204, b"\0\0\0\0\0\0\x04\0\x00996n");
    let empty_result = b"\x01\0\0\0\0\0\x03\0\0\0\0\0\xFF\xFF\0\0\0\0\0\0";
    let one_plus_one = b"\x07\0\x1E\x01\0\x1E\x01\0\x03";
    let formula = entry(0x0006, &[&empty_result[..], one_plus_one].concat());
    let by_libreoffice = entry(0x005C, b"\x04\0\0Calc");
    let text_stored_as_zero = entry(0x0006, &[&[1][..], &[0; 19], b"\x04\0\x17\x01\0a"].concat());
    for file in [
        xls(6, &by_libreoffice, &[&heading[..], &text_stored_as_zero].concat(), 1),
        workbook.save_to_buffer().unwrap(),
        xlsx("xl/a.xml", &(xlsx_row("996n") + "<row><c><f>1+1</f><v/></c></row>"), 1),
        ods(r#"<table:table-cell table:formula="of:=1+1"/>"#, 1),
        xls(6, &[], &[heading, formula].concat(), 1),
    ] {
        assert_eq!(unreadable_cells(file), [("A2".to_owned(), None)]);
    }
}

#[test]
fn a_merge_in_ods_ends_at_a_cell_that_is_not_marked_as_covered() {
    let next_row = "</table:table-row><table:table-row>";
    let cells = [
        r#"<table:table-cell table:number-rows-spanned="9" office:string-value="a"/>"#,
        r#"<table:covered-table-cell office:string-value="unseen"/>"#,
        r#"<table:table-cell office:string-value="b"/>"#,
    ];
    assert_eq!(as_text(ods(&cells.join(next_row), 1)), "996 ## $n a\n\n996 ## $n b");
}

#[test]
fn excel_5_has_its_text_in_a_code_page() {
    let cells = [
        entry(0x0204, b"\0\0\0\0\0\0\x04\x00996n"),
        entry(0x0204, b"\x01\0\0\0\0\0\x02\0\xE8\x9E"),
    ];
    let file = xls(5, &entry(0x0042, &1250_u16.to_le_bytes()), &cells.concat(), 1);
    assert_eq!(as_text(file), "996 ## $n čž");
}

#[test]
fn a_large_workbook_is_known_whatever_part_comes_first() {
    let rows = xlsx_row("996n") + &xlsx_row("a_x001F_b").repeat(3000);
    for first_part in ["xl/worksheets/sheet1.xml", "elsewhere.xml"] {
        let records = sound(xlsx(first_part, &rows, 1));
        assert_eq!(records.len(), 3000);
        assert_eq!(records[0].fields().next().unwrap().subfield('n'), Some("a\u{1F}b"));
    }
    assert_unreadable(&xlsx("xl/worksheets/sheet1.xml", &rows, 1)[..100_000]);
    let other = Reader::new(zip(&[("export.csv", "996f\n1")]).as_slice()).unwrap_err();
    assert!(matches!(other, ReadError::NotRecords(ForeignFormat::Archive)), "{other}");
}

#[test]
fn a_changed_byte_in_an_archive_is_noticed() {
    let file = xlsx("xl/a.xml", &(xlsx_row("996f") + &xlsx_row("100000001")), 1);
    assert_unreadable(&replace(&file, "100000001", "100000002"));
}

#[test]
fn empty_cells_take_no_memory() {
    let cells = r#"<table:table-cell><text:p>x</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="16382"/><table:table-cell table:style-name="border"/>"#;
    let file = ods(cells, 3000);
    let used = allocation_counter::measure(|| {
        assert_eq!(Reader::new(file.as_slice()).unwrap().count(), 3000)
    });
    assert!(used.bytes_max < 8 << 20, "{used:?}");
}

#[test]
fn a_small_workbook_that_would_pass_the_limit_is_refused_before_it_does() {
    // The central directory has the packed size, the unpacked size and the name's length in a row.
    let sizes = |unpacked: usize| {
        [&777_u32.to_le_bytes()[..], &(unpacked as u32).to_le_bytes(), &[11, 0]].concat()
    };
    let mut stated = zip(&[("content.xml", &" ".repeat(777))]);
    for _ in 0..2 {
        stated = replace(&stated, sizes(777), sizes(MAX_WORKBOOK_BYTES + 1));
    }
    let numbers = r#"<table:table-cell table:number-columns-repeated="9000" office:value="1"/>"#;
    let spaces =
        r#"<table:table-cell><text:p>1<text:s text:c="30000"/>2</text:p></table:table-cell>"#;
    let texts =
        [&[2, 0, 0, 0, 2, 0, 0, 0][..], b"\x04\0\x00996n", b"\x40\x1F\0", &[b'x'; 8000]].concat();
    let shared_cell = |row: u16| {
        let text = u8::from(row > 0);
        entry(0x00FD, &[&row.to_le_bytes()[..], &[0, 0, 0, 0, text, 0, 0, 0]].concat())
    };
    let shared_cells: Vec<u8> = (0..40_000).flat_map(shared_cell).collect();
    let spare_entries = entry(0x00EC, &[0; 8000]).repeat(100);
    for (kind, file) in [
        ("a part's stated size", stated),
        ("repeated cells in ods", ods(numbers, 9000)),
        ("repeated spaces in ods", ods(spaces, 100_000)),
        ("a shared text in xls", xls(6, &entry(0x00FC, &texts), &shared_cells, 1)),
        ("sheets of xls that name the same entries", xls(6, &[], &spare_entries, 400)),
        (
            "sheets of xlsx that name one part",
            xlsx("xl/a.xml", &xlsx_row("996n").repeat(2000), 4000),
        ),
    ] {
        let used = allocation_counter::measure(|| {
            let result = Reader::new(file.as_slice());
            assert!(matches!(result, Err(ReadError::WorkbookTooLarge)), "{kind}: {result:?}");
        });
        assert!(used.bytes_max < 16 << 20, "{kind}: {used:?}");
    }
    assert!(ReadError::WorkbookTooLarge.to_string().contains("256 MiB"));
}
