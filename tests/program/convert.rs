use crate::support::{Folder, comarc, sample};

#[test]
fn iso_2709_comes_back_byte_for_byte_through_each_carrier() {
    let original = comarc("convert --to iso2709 -", sample("manual-examples.txt")).exits(0).bytes;
    for carrier in ["text", "xml", "json"] {
        let there = comarc(&format!("convert --to {carrier} -"), &original).exits(0).bytes;
        assert_eq!(comarc("convert --to iso2709 -", there).bytes, original, "{carrier}");
    }
}

#[test]
fn what_a_carrier_cannot_hold_names_the_record() {
    let input = format!("996 #1 $f 1\n\n000 ## $x 77\n996 #1 $n {}", "a".repeat(10_000));
    let written = comarc("convert --to iso2709 -", input).exits(1).says("record 2 (ID 77)").bytes;
    comarc("check -", written).exits(0).says("records: 1,");
}

#[test]
fn a_target_named_gz_is_compressed() {
    let folder = Folder::new().with("in.txt", "996 #1 $f 1");
    folder.comarc("convert --to text in.txt -o out.txt.gz").exits(0);
    assert!(folder.read("out.txt.gz").starts_with(&[0x1F, 0x8B]));
    folder.comarc("convert --to text out.txt.gz").prints("996 #1 $f 1");
}

#[test]
fn fields_on_the_command_line_make_one_record() {
    comarc("convert --to text --field '996 _1 f1' --field '997 01$k1990'", "")
        .prints("996 #1 $f 1\n997 01 $k 1990");
}

/// An ISO 2709 record whose one field is a 200.
fn titled(content: &[u8]) -> Vec<u8> {
    let (field, record) = (content.len() + 1, content.len() + 39);
    let head = format!("{record:05}nam  2200037   450 200{field:04}00000\x1E");
    [head.as_bytes(), content, b"\x1E\x1D"].concat()
}

#[test]
fn a_stray_delimiter_is_named_and_iso_2709_keeps_it() {
    let input = titled(b"1 $aVrt");
    comarc("convert --to text -", &input).exits(0).shows("200 1# $a Vrt").says("has `$` where");
    comarc("convert --to text -", titled(b"1 \x07aVrt")).says("has `{U+0007}` where");
    let kept = comarc("convert --to iso2709 -", &input).exits(0);
    assert_eq!((kept.bytes, kept.err.contains("has `$` where")), (input, true));
}

#[test]
fn marc_8_is_said_to_be_out_of_scope() {
    comarc("convert --to text -", titled(b"1 \x1FaCaf\xE2e de l'\xE2et\xE2e \xE1a Montr\xE2eal"))
        .shows("Café de l'été à Montréal")
        .says("MARC-8 is out of scope");
    comarc("convert --to text -", titled(b"1 \x1Fa\x1B(NKNIGA\x1B(B")).exits(1).says("MARC-8");
}

#[test]
fn a_record_over_the_size_limit_is_the_only_one_left_out() {
    let input = format!("996 #1 $f 1\n\n996 #1 $n {}\n\n996 #1 $f 3", "a".repeat(17 << 20));
    comarc("convert --to text -", input)
        .exits(1)
        .says("-:3, record 2")
        .says("16 MiB")
        .prints("996 #1 $f 1\n\n996 #1 $f 3");
}
