//! Fields 853 to 868.

use crate::{coded, lines, losses, textual, values};

#[test]
fn a_numbering_is_written_with_the_punctuation_of_marc() {
    for (subfields, statement) in [
        (r"$j Let.\5 $k 1992 $m št.\1-3,5-6", "Let.5:št.1-3(1992),Let.5:št.5-6(1992)"),
        (r"$l Let.\3 $j knj.\2 $k 1991", "Let.3:knj.2(1991)"),
        (r"$j Band\3 $m Heft\1-2", "Band 3:Heft 1-2"),
        ("$k 1991", "1991"),
        ("$m 1-3+4+5-6", "1-6"),
        ("$m 1-3+6;8", "1-3,6;8"),
        ("$m 9-12+1-8", "9-12;1-8"),
        ("$m 1/2+3/4-7/8", "1/2-7/8"),
        ("$m 1-3+4/5+6-8", "1-4/5;6-8"),
        ("$m 1/2+3-4+5/6", "1/2-4;5/6"),
        (r"$m br.\1,3-6+jun+7/8+9-12", "br.1,br.3-6;br.jun;br.7/8-12"),
        ("$m 1+jun+4", "1;jun,4"),
        ("$m 1,jun+4", "1,jun;4"),
        ("$m jan,jun", "jan,jun"),
        ("$m [1]+[2]+[3]", "[1]-[3]"),
        (r"$k 1990 $m no.\5-10,13=20-25,28", "no.5-10=20-25(1990),no.13=28(1990)"),
        ("$m 1-18446744073709551615", "1-18446744073709551615"),
    ] {
        let conversion = textual(&format!("997 01 {subfields}"));
        assert_eq!(lines(&conversion, &["86"]), [format!("866 41 $8 0 $a {statement}")]);
        assert_eq!(conversion.diagnostics, []);
    }
}

#[test]
fn volumes_come_in_order_of_publication() {
    let conversion = textual("997 01 $k 1991 $m 7-9\n997 01 $k 1990\n997 01 $k 1991 $m 1-6");
    assert_eq!(values(&conversion, "866", 'a'), ["1990", "1-6(1991)", "7-9(1991)"]);
}

#[test]
fn each_change_of_captions_starts_a_new_pattern() {
    let conversion = coded(
        "997 01 $j Let.\\5 $k 1992 $m št.\\1-3,5;7+pril\n\
         997 01 $j 6 $k 1993 $m št.\\1-2=13-14\n\
         997 01 $j Let.\\7 $k 1994 $m št.\\1",
    );
    let expected = [
        "853 33 $8 1 $a Let. $b št. $i (year)",
        "853 33 $8 2 $a (*) $b št. $g (*) $i (year)",
        "853 33 $8 3 $a Let. $b št. $i (year)",
        "863 40 $8 1.1 $a 5 $b 1-3 $i 1992 $w g",
        "863 41 $8 1.2 $a 5 $b 5 $i 1992 $w n",
        "863 41 $8 1.3 $a 5 $b 7 $i 1992",
        "863 41 $8 1.4 $a 5 $b pril $i 1992",
        "863 40 $8 2.1 $a 6 $b 1-2 $g 13-14 $i 1993",
        "863 41 $8 3.1 $a 7 $b 1 $i 1994",
    ];
    assert_eq!(lines(&conversion, &["853", "86"]), expected);
}

#[test]
fn a_gap_between_parts_is_marked_and_what_another_part_holds_is_none() {
    let conversion = coded("997 21 $k 2021 $m ,8-12\n997 21 $k 2021 $m 1-6");
    let expected = ["863 40 $8 1.1 $a 1-6 $i 2021 $w g", "863 40 $8 1.2 $a 8-12 $i 2021"];
    assert_eq!(lines(&conversion, &["863"]), expected);
    assert!(!losses(&conversion).contains(&("leading-gap", 1)));

    let filled = textual("997 21 $k 2021 $m 1-3,7-9\n997 21 $k 2021 $m 4-6");
    assert_eq!(values(&filled, "866", 'a'), ["1-3(2021);7-9(2021)", "4-6(2021)"]);
}

#[test]
fn supplements_and_indexes_have_their_own_fields_and_an_index_no_ranges() {
    let fields = "997 01 $g ts $h Vrt $k 1990 $m 1-2\n997 01 $g td $h Kazalo $k 1990 $m 1-2";
    let expected = [r#"867 41 $8 0 $a "Vrt" 1-2(1990)"#, r#"868 41 $8 0 $a "Kazalo" 1-2(1990)"#];
    assert_eq!(lines(&textual(fields), &["86"]), expected);
    let expected = [
        "854 33 $8 1 $a (*) $i (year)",
        "855 ## $8 1 $a (*) $i (year)",
        "864 40 $8 1.1 $a 1-2 $i 1990 $o Vrt",
        "865 41 $8 1.1 $a 1 $i 1990 $o Kazalo",
        "865 41 $8 1.2 $a 2 $i 1990 $o Kazalo",
    ];
    assert_eq!(lines(&coded(fields), &["854", "855", "86"]), expected);
}

#[test]
fn what_cannot_be_coded_is_text_under_a_link_of_its_own() {
    let conversion = coded("997 01 $g td $h A $k 1990\n997 01 $g td $h B $k 1981-1990");
    let expected = ["865 41 $8 1.1 $i 1990 $o A", r#"868 41 $8 2 $a "B" 1981-1990"#];
    assert_eq!(lines(&conversion, &["86"]), expected);
}

#[test]
fn a_summary_gives_a_statement_for_each_general_data() {
    let summary = "998 #1 $b 50001 $g c2 $k 1950-1955 $k 1956-1960 $g c1 $k 1961 $k 1964/1965-";
    let expected = ["866 31 $8 0 $a 1950-1960", "866 31 $8 0 $a 1961,1964/1965-"];
    assert_eq!(lines(&textual(summary), &["86"]), expected);
    let expected = [
        "853 33 $8 1 $i (year)",
        "863 30 $8 1.1 $i 1950-1960",
        "863 31 $8 1.2 $i 1961 $w g",
        "863 30 $8 1.3 $i 1964/1965-",
    ];
    assert_eq!(lines(&coded(summary), &["853", "86"]), expected);
    assert_eq!(losses(&coded(summary)), [("full-completeness", 1), ("completeness-by-years", 1)]);
}

#[test]
fn what_a_statement_cannot_hold_is_counted() {
    let conversion = textual(r"997 11 $f 1 $m št.\,2(3.jan)_[3]_4-6=20-22,24-25#");
    let expected = "866 41 $8 0 $a št.2-6 $z št.2(3.jan); =20-22,24-25";
    assert_eq!(lines(&conversion, &["86"]), [expected]);
    let kinds = [
        "binding",
        "more-expected",
        "leading-gap",
        "issue-dates",
        "supplied-number",
        "alternative-numbering",
    ];
    assert_eq!(losses(&conversion), kinds.map(|kind| (kind, 1)));
}
