use comarc_record::{Carrier, Cause, Record};
use serde_json::{Value, json};

use crate::support::{id, outline, record, sound, write};

fn numbered(number: u32) -> String {
    format!(r#"{{"fields":[{{"001":"{number}"}},{{"996":{{"subfields":[{{"f":"1"}}]}}}}]}}"#)
}

#[test]
fn one_record_an_array_and_lines_are_all_read() {
    let (one, two) = (numbered(1), numbered(2));
    let array: Value = serde_json::from_str(&format!("[{one},{two}]")).unwrap();
    assert_eq!(outline(&one), [id("1")]);
    assert_eq!(outline(" [ ]\n"), []);
    assert_eq!(sound(r#"{"fields":[{"FMT":"BK"}]}"#), [record("=FMT  BK")]);
    for input in [
        array.to_string(),
        format!("{array:#}"),
        format!("{one}\r\n\r\n{two}"),
        format!("\u{1E}{one}\n\u{1E}{two}\n"),
    ] {
        assert_eq!(outline(&input), [id("1"), id("2")], "{input}");
    }
}

#[test]
fn keys_come_in_any_order_and_unknown_ones_are_skipped() {
    let input = r#"{"_id":{"a":[1.5e3,true,null,"}"]},"fields":[
        {"997":{"subfields":[{"m":"št.\\1 \ud83d\ude00\"\/\u0161"},{"k":1990}],"ind2":1,"ind1":""}}],"leader":null}"#;
    assert_eq!(sound(input), [record(r#"997 #1 $m št.\1 😀"/š $k 1990"#)]);
}

#[test]
fn records_that_start_with_another_key_are_cut_into_chunks_too() {
    let line = format!("{{\"id\":\"{}\",{}\n", "x".repeat(200), &numbered(1)[1..]);
    assert_eq!(outline(line.repeat(3000)), vec![id("1"); 3000]);
}

#[test]
fn what_is_written_is_json_to_another_parser() {
    let value = "\"\\\n\u{0}\u{7F}\u{2028}š😀";
    let mut record = Record::new();
    record.set_leader("nam");
    record.push_data_field("996", [' ', '"'], [('n', value)]);
    let written: Value = serde_json::from_slice(&write(&[record], Carrier::Json)).unwrap();
    assert_eq!(
        written,
        json!({"leader": "nam", "fields": [{"996": {"ind1": " ", "ind2": "\"", "subfields": [{"n": value}]}}]})
    );
}

#[test]
fn each_kind_of_damage_loses_one_record() {
    let two = numbered(2);
    for damaged in [
        two[..20].to_owned(),
        two[..25].to_owned(),
        two.replace(r#""2""#, r#""2"#),
        two.replace(r#""2""#, r#""\x""#),
        two.replace(r#""2""#, r#""\ud800""#),
        two.replace(r#""2"}"#, r#""2"}}}"#),
        two.replace(r#""2""#, "[2]"),
        two.replace("subfields", "subfield"),
        two.replace(r#""subfields""#, r#""ind1":"12","subfields""#),
        r#"{"leader":"no fields"}"#.to_owned(),
        "rubbish".to_owned(),
    ] {
        for input in [
            format!("{}\n{damaged}\n{}", numbered(1), numbered(3)),
            format!("[{},{damaged},{}]", numbered(1), numbered(3)),
        ] {
            let outline = outline(&input);
            assert!(
                matches!(&outline[..], [a, Err(_), b] if (a, b) == (&id("1"), &id("3"))),
                "{input}: {outline:?}"
            );
        }
    }
}

#[test]
fn an_array_cut_off_anywhere_is_never_clean() {
    let input = format!("[{},{}]", numbered(1), numbered(2));
    for length in r#"[{"fields":"#.len()..input.len() {
        let outline = outline(&input[..length]);
        assert_eq!(
            outline.iter().filter(|result| result.is_err()).count(),
            1,
            "{length}: {outline:?}"
        );
    }
    assert_eq!(outline(&input[..input.len() - 1]), [id("1"), id("2"), Err(Cause::CutOff)]);
}
