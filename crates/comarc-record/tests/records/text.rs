use comarc_record::{Cause, Chunk, Encoding, Reader, Record, TagFilter};

use crate::support::{encode, id, outline, read, sound};

/// The input in the form that is written.
fn rewritten(input: &str) -> String {
    sound(input).iter().map(Record::to_string).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn every_way_to_write_a_field_gives_the_same_field() {
    for input in [
        r"997 01 $j Let.\5 $k 1992 $m št.\1-7+[8]+9",
        r"997 01$jLet.\5$k1992$mšt.\1-7+[8]+9",
        r"99701$jLet.\5$k1992$mšt.\1-7+[8]+9",
        r"  997 0 1 $j Let.\5$k 1992   $mšt.\1-7+[8]+9",
        "997\t01\t$j Let.\\5  $k\t1992 $m št.\\1-7+[8]+9 \r",
        "\u{FEFF}997\u{A0}01\u{A0}$j\u{A0}Let.\\5\u{A0}$k 1992 $m št.\\1-7+[8]+9\u{A0}\n\u{1A}",
        r"=997  01$jLet.\5$k1992$mšt.\1-7+[8]+9",
        r"997 01 [j]Let.\5  [k]1992  [m]št.\1-7+[8]+9",
        r"99701[j]Let.\5 [k]1992 [m]št.\1-7+[8]+9",
        r"997 01 jLet.\5 k1992 mšt.\1-7+[8]+9",
        "99701 [j]Let.\\5\n      [k]1992\n\t[m]št.\\1-7+[8]+9",
    ] {
        assert_eq!(rewritten(input), r"997 01 $j Let.\5 $k 1992 $m št.\1-7+[8]+9", "{input:?}");
    }
}

#[test]
fn blank_indicators_have_many_signs_and_places() {
    for (indicators, inputs) in [
        (
            "#2",
            &["996 #2 $f 1", "996 _2 $f 1", "996  2 $f 1", "996 □2 f1", "996 ⊔2 f1", "996  2 f1"][..],
        ),
        ("#2", &[r"=996  \2$f1", "=996   2$f1", "996 2[f]1", "996 2 [f]1", "996\t\t2\t$f 1"]),
        ("2#", &["996 2# $f 1", "996 2  $f 1", "996 2 $f 1", "9962 [f]1", "=996  2 $f1"]),
        ("##", &["996 ## $f 1", "996    $f 1", "996 $f 1", r"=996  \\$f1", "996  [f]1"]),
    ] {
        for input in inputs {
            assert_eq!(rewritten(input), format!("996 {indicators} $f 1"), "{input:?}");
        }
    }
    assert_eq!(rewritten("99701  [f]1\n996 2  [f]2"), "997 01 $f 1\n996 #2 $f 2");
}

#[test]
fn a_backslash_is_a_blank_only_in_the_leader_control_fields_and_indicators() {
    let records =
        sound("=LDR  00000nam\\\\2200000\\\\\\450\\\n=008  a\\b\\\n=998  \\1$g\\c9$3 {dollar}5 ");
    assert_eq!(records[0].leader(), Some("00000nam  2200000   450 "));
    let fields: Vec<_> = records[0].fields().collect();
    assert_eq!(fields[0].value(), Some("a b "));
    assert_eq!((fields[1].subfield('g'), fields[1].subfield('3')), (Some("\\c9"), Some(" $5 ")));
}

#[test]
fn the_line_form_of_yaz_keeps_spaces_and_dollar_signs() {
    let input = "(a warning)\n00914naa  2200337   450 \n001 a1\n100 _  $a   19 $b  $c US$5 \n\n";
    let records = sound(input);
    let field = records[0].fields().nth(1).unwrap();
    assert_eq!(field.indicators(), Some(['_', ' ']));
    assert_eq!(
        field.subfields().map(|subfield| subfield.value).collect::<Vec<_>>(),
        ["  19", "", "US$5 "]
    );
    assert_eq!((records.len(), records[0].id()), (1, Some("a1")));
}

#[test]
fn padded_lines_of_a_program_are_trimmed_like_typed_ones() {
    for input in [
        "00914naa  2200337   450   \n996  1 $f 1  ",
        "=LDR  00914naa  2200337   450   \n=996  \\1$f1  ",
    ] {
        assert_eq!(rewritten(input), "LDR 00914naa  2200337   450{U+0020}\n996 #1 $f 1");
    }
}

#[test]
fn a_header_starts_a_record_and_gives_its_id() {
    let input = "Izpis zaloge\n2026\n\n1. ID=12 LN=3 V4\n\n99701 [f]1\nID=13\n000  [x]13\nZapis ID=14\n996 #1 $n ID=5";
    assert_eq!(
        rewritten(input),
        "000 ## $x 12\n997 01 $f 1\n\n000 ## $x 13\n\n000 ## $x 14\n996 #1 $n ID=5"
    );
}

#[test]
fn a_continued_value_is_joined_with_one_space() {
    assert_eq!(
        rewritten("997 01 $h Moj  \r\n    mali\r\n    100 let $k 1990\r\n   996 #1 $f 1"),
        "997 01 $h Moj mali 100 let $k 1990\n996 #1 $f 1"
    );
}

#[test]
fn lines_are_counted_with_any_line_end() {
    for end in ["\n", "\r\n", "\r", "\r\r\n"] {
        let records = sound(
            ["Title", "", "001 1", "# a comment", "996 #1 $f 1", "", " ", "-----", "001 2", ""]
                .join(end),
        );
        let lines = |record: &Record| record.fields().map(|field| field.line().unwrap()).collect();
        assert_eq!(
            records.iter().map(lines).collect::<Vec<Vec<_>>>(),
            [vec![3, 5], vec![9]],
            "{end:?}"
        );
    }
}

#[test]
fn a_note_holds_its_words_together_among_glued_codes() {
    assert_eq!(
        rewritten(r"997 01 mšt.\1<<Rekl. za št. 5>> k1980 hVrt"),
        r"997 01 $m št.\1<<Rekl. za št. 5>> $k 1980 $h Vrt"
    );
}

#[test]
fn ambiguous_glued_codes_are_refused_with_the_dollar_form() {
    let suggestion = r"997 01 $k 1990 $h Moj mali vrt $m št.\1".into();
    assert_eq!(
        outline(r"997 01 k1990 hMoj mali vrt mšt.\1"),
        [Err(Cause::AmbiguousCodes { code: 'h', suggestion })]
    );
    assert!(matches!(
        outline("200 1# aZgodba enega")[..],
        [Err(Cause::AmbiguousCodes { code: 'a', .. })]
    ));
}

#[test]
fn a_faulty_line_loses_its_own_record_and_is_named() {
    let results = read("001 1\n\n001 2\n99 $f\n996 #1 $f 1\n\n001 3");
    let damage = results[1].as_ref().unwrap_err();
    assert_eq!(
        (damage.position().line(), damage.cause()),
        (Some(4), &Cause::NotAField { line: "99 $f".into() })
    );
    assert_eq!(results.iter().map(Result::is_ok).collect::<Vec<_>>(), [true, false, true]);
}

#[test]
fn a_faulty_first_line_is_damage_and_no_title() {
    for line in [
        "99 $f",
        "996 f019960456",
        "997 011 $m 1",
        "9 [f]1",
        "$f 1",
        "996 #1 Abc",
        "996; 01; $f 1",
        r"97 01 jLet.\5 k1992",
        "9997 01 k1992",
        "99O □1 va",
        "99б #1 f1",
        "997. 01 k1992",
        "x997 01 $k 1992",
        "9 97 01 k1992",
        "□1 f019960456",
        r"jLet.\5 k1992",
        "9701 k1992",
        "01 12345",
        "O01 12345",
    ] {
        let outline = outline(format!("{line}\n\n001 2"));
        assert!(
            matches!(&outline[..], [Err(_), second] if *second == id("2")),
            "{line}: {outline:?}"
        );
    }
}

#[test]
fn quoted_input_is_short_and_safe_to_print() {
    let message =
        read(format!("001 1\n\u{1B}[2J{}", "x".repeat(1000)))[0].as_ref().unwrap_err().to_string();
    assert!(message.len() < 200 && message.contains("{U+001B}[2J"), "{message}");
}

#[test]
fn escapes_are_read_and_other_braces_are_data() {
    let records = sound("996 #1 $n {U+0020}{dollar}{lcub}{text} {U+D800} 5 $ a");
    assert_eq!(records[0].fields().next().unwrap().subfield('n'), Some(" ${{text} {U+D800} 5 $ a"));
}

#[test]
fn a_stray_space_among_glued_codes_invents_no_subfield() {
    for (input, expected) in [
        ("996 □1 f 200000625 g oar", "996 #1 $f 200000625 $g oar"),
        (r"997 01 jLet.\ 7 mšt.\ 1-4,6-10", r"997 01 $j Let.\ 7 $m št.\ 1-4,6-10"),
        (r"996 □1 gtra\ oar va", r"996 #1 $g tra\ oar $v a"),
        (r"998 □1 k1990- va 4Fmk\P60", r"998 #1 $k 1990- $v a $4 Fmk\P60"),
    ] {
        assert_eq!(rewritten(input), expected);
    }
    for values in [
        "m1-3_4/5 6-12",
        "f2000 00625",
        "k1990 1991",
        "m1-3, jun",
        "m1(3. jan)",
        "m1 2<a note>",
        "m1 2 k1990",
    ] {
        let outline = outline(format!("997 01 {values}"));
        let [Err(Cause::AmbiguousWord { suggestion, .. })] = &outline[..] else {
            panic!("{values}: {outline:?}")
        };
        assert_eq!(suggestion.matches('$').count(), 1, "{suggestion}");
    }
}

#[test]
fn a_leader_line_starts_a_record() {
    let record = "LEADER 00000nam  2200000   450 \n996  1$f1\n997 0 $f2\n";
    let expected = "LDR 00000nam  2200000   450{U+0020}\n996 #1 $f 1\n997 0# $f 2";
    assert_eq!(rewritten(&record.repeat(2)), [expected; 2].join("\n\n"));
}

#[test]
fn accents_have_names_in_the_mnemonic_form_alone() {
    assert_eq!(
        rewritten("=200  1\\$a{caron}st. {Dstrok}or{dstrok}evi{cacute} {circ}{acute}e {caron} {x}"),
        "200 1# $a št. Đorđević ế {caron} {x}"
    );
    for plain in ["200 1# $a {caron}s {scaron}", "=FMT  {caron}s"] {
        assert_eq!(rewritten(plain), plain);
    }
}

#[test]
fn a_filter_changes_no_field_that_it_keeps() {
    let text =
        "ID=7\n200 1# $a čas\n  in več\n=300  \\\\$aživljenje\n996 #1 $n šola\n\n".repeat(9000);
    for input in [encode(&text, Encoding::Windows1250), text.into_bytes()] {
        let (mut reader, mut chunk, mut count) =
            (Reader::new(input.as_slice()).unwrap(), Chunk::new(), 0);
        while reader.read_chunk(&mut chunk).unwrap() {
            for record in chunk.records(&TagFilter::only(["996"])).map(Result::unwrap) {
                let field = record.fields().next().unwrap();
                assert_eq!(
                    (field.index(), field.line(), field.subfield('n')),
                    (3, Some(count * 6 + 5), Some("šola"))
                );
                count += 1;
            }
        }
        assert_eq!(count, 9000);
    }
}

#[test]
fn a_title_above_the_first_record_is_skipped() {
    for title in
        ["Izpis zaloge 2024", "24. 12. 2024", "12 zapisov", r"Izvoz v c:\izvoz", "Stran 1 od 3"]
    {
        assert_eq!(outline(format!("{title}\n\n001 2")), [id("2")], "{title}");
    }
}

/// A field in the `$` form as it is read from glued codes, or as the refusal suggests it.
fn read_or_suggested(glued: &str) -> String {
    match read(glued).remove(0) {
        Ok(record) => record.to_string(),
        Err(damage) => match damage.cause() {
            Cause::AmbiguousCodes { suggestion, .. } | Cause::AmbiguousWord { suggestion, .. } => {
                suggestion.clone()
            }
            other => panic!("{glued}: {other}"),
        },
    }
}

fn with_glued_codes(field: &str) -> String {
    let mut pieces = field.split(" $");
    let head = pieces.next().unwrap().to_owned();
    pieces.fold(head, |glued, subfield| format!("{glued} {}", subfield.replacen(' ', "", 1)))
}

#[test]
fn each_of_the_manuals_fields_is_read_or_suggested_rightly_in_glued_form() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../samples/manual-examples.txt");
    let examples = std::fs::read_to_string(path).unwrap();
    let fields: Vec<_> = examples.lines().filter(|line| line.starts_with("99")).collect();
    assert_eq!(fields.len(), 47);
    for field in fields {
        assert_eq!(read_or_suggested(&with_glued_codes(field)), field);
    }
}

#[test]
fn a_suggestion_keeps_apart_what_may_be_a_subfield() {
    for field in [
        "996 #1 $h Vrt in sad $g oar $v c $q 9",
        "996 #1 $h Letopis 1990 $n Brez platnic $p 4",
        "996 #1 $n dar avtorja $2 mk $3 199 $4 Fmk",
        "998 #1 $2 Mladinska knjiga $3 EUR 45 $4 Fmk $v a",
        "996 #1 $3 12,50 EUR $v a",
    ] {
        assert_eq!(read_or_suggested(&with_glued_codes(field)), field);
    }
}
