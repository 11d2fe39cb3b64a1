//! Which records there are, and their leaders, fixed fields, locations and items.

use comarc::codes::Severity;
use comarc::marc21::{Converter, Loss};

use crate::{convert_with, converter, lines, losses, textual, values};

/// Leader/06 and 17 to 18, and 008 from 06 to 25, of each record.
fn fixed(fields: &str) -> Vec<String> {
    let of_record = |record: &comarc::record::Record| {
        let leader = record.leader().unwrap();
        let general = record.fields().find(|it| it.tag() == "008").unwrap().value().unwrap();
        assert_eq!((leader.len(), general.len()), (24, 32));
        format!("{}{} {}", &leader[6..7], &leader[17..19], &general[6..26]).replace(' ', "#")
    };
    textual(fields).records.iter().map(of_record).collect()
}

#[test]
fn a_book_is_one_record_with_one_item() {
    let conversion = textual(
        r"996 #2 $c 2 $d lP\iR\u51\aVIDAV Ivan\5Uvod\da $f 019960456 $g oar $o 19960102 $p 4 $q 6 $v c $2 mk $3 EUR 5",
    );
    let expected = "LDR 00000nx  a22000002i 4500\n\
        001 7-50001-1\n004 7\n007 ta\n008 2612232g    0   4001uu   0261223\n\
        852 8# $a 50001 $b P $k R $h 51 $i VIDAV Ivan Uvod $m a\n\
        876 ## $a 019960456 $p 019960456 $d 19960102 $e mk $c EUR 5 $h 4 $j 6 $t 2";
    assert_eq!(conversion.records, [expected.parse().unwrap()]);
    assert_eq!(losses(&conversion), []);
}

#[test]
fn the_fixed_positions_follow_the_fields() {
    for (fields, expected) in [
        ("996 #1 $v a\n996 #1 $v a", "x2n#2p####0###4002uu###1"),
        ("996 #1 $v a\n996 #1 $v b", "x2n#2u####0###4002uu###1"),
        ("996 #1 $c #1#1#1/2## $f 1\n996 #1 $c #1#1#2/2## $f 2", "v2i#2u####0###0001uu###0"),
        (r"997 01 $g c9\p5\r6 $k 1990 $v d", "y4n#1l####6###1001uu###0"),
        ("997 01 $g c1 $k 1990\n997 01 $g c3 $k 1991", "y4n#0u####8###3001uu###0"),
        ("997 01 $k 1990 $m 1-6\n997 01 $k 1990 $m 7-9", "y4n#0u####8###0001uu###0"),
        ("997 01 $k 1990 $m 1-6\n997 01 $k 1990 $m 6-9", "y4n#0u####8###0002uu###1"),
        ("997 01 $k 1990\n997 01 $g ts\\r5 $h A $k 1990", "y4n#0u####8###0001uu###0"),
        ("997 01 $k 1990\n997 01 $g r5 $k 1991", "y4n#0u####0###0001uu###0"),
        ("997 01 $k 1990\n998 #1 $b 50001 $c 3 $g c2 $k 1980- $v b", "ymn#4e####8###2001uu###0"),
        ("998 #1 $b 40001 $c 3 $k 1980", "y3n#0u####8###0003uu###1"),
        ("998 ## $b 40001 $c 0", "x2n#2u####0###4|||uu###0"),
        ("998 ## $b 40001 $c 2/0,0", "x2n#2u####0###4|||uu###0"),
    ] {
        assert_eq!(fixed(fields), [expected], "{fields}");
    }
    let reported = textual("998 #1 $a 19920228 $b 40001 $k 1990");
    assert_eq!(lines(&reported, &["008"]), ["008 2612230u    8   0|||uu   0920228"]);
}

