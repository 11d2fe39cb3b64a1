//! Each limit, passed by an input without end, under a 512 MB cap on memory.

use std::io::Write;
use std::process::{Command, Stdio};

use flate2::write::GzEncoder;

use crate::support::PROGRAM;

/// Feeds `start` and then `more` for as long as the program reads, and gives all that it printed.
fn refusal(arguments: &str, start: &[u8], more: &[u8]) -> String {
    let mut child = Command::new("sh")
        .args([
            "-c",
            &format!("ulimit -v 524288 && exec \"$0\" {arguments} --lang en - 2>&1"),
            PROGRAM,
        ])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, start, more) = (child.stdin.take().unwrap(), start.to_vec(), more.repeat(64));
    let feeder = std::thread::spawn(move || {
        let mut written = stdin.write_all(&start);
        while written.is_ok() && !more.is_empty() {
            written = stdin.write_all(&more);
        }
    });
    let output = child.wait_with_output().unwrap();
    feeder.join().unwrap();
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(matches!(output.status.code(), Some(1 | 2)), "{:?}: {printed}", output.status);
    printed
}

#[test]
fn a_record_without_end_is_refused_in_every_carrier() {
    let starts: [&[u8]; 4] = [
        b"996 #1 $n ",
        b"00099nam  2200037   450 996001000000\x1e",
        b"<record><datafield tag='996'><subfield code='n'>",
        br#"{"fields":[{"001":""#,
    ];
    for start in starts {
        let printed = refusal("check -j 2", start, &[b'a'; 1024]);
        assert!(printed.contains("16 MiB"), "{printed}");
    }
}

#[test]
fn a_gzip_that_expands_without_end_is_refused() {
    for filler in [b'a', b' ', b'\n'] {
        let member = |bytes: &[u8]| {
            let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
            encoder.write_all(bytes).unwrap();
            encoder.finish().unwrap()
        };
        let printed =
            refusal("check -j 2", &member(b"996 #1 $f 1\n"), &member(&vec![filler; 1 << 20]));
        assert!(printed.contains("16 MiB"), "{printed}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    for (start, more) in [("<collection><record>", "<a>"), (r#"{"fields":"#, "[")] {
        let printed =
            refusal("check -j 2", (start.to_owned() + &more.repeat(100_000)).as_bytes(), b"");
        assert!(printed.contains("64"), "{printed}");
    }
}

#[test]
fn more_issues_than_can_be_listed_are_refused() {
    for (arguments, numbering) in [
        ("units", "1-100001"),
        ("gaps --format jsonl", "1,100003"),
        ("bind --volume 1-2", "1-999999999"),
    ] {
        let printed = refusal(arguments, format!("997 01 $m {numbering}").as_bytes(), b"");
        assert!(printed.contains("100000"), "{printed}");
    }
}
