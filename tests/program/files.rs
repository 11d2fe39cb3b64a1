//! Inputs, which all commands share.

use std::io::{Read, Write};
use std::process::Stdio;

use encoding_rs::{ISO_8859_2, ISO_8859_5, WINDOWS_1250, WINDOWS_1251};
use flate2::write::GzEncoder;

use crate::support::{Folder, comarc, program, sample};

fn findings(input: &[u8]) -> Vec<serde_json::Value> {
    let ran = comarc("check --format jsonl -", input).exits(1);
    ["record", "id", "field", "rule", "message", "value", "span", "fix"]
        .map(|key| ran.column(key))
        .into()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_carrier_gives_the_same_findings() {
    let text = sample("faulty.txt");
    let wanted = findings(text.as_bytes());
    for carrier in ["iso2709", "xml", "json"] {
        let converted = comarc(&format!("convert --to {carrier} -"), &text).exits(0).bytes;
        assert_eq!(findings(&converted), wanted, "{carrier}");
        assert_eq!(findings(&gzip(&converted)), wanted, "{carrier}");
    }
}

#[test]
fn every_encoding_gives_the_same_findings() {
    let latin =
        "200 1# $a Življenje in čas: šola, knjižnica, družba\n997 01 $m št.\\1-4, 6<poškodovana>\n";
    let cyrillic =
        "200 1# $a История на българската книга и библиотека\n997 01 $g oаr $m бр.\\1-4, 6\n";
    for (text, encoding) in [
        (latin, WINDOWS_1250),
        (latin, ISO_8859_2),
        (cyrillic, WINDOWS_1251),
        (cyrillic, ISO_8859_5),
    ] {
        let wanted = findings(text.as_bytes());
        let json = comarc("convert --to json -", text).out;
        let xml = comarc("convert --to xml -", text).out.replace("UTF-8", encoding.name());
        for carrier in [text, &json, &xml] {
            assert_eq!(findings(&encoding.encode(carrier).0), wanted, "{}", encoding.name());
        }
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(findings(&utf16), wanted);
        assert!(
            comarc("check -", encoding.encode(text).0)
                .err
                .to_lowercase()
                .contains(&encoding.name().to_lowercase())
        );
    }
}

#[test]
fn what_is_no_record_file_is_named_with_its_cause() {
    let folder = Folder::new()
        .with("abc.txt", "abc")
        .with("a.pdf", "%PDF-1.7\n")
        .with("inner/good.txt", "996 #1 $g oxx");
    folder.comarc("check absent.mrc").exits(2).says("absent.mrc: no such file");
    folder.comarc("check inner").exits(2).says("inner: it is a folder");
    folder.comarc("check abc.txt").exits(2).says("abc.txt: ");
    folder.comarc("units a.pdf").exits(2).says("PDF");
    folder.comarc("check absent.mrc inner/good.txt").exits(2).shows("unknown-code");
}

#[test]
fn a_file_with_no_holdings_says_how_many_records_it_had() {
    for command in ["check", "units", "gaps", "explain"] {
        comarc(&format!("{command} -"), "200 1# $a A\n\n200 1# $a B")
            .exits(0)
            .says("records read: 2");
    }
}

#[test]
fn a_cut_off_file_is_never_clean() {
    let xml = comarc("convert --to xml -", sample("manual-examples.txt")).bytes;
    let packed = gzip(&xml);
    for cut in [&xml[..xml.len() - 10], &packed[..packed.len() - 4]] {
        comarc("check -", cut).exits(1).shows("unreadable-record");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = Folder::new().with("in.txt", "997 01 $m 1-99999\n");
    for arguments in ["units --format jsonl", "units --format csv", "units", "bind --volume 1-2"] {
        let mut command = program(arguments);
        let mut child = command
            .arg(folder.path("in.txt"))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 1]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), output.stderr.as_slice()),
            (Some(0), &b""[..]),
            "{arguments}"
        );
    }
}

#[test]
fn every_command_gives_the_same_on_any_number_of_threads() {
    let record = |n: usize| {
        let damage = if n % 900 == 7 { "\n99 $f" } else { "" };
        let (padding, number) = ("x".repeat(900), n % 1100);
        format!(
            "200 1# $a T{n}\n300 ## $a {padding}\n997 01 $f 1{number:08} $g oAR $k 1990 $m 1-3,5{damage}\n\n"
        )
    };
    let folder = Folder::new().with("in.txt", (0..1200).map(record).collect::<String>());
    for command in [
        "check",
        "units",
        "gaps --format csv",
        "explain",
        "inventory --scheme 1+8",
        "fix",
        "convert --to xml",
        "summarize --sigla 50300",
        "shared",
    ] {
        let [one, many] =
            [1, 5].map(|threads| folder.comarc(&format!("{command} in.txt -j {threads}")).exits(1));
        assert!(!one.out.is_empty() && (one.bytes, one.err) == (many.bytes, many.err), "{command}");
    }
}

#[test]
fn pages_of_a_result_are_warned_of_until_all_are_given() {
    let page = |id: u32| {
        let record = format!("<record><controlfield tag='001'>{id}</controlfield></record>");
        let records =
            format!("<records><record><recordData>{record}</recordData></record></records>");
        format!(
            "<searchRetrieveResponse><numberOfRecords>3</numberOfRecords>{records}</searchRetrieveResponse>"
        )
    };
    let folder = Folder::new().with("1.xml", page(1)).with("2.xml", page(2)).with("3.xml", page(3));
    let convert = |files: &str| folder.comarc(&format!("convert --to text {files}")).exits(0);
    convert("1.xml").says("warning: 1.xml").says("1 of 3");
    convert("1.xml 3.xml").says("2 of 3");
    convert("1.xml 2.xml 3.xml").hides("warning");
}

#[test]
fn an_id_that_comes_again_is_warned_of_where_a_title_is_judged_whole() {
    let title = |id: u32| format!("000 ## $x {id}\n997 01 $k 2020 $m 1-4\n\n");
    let folder = Folder::new()
        .with("one.txt", title(1) + "000 ## $x 3\n\n" + &title(2))
        .with("two.txt", title(3) + &title(2))
        .with("many.txt", title(7).repeat(14));
    let ran = folder.comarc("units --issue 1 one.txt two.txt").exits(0);
    let ran = ran.says("two.txt:4, record 2 (ID 2): record 3 of one.txt has the same ID");
    assert_eq!(ran.err.lines().count(), 1, "{}", ran.err);
    folder.comarc("units one.txt two.txt").exits(0).hides("same ID");

    let ran = folder.comarc("units --issue 1 many.txt").exits(0).says("same kinds: 3");
    assert_eq!(ran.err.matches("same ID").count(), 10);
}

#[test]
fn each_unreadable_cell_of_a_table_is_an_error() {
    let table = format!("id;996f;9963\n{}", "1;5;#N/A\n".repeat(12));
    let ran = comarc("units -", table).exits(1).says("row 13");
    assert_eq!(ran.err.matches("#N/A").count(), 12, "{}", ran.err);
}
