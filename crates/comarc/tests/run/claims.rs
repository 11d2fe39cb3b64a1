//! What is claimed, what is only inferred, and the chart of both.

use comarc::claims::{IssueState, chart};
use comarc::run::{RunOptions, TitleRun};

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
    assert_eq!(between_whole_years(&["$k 2021 $m ;3-12"]), NOTHING);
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
    let quarterly = ["$k 1990 $m 33-36", "$k 1991 $m 37-39", "$k 1992 $m 42-44"];
    assert_eq!(claims(&quarterly), ["1991: ||40", "1992: ||41"]);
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
    assert_eq!(claims(&[r"$l Let.\3 $j 2 $k 1991", r"$l Let.\5 $j 1 $k 1993"]), ["Let. 4 1992"]);
    assert_eq!(claims(&["$k 2010", "$k 2012", "$k 2016", "$k 2018"]), ["2014"]);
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
fn sublocations_with_no_issue_in_common_are_one_branch() {
    let fields = ["$d lP $k 2020 $m 1-12", "$d lS $k 2021 $m 1-10", "$d lP $k 2022 $m 1-12"];
    assert_eq!(claims(&fields), ["S 2021: ||11–12"]);
    assert_eq!(
        claims(&[&fields[..], &["$d lS $k 2020 $m 1-12"]].concat()),
        ["P 2021", "S 2021: ||11–12"]
    );
    assert_eq!(claims(&["$d lS $k 2020 $m 1-6", "$d lČ $k 2020 $m 8-12"]), ["S 2020: |7|"]);
    // The bound copy replaced the loose issues.
    assert_eq!(claims(&["$d lS $k 2020 $m 1-12", "$d lČ $k 2020 $m 1-12 $q 9"]), NOTHING);
}

#[test]
fn another_branch_counts_where_this_one_holds_half_or_volumes_on_both_sides() {
    let beside_a_whole_year =
        |fields: &[&str]| claims(&[&["$d lP $k 2021 $m 1-12"], fields].concat());
    assert_eq!(beside_a_whole_year(&["$d lF $k 2021 $m 1-6"]), ["F 2021: ||7–12"]);
    assert_eq!(beside_a_whole_year(&["$d lF $k 2021 $m 1-5"]), NOTHING);
    assert_eq!(beside_a_whole_year(&["$d lF $k 2021 $m 1-9#"]), NOTHING);
    let with_both_sides = ["$d lF $k 2020", "$d lF $k 2021 $m 1-5", "$d lF $k 2022"];
    assert_eq!(beside_a_whole_year(&with_both_sides), ["F 2021: ||6–12"]);
}

#[test]
fn a_mark_of_more_issues_is_left_over_once_a_later_volume_arrives() {
    assert_eq!(between_whole_years(&["$k 2021 $m 1-3#"]), ["2021: ||4–12"]);
    let after_two_years =
        |fields: &[&str]| claims(&[&["$k 2023 $m 1-12", "$k 2024 $m 1-12"], fields].concat());
    assert_eq!(after_two_years(&["$k 2025 $m 1-9", "$k 2026 $m 1#"]), ["2025: ||10–12"]);
    assert_eq!(after_two_years(&["$k 2025 $m 1-9"]), NOTHING);
    assert_eq!(after_two_years(&["$k 2025 $m 1-9#", "$k 2026 $q 1"]), ["2026"]);
}

#[test]
fn the_ends_of_a_weekly_may_differ_by_a_twentieth() {
    let weekly = |last: u64| {
        claims(&["$k 2020 $m 1-53", &format!("$k 2021 $m 1-{last}"), "$k 2022 $m 1-52"])
    };
    assert_eq!(weekly(49), ["2021: ||50–52"]);
    assert_eq!(weekly(50), NOTHING);
    assert_eq!(weekly(40), ["2021: ||41–52"]);
}

#[test]
fn nothing_is_inferred_of_a_complete_volume_or_of_one_kept_for_a_time() {
    for fields in ["$g c9 $m 3-10", "$g r6 $m 3-10", "$g r3 $m ,12"] {
        assert_eq!(between_whole_years(&[&format!("$k 2021 {fields}")]), NOTHING, "{fields}");
    }
    assert_eq!(between_whole_years(&["$k 2021 $g r6 $m ,9,11-12"]), ["2021: 10||"]);
    assert_eq!(claims(&["$k 2010 $m 1-12", "$k 2020 $g r6 $m 1-12"]), NOTHING);
}

