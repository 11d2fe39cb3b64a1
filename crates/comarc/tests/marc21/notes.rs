//! What the public sees, and what goes to staff.

use comarc::codes::Severity;

use crate::{coded, lines, losses, textual, values};

#[test]
fn an_internal_note_in_any_subfield_reaches_only_staff() {
    let typed = [
        ('c', "1"),
        ('d', r"lP\n1\sa"),
        ('e', "S"),
        ('f', "1"),
        ('g', "tra"),
        ('h', "A"),
        ('i', "1"),
        ('j', r"Let.\1"),
        ('k', "1990"),
        ('l', "2"),
        ('m', r"št.\1(jan)-3=4-6"),
        ('n', "opomba"),
        ('o', "19900101"),
        ('p', "4"),
        ('q', "6"),
        ('v', "a"),
        ('2', "mk"),
        ('3', "EUR 1"),
    ];
    for (tag, note) in ["996", "997", "998"]
        .into_iter()
        .flat_map(|tag| [(tag, r"<<x\SECRET>>"), (tag, "<<SECRET"), (tag, "<SECRET>>")])
    {
        let places = typed.iter().flat_map(|(code, value)| {
            let ends = value.char_indices().map(|(at, _)| at).chain([value.len()]);
            ends.map(move |at| (*code, at))
        });
        for (noted, at) in places {
            let mut field = format!("{tag} 01");
            for (code, value) in typed {
                let (before, after) = value.split_at(if code == noted { at } else { 0 });
                field +=
                    &format!(" ${code} {before}{}{after}", if code == noted { note } else { "" });
            }
            for conversion in [textual(&field), coded(&field)] {
                let fields = conversion.records.iter().flat_map(|record| record.fields());
                let showing =
                    fields.flat_map(|it| it.subfields()).filter(|it| it.value.contains("SECRET"));
                let mut codes: Vec<_> = showing.map(|subfield| subfield.code).collect();
                codes.dedup();
                assert_eq!(codes, ['x'], "{field}");
            }
        }
    }
}

#[test]
fn notes_stand_with_what_they_are_about() {
    let volume = textual(r"997 21 $f 1 $m 1-3<moker>,<<rekl.>>5 $n javno $r inv. $x b12 $s usnje");
    let expected = [
        "866 41 $8 0 $a 1-3,5 $z moker; javno $x rekl.",
        "876 ## $a 1 $3 1-3,5 $p 1 $x inv. $x 997x: b12 $x 997s: usnje",
    ];
    assert_eq!(lines(&volume, &["86", "87"]), expected);
    assert_eq!(losses(&volume), [("binding", 1), ("subfield-in-note", 1)]);

    let no_item = textual("996 #1 $n javno $3 EUR 5\n998 ## $b 50001 $4 Fmk\\P100");
    let expected = r"852 ## $a 50001 $z javno $x 9963: EUR 5 $x 9984: Fmk\P100";
    assert_eq!(lines(&no_item, &["852", "87"]), [expected]);
    assert_eq!(losses(&no_item), [("no-item", 1), ("funder", 1)]);
}

#[test]
fn a_field_that_cannot_be_read_is_reported_and_kept_as_it_stands() {
    for (field, statements, severity) in [
        (r"997 01 $f 1 $k 1990 $m št.\1--3", &[][..], Severity::Error),
        ("997 01 $f 1 $m 1-3+2", &["1-3;2"], Severity::Error),
        ("997 #1 $f 1 $m 1-3", &["1-3"], Severity::Error),
        ("996 #1 $f 1 $g oxx", &[], Severity::Error),
        ("996 #1 $f 1 $o 19900231", &[], Severity::Warning),
        ("996 #1 $c #1 $f 1", &[], Severity::Warning),
    ] {
        let conversion = textual(field);
        assert_eq!(values(&conversion, "852", 'x'), [field]);
        assert!(losses(&conversion).contains(&("unread", 1)), "{field}");
        assert_eq!(values(&conversion, "866", 'a'), statements, "{field}");
        assert_eq!(values(&conversion, "876", 'p'), ["1"], "{field}");
        let severities: Vec<_> = conversion.diagnostics.iter().map(|it| it.severity()).collect();
        assert_eq!(severities, [severity], "{field}");
    }
    let summary = "998 #1 $b 50001 $k 1990 $k od 1992";
    assert_eq!(values(&textual(summary), "852", 'x'), [summary]);
}

#[test]
fn a_control_character_becomes_a_space() {
    let conversion = textual("996 #1 $f 1 $n a{U+0001}b");
    assert_eq!(values(&conversion, "876", 'z'), ["a b"]);
    assert_eq!(losses(&conversion), [("control-character", 1)]);
}