#[test]
fn a_record_is_for_one_institution_location_and_form() {
    let conversion = textual(
        "998 ## $b 40001\n996 #1 $d lP\\n1\\da $f 1\n996 #1 $d lS\\n1 $f 2\n\
         996 #1 $d lP\\n1\\db $f 3\n996 #1 $d lP\\n1 $f 4 $g oraa\n996 #1 $d II 12 $f 5\n\
         996 #1 $d lX $f 6 $q 9",
    );
    let expected = [
        "001 7-50001-1",
        "852 8# $a 50001 $b P $h 1",
        "876 ## $a 1 $p 1 $z a",
        "876 ## $a 3 $p 3 $z b",
        "001 7-50001-2",
        "852 8# $a 50001 $b S $h 1",
        "876 ## $a 2 $p 2",
        "001 7-50001-3",
        "007 zz",
        "852 8# $a 50001 $b P $h 1",
        "876 ## $a 4 $p 4",
        "001 7-50001-4",
        "852 8# $a 50001 $h II 12",
        "876 ## $a 5 $p 5",
        "001 7-40001-1",
        "852 ## $a 40001",
    ];
    assert_eq!(lines(&conversion, &["001", "007", "852", "876"]), expected);
    assert_eq!(losses(&conversion), [("not-held", 1), ("form-without-code", 1)]);
}

#[test]
fn the_summarys_years_go_to_the_records_of_their_form() {
    let volumes = "997 01 $d lP $k 1990\n997 01 $d lM $g oagd $k 1900";
    let by_form = textual(&format!("{volumes}\n998 #1 $b 50001 $k 1950- $g oagd $k 1900-1949"));
    assert_eq!(values(&by_form, "866", 'a'), ["1990", "1950-", "1900", "1900-1949"]);

    let for_all = textual(&format!("{volumes}\n998 #1 $b 50001 $k 1900-"));
    assert_eq!(values(&for_all, "866", 'a'), ["1990", "1900-", "1900", "1900-"]);
    assert!(losses(&for_all).contains(&("years-by-location", 1)));

    let inherited = textual("997 01 $k 1990\n998 #1 $b 50001 $g oar $k 1950-");
    assert_eq!(lines(&inherited, &["001", "007"]), ["001 7-50001-1", "007 ta"]);

    let alone = textual("997 01 $k 1990\n998 #1 $b 50001 $k 1950- $g oagd $k 1900-1949");
    assert_eq!(lines(&alone, &["001", "007"])[1..], ["001 7-50001-2", "007 hd ||||||||||"]);
}

