//! Volumes, copies and gaps, on fields as people type them.

use comarc::run::{TitleRun, YearSpan};

use crate::serial;

/// Each copy as its numbers held, its numbers missing and its completeness.
fn copies(fields: &[&str]) -> Vec<String> {
    let record = serial(fields);
    let run = TitleRun::of(&record);
    let volumes = run.units().iter().flat_map(|unit| unit.volumes());
    let gaps = volumes.flat_map(|volume| volume.copies()).map(|copy| copy.gaps());
    gaps.map(|gaps| {
        let code = gaps.completeness().map_or("", |code| code.code());
        format!("{}|{}|{code}", gaps.held(), gaps.missing())
    })
    .collect()
}

#[test]
fn a_gap_whose_numbers_cannot_be_told_is_never_complete() {
    let untold =
        ["jan,jun,dec", "9-12,2-8", "1-4,5-12", ",1-12", "1-12,pril.", "1;jun,4", "1/2024"];
    for issues in untold {
        assert!(copies(&[&format!("$m {issues}")])[0].ends_with("|0"), "{issues}");
    }
    assert_eq!(copies(&["$m jan;jun", "$m 1/366", "$m 1-3,7-9+4-6"]), ["||", "1–366||9", "1–9||9"]);
    assert_eq!(copies(&["$k 1990 $m 501-866", "$k 1991 $m ,867-900"])[1], "867–900||0");
}

#[test]
fn what_another_part_holds_is_no_gap() {
    assert_eq!(copies(&["$k 2021 $m ,7-12", "$k 2021 $m 1-6"]), ["1–12||9"]);
    assert_eq!(copies(&["$k 2021 $m 1-3,10-12", "$k 2021 $m 4-8"]), ["1–8, 10–12|9|2"]);
    assert_eq!(copies(&["$k 2021 $m 1-6 $m ,8-12"]), ["1–6, 8–12|7|2"]);
}

#[test]
fn spaces_captions_and_zeros_make_no_other_volume() {
    let parts =
        [r"$d lP $j Let.\5 $k 2021 $m 1-6", r"$d lP{U+00A0} $j L.\ 05 $k 2021{U+0020} $m 7-12"];
    assert_eq!(copies(&parts), ["1–12||9"]);
}

#[test]
fn copies_are_told_apart() {
    for other in ["$d lS $m 6-12", "$g oagd $m 7-12", "$c 2 $m 7-12", "$m 6-12", "$f 2", "$m 7-"] {
        assert_eq!(copies(&["$k 2021 $m 1-6", &format!("$k 2021 {other}")]).len(), 2, "{other}");
    }
    assert_eq!(copies(&["$m 1-6", "$m ,8-12"]), ["1–6||9", "8–12|1–7|3"]);
}

#[test]
fn the_largest_numbers_do_not_overflow() {
    let last = u64::MAX;
    let fields = [format!("$k 1990 $m 0,{last}"), format!("$k 1990 $m ,{}", last - 1)];
    assert_eq!(
        copies(&[&fields[0], &fields[1]]),
        [format!("0, {}–{last}|1–{}|3", last - 1, last - 2)]
    );
}

#[test]
fn volumes_come_in_order_of_publication() {
    let order = |fields: &[&str]| {
        let record = serial(fields);
        let run = TitleRun::of(&record);
        let volumes = run.units()[0].volumes().iter();
        volumes.map(|volume| volume.designation().levels().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(order(&["$j X", "$j IX", "$j V"]), ["V", "IX", "X"]);
    assert_eq!(order(&["$j 1 $k 1995", "$j 40 $k [1994]"]), ["40", "1"]);
    assert_eq!(order(&["$j 10 $k 1992", "$j 9", "$j 8 $k 1990"]), ["8", "9", "10"]);
}

#[test]
fn years_are_read_as_people_write_them() {
    let read = ["1990.", "[1990]", "1990/91", "1999/00", "1990–1992", "jan. 90"]
        .map(|text| YearSpan::read(text).map(|years| years.to_string()).unwrap_or_default());
    assert_eq!(read, ["1990", "1990", "1990/1991", "1999/2000", "1990-1992", ""]);
}
