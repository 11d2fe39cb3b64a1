use comarc_record::{Chunk, Encoding, ParseRecordError, Reader, Record, Subfield, TagFilter};

use crate::support::{CARRIERS, catalogue, encode, iso2709, record, write};

#[test]
fn the_id_is_000_x_and_else_the_control_field_001() {
    assert_eq!(record("001 ## $x 99\n000 ## $x 1234").id(), Some("1234"));
    assert_eq!(record("001 778\n996 #1 $f 1").id(), Some("778"));
    assert_eq!(record("001 ## $a n $x 99").id(), None);
}

#[test]
fn fields_show_their_parts() {
    let record = record("\n001 778\n998 #1 $k 1990 $g c9 $k 1991");
    let [control, data] = record.fields().collect::<Vec<_>>()[..] else { panic!("two fields") };
    assert_eq!(
        (control.value(), control.indicators(), control.subfields().len()),
        (Some("778"), None, 0)
    );
    assert_eq!((data.value(), data.indicators()), (None, Some([' ', '1'])));
    assert_eq!((data.subfield('k'), data.subfield('z')), (Some("1990"), None));
    assert_eq!(data.subfields().next_back(), Some(Subfield { code: 'k', value: "1991" }));
    assert_eq!((data.index(), data.line()), (1, Some(3)));
}

#[test]
fn a_rebuilt_record_equals_its_source() {
    let source = record("LDR 00000nam\n001 778\n092 ## $a 1 ${BIBLIOTEK} d");
    let mut copy = Record::new();
    copy.set_leader(source.leader());
    source.fields().for_each(|field| copy.push_field(field));
    assert_eq!(copy, source);
    assert_eq!(copy.position(), None);

    copy.set_leader(None);
    assert_ne!(copy, source);
}

#[test]
fn a_string_has_to_be_exactly_one_record() {
    let error = |text: &str| text.parse::<Record>().unwrap_err();
    assert_eq!(error(" \n"), ParseRecordError::Empty);
    assert_eq!(error("001 1\n\n001 2").to_string(), "line 3: a second record starts here");
    assert!(error("001 1\nabc").to_string().starts_with("line 2: `abc` is no field"));
}

#[test]
fn a_filter_keeps_the_numbers_of_the_fields() {
    for carrier in CARRIERS {
        let (input, mut chunk) = (write(&catalogue(1), carrier), Chunk::new());
        assert!(Reader::new(input.as_slice()).unwrap().read_chunk(&mut chunk).unwrap());
        let record = chunk.records(&TagFilter::only(["000", "997"])).next().unwrap().unwrap();
        let kept: Vec<_> = record.fields().map(|field| (field.index(), field.tag())).collect();
        assert_eq!(kept, [(0, "000"), (2, "997")], "{carrier}");
    }
}

#[test]
fn refilling_a_warm_record_allocates_nothing() {
    for carrier in CARRIERS {
        let (input, mut chunk) = (write(&catalogue(9), carrier), Chunk::new());
        Reader::new(input.as_slice()).unwrap().read_chunk(&mut chunk).unwrap();
        let (filter, mut record) = (TagFilter::all(), Record::new());
        let mut records = chunk.records(&filter);
        records.next_into(&mut record).unwrap().unwrap();
        let allocations =
            allocation_counter::measure(|| while records.next_into(&mut record).is_some() {});
        assert_eq!(allocations.count_total, 0, "{carrier}");
    }
}

#[test]
fn records_in_a_legacy_encoding_allocate_nothing_either() {
    let note = encode("  \x1Fnкорицата липсва", Encoding::Windows1251);
    let (input, mut chunk) = (iso2709(&[("001", b"1"), ("996", &note)]).repeat(20), Chunk::new());
    Reader::new(input.as_slice()).unwrap().read_chunk(&mut chunk).unwrap();
    let (filter, mut record, mut sound) = (TagFilter::all(), Record::new(), 0);
    let mut records = chunk.records(&filter);
    records.next_into(&mut record).unwrap().unwrap();
    let allocations = allocation_counter::measure(|| {
        while let Some(Ok(())) = records.next_into(&mut record) {
            sound += 1;
        }
    });
    assert_eq!((sound, allocations.count_total), (19, 0));
}

#[test]
fn readers_and_chunks_can_go_to_other_threads() {
    let (input, mut chunk) = (write(&catalogue(3), CARRIERS[1]), Chunk::new());
    let mut reader = Reader::new(std::io::Cursor::new(input)).unwrap();
    let worker = std::thread::spawn(move || {
        reader.read_chunk(&mut chunk).unwrap();
        chunk
    });
    assert_eq!(worker.join().unwrap().records(&TagFilter::all()).count(), 3);
}

#[test]
fn a_subfield_with_a_long_code_can_be_appended() {
    let mut record: Record = "996 #1 $f 1".parse().unwrap();
    record.push_subfield("BRANCH", "x");
    record.push_subfield("g", "oar");
    assert_eq!(record.to_string(), "996 #1 $f 1 ${BRANCH} x $g oar");
}
