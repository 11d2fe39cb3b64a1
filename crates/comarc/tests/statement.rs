//! A title's holdings in one line for readers.

use comarc::codes::Language;
use comarc::record::Record;
use comarc::run::{RunOptions, TitleRun};
use comarc::{Statement, statement};

/// Each text is the subfields of one 997.
fn record(fields: &[&str]) -> Record {
    let lines: Vec<String> = fields.iter().map(|field| format!("997 01 {field}")).collect();
    lines.join("\n").parse().unwrap()
}

/// Asserts the lines for the fields in both orders.
#[track_caller]
fn assert_lines(fields: &[&str], wanted: &[&str]) {
    let reversed: Vec<&str> = fields.iter().rev().copied().collect();
    for fields in [fields, &reversed] {
        let lines: Vec<String> = statement(&record(fields)).map(|line| line.to_string()).collect();
        assert_eq!(lines, wanted, "{fields:#?}");
    }
}

#[test]
fn a_range_has_only_volumes_that_are_held() {
    assert_lines(&["$k 2018", "$k 2019", "$k 2021"], &["2018–2019, 2021"]);
    assert_lines(&["$k 2018", "$k 2019 $q 8", "$k 2020"], &["2018, 2020"]);
    assert_lines(&["$k 2017 $q 9", "$k 2018", "$k 2019", "$k 2020 $q 1"], &["2018–2019"]);
    assert_lines(&["$k 2018 $g r6", "$k 2021 $g r6"], &["2018, 2021"]);
    assert_lines(&["$k 2018 $q 9"], &[]);
}

#[test]
fn a_biennial_is_one_range_and_a_new_series_is_another() {
    assert_lines(&["$k 2014", "$k 2016", "$k 2018", "$k 2020"], &["2014–2020"]);
    assert_lines(
        &[r"$j Vol.\8 $k 1990", r"$j Vol.\9 $k 1991", r"$j Vol.\1 $k 1992", r"$j Vol.\2 $k 1993"],
        &["Vol. 8 (1990)–9 (1991), 1 (1992)–2 (1993)"],
    );
}

#[test]
fn a_mistyped_number_or_year_promises_no_volumes() {
    assert_lines(&["$j 10 $k 1990", "$j 21 $k 1991", "$j 12 $k 1992"], &["10 (1990)–12 (1992)"]);
    let record = record(&["$k 2019", "$k 2020", "$k 2201"]);
    let run = TitleRun::of_with(&record, RunOptions::new().with_current_year(Some(2024)));
    assert_eq!(Statement::all(&run)[0].to_string(), "2019–2020, 2201");
}

#[test]
fn a_range_is_open_only_while_the_last_volume_is_arriving() {
    assert_lines(&["$k 2018 $m 1-4", "$k 2019 $m 1-2#"], &["2018–"]);
    assert_lines(&["$k 2018 $m 1-4#", "$k 2019 $m 1-4"], &["2018–2019"]);
}

#[test]
fn what_is_inferred_is_worded_as_doubtful() {
    assert_lines(
        &["$k 2018 $m 1-12", r"$k 2019 $m št.\1-4,6+8-10", "$k 2020 $m 1-12"],
        &["2018–2020; lacking: št. 5, 7 (2019); perhaps lacking: št. 11–12 (2019)"],
    );
}

#[test]
fn a_lost_part_is_lacking_unless_another_copy_has_its_issues() {
    let parts = ["$k 1994 $m 1-6", "$k 1994 $m 7-12 $q 8"];
    assert_lines(&parts, &["1994; lacking: no. 7–12 (1994)"]);
    assert_lines(&[parts[0], parts[1], "$k 1994 $m 1-12"], &["1994"]);
}

#[test]
fn a_volume_that_may_be_incomplete_is_never_shown_as_whole() {
    assert_lines(&["$k 1994 $m jan,jun"], &["1994; lacking: some issues (1994)"]);
    assert_lines(&["$k 1994 $g c3"], &["1994; lacking: some issues (1994)"]);
    assert_lines(&["$k 1994 $m 1-"], &["1994; perhaps lacking: some issues (1994)"]);
}

#[test]
fn two_volumes_of_one_year_are_told_apart() {
    assert_lines(
        &[r"$j Vol.\1 $k 1990 $m 1-6", r"$j Vol.\2 $k 1990 $m 1,3-6"],
        &["Vol. 1 (1990)–2 (1990); lacking: no. 2 (Vol. 2, 1990)"],
    );
}

#[test]
fn a_field_with_no_number_or_year_shows_its_issues() {
    assert_lines(&[r"$m št.\1-4"], &["št. 1–4"]);
    assert_lines(&["$f 1", "$f 2"], &["holdings with no volume number or year"]);
}

#[test]
fn each_unit_and_branch_has_a_line() {
    let record = record(&[
        r"$d lS\n410\s2018 $k 2018 $m 1-4",
        r"$d lČ\n410\s2019 $k 2019 $m 1-4",
        r"$d lF\n7 $k 2019 $m 1-4 $c 2",
        "$g ts $h Vrt $k 2015",
        "$g ts $h Vrt $k 2019",
    ]);
    let lines: Vec<_> = statement(&record).collect();
    assert_eq!(lines.len(), 3);
    let [main, other, supplement] = &lines[..] else { unreachable!() };
    assert_eq!(main.sublocations()[0], "S");
    assert_eq!(main.sublocations().len() + other.sublocations().len(), 3);
    assert_eq!(supplement.unit_title().as_deref(), Some("Vrt"));
    assert_eq!(supplement.to_string(), "2015, 2019");
}

#[test]
fn the_shelf_mark_is_what_the_volumes_share() {
    let record = record(&[r"$d lP\n410\s2018 $k 2018", r"$d lP\n410\s2019 $k 2019", "$k 2020"]);
    let line = statement(&record).next().unwrap();
    assert_eq!(line.shelf_mark().as_deref(), Some(r"lP\n410"));
    assert_eq!(line.shelf_label().as_deref(), Some("P 410"));
}

#[test]
fn no_internal_note_reaches_readers() {
    let record = record(&[
        r"$d lP\n1<<secret\ssecret>> $g ts $h Vrt<<secret>> $j V.\1<<secret>> $k 2018<<secret>> $m 1,3<<secret>>",
        r"$d lP<<secret>>\n1 $j V.<<secret\secret>>\2 $k <<secret $m 1,3<<secret",
    ]);
    assert_eq!(statement(&record).count(), 2);
    for line in statement(&record) {
        let words = line.localize(Language::Sl).to_string();
        let all = format!(
            "{words} {:?}",
            (line.unit_title(), line.sublocations(), line.shelf_mark(), line.shelf_label())
        );
        assert!(!all.contains("secret"), "{all}");
    }
}
