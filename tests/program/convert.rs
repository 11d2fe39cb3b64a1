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
