use comarc_record::{Carrier, Cause, Record, Replacement, Warning};

use crate::patching::patch;
use crate::support::{catalogue, fields, id, iso2709, outline, read, replace, sound, write};

fn numbered(number: &str) -> Vec<u8> {
    iso2709(&[("001", number.as_bytes()), ("996", b" 1\x1Ff100\x1Fgoar")])
}

/// The outline of `middle` between two sound records.
fn between(middle: &[u8]) -> Vec<Result<String, Cause>> {
    outline([&numbered("1"), middle, &numbered("3")].concat())
}

#[test]
fn a_00x_field_with_a_delimiter_is_a_data_field() {
    let input = iso2709(&[("000", b"  \x1Fx12"), ("001", b"  \x1Fan\x1Fcs"), ("005", b"2020")]);
    assert_eq!(fields(&sound(input)), [["000 ## $x 12", "001 ## $a n $c s", "005 2020"]]);
}

#[test]
fn filler_between_records_is_skipped_and_offsets_are_true() {
    let one = numbered("1");
    let records = sound([b"\xEF\xBB\xBF", &one[..], b"\r\n", &one, b"\n\0\0 \x1A"].concat());
    let offsets: Vec<_> =
        records.iter().map(|record| record.position().unwrap().offset()).collect();
    assert_eq!(offsets, [Some(3), Some(one.len() as u64 + 5)]);
}

#[test]
fn fields_may_be_stored_out_of_order() {
    let input = replace(
        &iso2709(&[("001", b"a"), ("005", b"b")]),
        "001000200000005000200002",
        "005000200002001000200000",
    );
    assert_eq!(fields(&sound(input)), [["005 b", "001 a"]]);
}

#[test]
fn a_record_over_99999_bytes_is_read_by_its_terminators() {
    let note = [&b"  \x1Fa"[..], &[b'x'; 9000]].concat();
    let mut long = vec![("300", note.as_slice()); 12];
    long.push(("001", b"2"));
    assert_eq!(between(&iso2709(&long)), [id("1"), id("2"), id("3")]);
}

#[test]
fn each_kind_of_damage_loses_one_record() {
    let two = numbered("2");
    let length = two.len();
    for (damaged, cause) in [
        (
            replace(&two, "100\x1F", "1\x1E00\x1F"),
            Cause::WrongLength { stated: length, actual: length + 1 },
        ),
        (replace(&two, "9960013", "996001x"), Cause::BadDirectory { entry: 2 }),
        (replace(&two, "100\x1F", "1\x1E0\x1F"), Cause::BadDirectory { entry: 2 }),
        (replace(&two, "0006", "x006"), Cause::BadLeader),
        (two[..length - 1].to_vec(), Cause::CutOff),
        (two[..30].to_vec(), Cause::CutOff),
        (b"rubbish".to_vec(), Cause::BadLeader),
    ] {
        assert_eq!(between(&damaged), [id("1"), Err(cause), id("3")], "{}", damaged.escape_ascii());
    }
}

#[test]
fn damaged_neighbours_count_apart_also_at_the_start() {
    let damaged = replace(&numbered("2"), "0006", "????");
    assert_eq!(
        outline([&damaged[..], &damaged, &numbered("3")].concat()),
        [Err(Cause::BadLeader), Err(Cause::BadLeader), id("3")]
    );
}

#[test]
fn a_file_cut_off_in_its_last_record_says_where() {
    let input = write(&catalogue(2), Carrier::Iso2709);
    let damage = read(&input[..input.len() - 9]).remove(1).unwrap_err();
    assert_eq!(
        (damage.position().offset(), damage.cause()),
        (Some(input.len() as u64 / 2), &Cause::CutOff)
    );
    assert_eq!(outline(&input[..40]), [Err(Cause::CutOff)]);
}

#[test]
fn careless_fields_keep_their_data() {
    let input = iso2709(&[("200", b"\x1Fano indicators"), ("210", b"1\x1Fa\x1F"), ("215", b"")]);
    assert_eq!(fields(&sound(input)), [["200 ## $a no indicators", "210 1# $a ${}", "215 ##"]]);
}