#[test]
fn reels_are_no_issues() {
    assert_eq!(between_whole_years(&[r"$k 2021 $g tra\oagd $m kol.\1,3"]), NOTHING);
    assert_eq!(between_whole_years(&[r"$k 2021 $g oagd $m 1,3-12"]), ["2021: 2||"]);
    let beside_print = [r"$k 2021 $g oagd $m kol.\1-2", "$k 2021 $m 3-12"];
    assert_eq!(between_whole_years(&beside_print), ["2021: ||1–2"]);
}

#[test]
fn a_special_issue_fills_a_gap_unless_it_has_a_numbering_of_its_own() {
    let with = |issues: &str, special: &str| {
        between_whole_years(&[
            &format!("$k 2021 $m {issues}"),
            &format!("$g ts $h A $k 2021 $m {special}"),
        ])
    };
    assert_eq!(with("1-7+9-12", "8"), NOTHING);
    assert_eq!(with("1-11", "12"), NOTHING);
    assert_eq!(with("1-7,9-12", "8"), ["2021: 8||"]);
    assert_eq!(with("1-7+9-12", "7-8"), ["2021: |8|"]);
}

#[test]
fn what_is_not_held_shows_what_was_published_and_is_owed_only_if_wanted() {
    let owed = |fields: &[&str]| {
        let record = serial(fields);
        let run = TitleRun::of(&record);
        let [claim] = &comarc::claims::claims(&run, None)[..] else { panic!("{fields:?}") };
        let owed = claim.owed().map(|owed| owed.certain.to_string());
        format!("{}|{}|{owed:?}", claim.not_held(), claim.status().unwrap().code())
    };
    assert_eq!(owed(&["$k 1994 $m 1-6", "$k 1994 $m 7-12 $q 8"]), "7–12|8|None");
    assert_eq!(owed(&["$k 1994 $m 1-4,6-12", "$k 1994 $m 5 $q 1"]), "5|1|None");
    assert_eq!(owed(&["$k 1994 $m 1-6", "$k 1994 $m 7-12 $q -"]), r#"7–12|-|Some("7–12")"#);
    assert_eq!(owed(&["$k 1994 $m 1-12 $q 8"]), "1–12|8|None");
    assert_eq!(
        claims(&["$k 1980 $q 9", "$k 1990", "$k 1991 $q 9", "$k 1992", "$k 1999 $q 9"]),
        ["1991"]
    );
}

#[test]
fn a_slip_gives_rise_to_no_inference() {
    assert_eq!(claims(&["$j 10 $k 1990", "$j 21 $k 1991", "$j 12 $k 1992"]), NOTHING);
    assert_eq!(claims(&["$j 10 $k 1990", "$j 21 $k 1991", "$j 13 $k 1993"]), ["12 1992"]);
    assert_eq!(claims(&["$k 2024", "$k 2O25", "$k 2026"]), NOTHING);
    let record = serial(&["$k 2025", "$k 2062"]);
    let run = TitleRun::of_with(&record, RunOptions::new().with_current_year(Some(2026)));
    assert_eq!(comarc::claims::claims(&run, None).len(), 0);
}

#[test]
fn a_count_that_no_finished_volume_has_is_contradicted() {
    let contradicts = |fields: &[&str]| {
        let options = RunOptions::new().with_issues_per_volume(Some(12));
        TitleRun::of_with(&serial(fields), options).contradicts_issues_per_volume()
    };
    assert!(contradicts(&["$k 2020 $m 1-4", "$k 2021 $m 1-4"]));
    assert!(contradicts(&["$k 2020 $m 1-24", "$k 2021 $m 1-23"]));
    assert!(!contradicts(&["$k 2020 $m 1-4", "$k 2021 $m 1-12"]));
    assert!(!contradicts(&["$k 2020 $m 13-24", "$k 2021 $m 25-30"]));
    assert!(!contradicts(&["$k 2020 $m 1-10", "$k 2021 $m 1-4#"]));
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
