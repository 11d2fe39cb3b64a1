use serde_json::json;

use crate::support::Folder;

const EXPORT: &str = r"000 ## $x 7
011 ## $e 1234-5679
997 01 $d lS\n410 $k 2018 $m 1-12
997 01 $d lČ\n410 $k 2019 $m 1-6,8-10<<claimed>> $3 EUR 52,00

996 #1 $f 1
";

#[test]
fn a_serial_gets_one_row_and_a_monograph_none() {
    let folder = Folder::new().with("export.txt", EXPORT);
    let report = folder.comarc("statement export.txt --format jsonl --lang sl");
    assert_eq!(report.column("statement"), json!(["2018–2019; manjka: št. 7 (2019)"]));
    assert_eq!(report.column("sublocations"), json!([["S", "Č"]]));
    assert_eq!(report.column("shelf_mark"), json!(["n410"]));
    assert_eq!(report.column("issn"), json!(["1234-5679"]));
}

#[test]
fn the_settings_give_the_issues_of_a_title_and_the_names_of_sublocations() {
    let settings = "[titles.1234-5679]\nissues = 12\n[codes.sublocation]\nS = 'stacks'";
    let folder = Folder::new().with("export.txt", EXPORT).with("comarc.toml", settings);
    folder.comarc("statement export.txt").shows("perhaps lacking: no. 11–12").shows("stacks [S]");
}

#[test]
fn a_sublocation_picks_the_branch_that_has_it() {
    let folder = Folder::new().with("export.txt", "997 01 $d lP $k 2018\n997 01 $d lF $k 2018");
    let report = folder.comarc("statement export.txt --sublocation F --format jsonl");
    assert_eq!(report.column("sublocations"), json!([["F"]]));
}