#[test]
fn what_stands_for_a_first_delimiter_is_told_and_written_back() {
    let input = iso2709(&[("648", b"  Gran\x1Fcx")]);
    let records = sound(&input);
    assert_eq!(fields(&records), [["648 ## $r an $c x"]]);
    assert_eq!(records[0].fields().next().unwrap().stray_delimiter(), Some('G'));
    assert_eq!(write(&records, Carrier::Iso2709), input);
}

#[test]
fn a_record_whose_numbers_are_miscounted_is_read_by_its_terminators() {
    let true_fields = [("001", "2".as_bytes()), ("200", "1 \x1Faшта št".as_bytes())];
    let right = iso2709(&true_fields);
    let length = |stated: usize| [format!("{stated:05}").as_bytes(), &right[5..]].concat();
    let counted_as = |other: &str| {
        replace(&iso2709(&[true_fields[0], ("200", other.as_bytes())]), other, true_fields[1].1)
    };
    for miscounted in [
        length(0),
        length(right.len() - 1),
        length(right.len() * 2),
        counted_as("1 \x1Fasta st"),
        counted_as("1 \x1Fa...... .....t"),
        replace(&right, "2200049", "2200048"),
        replace(&right, "001000200000200001500002", "001000100000200001400002"),
        replace(&right, "001000200000200001500002", "001000000000200000000000"),
    ] {
        let input = [&numbered("1"), &miscounted[..], &numbered("3")].concat();
        let records = sound(&input);
        assert_eq!(fields(&records[1..2]), [["001 2", "200 1# $a шта št"]]);
        let warnings: Vec<_> = records.iter().map(Record::warnings).collect();
        assert_eq!(warnings, [&[][..], &[Warning::MiscountedLengths], &[]]);

        let (patched, _) = patch(&miscounted, |_| vec![Replacement::new(1, 0, "x")]);
        assert_eq!(patched, iso2709(&[true_fields[0], ("200", b"1 \x1Fax")]));
    }
}

#[test]
fn terminators_do_not_decide_where_fields_lie_out_of_order() {
    let input = iso2709(&[("001", "š".as_bytes()), ("005", "ž".as_bytes())]);
    let input = replace(&input, "001000300000005000300003", "005000200002001000200000");
    assert!(read(input)[0].is_err());
}

#[test]
fn odd_starts_of_fields_are_kept_and_reported() {
    for (tag, content, line, warning) in [
        ("001", "1234567\x1F", "001 1234567{U+001F}", "control field 001 holds"),
        ("001", "12\x1F", "001 12{U+001F}", "control field 001 holds"),
        ("001", "\x1F1234", "001 {U+001F}1234", "control field 001 holds"),
        ("005", "2020\x1Fa01", "005 2020{U+001F}a01", "control field 005 holds"),
        ("997", "012\x1Ff1", "997 01 $f 1", "a third indicator, `2`"),
        ("000", "   \x1Fx1", "000 ## $x 1", "a third indicator, ` `"),
    ] {
        let input = iso2709(&[(tag, content.as_bytes())]);
        let records = sound(&input);
        assert_eq!(fields(&records), [[line]]);
        assert!(records[0].warnings()[0].to_string().contains(warning), "{line}");
        assert_eq!(write(&records, Carrier::Iso2709), input);
    }
    let records = sound(iso2709(&[("997", "О1\x1Ff1".as_bytes())]));
    assert_eq!(fields(&records), [["997 О1 $f 1"]]);
    assert!(matches!(records[0].warnings(), [Warning::WideIndicator { character: 'О', .. }]));
}

#[test]
fn a_short_leader_is_completed() {
    for (short, whole) in [
        ("00000cas", "cas  2200000   450 "),
        ("cas", "cas  2200000   450 "),
        ("cas  22        450", "cas  22        450 "),
        ("00000cas 2200000 450", "cas  2200000   450 "),
        ("00000cam a2200000 a 45", "cam a2200000 a 450 "),
    ] {
        let mut record = Record::new();
        record.set_leader(short);
        for carrier in [Carrier::Iso2709, Carrier::Xml] {
            let written = sound(write(&[record.clone()], carrier)).remove(0);
            let leader = &written.leader().unwrap()[5..];
            assert_eq!((&leader[..7], &leader[12..]), (&whole[..7], &whole[12..]), "{short}");
        }
    }
}
