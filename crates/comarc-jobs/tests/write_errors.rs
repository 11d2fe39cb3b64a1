//! A failed write says what could not be written, and why.

use std::error::Error as _;
use std::io;

use comarc_jobs::commands::convert;
use comarc_jobs::{Error, Format, Job, Output, Source};

fn failure_of(output: Output<'_>) -> Error {
    let source = Source::new("in.txt", &b"996 #1 $f 1"[..]);
    convert::run(Job::new([source], output), &convert::Options::default()).unwrap_err()
}

#[test]
fn a_write_error_names_its_destination_and_has_its_cause_as_source() {
    let mut too_small = [0_u8; 2];
    let error = failure_of(Output::new(&mut too_small[..], Format::Text).with_name("out.txt"));
    assert!(error.to_string().contains("out.txt"), "{error}");
    let cause = error.source().and_then(|source| source.downcast_ref::<io::Error>());
    assert_eq!(cause.map(io::Error::kind), Some(io::ErrorKind::WriteZero));
}

#[test]
fn a_stream_with_no_name_is_not_called_standard_output() {
    let mut too_small = [0_u8; 2];
    let error = failure_of(Output::new(&mut too_small[..], Format::Text));
    assert!(!error.to_string().contains("standard"), "{error}");
    assert!(error.source().is_some());
}
