//! The crate as a front end uses it.

use std::io::{self, Read};
use std::ops::ControlFlow;

use comarc_jobs::commands::REPORTS;
use comarc_jobs::{
    Error, Format, Job, Notice, Observer, Output, Progress, Request, Source, Status,
};
use serde_json::{Value, json};

const RECORD: &str = "000 ## $x 7\n200 1# $a Vrt\n997 01 $f 100000001 $g oAR $k 1990 $m 1,3\n\n";

fn source<'a>() -> Source<'a> {
    Source::new("in.txt", RECORD.as_bytes())
}

#[test]
fn rows_as_values_are_the_json_lines_with_the_declared_keys() {
    for (report, columns) in REPORTS {
        let (name, flag) = report.split_once(" --").unwrap_or((report, ""));
        let options = match flag {
            "" => json!({}),
            "scheme" => json!({ "scheme": "1+8" }),
            flag => json!({ flag: true }),
        };
        let (request, mut lines, mut rows) =
            (Request::new(name, options).unwrap(), Vec::new(), Vec::new());
        request.run(Job::new([source()], Output::new(&mut lines, Format::Jsonl))).unwrap();
        let output = Output::rows(|row| {
            rows.push(serde_json::to_value(row)?);
            Ok(())
        });
        request.run(Job::new([source()], output)).unwrap();
        let lines = serde_json::Deserializer::from_slice(&lines).into_iter::<Value>();
        assert_eq!(rows, lines.map(Result::unwrap).collect::<Vec<_>>(), "{report}");
        for column in columns.iter().filter(|column| !column.is_optional) {
            assert!(rows[0].get(column.key).is_some(), "{report}: {}", column.key);
        }
    }
}

#[test]
fn a_wrong_name_or_option_is_refused() {
    for (name, options, message) in [
        ("chek", json!(null), "check"),
        ("check", json!({ "ignor": [] }), "ignor"),
        ("check", json!({ "jobs": 0 }), "nonzero"),
        ("check", json!([]), "options"),
    ] {
        let refusal = Request::new(name, options).unwrap_err().to_string();
        assert!(refusal.contains(message), "{refusal}");
    }
}

#[derive(Default)]
struct Impatient {
    notices: Vec<Notice>,
}

impl Observer for Impatient {
    fn notices(&mut self, notices: Vec<Notice>) {
        self.notices.extend(notices);
    }

    fn progress(&mut self, progress: Progress<'_>) -> ControlFlow<()> {
        if progress.totals.records > 10_000 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

/// Records without end.
struct Endless(usize);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&RECORD.as_bytes()[self.0..]).read(buffer)?;
        self.0 = (self.0 + count) % RECORD.len();
        Ok(count)
    }
}

#[test]
fn a_job_without_end_streams_and_can_be_cancelled() {
    for threads in [1, 3] {
        let (mut observer, mut fixed) = (Impatient::default(), Vec::new());
        let job = Job::new([Source::new("-", Endless(0))], Output::new(&mut fixed, Format::Text));
        let request = Request::new("fix", json!({ "jobs": threads })).unwrap();
        assert!(matches!(request.run(job.with_observer(&mut observer)), Err(Error::Cancelled)));
        assert!(fixed.starts_with(RECORD.replace("oAR", "oar").as_bytes()));
        let records = observer.notices.iter().map(|notice| notice.place.as_ref().unwrap().record);
        assert!(records.eq(1..=observer.notices.len() as u64));
    }
}

#[test]
fn a_source_that_fails_is_named_and_the_next_is_read() {
    let sources = [Source::new("a.pdf", "%PDF-1.7".as_bytes()), source()];
    let job = Job::new(sources, Output::new(io::sink(), Format::Csv));
    let outcome = Request::new("check", json!({})).unwrap().run(job).unwrap();
    assert_eq!((outcome.status, outcome.totals.errors), (Status::Failed, 1));
    assert!(outcome.notices[0].message.starts_with("a.pdf: "));
}
