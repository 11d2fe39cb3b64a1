use comarc_record::{Carrier, Cause, ForeignFormat, ReadError, Reader, Record};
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

#[test]
fn foreign_keys_lose_and_invent_no_record_at_any_chunk_boundary() {
    let fields = &numbered(1)[1..numbered(1).len() - 1];
    for other in [r#"{"fields":["996"]}"#, r#"{"leader":"x"}"#, r#"{"fields":[]}"#, &numbered(2)] {
        for line in
            [format!("{{{fields},\"meta\":{other}}}\n"), format!("{{\"meta\":{other},{fields}}}\n")]
        {
            assert!(outline(line.repeat(12_000)) == vec![id("1"); 12_000], "{line}");
        }
    }
}

#[test]
fn records_are_found_inside_wrappers() {
    for count in [1, 6000] {
        let list = |item: String| vec![item; count].join(",");
        let (records, hits) = (
            list(numbered(1)),
            list(format!(r#"{{"_id":"a","fields":{{"x":[1]}},"_source":{}}}"#, numbered(1))),
        );
        for input in [
            format!(r#"{{"total":1,"records":[{records}],"facets":[{{"a":1}}]}}"#),
            format!(
                r#"{{"fields":["996"],"schema":{{"fields":[{{"name":"x"}}]}},"records":[{records}]}}"#
            ),
            format!(r#"{{"records":[{records}],"fields":[]}}"#),
            format!(r#"{{"hits":{{"hits":[{hits}]}}}}"#),
        ] {
            assert!(outline(&input) == vec![id("1"); count], "{}", &input[..50]);
            assert_eq!(outline(&input[..input.len() - 1]).pop(), Some(Err(Cause::CutOff)));
        }
    }
}

#[test]
fn what_stands_among_records_and_is_none_is_damage() {
    let (one, error) = (numbered(1), r#"{"error":"timeout"}"#);
    for input in
        [format!("{error}\n{one}\n{error}"), format!(r#"{{"records":[{error},{one},{error}]}}"#)]
    {
        let outline = outline(&input);
        assert!(
            matches!(
                outline[..],
                [Err(Cause::ForeignRecord { .. }), Ok(_), Err(Cause::ForeignRecord { .. })]
            ),
            "{outline:?}"
        );
    }
}

#[test]
fn named_tags_and_codes_are_read() {
    let input = r#"{"fields":[{"tag":"001","value":"7"},
        {"ind2":"1","subfields":[{"code":"f","value":"1"},{"data":"oar","code":"g"}],"tag":"996"},
        {"997":{"subfields":[{"code":"k","value":1990},{"f":"2","m":"1-3"}]}}]}"#;
    assert_eq!(sound(input), [record("001 7\n996 #1 $f 1 $g oar\n997 ## $k 1990 $f 2 $m 1-3")]);
}

#[test]
fn other_shapes_are_refused_as_a_whole() {
    for other in [
        r#"{"leader":"nam","fields":[["001","1"],["996"," 1","f","1"]]}"#,
        r#"{"leader":"nam","datafield":[{"tag":"996"}]}"#,
        r#"{"fields":[{"996":{"subfields":[{"name":"g","content":"oxx"}]}}]}"#,
        r#"{"fields":[{"996":{"subfields":{"g":"oxx"}}}]}"#,
        r#"{"record":[["996"," ","1","f","1"]]}"#,
        r#"{"error":{"code":500}}"#,
    ] {
        for input in [other.to_owned(), format!("[{}]", vec![other; 9000].join(","))] {
            let result = Reader::new(input.as_bytes());
            assert!(matches!(result, Err(ReadError::NotRecords(ForeignFormat::Json))), "{other}");
        }
    }
}
