use encoding_rs::WINDOWS_1251;

use crate::support::{Folder, comarc, sample};

#[test]
fn all_else_stays_byte_for_byte_in_the_inputs_encoding() {
    let export = |g: &str, m: &str| {
        let text = format!(
            "ID=1\r\n200 1#  [a]История на българската книга\r\n997 01  [g]{g}  [m]бр.\\{m}\r\n\r\nID=2\r\n99 [f]повреден\r\n\r\nID=3\r\n996 #1 [g]oraс\r\n"
        );
        WINDOWS_1251.encode(&text).0.into_owned()
    };
    let folder = Folder::new().with("in.txt", export("oаR", "1–4, 6"));
    folder.comarc("fix in.txt -o in.txt").exits(1).says("oаR → oar").says("values fixed: 2");
    assert_eq!(folder.read("in.txt"), export("oar", "1-4,6"));
    folder.comarc("fix in.txt -o in.txt").says("values fixed: 0");
    assert_eq!(folder.read("in.txt"), export("oar", "1-4,6"));
}

#[test]
fn every_carrier_is_fixed_alike() {
    let fixed = comarc("fix -", sample("faulty.txt")).out;
    for carrier in ["iso2709", "xml", "json"] {
        let convert = |text: &str| comarc(&format!("convert --to {carrier} -"), text).bytes;
        assert_eq!(
            comarc("fix -", convert(&sample("faulty.txt"))).bytes,
            convert(&fixed),
            "{carrier}"
        );
    }
}

#[test]
fn several_files_become_one() {
    let folder = Folder::new().with("a.txt", "996 #1 $g oAR").with("b.txt", "996 #1 $g TS");
    folder.comarc("fix a.txt b.txt").exits(0).prints("996 #1 $g oar\n\n996 #1 $g ts");
}

#[test]
fn a_diff_only_shows() {
    comarc("fix --diff -", "996 #1 $f 1\n996 #1 $g oAR")
        .exits(0)
        .prints("@@ -:1, record 1\n-996 #1 $g oAR\n+996 #1 $g oar");
}
