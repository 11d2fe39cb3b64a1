use crate::support::comarc;

#[test]
fn nothing_local_leaks_from_a_malformed_field() {
    let input = "200 1# $a A\n997 x1 $m local\n998 #1 $b 50300 $g c9 local $k 1990 $g c1\\plocal\\c2 $k 1991 \
        $g local $k 1992 $m 1<<local>> $n a<<local $D local $r local";
    comarc("shared -", input)
        .hides("local")
        .prints("200 1# $a A\n998 #1 $b 50300 $k 1990 $g c1 $k 1991 $g c0 $k 1992 $m 1 $n a");
}

#[test]
fn general_data_with_no_years_under_it_needs_no_stand_in() {
    comarc("shared -", "998 #1 $b 50300 $g c1 $k 1990 $g r6")
        .prints("998 #1 $b 50300 $g c1 $k 1990");
}

#[test]
fn a_typed_subscription_mark_stays_and_none_is_invented() {
    comarc(
        "shared --subscribed-mark o --year 1990 -",
        "998 #1 $e x $k 1990\n998 #1 $k 1989/1990\n998 #1 $k 1990 $k 1980",
    )
    .prints("998 #1 $e x $k 1990\n998 #1 $e o $k 1989/1990\n998 #1 $k 1990 $k 1980");
    comarc("shared -", "998 #1 $k 1990-").prints("998 #1 $k 1990-");
    comarc("shared --subscribed-mark o -", "998 #1 $k 1990-").prints("998 #1 $e o $k 1990-");
}

#[test]
fn a_record_that_is_all_local_is_not_dropped_in_silence() {
    comarc("shared -", "996 #1 $f 1").prints("").says("record 1");
}

#[test]
fn years_do_not_make_a_monographs_summary_a_serials() {
    comarc("shared --subscribed-mark o -", "001 ## $c m\n998 ## $b 50300 $c 1 $k 1990- $3 EUR 5")
        .prints("001 ## $c m\n998 ## $b 50300 $c 1");
}

#[test]
fn a_note_whose_opening_is_mistyped_is_not_shared() {
    comarc("shared -", "998 #1 $b 50300 $k 1990 $m 1<secret>>").hides("secret").says("not shared");
}
