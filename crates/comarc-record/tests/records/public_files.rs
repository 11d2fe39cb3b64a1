//! Files that other projects published. They may not be copied here, so these tests are ignored
//! unless asked for.

use std::fs;

use comarc_record::{Carrier, Record};

use crate::support::{CARRIERS, fields, public_file, sound, write};

fn records(name: &str) -> Vec<Record> {
    sound(fs::read(public_file(name)).unwrap())
}

#[test]
#[ignore = "needs ../shared/records/public"]
fn every_file_has_its_number_of_records_and_survives_the_textual_carriers() {
    let sources = fs::read_to_string(public_file("SOURCES.tsv")).unwrap();
    let rows: Vec<Vec<_>> =
        sources.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let records = records(row[0]);
        assert_eq!(records.len().to_string(), row[1], "{}", row[0]);
        for carrier in [Carrier::Text, Carrier::Xml, Carrier::Json] {
            assert!(sound(write(&records, carrier)) == records, "{} through {carrier}", row[0]);
        }
    }
}

#[test]
#[ignore = "needs ../shared/records/public"]
fn the_same_records_give_the_same_fields() {
    for (one, other) in [
        ("marcjs-bib.mrc", "marcjs-bib.xml"),
        ("pymarc-batch.xml", "pymarc-batch.json"),
        ("yaz-marc3.marc", "yaz-marc3.xml"),
        ("yaz-marc3.marc", "yaz-marc3.json"),
    ] {
        assert_eq!(fields(&records(one)), fields(&records(other)), "{one} and {other}");
    }

    // The JSON copy was published with a 206 and a 999 added to each record.
    let mut json = fields(&records("marcjs-bib-out.mij"));
    json.iter_mut().for_each(|record| record.retain(|field| !field.contains("Demians")));
    assert_eq!(json, fields(&records("marcjs-bib.mrc")));
}

#[test]
#[ignore = "needs ../shared/records/public"]
fn sound_iso2709_comes_back_byte_for_byte() {
    for name in [
        "catmandu-dollar_subfields.mrc",
        "marcjs-bib.mrc",
        "medialab-periouni.mrc",
        "pymarc-testunimarc.dat",
        "qa-000-line-seperated.mrc",
    ] {
        let mut original = fs::read(public_file(name)).unwrap();
        original.retain(|&byte| byte != b'\n');
        let records = records(name);
        for carrier in CARRIERS {
            assert!(
                write(&sound(write(&records, carrier)), Carrier::Iso2709) == original,
                "{name} through {carrier}"
            );
        }
    }
}
