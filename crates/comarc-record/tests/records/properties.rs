use comarc_record::{Carrier, Chunk, Reader, Record, Replacement, TagFilter, Writer};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::patching::patch;
use crate::support::{CARRIERS, catalogue, fields, read, sound, write};

/// Pieces that mean something in one carrier or another.
const PIECES: &[&str] = &[
    "a",
    "1",
    "š",
    "ж",
    "😀",
    " ",
    "\u{A0}",
    "\t",
    "\n",
    "\r",
    "$",
    "$a",
    "[a]",
    "#",
    "_",
    "\\",
    "{",
    "}",
    "{dollar}",
    "{U+0041}",
    "<",
    ">",
    "&",
    "&amp;",
    "\"",
    "'",
    "]]>",
    "<!--",
    "</record>",
    "{\"fields\":",
    "ID=1",
    "LDR ",
    "=",
    "\u{FEFF}",
    "\u{85}",
    "□",
];
const CONTROLS: &[&str] = &["\0", "\u{1A}", "\u{1B}", "\u{1D}", "\u{1E}", "\u{1F}", "\u{FFFF}"];

fn value() -> impl Strategy<Value = String> {
    let piece = prop_oneof![60 => select(PIECES), 1 => select(CONTROLS)];
    prop::collection::vec(piece, 0..5).prop_map(|pieces| pieces.concat())
}

fn sign() -> impl Strategy<Value = char> {
    prop_oneof![6 => select(&[' ', '0', 'a', '4'][..]), 1 => value().prop_map(|value| value.chars().next().unwrap_or('|'))]
}

fn any_record() -> impl Strategy<Value = Record> {
    let data = (
        select(&["000", "001", "200", "997", "CAT"][..]),
        [sign(), sign()],
        prop::collection::vec((sign(), value()), 1..4),
    );
    let parts = (
        prop::option::of("[0-9a-z ]{24}"),
        prop::option::of(value()),
        prop::collection::vec(data, 1..4),
    );
    parts.prop_map(|(leader, control, data)| {
        let mut record = Record::new();
        record.set_leader(leader.as_deref());
        if let Some(value) = control {
            record.push_control_field("005", &value);
        }
        for (tag, indicators, subfields) in data {
            record.push_data_field(tag, indicators, subfields);
        }
        record
    })
}

/// The file of five records, with one byte of the third changed, added or removed.
fn damaged_file(carrier: Carrier, place: Index, byte: Option<u8>, removed: usize) -> Vec<u8> {
    let records = catalogue(5);
    let closing = if carrier == Carrier::Xml { "</collection>\n".len() } else { 0 };
    let [start, end] = [2, 3].map(|count| write(&records[..count], carrier).len() - closing);
    // The line ends around a record belong to its neighbours too.
    let at = start + 1 + place.index(end - start - 2);
    let mut file = write(&records, carrier);
    file.splice(at..at + removed, byte);
    file
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2709), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn what_is_written_reads_back(records in prop::collection::vec(any_record(), 1..4), carrier in select(&CARRIERS[..])) {
        let mut writer = Writer::new(Vec::new(), carrier);
        let written: Vec<_> = records.iter().filter(|record| writer.write(record).is_ok()).cloned().collect();
        let read = sound(writer.finish().unwrap());
        match carrier {
            Carrier::Iso2709 => prop_assert_eq!(fields(&read), fields(&written)),
            Carrier::Xml => prop_assert_eq!(read, written),
            _ => prop_assert_eq!(read, records),
        }
    }

    #[test]
    fn display_and_parse_agree(record in any_record()) {
        prop_assert_eq!(record.to_string().parse::<Record>(), Ok(record));
    }

    #[test]
    fn damage_stays_in_its_record(carrier in select(&CARRIERS[..]), place: Index, byte: Option<u8>, removed in 0..2_usize) {
        let results = read(damaged_file(carrier, place, byte, removed));
        let neighbours = [&results[..2], &results[results.len() - 2..]].concat();
        let neighbours: Vec<_> = neighbours.into_iter().map(Result::unwrap).collect();
        let mut expected = catalogue(5);
        expected.remove(2);
        prop_assert_eq!(fields(&neighbours), fields(&expected));
        // In text, a new line end can make two records of one.
        prop_assert!(results.len() == 5 || carrier == Carrier::Text && results.len() == 6);
    }

    #[test]
    fn damage_does_not_depend_on_the_filter(carrier in select(&CARRIERS[..]), place: Index, byte: Option<u8>) {
        let (file, mut chunk) = (damaged_file(carrier, place, byte, 1), Chunk::new());
        Reader::new(file.as_slice()).unwrap().read_chunk(&mut chunk).unwrap();
        let damage = |filter| chunk.records(&filter).map(Result::err).collect::<Vec<_>>();
        prop_assert_eq!(damage(TagFilter::only(["996"])), damage(TagFilter::all()));
    }

    #[test]
    fn a_patched_file_is_the_file_of_the_patched_records(carrier in select(&CARRIERS[..]), value in value()) {
        let file = |value: &str| {
            let (mut record, mut writer) = (catalogue(1).remove(0), Writer::new(Vec::new(), carrier));
            record.push_data_field("996", [' ', '1'], [('n', value), ('f', "1")]);
            writer.write(&record).ok().map(|()| writer.finish().unwrap())
        };
        let (output, obstacles) = patch(&file("old").unwrap(), |_| vec![Replacement::new(3, 0, &value)]);
        match file(&value) {
            Some(expected) => prop_assert_eq!(sound(output), sound(expected)),
            None => prop_assert_eq!((Some(output), obstacles.len()), (file("old"), 1)),
        }
    }
}
