//! What is claimed, what is only inferred, and the chart of both.

use comarc::claims::{IssueState, chart};
use comarc::run::TitleRun;

use crate::serial;

/// Each claim as its sublocation, volume and year, and its missing, unexplained and inferred issues.
fn counted(fields: &[&str], count: Option<u64>) -> Vec<String> {
    let record = serial(fields);
    let run = TitleRun::of(&record);
    let claims = comarc::claims::claims(&run, count).into_iter().map(|claim| {
        let names = [claim.sublocation().map(str::to_owned), claim.volume(), claim.year()];
        let name = names.into_iter().flatten().collect::<Vec<_>>().join(" ");
        match claim.copy() {
            Some(_) => {
                format!("{name}: {}|{}|{}", claim.missing(), claim.unexplained(), claim.inferred())
            }
            None => name,
        }
    });
    claims.collect()
}

fn claims(fields: &[&str]) -> Vec<String> {
    counted(fields, None)
}

fn between_whole_years(fields: &[&str]) -> Vec<String> {
    claims(&[&["$k 2020 $m 1-12", "$k 2022 $m 1-12"], fields].concat())
}

const NOTHING: [&str; 0] = [];

#[test]
fn both_ends_of_a_volume_are_inferred_from_both_sides() {
    assert_eq!(between_whole_years(&["$k 2021 $m 3-4,6+8-10"]), ["2021: 5|7|1–2, 11–12"]);
    assert_eq!(between_whole_years(&["$k 2021 $m ;3-10#"]), NOTHING);
    assert_eq!(between_whole_years(&["$k 2021 $m ,3-12"]), ["2021: 1–2||"]);
    assert_eq!(claims(&["$k 2020 $m 1-12", "$k 2021 $m 3-10"]), NOTHING);
    assert_eq!(claims(&["$k 2020 $m 1-12", "$k 2021 $m 1-6", "$k 2022 $m 1-10"]), NOTHING);
}

#[test]
fn nothing_is_inferred_that_another_copy_may_hold() {
    for other in ["$m 1-12", "$f 1", "$m 7-", "$g oagd $m 7-12"] {
        let other = format!("$k 2021 {other}");
        assert_eq!(between_whole_years(&["$k 2021 $m 1-6", &other]), NOTHING, "{other}");
    }
    assert_eq!(between_whole_years(&["$k 2021 $m 1-6", "$k 2021 $m 1-9"]), ["2021: ||10–12"]);
    assert_eq!(between_whole_years(&["$k 2021 $m 3/2021"]), NOTHING);
}

#[test]
fn what_another_copy_knows_as_unpublished_is_not_claimed() {
    assert_eq!(
        claims(&["$d lP $k 2021 $m 1-5;7-12", "$d lS $k 2021 $m 1-5+8-12"]),
        ["S 2021: |7|"]
    );
}

#[test]
fn a_gap_without_numbers_is_still_a_claim() {
    assert_eq!(claims(&["$k 2021 $m jan,jun"]), ["2021: ||"]);
}

#[test]
fn a_count_gives_the_last_issues_however_they_are_numbered() {
    let twelve = |fields| counted(fields, Some(12));
    assert_eq!(twelve(&["$k 2020 $m 1-4", "$k 2021 $m 7-12", "$k 2022 $m 2#"]), ["2020: ||5–12"]);
    assert_eq!(
        twelve(&["$k 2020 $m 1-10", "$k 2021 $m 14-22", "$k 2022 $m 25-36"]),
        ["2020: ||11–12", "2021: ||13, 23–24"]
    );
    assert_eq!(twelve(&["$k 2021 $m 505-510", "$g ts $h A $k 2021 $m 1"]), ["2021: ||511–516"]);
    assert_eq!(twelve(&["$k 2021 $m 500-510"]), NOTHING);
}

