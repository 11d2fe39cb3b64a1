use comarc_record::{Carrier, Cause};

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
    let (length, wrong_length) =
        (two.len(), |stated: usize| [format!("{stated:05}").as_bytes(), &two[5..]].concat());
    for (damaged, cause) in [
        (wrong_length(length - 1), Cause::WrongLength { stated: length - 1, actual: length }),
        (wrong_length(length * 2), Cause::WrongLength { stated: length * 2, actual: length }),
        (wrong_length(0), Cause::WrongLength { stated: 0, actual: length }),
        (replace(&two, "9960013", "9960012"), Cause::BadDirectory { entry: 2 }),
        (replace(&two, "9960013", "996001x"), Cause::BadDirectory { entry: 2 }),
        (replace(&two, "996001300002", "996000200000"), Cause::BadDirectory { entry: 2 }),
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
