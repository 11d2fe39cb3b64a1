//! SRU and OAI-PMH replies that bring something other than records.

use comarc_record::{Cause, ForeignFormat, ReadError, Reader, Warning};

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

/// A page of an SRU result with `count` records, and `before` and `after` round them.
fn sru_page(before: &str, count: usize, after: &str) -> String {
    let page = sru(&vec![RECORD; count]);
    page.replace("<records>", &format!("{before}<records>"))
        .replace("</records>", &format!("</records>{after}"))
}

fn oai_page(count: usize, after: &str) -> String {
    let records = format!("<record><header/><metadata>{RECORD}</metadata></record>").repeat(count);
    format!("<OAI-PMH><ListRecords>{records}{after}</ListRecords></OAI-PMH>")
}

/// The warnings about an input whose records are all sound.
fn warnings(input: &str) -> Vec<Warning> {
    let mut reader = Reader::new(input.as_bytes()).unwrap();
    assert!(reader.by_ref().all(|result| result.is_ok()), "a record is damaged");
    reader.warnings().into()
}

#[test]
fn a_part_of_a_result_is_warned_of() {
    let of = |total: u64| format!("<numberOfRecords>{total}</numberOfRecords>");
    let next = |position: u64| format!("<nextRecordPosition>{position}</nextRecordPosition>");
    let (first, last) = (sru_page(&of(3), 2, &next(3)), sru_page(&of(3), 1, ""));
    let more = "<resumptionToken>page2</resumptionToken>";
    let more_of_9 = "<resumptionToken cursor='0' completeListSize='9'>page2</resumptionToken>";
    for (what, input, expected) in [
        ("the first page", first.clone(), Some((2, Some(3)))),
        ("the last page", last.clone(), Some((1, Some(3)))),
        ("all pages", format!("{first}{last}"), None),
        ("all pages, the last one first", format!("{last}{first}"), None),
        (
            "a page in SOAP",
            format!("<Envelope><Body>{first}</Body></Envelope>"),
            Some((2, Some(3))),
        ),
        ("a page with no count", sru_page("", 2, &next(3)), Some((2, None))),
        ("a position past the end", sru_page(&of(2), 2, &next(3)), None),
        ("a page of many chunks", sru_page(&of(5000), 2000, &next(2001)), Some((2000, Some(5000)))),
        ("a result of many chunks", sru_page(&of(2000), 2000, ""), None),
        ("a list that goes on", oai_page(2, more), Some((2, None))),
        ("a list that gives its size", oai_page(2, more_of_9), Some((2, Some(9)))),
        ("a list to its end", oai_page(2, more) + &oai_page(1, "<resumptionToken/>"), None),
        ("a list with no token", oai_page(2, ""), None),
    ] {
        let found = match warnings(&input)[..] {
            [] => None,
            [Warning::PartialResult { records, total, .. }] => Some((records, total)),
            ref other => panic!("{what}: {other:?}"),
        };
        assert_eq!(found, expected, "{what}");
    }
}

#[test]
fn a_diagnostic_beside_records_is_a_warning() {
    let diagnostics = format!("<diagnostics>{DIAGNOSTIC}{DIAGNOSTIC}</diagnostics>");
    for count in [1, 2000] {
        for input in [sru_page(&diagnostics, count, ""), sru_page("", count, &diagnostics)] {
            let warnings = warnings(&input);
            let [Warning::ServerDiagnostic { message, .. }] = &warnings[..] else {
                panic!("{warnings:?}")
            };
            assert!(message.contains("1/67"), "{message}");
        }
    }
}

#[test]
fn a_diagnostic_with_no_record_beside_it_is_a_loss() {
    let diagnostics = format!("<diagnostics>{DIAGNOSTIC}</diagnostics>");
    let count = "<numberOfRecords>5</numberOfRecords>";
    for page in [sru_page(count, 0, &diagnostics), sru_page(&diagnostics, 0, "")] {
        assert!(
            matches!(Reader::new(page.as_bytes()), Err(ReadError::ServerError { .. })),
            "{page}"
        );
        let harvest = outline(sru_page("", 1, "") + &page);
        assert!(matches!(harvest[..], [Ok(_), Err(Cause::ServerError { .. })]), "{harvest:?}");
    }
}
