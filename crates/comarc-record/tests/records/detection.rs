use comarc_record::{Carrier, ForeignFormat, ReadError, ReadOptions, Reader};

use crate::support::{CARRIERS, catalogue, gzip, read, results, write};

#[test]
fn the_carrier_and_gzip_are_told_by_content() {
    for carrier in CARRIERS {
        let plain = write(&catalogue(2), carrier);
        for (input, is_gzip) in [(gzip(&plain), true), (plain, false)] {
            let reader = Reader::new(input.as_slice()).unwrap();
            assert_eq!((reader.carrier(), reader.is_gzip()), (carrier, is_gzip));
            assert_eq!(reader.map(Result::unwrap).count(), 2);
        }
    }
}

#[test]
fn empty_input_has_no_records() {
    for input in [&b""[..], b" \r\n\n", b"\xEF\xBB\xBF", b"\xFF\xFE", &gzip(b"")] {
        assert_eq!(read(input), []);
    }
}

#[test]
fn other_files_are_refused_by_name() {
    let prose = "A line of prose.\n".repeat(30) + "996 #1 $f 1";
    for (input, expected) in [
        (&b"abc"[..], ForeignFormat::Unknown),
        (b"12345", ForeignFormat::Unknown),
        (prose.as_bytes(), ForeignFormat::Unknown),
        (b"tag,value\n996,$f 1\n", ForeignFormat::Table),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\x1E\x1D", ForeignFormat::Unknown),
        (b"%PDF-1.7\n996 0 obj", ForeignFormat::Pdf),
        (b"PK\x03\x04\0\0[Content_Types].xml", ForeignFormat::Office),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", ForeignFormat::Office),
        (b"PK\x03\x04\0\0export.mrc", ForeignFormat::Archive),
        (b"<!doctype html><p>404", ForeignFormat::Html),
        (b"<HTML><body>996 #1 $f 1</body></HTML>", ForeignFormat::Html),
        (b"<?xml version='1.0'?><rss><item/></rss>", ForeignFormat::Xml),
        (
            b"<OAI-PMH><record><header/><metadata><dc/></metadata></record></OAI-PMH>",
            ForeignFormat::Xml,
        ),
        (br#"{"name":"x","fields":[{"type":"text"}]}"#, ForeignFormat::Json),
        (b"000000001 LDR   L ^^^^^nam\n000000001 996 1 L $$f1\n", ForeignFormat::Aleph),
        (b"000420000000000370004500996000400000#^f1##\r\n", ForeignFormat::CdsIsis),
        (b"!ID 000001\n!v996!^f1\n", ForeignFormat::CdsIsis),
        (b"[1, 2, 3]", ForeignFormat::Json),
    ] {
        let result = Reader::new(input);
        assert!(
            matches!(result, Err(ReadError::NotRecords(format)) if format == expected),
            "{}: {result:?}",
            input.escape_ascii()
        );
    }
}

#[test]
fn a_title_in_brackets_is_no_json() {
    assert_eq!(Reader::new(&b"[Export 2026]\n996 #1 $f 1"[..]).unwrap().carrier(), Carrier::Text);
}

#[test]
fn input_in_another_carrier_than_the_given_one_is_never_clean() {
    for actual in CARRIERS {
        for given in CARRIERS {
            let input = write(&catalogue(2), actual);
            let results = results(
                &mut Reader::with_options(input.as_slice(), ReadOptions::new().carrier(given))
                    .unwrap(),
            );
            assert!(
                !results.is_empty()
                    && results.iter().all(|result| result.is_ok() == (actual == given)),
                "{actual} as {given}"
            );
        }
    }
}
