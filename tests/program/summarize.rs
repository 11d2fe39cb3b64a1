use crate::support::{Ran, comarc};

/// Also shows that a second run changes nothing.
fn summarize(fields: &[&str]) -> Ran {
    let ran = comarc("summarize --sigla 50300 --years -", fields.join("\n") + "\n");
    comarc("summarize --sigla 50300 --years -", &ran.out).prints(&ran.out);
    ran
}

#[test]
fn split_years_and_unordered_volumes_make_ranges() {
    let ran = summarize(&[
        "997 01 $k 1993/1994 $m 1-4",
        "997 01 $k 1990/1991 $m 1-4",
        "997 01 $k 1991/1992 $m 1-4",
    ])
    .shows("998 #1 $b 50300 $c 1 $g c9 $k 1990/1991-1991/1992 $k 1993/1994\n");
    comarc("check --deny-warnings -", ran.out).exits(0);
}

#[test]
fn copies_of_a_volume_complete_each_other_and_supplements_do_not_count() {
    summarize(&[
        "997 01 $k 1990 $m 1,3-4",
        "997 01 $k 1990 $m 1-2",
        "997 01 $k 1990 $g ts $h A $m 1,9",
        "997 01 $k 1991",
    ])
    .shows("998 #1 $b 50300 $c 2 $g c9 $k 1990-1991\n");
}

#[test]
fn new_subfields_take_their_place_among_typed_ones() {
    summarize(&["997 01 $k 1990 $m 1", "998 #1 $a 19920228 $b 50300 $e o $v a"])
        .shows("998 #1 $a 19920228 $b 50300 $c 1 $e o $g c9 $k 1990 $v a");
    summarize(&["997 01 $k 1990 $m 1", r"998 #1 $b 50300 $c 2/1 $g c2\r6"])
        .shows(r"$c 2/1 $g c2\r6 $k 1990")
        .says("$g c9");
}

#[test]
fn only_a_disagreement_with_the_volumes_is_reported() {
    let with = |typed: &str| {
        summarize(&[
            "997 01 $k 1990 $m 1-4",
            "997 01 $k 1992 $m 1-4",
            &format!("998 #1 $b 50300 {typed}"),
        ])
        .exits(0)
        .shows(typed)
    };
    with("$c 1 $g c9 $k 1950-1990 $k 1992-").hides("warning");
    with("$c 1 $g c2 $k 1950-1990 $k 1992-").says("differs");
    with("$c 1 $k 1950-1990").says("differs");
    with("$c 1 $k 1950-").says("differs");
    with("$c 3 $k 1990 $k 1992").says("typed as 3");
}

#[test]
fn an_unreadable_volume_leaves_the_years_alone() {
    summarize(&["997 01 $k 1990 $m 1", "997 01 $k s.a. $m 1"])
        .exits(0)
        .says("“s.a.”")
        .shows("998 #1 $b 50300 $c 1\n");
    summarize(&["997 01 $k 1990 $m 1-"])
        .exits(1)
        .says("left as they were")
        .shows("998 #1 $b 50300 $c 1\n");
}

#[test]
fn a_diff_only_shows() {
    comarc("summarize --sigla 50300 --diff -", "996 #1 $f 1\n998 ## $b 50300 $c 0\n\n996 #1 $f 2\n999 ## $a x")
        .prints("@@ -:1, record 1\n-998 ## $b 50300 $c 0\n+998 ## $b 50300 $c 1\n@@ -:4, record 2\n+998 ## $b 50300 $c 1");
}

#[test]
fn a_sigla_of_another_shape_is_refused() {
    comarc("summarize --sigla 503 -", "996 #1 $f 1").exits(2).prints("");
}

#[test]
fn a_count_that_is_no_plain_number_stays_with_a_notice() {
    summarize(&["996 #1 $f 1", "998 ## $b 50300 $c 2/0,0/0"])
        .exits(0)
        .shows("$c 2/0,0/0\n")
        .says("“2/0,0/0” is not a plain number");
}

#[test]
fn a_year_is_as_complete_as_its_best_copy_and_its_worst_volume() {
    let year = |fields: &[&str], code: &str| {
        let fields: Vec<_> = fields.iter().map(|field| format!("997 01 $k 1990 {field}")).collect();
        summarize(&fields.iter().map(String::as_str).collect::<Vec<_>>())
            .shows(&format!("$g c{code} $k 1990\n"));
    };
    year(&["$g c3 $m 1-2", "$m 1-12"], "9");
    year(&["$g c3 $m 1-2", "$m 3-12"], "3");
    year(&["$j 1 $m 1-6", "$j 2 $m jul,dec"], "0");
    year(&["$m 1,3", "$m 1-3 $q 8"], "2");
    year(&["$m 1+3", "$m 1;3"], "9");
}

#[test]
fn years_as_people_write_them_are_proposed_plainly() {
    summarize(&[
        "997 01 $k [1989/1990] $m 1",
        "997 01 $k 1990/91 $m 1",
        "997 01 $k 1990/1991 $m 2",
    ])
    .shows("$c 1 $g c9 $k 1989/1990-1990/1991\n");
}

#[test]
fn an_update_dates_only_a_summary_whose_years_change() {
    let update = "summarize --sigla 50300 --years --update --date 2026-12-24 -";
    let with = |years: &str| {
        format!(
            "997 21 $k 2005 $q 9\n997 21 $k 2006\n998 #1 $a 20100115 $b 50300 $c 1 $g c9 {years}"
        )
    };
    comarc(update, with("$k 1990-2006"))
        .exits(0)
        .shows("$a 20261224 $b 50300 $c 1 $g c9 $k 1990-2004 $k 2006")
        .hides("warning");
    comarc(update, with("$k 2006")).exits(0).prints(&with("$k 2006"));
    comarc("summarize --sigla 50300 -", with("$k 1990-2006")).exits(0).says("still offers 2005");
}

#[test]
fn an_update_needs_years_and_a_real_date() {
    for (flags, named) in [
        ("--update", "--years"),
        ("--years --date 2026-12-24", "--update"),
        ("--years --update --date 2026-02-30", "2026-02-30"),
    ] {
        comarc(&format!("summarize --sigla 50300 {flags} -"), "997 01 $k 2020")
            .exits(2)
            .says(named);
    }
}

#[test]
fn a_year_far_ahead_is_never_written_into_a_summary() {
    summarize(&["997 01 $k 2020", "997 01 $k 2921"]).exits(0).says("2921").shows("$b 50300 $c 1\n");
}
