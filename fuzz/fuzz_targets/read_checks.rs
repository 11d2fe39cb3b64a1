//! What has to hold for any input to any reader.

use comarc_record::{
    Carrier, Chunk, Damage, ReadOptions, Reader, Record, Replacement, TagFilter, Writer,
};

pub fn check(input: &[u8], options: &ReadOptions) {
    let Ok(mut reader) = Reader::with_options(input, options.clone()) else { return };
    let (mut chunk, mut results) = (Chunk::new(), Vec::new());
    let (all, few) = (TagFilter::all(), TagFilter::only(["001", "997"]));
    while reader.read_chunk(&mut chunk).unwrap() {
        let whole: Vec<_> = chunk.records(&all).collect();
        let filtered: Vec<_> = chunk.records(&few).collect();
        assert_eq!(whole.len(), filtered.len());
        for pair in whole.iter().zip(&filtered) {
            match pair {
                (Ok(whole), Ok(filtered)) => {
                    assert!(
                        whole.fields().filter(|field| few.keeps(field.tag())).eq(filtered.fields())
                    );
                }
                (whole, filtered) => assert_eq!(whole, filtered),
            }
        }
        results.extend(whole);
    }

    for damage in results.iter().filter_map(|result| result.as_ref().err()) {
        assert!(!damage.to_string().contains(char::is_control));
    }
    let records: Vec<_> = results.iter().flatten().collect();
    for carrier in [Carrier::Text, Carrier::Iso2709, Carrier::Xml, Carrier::Json] {
        check_writing(&records, carrier);
    }
    for warning in records.iter().flat_map(|record| record.warnings()).chain(reader.warnings()) {
        assert!(!warning.to_string().contains(char::is_control));
    }
    if !reader.is_gzip() && reader.carrier().is_writable() {
        let options = options.clone().carrier(reader.carrier());
        check_patching(input, &options, &results, reader.guessed_encoding().is_some());
    }
}

/// What is written is recognised, and reads back as the same fields.
fn check_writing(records: &[&Record], carrier: Carrier) {
    let mut writer = Writer::new(Vec::new(), carrier);
    let written: Vec<_> = records.iter().filter(|record| writer.write(record).is_ok()).collect();
    if written.is_empty() {
        return;
    }
    let output = writer.finish().unwrap();
    let read: Vec<_> = Reader::new(output.as_slice()).unwrap().map(Result::unwrap).collect();
    assert_eq!(read.len(), written.len(), "{carrier}");
    for (read, written) in read.iter().zip(written) {
        assert!(read.fields().eq(written.fields()), "{carrier}: {read:?} from {written:?}");
    }
}

/// No replacement changes no byte; a replacement is made or refused, and moves no other record.
fn check_patching(
    input: &[u8],
    options: &ReadOptions,
    before: &[Result<Record, Damage>],
    is_guessed: bool,
) {
    const VALUE: &str = "$<&\\\"1";
    let reader = |input| Reader::with_options(input, options.clone()).unwrap();
    let mut copy = Vec::new();
    reader(input).patch(&mut copy, &TagFilter::all(), |_| Vec::new()).unwrap();
    assert_eq!(copy, input);

    let target = |record: &Record| record.fields().rposition(|field| field.subfields().len() > 0);
    let mut patched = Vec::new();
    let refusals = reader(input).patch(&mut patched, &TagFilter::all(), |result| {
        let field = result.ok().and_then(target);
        field
            .map(|field| {
                vec![Replacement::new(field, 0, VALUE), Replacement::indicator(field, 0, '2')]
            })
            .unwrap_or_default()
    });
    let refused: Vec<_> = refusals.unwrap().iter().map(|refusal| refusal.record()).collect();

    // The replaced values may have been the evidence for the carrier or the encoding.
    let Ok(mut reader) = Reader::with_options(patched.as_slice(), options.clone()) else { return };
    let after: Vec<_> = reader.by_ref().flatten().collect();
    let may_be_unmarked_utf16 = input.contains(&0) && !input.starts_with(b"\xFF\xFE");
    if is_guessed || reader.guessed_encoding().is_some() || may_be_unmarked_utf16 {
        return;
    }
    let sound =
        (1..).zip(before).filter_map(|(number, result)| Some((number, result.as_ref().ok()?)));
    assert_eq!(after.len(), sound.clone().count());
    for ((number, before), after) in sound.zip(after) {
        match target(before).filter(|_| !refused.contains(&number)) {
            Some(field) => assert_eq!(
                after.fields().nth(field).unwrap().subfields().next().unwrap().value,
                VALUE
            ),
            None => assert_eq!(&after, before),
        }
    }
}
