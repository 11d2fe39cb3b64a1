//! `tests/data/holdings.*` are what LibreOffice made of `holdings.fods`:
//! `soffice --headless --convert-to xlsx holdings.fods`, and so for xls, ods and csv.

use std::io::{Cursor, Write};

use comarc_record::{ForeignFormat, MAX_WORKBOOK_BYTES, ReadError, Reader, Warning};
use rust_xlsxwriter::Workbook;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::support::{replace, results};
use crate::tables::as_text;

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
        assert!(matches!(Reader::new(&file[..file.len() / 2]), Err(ReadError::NotRecords(_))));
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

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let ods = |content: &str| {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in [
            ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
            ("content.xml", content),
        ] {
            zip.start_file(
                name,
                SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
            )
            .unwrap();
            zip.write_all(content.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    };
    let repeated = ods(r#"<table:table><table:table-row table:number-rows-repeated="9000">
        <table:table-cell table:number-columns-repeated="9000" office:value-type="float" office:value="1"/>"#);
    // The central directory has the packed size, the unpacked size and the name's length in a row.
    let sizes = |unpacked: usize| {
        [&777_u32.to_le_bytes()[..], &(unpacked as u32).to_le_bytes(), &[11, 0]].concat()
    };
    let mut stated = ods(&" ".repeat(777));
    for _ in 0..2 {
        stated = replace(&stated, sizes(777), sizes(MAX_WORKBOOK_BYTES + 1));
    }
    for file in [repeated, stated] {
        let error = Reader::new(file.as_slice()).unwrap_err();
        assert!(
            matches!(error, ReadError::WorkbookTooLarge) && error.to_string().contains("256 MiB"),
            "{error}"
        );
    }
}
