use std::io::{self, Read};

use comarc_record::{Cause, MAX_NESTING, MAX_RECORD_BYTES, Reader, TagFilter};

use crate::support::{gzip, id, outline, results};

/// `pattern` over and over, without end.
struct Endless {
    block: Vec<u8>,
    at: usize,
}

impl Endless {
    fn new(pattern: &[u8]) -> Self {
        Self { block: pattern.repeat(4096_usize.div_ceil(pattern.len())), at: 0 }
    }
}

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&self.block[self.at..]).read(buffer)?;
        self.at = (self.at + count) % self.block.len();
        Ok(count)
    }
}

#[track_caller]
fn assert_refused(input: impl Read) {
    let damage = results(&mut Reader::new(input).unwrap()).pop().unwrap().unwrap_err();
    assert!(damage.cause() == &Cause::Endless && damage.ends_reading());
    assert!(damage.to_string().contains("16 MiB"));
}

/// A sound record with the ID 1, and what stands before and after a value in another, by carrier.
const CARRIERS: [(&str, &str, &str); 4] = [
    ("001 1\n\n", "996 #1 $n ", "\n\n"),
    (
        "00040nam  2200037   450 001000200000\x1E1\x1E\x1D",
        "99999nam  2200037   450 200999900000\x1E",
        "\x1E\x1D",
    ),
    (
        "<record><controlfield tag='001'>1</controlfield></record>",
        "<record><controlfield tag='001'>",
        "</controlfield></record>",
    ),
    (r#"{"fields":[{"001":"1"}]}"#, r#"{"fields":[{"001":""#, r#""}]}"#),
];

#[test]
fn a_record_over_the_limit_is_the_only_loss() {
    let value = "x".repeat(MAX_RECORD_BYTES);
    for (sound, before, after) in CARRIERS {
        let input = format!("{sound}{before}{value}{after}{sound}{sound}");
        assert_eq!(outline(&input), [id("1"), Err(Cause::TooLarge), id("1"), id("1")], "{before}");
        let unended = input[..input.len() - sound.len()].trim_end();
        assert_eq!(outline(unended), [id("1"), Err(Cause::TooLarge), id("1")], "{before}");
        let last = &input[..input.len() - 2 * sound.len()];
        assert_eq!(outline(last), [id("1"), Err(Cause::TooLarge)], "{before}");

        let (mut reader, mut copy) = (Reader::new(input.as_bytes()).unwrap(), Vec::new());
        reader.patch(&mut copy, &TagFilter::all(), |_| Vec::new()).unwrap();
        assert!(copy == input.as_bytes(), "{before}");
    }
}

#[test]
fn a_record_at_the_limit_is_read() {
    for (sound, before, after) in CARRIERS {
        let value = "x".repeat(MAX_RECORD_BYTES - before.len() - after.len());
        let read = outline(format!("{before}{value}{after}{sound}"));
        assert!(read.len() == 2 && read.iter().all(Result::is_ok), "{before}");
    }
}

#[test]
fn an_endless_line_is_refused() {
    assert_refused(b"996 #1 $n ".chain(Endless::new(b"x")));
    assert_refused(Endless::new(b"x"));
}

#[test]
fn a_record_with_no_terminator_is_refused() {
    assert_refused(b"00100nam  2200037   450 200000500000\x1E".chain(Endless::new(b"x")));
}

#[test]
fn an_endless_element_is_refused() {
    assert_refused(b"<record><controlfield tag='001'>".chain(Endless::new(b"x")));
}

#[test]
fn an_endless_string_is_refused() {
    assert_refused(br#"{"fields":[{"001":""#.chain(Endless::new(b"x")));
}

#[test]
fn gzip_that_expands_without_end_is_refused() {
    let blank_lines = [" ".repeat(1000), "\n".into()].concat().repeat(100);
    assert_refused(Endless::new(&gzip(blank_lines.as_bytes())));
    assert_refused(Endless::new(&gzip(&[0; 100_000])));
}

#[test]
fn deep_nesting_is_refused_and_reading_goes_on() {
    let (open, close) = ("<a>".repeat(10_000), "</a>".repeat(10_000));
    let xml = "<record><controlfield tag='001'>1</controlfield></record>";
    let (deep, json) = ("[".repeat(10_000) + &"]".repeat(10_000), r#"{"fields":[{"001":"1"}]}"#);
    for input in [
        format!("<collection>{open}{close}{xml}</collection>"),
        format!("<collection><record><leader>{open}{close}</leader></record>{xml}</collection>"),
        format!("[{deep},{json}]"),
        format!(r#"{{"fields":[],"more":{deep}}}{json}"#),
        format!(r#"{{"fields":{deep}}}{json}"#),
    ] {
        assert_eq!(outline(&input), [Err(Cause::TooDeep), id("1")], "{}", &input[..30]);
    }
    assert!(Cause::TooDeep.to_string().contains("64"));

    let depth = MAX_NESTING - 2;
    assert_eq!(outline(format!("{}{xml}{}", &open[..depth * 3], &close[..depth * 4])), [id("1")]);
}
