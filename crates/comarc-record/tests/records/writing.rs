use std::io;

use comarc_record::{Carrier, Record, WriteError, Writer};

use crate::support::{CARRIERS, catalogue, fields, iso2709, record, sound, write};

fn with_field(tag: &str, values: &[&str]) -> Record {
    let mut record = Record::new();
    for value in values {
        record.push_data_field(tag, [' ', '1'], [('a', value)]);
    }
    record
}

#[test]
fn text_is_written_in_one_form() {
    let mut first = with_field("996", &[" $5 {dollar} {x}\n", ""]);
    first.set_leader("nam ");
    first.push_data_field("200", ['#', '|'], [('$', "a")]);
    let expected = "LDR nam{U+0020}\n996 #1 $a {U+0020}{dollar}5 {U+007B}dollar} {x}{U+000A}\n996 #1 $a\n200 {U+0023}| ${dollar} a\n\n001 2\n";
    assert_eq!(
        String::from_utf8(write(&[first, record("001 2")], Carrier::Text)).unwrap(),
        expected
    );
}

#[test]
fn iso2709_gets_a_true_leader() {
    let leader =
        |text| String::from_utf8(write(&[record(text)], Carrier::Iso2709)[..24].to_vec()).unwrap();
    assert_eq!(leader("001 ## $a c $b l $c s $d 0"), "00053cls0 2200037   450 ");
    assert_eq!(leader("LDR 99999dam a\n001 1"), "00040dam a2200037   450 ");
}

#[test]
fn xml_always_has_a_whole_leader_but_a_supplied_one_is_not_read() {
    let written = write(&[record("001 1"), record("LDR 00000dam")], Carrier::Xml);
    assert!(
        str::from_utf8(&written).unwrap().contains("<leader>00000nam  2200000   450 </leader>")
    );
    let read = sound(written);
    assert_eq!((read[0].leader(), read[1].leader()), (None, Some("00000dam  2200000   450 ")));
}

#[test]
fn iso2709_comes_back_byte_for_byte() {
    let input = iso2709(&[
        ("000", b"  \x1Fx1"),
        ("008", b" $a\\ "),
        ("J01", "_#\x1Fa š {U+0041}\t\x1Fb\x1F".as_bytes()),
    ]);
    for carrier in CARRIERS {
        assert_eq!(
            write(&sound(write(&sound(&input), carrier)), Carrier::Iso2709),
            input,
            "{carrier}"
        );
    }
}

#[test]
fn what_a_carrier_cannot_hold_is_refused_and_leaves_no_trace() {
    let (longest, too_long) = ("x".repeat(9994), "x".repeat(9995));
    let mut control = Record::new();
    control.push_control_field("996", "x");
    for (carrier, unfit, message) in [
        (Carrier::Iso2709, with_field("300", &[&too_long]), "field 300 takes 10000 bytes"),
        (Carrier::Iso2709, with_field("300", &[longest.as_str(); 10]), "at most 99999"),
        (Carrier::Iso2709, with_field("300", &["a\u{1F}b"]), "U+001F"),
        (Carrier::Iso2709, record("300 č1 $a x"), "U+010D"),
        (Carrier::Iso2709, record("092 ## ${LONG} x"), "`LONG`"),
        (Carrier::Iso2709, record("LDR čam"), "leader"),
        (Carrier::Iso2709, record("001 ##"), "control field"),
        (Carrier::Iso2709, with_field("99", &["x"]), "`99`"),
        (Carrier::Iso2709, control.clone(), "control field"),
        (Carrier::Xml, with_field("300", &["\u{1B}"]), "U+001B"),
        (Carrier::Json, with_field("9966", &["x"]), "`9966`"),
        (Carrier::Text, with_field("LDR", &["x"]), "`LDR`"),
        (Carrier::Text, control, "control field"),
        (Carrier::Text, Record::new(), "empty"),
    ] {
        let (mut writer, fit) =
            (Writer::new(Vec::new(), carrier), [with_field("300", &[&longest])]);
        let error = writer.write(&unfit).unwrap_err();
        assert!(error.to_string().contains(message), "{carrier}: {error}");
        writer.write(&fit[0]).unwrap();
        assert_eq!(fields(&sound(writer.finish().unwrap())), fields(&fit));
    }
}

#[test]
fn no_records_make_a_file_with_no_records() {
    for carrier in CARRIERS {
        assert_eq!(sound(write(&[], carrier)), []);
    }
}

#[test]
fn a_full_output_is_an_error() {
    let mut room = [0; 10];
    let result = Writer::new(&mut room[..], Carrier::Text).write(&catalogue(1)[0]);
    assert!(
        matches!(result, Err(WriteError::Io(error)) if error.kind() == io::ErrorKind::WriteZero)
    );
}
