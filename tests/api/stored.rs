//! What parses also prints, and goes through serde as that text.

use std::fmt::Debug;

use comarc::codes::{PhysicalForm, Status};
use comarc::numbering::Numbering;
use comarc::record::Record;
use comarc::values::{
    Date, Funder, FunderBuf, NumberingBuf, Price, PriceBuf, SetMark, SetMarkBuf, Years,
};
use comarc::{GeneralData, OpenCode};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

#[track_caller]
fn keeps<T: Serialize + DeserializeOwned + Debug>(text: &str, faulty: &str) {
    let stored = json!(text).to_string();
    let value: T = serde_json::from_reader(stored.as_bytes()).unwrap();
    assert_eq!(json!(value), text);
    serde_json::from_value::<T>(json!(faulty)).unwrap_err();
}

#[test]
fn a_value_is_stored_as_the_text_that_a_record_has() {
    keeps::<GeneralData>(r"oagd\c9", "oxx");
    keeps::<Date>("20240229", "20240230");
    keeps::<Years>("1990-1995", "x");
    keeps::<PriceBuf>("EUR 205,50", "dvesto");
    keeps::<NumberingBuf>(r"št.\1-4,6+7-10", "4-");
    keeps::<FunderBuf>(r"Fmzt\P33,5", "mk");
    keeps::<SetMarkBuf>("#019940271#1#2/4##", "#1#");
    keeps::<OpenCode<Status>>("x", " ");
    keeps::<OpenCode<PhysicalForm>>("agd", "x");
}

#[test]
fn a_borrowed_value_prints_as_it_is_read() {
    for text in ["EUR 199", "EUR 205,50", "SIT 0,05", "USD 1,125"] {
        assert_eq!(json!(Price::parse(text).unwrap()), text);
    }
    let scheme: comarc::inventory::Scheme = "1+8".parse().unwrap();
    assert_eq!(scheme.parse_number("000000625.1").unwrap().to_string(), "000000625.1");
    assert_eq!(json!(Funder::parse(r"Fmzt\P33,5").unwrap()), r"Fmzt\P33,5");
    assert_eq!(json!(SetMark::parse("#019940271#1#2/4##").unwrap()), "#019940271#1#2/4##");
    assert_eq!(json!(Numbering::parse(r"no.\1-4").unwrap()), r"no.\1-4");
}

#[test]
fn a_record_is_stored_as_marc_in_json() {
    let record: Record = "005 2024\n997 01 $f 1 $m št.\\1-4".parse().unwrap();
    let subfields = json!([{ "f": "1" }, { "m": r"št.\1-4" }]);
    let field = json!({ "ind1": "0", "ind2": "1", "subfields": subfields });
    let stored = json!({ "fields": [{ "005": "2024" }, { "997": field }] });
    assert_eq!(json!(record), stored);
    assert_eq!(serde_json::from_value::<Record>(stored).unwrap(), record);
    assert_eq!(serde_json::from_value::<Record>(json!(Record::new())).unwrap(), Record::new());
    serde_json::from_value::<Record>(json!({ "fields": 3 })).unwrap_err();
}

#[test]
fn a_finding_has_the_keys_of_the_programs_rows() {
    let findings = comarc::check_record(&"996 #1 $g oAR".parse().unwrap());
    let row = json!(findings[0]);
    assert_eq!((&row["rule"], &row["fix"]), (&json!("unknown-code"), &json!("oar")));
}
