//! `-o`, and what the commands that write records keep.

use std::io::Write;
use std::process::Stdio;

use encoding_rs::WINDOWS_1250;

use crate::support::{Folder, comarc, program};

#[test]
fn records_may_replace_their_input_but_reports_and_shared_may_not() {
    let folder = Folder::new().with("in.txt", "996 #1 $f 1\n");
    for command in ["check", "units", "explain", "shared", "fix --diff", "inventory"] {
        folder.comarc(&format!("{command} in.txt -o ./in.txt")).exits(2).says("also an input");
    }
    assert_eq!(folder.read("in.txt"), b"996 #1 $f 1\n");
    folder.comarc("summarize --sigla 50300 in.txt -o in.txt").exits(0);
    assert_eq!(folder.read("in.txt"), b"996 #1 $f 1\n998 ## $b 50300 $c 1\n");
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn an_input_stays_when_a_record_would_be_lost() {
    let damaged = "996 #1 $f 1\n\n99 $f\n";
    let unwritable = "996 #1 $f 1\n\n996 #1 $n a{U+0001}b\n";
    for input in [damaged, unwritable] {
        let folder = Folder::new().with("in.txt", input);
        folder
            .comarc("convert --to xml in.txt -o in.txt")
            .exits(1)
            .says("record 2")
            .says("left as it was");
        assert_eq!((folder.read("in.txt"), folder.file_count()), (input.into(), 1));
        folder.comarc("convert --to xml in.txt -o out.xml").exits(1);
        folder.comarc("convert --to text out.xml").prints("996 #1 $f 1");
    }
}

#[test]
fn a_target_stays_when_an_input_cannot_be_read() {
    let folder = Folder::new().with("in.txt", "996 #1 $f 1\n").with("out.txt", "old");
    folder.comarc("convert --to text in.txt absent.txt -o out.txt").exits(2);
    assert_eq!((folder.read("out.txt"), folder.file_count()), (b"old".into(), 2));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for command in ["convert --to xml", "fix", "units --format xlsx", "check"] {
        comarc(&format!("{command} - -o /dev/full"), "996 #1 $g oAR")
            .exits(2)
            .says("the disk is full");
    }
}

#[cfg(unix)]
#[test]
fn a_link_and_its_files_permissions_survive_replacement() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new().with("real.txt", "996 #1 $g oAR\n");
    std::fs::set_permissions(folder.path("real.txt"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real.txt", folder.path("link.txt")).unwrap();
    folder.comarc("check real.txt -o link.txt").exits(2);
    folder.comarc("fix real.txt -o link.txt").exits(0);
    assert_eq!(folder.read("real.txt"), b"996 #1 $g oar\n");
    assert_eq!(folder.path("real.txt").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert!(folder.path("link.txt").is_symlink());
}

#[test]
fn bind_and_summarize_keep_all_that_was_not_to_change() {
    let old = "Izpis zaloge\r\n\r\n# manjka račun\r\n=997  01$f1$m1-12\r\n\r\n99 $f\r\n";
    let folder = Folder::new().with("in.txt", WINDOWS_1250.encode(old).0);
    for command in ["bind", "summarize --sigla 50300"] {
        folder.comarc(&format!("{command} in.txt -o in.txt --encoding windows-1250")).exits(1);
    }
    let new = old.replace("01$f1$m1-12", "21$f1$m1-12\r\n=998  \\1$b50300$c1");
    assert_eq!(WINDOWS_1250.decode(&folder.read("in.txt")).0, new);
}

#[test]
fn a_record_that_cannot_be_changed_in_place_is_written_anew_with_a_warning() {
    let copy =
        r#"<datafield tag="996"><subfield code="f">1</subfield><subfield code="n"/></datafield>"#;
    let input = format!("<collection><!-- stays --><record>{copy}</record></collection>");
    let ran = comarc("summarize --sigla 50300 -", input).exits(0).shows("stays").says("anew");
    comarc("convert --to text -", ran.bytes).prints("996 ## $f 1 $n\n998 ## $b 50300 $c 1");
}

#[test]
fn every_rewrite_keeps_a_long_subfield_code() {
    let subfields = r#"<subfield code="m">1-2, 4</subfield><subfield code="BRANCH">x</subfield>"#;
    let faulty =
        format!(r#"<record><datafield tag="997" ind1="0">{subfields}</datafield></record>"#);
    let sound = comarc("fix --to xml -", faulty).exits(0).shows(r#"code="BRANCH""#).out;
    for command in ["bind", "bind --to xml", "summarize --sigla 50300 --to xml"] {
        comarc(&format!("{command} -"), &sound).exits(0).shows(r#"code="BRANCH""#);
    }
}

#[test]
fn an_ending_that_cannot_be_written_is_refused() {
    let folder = Folder::new().with("in.txt", "997 01 $m 1,3\n");
    for arguments in ["gaps -o a.XLS", "units -o a.json", "explain -o a.xlsx", "fix -o a.csv.gz"] {
        folder.comarc(&format!("{arguments} in.txt")).exits(2).says(".txt");
    }
    assert_eq!(folder.file_count(), 1);
    folder.comarc("gaps in.txt -o a.csv.gz").exits(0);
    let unpacked =
        std::io::read_to_string(flate2::read::GzDecoder::new(&folder.read("a.csv.gz")[..]));
    assert!(unpacked.unwrap().starts_with("\u{FEFF}file,record,"));
}

#[cfg(unix)]
#[test]
fn standard_output_by_name_is_not_replaced() {
    let folder = Folder::new().with("log", "old\n").with("in.txt", "996 #1 $f 1\n");
    for target in ["/dev/stdout", "/dev/fd/1", "/dev/stderr"] {
        let log = || std::fs::File::options().append(true).open(folder.path("log")).unwrap();
        let mut command = program(&format!("convert --to text -o {target}"));
        assert!(
            command
                .arg(folder.path("in.txt"))
                .stdout(log())
                .stderr(log())
                .status()
                .unwrap()
                .success()
        );
    }
    assert_eq!(folder.read("log"), format!("old\n{}", "996 #1 $f 1\n".repeat(3)).as_bytes());
}

#[test]
fn a_run_that_is_killed_leaves_no_file() {
    let folder = Folder::new();
    let mut command = program("convert --to text - -o new.txt");
    let mut child = command.current_dir(folder.path("")).stdin(Stdio::piped()).spawn().unwrap();
    // More than a pipe holds, so the program is at work once this is written.
    let records = "996 #1 $f 1\n\n".repeat(100_000);
    child.stdin.as_mut().unwrap().write_all(records.as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(folder.file_count(), 0);
}

#[cfg(unix)]
#[test]
fn an_input_that_is_changed_meanwhile_is_not_replaced() {
    let folder = Folder::new().with("in.txt", "996 #1 $f 1\n");
    let mut command = program("convert --to text in.txt - -o in.txt");
    command.current_dir(folder.path("")).stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // This is more than a pipe holds, so the program has read `in.txt` when the write returns.
    let mut later_input = child.stdin.take().unwrap();
    later_input.write_all("996 #1 $f 2\n\n".repeat(30_000).as_bytes()).unwrap();
    let folder = folder.with("in.txt", "996 #1 $f 777\n");
    drop(later_input);

    let ended = child.wait_with_output().unwrap();
    let message = String::from_utf8_lossy(&ended.stderr);
    assert!(message.contains("in.txt was changed"), "{message}");
    assert_eq!(ended.status.code(), Some(2));
    assert_eq!(folder.read("in.txt"), b"996 #1 $f 777\n");
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn output_that_is_appended_to_an_input_is_refused() {
    let folder = Folder::new().with("all.txt", "996 #1 $f 1\n");
    for arguments in ["convert --to text all.txt", "units ./all.txt", "fix -"] {
        let path = folder.path("all.txt");
        let mut command = program(arguments);
        command.current_dir(folder.path("")).stdin(std::fs::File::open(&path).unwrap());
        command.stdout(std::fs::File::options().append(true).open(&path).unwrap());
        let ended = command.output().unwrap();
        let message = String::from_utf8_lossy(&ended.stderr);
        assert!(message.contains("also an input"), "{arguments}: {message}");
        assert_eq!(ended.status.code(), Some(2));
        assert_eq!(folder.read("all.txt"), b"996 #1 $f 1\n");
    }
}