#[test]
fn a_jump_in_running_numbers_counts_only_between_volumes_that_follow_each_other() {
    assert_eq!(claims(&["$k 1985 $m 501-866", "$k 1986 $m 870-900"]), ["1986: ||867–869"]);
    assert_eq!(claims(&["$k 1985 $m 501-866", "$k 1986 $m ;870-900"]), NOTHING);
    assert_eq!(claims(&["$k 1985 $m 501-866", "$k 1987 $m 1200-1300"]), ["1986"]);
    assert_eq!(claims(&["$k 1985 $m 501-866", "$k 1986", "$k 1987 $m 1200-1300"]), NOTHING);
}

#[test]
fn a_volume_that_goes_on_into_the_next_year_lacks_only_what_lies_between() {
    let with = |issues: &str, count| {
        let later = format!("$j 2 $k 1992 $m {issues}");
        counted(
            &["$j 1 $k 1990 $m 1-12", "$j 2 $k 1991 $m 1-6", &later, "$j 3 $k 1993 $m 1-12"],
            count,
        )
    };
    assert_eq!(with("7-12", None), NOTHING);
    assert_eq!(with(",8-12", None), ["2 1992: 7||"]);
    assert_eq!(with("9-10", Some(12)), ["2 1992: ||7–8, 11–12"]);
}

#[test]
fn whole_volumes_are_named_as_their_neighbours_are() {
    assert_eq!(claims(&["$k 1990/91", "$k 1993/1994"]), ["1991/1992", "1992/1993"]);
    assert_eq!(claims(&[r"$j Vol.\VIII $k 1990", r"$j Vol.\X $k 1999"]), ["Vol. IX"]);
    assert_eq!(claims(&[r"$l Let.\3 $j knj.\1", r"$l Let.\3 $j knj.\3"]), ["Let. 3, knj. 2"]);
    assert_eq!(claims(&["$j 1", "$j 99999999999"]), ["2–99999999998"]);
    assert_eq!(claims(&["$k 1990", "$k 1991 $q 8", "$k 1992"]), ["1991"]);
}

#[test]
fn no_volume_is_inferred_that_is_held_or_never_appeared() {
    let runs: [&[&str]; 6] = [
        &["$j 2 $k 1940", "$j 3 $k 1946"],
        &["$j 2/3 $k 1990", "$j 4 $k 1992"],
        &["$j 2 $k 1990", "$k 1991", "$j 4 $k 1992"],
        &["$j 2 $k 1990", "$j 4 $k 1991", "$j 3 $k 1999"],
        &["$k 1990-1995", "$k 1991", "$k 1996"],
        &["$g ts $h A $k 1990", "$g ts $h A $k 1995"],
    ];
    for fields in runs {
        assert_eq!(claims(fields), NOTHING, "{fields:?}");
    }
}

#[test]
fn each_sublocation_is_judged_apart() {
    let fields = ["$d lP $k 2020 $m 1-12", "$d lS $k 2021 $m 1-10", "$d lP $k 2022 $m 1-12"];
    assert_eq!(claims(&fields), ["P 2021"]);
}

#[test]
fn a_chart_has_each_issue_once_and_each_binding() {
    let record =
        serial(&["$f 1 $k 2021 $m 1-2;4+5+jun", "$f 2 $k 2021 $m 7,9-10", "$k 2023 $m 1-"]);
    let lines = chart(&TitleRun::of(&record), Some(12));
    let cells = lines[0].stretches.iter().flat_map(|it| (it.first..=it.last).map(|_| it.state));
    let cells = cells.map(|state| match state {
        IssueState::Held => 'h',
        IssueState::Missing => 'm',
        IssueState::Unexplained => '?',
        IssueState::Inferred => 'i',
        _ => '-',
    });
    assert_eq!(cells.collect::<String>(), "hh-hh?hmhhii");
    assert_eq!(lines[0].bound, [(1, 4), (7, 10)]);
    assert_eq!(lines[0].names, ["jun"]);
    assert_eq!(lines[0].inventory_numbers, ["1", "2"]);
    assert!(lines[1].whole_volume && lines[2].unreadable);
}