#[test]
fn each_loanable_unit_is_an_item_and_the_price_stands_once() {
    let conversion =
        textual(r"997 11 $f 20 $k 1980 $m br.\1,3-6_jun+7/8_9-12<moker> $3 EUR 9 $p 4");
    let expected = [
        "876 ## $a 20-1 $3 br.1(1980),br.3-6(1980);br.jun(1980) $c EUR 9 $h 4",
        "876 ## $a 20-2 $3 br.7/8-12(1980) $h 4 $z moker",
    ];
    assert_eq!(lines(&conversion, &["87"]), expected);
    let loose = textual("997 01 $f 20 $g ts $h A $m 1/2-5/6");
    assert_eq!(values(&loose, "877", '3'), [r#""A" 1/2"#, r#""A" 3/4"#, r#""A" 5/6"#]);
}

#[test]
fn billions_of_loose_issues_are_one_item_and_an_error() {
    let conversion = textual("997 01 $f 20 $m 1-9000000000");
    assert_eq!(values(&conversion, "876", 'a'), ["20"]);
    assert_eq!(values(&conversion, "866", 'a'), ["1-9000000000"]);
    assert_eq!(conversion.diagnostics[0].severity(), Severity::Error);
}

#[test]
fn holdings_need_an_id_and_a_library_a_sigla() {
    let conversion = converter().convert(&"996 #1 $f 1".parse().unwrap());
    assert_eq!(conversion.records, []);
    assert_eq!(conversion.diagnostics[0].severity(), Severity::Error);
    assert_eq!(converter().convert(&"200 ## $a A".parse().unwrap()).diagnostics, []);
    assert!(Converter::new("5000", "20261223".parse().unwrap()).is_err());
}

#[test]
fn a_default_location_stands_wherever_the_shelf_mark_has_none() {
    let fields = "996 #1 $d n1 $f 1\n996 #1 $d lP\\n1 $f 2\n996 #1 $d lS $f 3\n998 ## $b 40001";
    let conversion = convert_with(&mut converter().with_default_location("P"), fields);
    let expected = ["852 8# $a 50001 $b P $h 1", "852 ## $a 50001 $b S", "852 ## $a 40001 $b P"];
    assert_eq!(lines(&conversion, &["852"]), expected);
}

#[test]
fn on_request_what_is_not_held_is_an_item_with_its_status_and_in_no_statement() {
    let fields = "997 21 $d lX $f 1 $k 1989 $m 1-4 $q 9\n\
        997 21 $d lP $f 2 $k 1990 $m 1-2,4<moker> $q 8 $t 20260315\n\
        997 21 $d lP $f 3 $k 1991 $m 1-4\n\
        997 21 $d lP $k 1992 $q 1\n\
        998 #1 $b 50001 $k 1991";
    let conversion = convert_with(&mut converter().coded(true).with_not_held(true), fields);
    let expected = [
        "001 7-50001-1",
        "852 ## $a 50001 $b P",
        "863 40 $8 1.1 $a 1-4 $i 1991",
        "863 31 $8 2.1 $i 1991",
        "876 ## $8 1.1 $a 3 $3 1-4(1991) $p 3",
        "876 ## $a 2 $3 1-2(1990),4(1990) $p 2 $j 8 $z moker $x 997t: 20260315",
        "001 7-50001-2",
        "852 ## $a 50001 $b X",
        "876 ## $a 1 $3 1-4(1989) $p 1 $j 9",
    ];
    assert_eq!(lines(&conversion, &["001", "852", "86", "87"]), expected);
    assert_eq!(conversion.losses.count(Loss::NotHeld), 1, "the field with no inventory number");
    let copies: Vec<_> =
        lines(&conversion, &["008"]).iter().map(|it| it[21..24].to_owned()).collect();
    assert_eq!(copies, ["001", "|||"]);
}

#[test]
fn a_field_with_no_form_has_that_of_the_bibliographic_record() {
    let printed = "001 ## $b a\n996 #1 $f 1\n996 #1 $f 2 $g oagd\n998 ## $b 40001";
    let conversion = textual(printed);
    assert_eq!(lines(&conversion, &["007"]), ["007 ta", "007 hd ||||||||||", "007 ta"]);
    assert_eq!(conversion.forms_from_record, 2);

    let also_stated = textual("001 ## $b a\n996 #1 $f 1\n996 #1 $f 2 $g oar");
    assert_eq!((also_stated.records.len(), also_stated.forms_from_record), (1, 0));
}

#[test]
fn a_record_that_no_carrier_holds_is_left_out_and_the_titles_others_are_written() {
    let long_title = "y".repeat(8000);
    for mut converter in [converter(), converter().coded(true)] {
        let fields = format!("997 01 $d lP $f 1 $m 1-9999 $h {long_title}\n997 01 $d lS $f 2 $m 1");
        let conversion = convert_with(&mut converter, &fields);
        assert_eq!(values(&conversion, "852", 'b'), ["S"]);
        assert_eq!(conversion.too_long, 1);
        assert_eq!(conversion.diagnostics[0].severity(), Severity::Error);
    }
}

#[test]
fn a_statement_that_repeats_a_long_volume_is_given_up_too() {
    let issues: Vec<_> = (1..6000).map(|number| (2 * number).to_string()).collect();
    let conversion = textual(&format!("997 21 $j {} $m {}", "y".repeat(8000), issues.join(",")));
    assert_eq!((conversion.records.len(), conversion.too_long), (0, 1));
}
