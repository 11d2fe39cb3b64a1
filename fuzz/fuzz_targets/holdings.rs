//! The generated parsers with their meaning: each line of the input is a field, or a subfield of one.

#![no_main]

use comarc::codes::{Grammar, Language};
use comarc::inventory::{Books, Scheme};
use comarc::marc21::Converter;
use comarc::numbering::Numbering;
use comarc::record::Record;
use comarc::{Audience, SharedLevel, Summarizer, check_record, holdings};

libfuzzer_sys::fuzz_target!(|input: &str| {
    input.lines().for_each(value);
    record(&fields(input));
});

/// A line's first character picks the tag and indicator, and `$` parts its subfields.
fn fields(input: &str) -> Record {
    let mut record = Record::new();
    for line in input.lines() {
        let mut pieces = line.split('$');
        let (tag, indicator) = match pieces.next().and_then(|head| head.chars().next()) {
            Some('6') => ("996", ' '),
            Some('8') => ("998", ' '),
            other => ("997", other.unwrap_or('0')),
        };
        let subfields = pieces.filter_map(|piece| {
            let mut characters = piece.chars();
            Some((characters.next()?, characters.as_str()))
        });
        record.push_data_field(tag, [indicator, '1'], subfields);
    }
    record
}

fn value(text: &str) {
    for error in Grammar::ALL.iter().filter_map(|grammar| grammar.check(text).err()) {
        assert!(text.is_char_boundary(error.position()));
    }
    if let Ok(numbering) = Numbering::parse(text) {
        assert_eq!(numbering.to_string(), text);
    }
    for scheme in Scheme::named().chain(text.parse()) {
        let mut books = Books::new(scheme);
        let added = text.split(' ').filter(|number| books.add(number).is_ok()).count();
        assert!(books.iter().map(|book| book.free().count()).sum::<usize>() <= added);
    }
}

fn record(record: &Record) {
    for finding in check_record(record) {
        assert_eq!(finding.char_span().is_some(), finding.value().is_some());
        assert!(!finding.message().localize(Language::SrLatn).to_string().is_empty());
    }
    for explanation in comarc::explain(record, Audience::Public) {
        assert!(!explanation.to_string().is_empty());
    }
    assert_eq!(comarc::fixes(&comarc::fixed(record)).count(), 0);
    assert!(SharedLevel::new().share(record).record.fields().all(|field| field.tag() == "998"));

    let mut linked = record.clone();
    linked.push_control_field("001", "1");
    for is_coded in [false, true] {
        let converter = Converter::new("50300", "20260101".parse().unwrap()).unwrap();
        for written in converter.coded(is_coded).convert(&linked).records {
            let mut subfields = written.fields().flat_map(|field| field.subfields());
            assert!(subfields.all(|subfield| !subfield.value.is_empty()));
        }
    }

    let summarizer = Summarizer::new("50300").unwrap().with_years(true);
    let summarized = summarizer.summarize(record).record;
    assert_eq!(summarizer.summarize(&summarized).record, summarized);

    for volume in holdings(record).filter_map(|holding| holding.as_serial_volume()) {
        let Some(Ok(numbering)) = volume.numbering() else { continue };
        // Listing more would only slow the search down.
        let is_short = numbering.issue_count() < 500;
        let Some(binding) = volume.binding().ok().filter(|_| is_short) else { continue };
        let volumes: Vec<_> =
            volume.year().iter().flat_map(|k| k.split(' ')).flat_map(str::parse).collect();
        if let Ok(bound) = numbering.bind(binding, &volumes) {
            let after = Numbering::parse(bound.numbering()).unwrap().units(bound.binding());
            assert_eq!(after.unwrap().concat(), numbering.units(binding).unwrap().concat());
        }
    }
}
