//! The readers of xlsx, ods and xls, with the input packed into a sound container. Its start says
//! which: `<worksheet` for xlsx, any other `<` for ods, and anything else for xls.

#![no_main]

mod read_checks;

use std::io::{Cursor, Write};

use comarc_record::ReadOptions;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const SHEET_LIST: &str = r#"<workbook><sheet name="S" id="1"/></workbook>"#;
const RELATIONS: &str = r#"<r><Relationship Id="1" Type="worksheet" Target="sheet.xml"/></r>"#;

fn zip(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in parts {
        zip.start_file(name, stored).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The input serves as the sheet, the styles and the shared texts, whose elements differ.
fn xlsx(input: &[u8]) -> Vec<u8> {
    zip(&[
        ("xl/workbook.xml", SHEET_LIST.as_bytes()),
        ("xl/_rels/workbook.xml.rels", RELATIONS.as_bytes()),
        ("xl/sheet.xml", input),
        ("xl/styles.xml", input),
        ("xl/sharedStrings.xml", input),
    ])
}

fn xls(input: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(input).unwrap();
    file.into_inner().into_inner()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let file = if input.starts_with(b"<worksheet") {
        xlsx(input)
    } else if input.starts_with(b"<") {
        zip(&[("content.xml", input)])
    } else {
        xls(input)
    };
    read_checks::check(&file, &ReadOptions::new());
});
