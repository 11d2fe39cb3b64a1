use comarc_jobs::{Format, Job, Output, Request, Source};
use serde_json::json;

use crate::support::{Folder, comarc};

const MARC21: &str = "marc21 --sigla 50001 --date 2026-12-23";

#[test]
fn the_totals_count_each_kind_of_loss() {
    let input =
        "000 ## $x 1\n997 21 $f 1 $m ,2-4#\n997 21 $f 2 $q 9\n\n000 ## $x 2\n997 21 $f 3 $m 1";
    let ran = comarc(&format!("{MARC21} -"), input).exits(0);
    let expected = [
        "2 holdings records written",
        "not carried over, or not fully:",
        "  1  fields that are not held (left out)",
        "  2  binding (only the items show it)",
        "  1  marks that more issues are expected",
        "  1  gaps before the first issue",
        "warning: records with no location in 852 $b, which FOLIO refuses: 2; \
         --location CODE gives them one",
    ];
    assert_eq!(ran.err.lines().collect::<Vec<_>>(), expected);

    let request =
        Request::new("marc21", json!({ "sigla": "50001", "today": "2026-12-23" })).unwrap();
    let mut bytes = Vec::new();
    let job =
        Job::new([Source::new("in", input.as_bytes())], Output::new(&mut bytes, Format::Text));
    let losses = json!(request.run(job).unwrap().losses);
    assert_eq!(
        losses,
        json!({ "not-held": 1, "binding": 2, "more-expected": 1, "leading-gap": 1 })
    );
    assert_eq!(bytes, ran.bytes);
}

#[test]
fn identifiers_do_not_repeat_between_files() {
    let record = "000 ## $x 1\n996 #1 $f 5";
    let folder = Folder::new().with("a.txt", record).with("b.txt", record);
    let ran = folder.comarc(&format!("{MARC21} a.txt b.txt")).exits(1).says("b.txt:2");
    ran.shows("001 1-50001-2").shows("876 ## $a 5~2 $r 5");
}

#[test]
fn a_record_with_no_id_is_an_error_and_the_others_are_written() {
    let input = "996 #1 $f 1\n\n000 ## $x 2\n996 #1 $f 2";
    comarc(&format!("{MARC21} -"), input).exits(1).says("no ID").hides("$a 1").shows("004 2");
}

#[test]
fn a_field_with_no_subfields_is_reported_once() {
    let input = r#"{"fields":[{"001":"1"},{"996":"f 12"}]}"#;
    let ran = comarc(&format!("{MARC21} --to text -"), input).exits(1).shows("f 12");
    assert_eq!(ran.err.matches("error").count(), 1, "{}", ran.err);
}

#[test]
fn every_carrier_holds_the_same_records() {
    let input = "000 ## $x 1\n997 01 $d lP\\n1 $f 5 $k 1992 $m št.\\1-3<a & b>";
    let fields = |text: &str| text.split_once('\n').unwrap().1.to_owned();
    let text = fields(&comarc(&format!("{MARC21} -"), input).out);
    for carrier in ["xml", "iso2709", "json"] {
        let written = comarc(&format!("{MARC21} --to {carrier} -"), input).exits(0).bytes;
        assert_eq!(fields(&comarc("convert --to text -", written).out), text, "{carrier}");
    }
}

#[test]
fn a_record_too_long_for_iso_2709_is_named() {
    let daily = "000 ## $x 1\n997 01 $f 200000001 $k 1990 $m 1-3000";
    comarc(&format!("{MARC21} --to iso2709 -"), daily).exits(1).says("1-50001-1").says("XML");
    comarc(&format!("{MARC21} --to xml -"), daily).exits(0).shows("200000001-3000");
}

#[test]
fn the_settings_give_the_sigla() {
    let folder = Folder::new().with("comarc.toml", "sigla = \"50300\"");
    folder.with("in.txt", "000 ## $x 1\n996 #1 $f 1").comarc("marc21 in.txt").shows("1-50300-1");
}

#[test]
fn bad_options_and_the_input_as_target_are_refused() {
    comarc("marc21 -", "").exits(2).says("--sigla");
    comarc("marc21 --sigla 5 -", "").exits(2);
    comarc("marc21 --sigla 50001 --location ' ' -", "").exits(2).says("--location");
    for date in ["2026-02-30", "23.12.2026", "2026-1-223"] {
        comarc(&format!("marc21 --sigla 50001 --date {date} -"), "").exits(2).says(date);
    }
    let folder = Folder::new().with("in.txt", "000 ## $x 1\n996 #1 $f 1");
    folder.comarc(&format!("{MARC21} in.txt -o in.txt")).exits(2);
}

#[test]
fn xml_is_not_recommended_for_a_record_that_is_too_long_for_it() {
    // The first is given up while it is built, and the second only once its markup is counted.
    for title in ["y".repeat(8000), "&".repeat(2000)] {
        let input = format!("000 ## $x 1\n997 01 $f 1 $k 2000 $m 1-3000 $h {title}");
        comarc(&format!("{MARC21} --to xml -"), input).exits(1).says("left out").hides("ISO 2709");
    }
}

#[test]
fn a_location_and_units_that_are_not_held_come_on_request() {
    let input = "000 ## $x 1\n996 #1 $f 5\n996 #1 $f 6 $q 8";
    comarc(&format!("{MARC21} -"), input).exits(0).says("--location").hides("$a 6");
    let ran =
        comarc(&format!("{MARC21} --location GL --all -"), input).exits(0).hides("--location");
    ran.shows("852 ## $a 50001 $b GL").shows("876 ## $a 6 $p 6 $j 8");
}

#[test]
fn a_form_that_comes_from_the_record_is_said_to() {
    let input = "000 ## $x 1\n001 ## $b a\n130 ## $a e\n996 #1 $f 5";
    comarc(&format!("{MARC21} -"), input).shows("007 he").says("bibliographic record: 1");
}

#[test]
fn identifiers_keep_their_order_where_a_batch_is_too_large_to_hold() {
    let title = "y".repeat(2000);
    let record = format!("000 ## $x 1\n997 01 $f 5 $m 1-800 $h {title}\n\n");
    let ran = comarc(&format!("{MARC21} -j 2 -"), record.repeat(6)).exits(1);
    let identifiers: Vec<_> = ran.out.lines().filter(|line| line.starts_with("001 ")).collect();
    assert_eq!(identifiers, (1..=6).map(|n| format!("001 1-50001-{n}")).collect::<Vec<_>>());
    assert_eq!(ran.out.matches("876 ## $a 5~6-").count(), 800);
}
