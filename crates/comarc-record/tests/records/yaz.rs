//! Agreement with Index Data's YAZ, the reference that libraries already have.

use std::fs;
use std::path::Path;
use std::process::Command;

use comarc_record::{Carrier, Encoding, ReadOptions, Reader, Record};
use unicode_normalization::UnicodeNormalization;

use crate::support::{catalogue, fields, iso2709, public_file, record, results, sound, write};

fn run(program: &str, arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let name = format!("yaz-{:?}", std::thread::current().id());
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, input).unwrap();
    let output =
        Command::new(program).args(arguments).arg(&path).output().expect("YAZ is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn samples() -> Vec<Record> {
    let mut records = catalogue(3);
    records.push(record("001 ## $a n $c s\n998 #1 $3 US{dollar}5 $n {U+0020}a{U+0020}"));
    records.extend(sound(fs::read(public_file("medialab-periouni.mrc")).unwrap()));
    records
}

#[track_caller]
fn assert_same_fields(read: &[Record], expected: &[Record], format: &str) {
    assert_eq!(read.len(), expected.len(), "{format}");
    for (read, expected) in fields(read).iter().zip(&fields(expected)) {
        assert_eq!(read, expected, "{format}");
    }
}

#[test]
#[ignore = "needs yaz-marcdump and ../shared/records/public"]
fn we_read_what_yaz_writes_of_public_files() {
    let records = samples();
    let input = write(&records, Carrier::Iso2709);
    for format in ["marc", "marcxml", "marcxchange", "json", "line"] {
        assert_same_fields(&sound(run("yaz-marcdump", &["-o", format], &input)), &records, format);
    }
}

#[test]
#[ignore = "needs yaz-marcdump and ../shared/records/public"]
fn yaz_reads_what_we_write_of_public_files() {
    let records = samples();
    let through_yaz = |records: &[Record], carrier, format| {
        let output =
            run("yaz-marcdump", &["-i", format, "-o", "marcxml"], &write(records, carrier));
        assert_same_fields(&sound(output), records, format);
    };
    through_yaz(&records, Carrier::Iso2709, "marc");
    through_yaz(&records, Carrier::Xml, "marcxml");
    // YAZ reads only one JSON record from a file.
    for record in records.chunks(1).take(8) {
        through_yaz(record, Carrier::Json, "json");
    }
}

#[test]
#[ignore = "needs yaz-iconv"]
fn bibliographic_character_sets_are_decoded_as_yaz_does() {
    for (encoding, name) in [(Encoding::Iso5426, "iso5426"), (Encoding::Ansel, "marc8")] {
        // YAZ joins the two halves of ANSEL's double accents into one mark.
        let is_half =
            |byte: &u8| encoding == Encoding::Ansel && matches!(byte, 0xEB | 0xEC | 0xFA | 0xFB);
        for byte in (0x80..=0xFF).filter(|byte| !is_half(byte)) {
            let input = iso2709(&[("001", &[byte, b'c', b'.'])]);
            let options = ReadOptions::new().encoding(encoding);
            let ours =
                results(&mut Reader::with_options(input.as_slice(), options).unwrap()).remove(0);
            let theirs = String::from_utf8(run(
                "yaz-iconv",
                &["-f", name, "-t", "utf-8"],
                &[byte, b'c', b'.'],
            ))
            .unwrap();
            // YAZ drops the bytes that we report.
            let ours = ours.as_ref().map_or("c.", |record| record.id().unwrap());
            assert_eq!(ours, theirs.nfc().collect::<String>(), "0x{byte:02X} in {encoding}");
        }
    }
}
