//! SRU and OAI-PMH replies that bring something other than records.

use comarc_record::{Cause, ForeignFormat, ReadError, Reader};

use crate::support::{id, outline};

const RECORD: &str = "<record><controlfield tag='001'>a &amp; b</controlfield></record>";
const DIAGNOSTIC: &str = "<d:diagnostic><uri>info:srw/diagnostic/1/67</uri>\n<message>Not &lt;here></message></d:diagnostic>";

fn sru(payloads: &[&str]) -> String {
    let wrap = |data| {
        format!("<record><recordSchema>x</recordSchema><recordData>{data}</recordData></record>")
    };
    let records: String = payloads.iter().map(wrap).collect();
    format!("<searchRetrieveResponse><records>{records}</records></searchRetrieveResponse>")
}

#[test]
fn an_error_in_place_of_the_result_is_a_refusal_that_quotes_it() {
    let diagnostics = format!("<diagnostics>{DIAGNOSTIC}</diagnostics>");
    for (reply, quoted) in [
        (
            "<OAI-PMH><error code='badResumptionToken'>expired</error></OAI-PMH>".into(),
            "`badResumptionToken expired`",
        ),
        (
            "<OAI-PMH><error code='noRecordsMatch'/><error code='badArgument'/></OAI-PMH>".into(),
            "`badArgument`",
        ),
        (
            format!(
                "<searchRetrieveResponse><numberOfRecords>0</numberOfRecords>{diagnostics}</searchRetrieveResponse>"
            ),
            "1/67 Not <here>`",
        ),
        (diagnostics, "1/67"),
    ] {
        let error = Reader::new(reply.as_bytes()).unwrap_err();
        assert!(
            matches!(error, ReadError::ServerError { .. }) && error.to_string().contains(quoted),
            "{error}"
        );
    }
}

#[test]
fn only_no_hits_are_an_empty_result() {
    assert_eq!(outline("<OAI-PMH><error code='noRecordsMatch'>none</error></OAI-PMH>"), []);
    for reply in [
        "<OAI-PMH><Identify><repositoryName>x</repositoryName></Identify></OAI-PMH>",
        "<searchRetrieveResponse><numberOfRecords>12</numberOfRecords></searchRetrieveResponse>",
        &sru(&["&lt;dc/>"]),
    ] {
        assert!(
            matches!(Reader::new(reply.as_bytes()), Err(ReadError::NotRecords(ForeignFormat::Xml))),
            "{reply}"
        );
    }
}

#[test]
fn whatever_stands_in_a_records_place_is_its_damage() {
    let packed_diagnostic = DIAGNOSTIC.replace('&', "&amp;").replace('<', "&lt;");
    for (other, message) in [
        (DIAGNOSTIC, "the server sent an error"),
        (&packed_diagnostic, "the server sent an error"),
        ("<dc><title>x</title></dc>", "`<dc><title>"),
        ("996 $f 1", "is not MARC"),
        ("", "is not MARC"),
    ] {
        let outline = outline(sru(&[other, RECORD, other]));
        let [Err(first), Ok(_), Err(_)] = &outline[..] else { panic!("{other}: {outline:?}") };
        assert!(first.to_string().contains(message), "{first}");
    }
    let page =
        format!("<OAI-PMH><record><header/><metadata>{RECORD}</metadata></record></OAI-PMH>");
    let harvest = outline(format!("{page}<OAI-PMH><error code='badResumptionToken'/></OAI-PMH>"));
    assert!(matches!(harvest[..], [Ok(_), Err(Cause::ServerError { .. })]));
}

#[test]
fn records_packed_as_strings_are_read_in_any_number() {
    let escaped =
        format!("<?xml version='1.0'?>{RECORD}").replace('&', "&amp;").replace('<', "&lt;");
    for packed in [escaped, format!("\n<![CDATA[{RECORD}]]>\n")] {
        assert!(outline(sru(&[packed.as_str(); 4000])) == vec![id("a & b"); 4000], "{packed}");
    }
}
