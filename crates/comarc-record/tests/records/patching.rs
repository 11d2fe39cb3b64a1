use std::io::Read;

use comarc_record::Encoding::{Utf8, Utf16Be, Utf16Le, Windows1251};
use comarc_record::{Carrier, Obstacle, PatchError, Reader, Record, Replacement, TagFilter};
use flate2::read::GzDecoder;

use crate::support::{CARRIERS, catalogue, encode, gzip, iso2709, large_catalogue, replace, write};

/// The output and the obstacles, after `edit` has seen each sound record.
pub(crate) fn patch(
    input: &[u8],
    mut edit: impl FnMut(&Record) -> Vec<Replacement>,
) -> (Vec<u8>, Vec<Obstacle>) {
    let (mut reader, mut output) = (Reader::new(input).unwrap(), Vec::new());
    let refusals = reader.patch(&mut output, &TagFilter::only(["996", "997"]), |result| {
        result.map(&mut edit).unwrap_or_default()
    });
    (output, refusals.unwrap().iter().map(|refusal| refusal.obstacle()).collect())
}

/// Binds each 997: gives it the first indicator 2, and this subfield m.
fn bind(numbering: &str) -> impl Fn(&Record) -> Vec<Replacement> {
    move |record| {
        let mut replacements = Vec::new();
        for field in record.fields().filter(|field| field.tag() == "997") {
            let subfield = field.subfields().position(|subfield| subfield.code == 'm').unwrap();
            replacements.push(Replacement::new(field.index(), subfield, numbering));
            replacements.push(Replacement::indicator(field.index(), 0, '2'));
        }
        replacements
    }
}

#[test]
fn all_but_the_values_stays_in_every_form_and_encoding() {
    // `@` stands for the indicator, `%` for the value.
    for (template, old, new) in [
        (
            "Заглавие\r\n\r\nID=7\r\n997\t@1  $h книга  $m  %  $k 1\r\n\r\n99 $f грешка",
            r"бр.\1–2",
            r"бр.\1_2",
        ),
        ("=001  книга\n=997  @1$m%$k1\n", r"бр.\1–2", r"бр.\1_2"),
        ("997@1 [h]книга\r   [m]% [k]1", r"бр.\1–2", r"бр.\1_2"),
        ("997 @1 m% k1", r"бр.\1–2", r"бр.\1_2"),
        ("00000nam  2200000   450 \n997 @1 $h книга  $m % $k 1\n", r"бр.\1–2", r"бр.\1_2"),
        (
            "<!-- книга --><record>\r\n<datafield ind1='@' tag='997'><subfield code='m'>%</subfield></datafield></record>",
            r"<![CDATA[бр.\1]]>&#8211;2",
            r"бр.\1_2",
        ),
        (
            r#"[ {"к": "книга", "fields": [{"997": {"subfields": [{"m": "%"}], "ind1": "@"}}]} ]"#,
            r"бр.\\1\u20132",
            r"бр.\\1_2",
        ),
    ] {
        for (encoding, mark) in [
            (Utf8, ""),
            (Utf8, "\u{FEFF}"),
            (Utf16Le, "\u{FEFF}"),
            (Utf16Be, ""),
            (Windows1251, ""),
        ] {
            let file = |indicator, value| {
                encode(
                    &(mark.to_owned() + &template.replace('@', indicator).replace('%', value)),
                    encoding,
                )
            };
            assert_eq!(
                patch(&file("0", old), bind(r"бр.\1_2")),
                (file("2", new), vec![]),
                "{template} in {encoding}"
            );
        }
    }
}

#[test]
fn iso2709_gets_new_lengths_and_keeps_its_damage() {
    let file = |field: &[u8]| {
        let record = iso2709(&[
            ("200", b"1 \x1Fa\xCFcas \xC9uber"),
            ("997", field),
            ("997", field),
            ("998", b"  \x1Fb1"),
        ]);
        [&record[..], b"\r\n", &record[..50], &record].concat()
    };
    let (old, new) =
        (file(b"01\x1Fh\xCFsola\x1Fm\x1Fk1"), file(b"21\x1Fh\xCFsola\x1Fm\xCFst.\\1\x1Fk1"));
    let mut expected = new;
    // The cut-off copy keeps the old leader and directory.
    let (old_at, new_at) = ((old.len() - 52) / 2 + 2, (expected.len() - 52) / 2 + 2);
    expected[new_at..new_at + 50].copy_from_slice(&old[old_at..old_at + 50]);
    assert_eq!(patch(&old, bind(r"št.\1")), (expected, vec![]));
}

#[test]
fn an_oversized_record_can_be_patched() {
    let note = [&b"  \x1Fa"[..], &[b'x'; 9000]].concat();
    let file =
        |field| iso2709(&[vec![("997", field)], vec![("300", note.as_slice()); 13]].concat());
    assert_eq!(patch(&file(b"01\x1Fm1"), bind("1-12")), (file(b"21\x1Fm1-12"), vec![]));
}

#[test]
fn many_chunks_are_patched_and_gzip_stays_gzip() {
    let old = large_catalogue();
    let new: Vec<_> = old
        .iter()
        .map(|record| {
            record
                .to_string()
                .replace("997 01", "997 21")
                .replace("1-4<", "1_2-4<")
                .parse()
                .unwrap()
        })
        .collect();
    for carrier in CARRIERS {
        let (packed, _) = patch(&gzip(&write(&old, carrier)), bind(r#"št.\1_2-4<"a" & b>"#));
        let mut output = Vec::new();
        GzDecoder::new(packed.as_slice()).read_to_end(&mut output).unwrap();
        assert!(output == write(&new, carrier), "{carrier}");
    }
}

#[test]
fn what_the_encoding_lacks_is_escaped_where_the_carrier_can() {
    let (output, _) = patch(&encode("997 01 $m бр.", Windows1251), bind("бр.š$"));
    assert_eq!(output, encode("997 21 $m бр.{U+0161}{dollar}", Windows1251));
}

#[test]
fn broken_utf16_is_copied_as_it_is() {
    let input =
        [replace(&encode("\u{FEFF}001 X\n\n001 😀", Utf16Le), b"X\0", b"\x00\xD8"), vec![0xC5]]
            .concat();
    assert_eq!(patch(&input, |_| vec![]).0, input);
}

#[test]
fn a_record_gets_all_its_replacements_or_none() {
    let cyrillic = iso2709(&[("997", &encode("01\x1Fmбр.", Windows1251))]);
    let too_long = "1".repeat(9999);
    for (input, value, obstacle) in [
        (&cyrillic[..], "št.", Obstacle::Unwritable('š')),
        (&cyrillic, "1\u{1E}", Obstacle::Unwritable('\u{1E}')),
        (&cyrillic, &too_long, Obstacle::TooLong),
        (b"997 01 m1 k1990", "1 k2", Obstacle::Ambiguous),
        (b"997 $m 1", "2", Obstacle::NoSuchPart),
    ] {
        assert_eq!(patch(input, bind(value)), (input.to_vec(), vec![obstacle]));
    }
}

#[test]
fn a_refusal_names_its_record() {
    let mut reader = Reader::new(&b"001 1\n\n99 $f\n\n001 3"[..]).unwrap();
    let refusals = reader.patch(Vec::new(), &TagFilter::all(), |result| match result {
        Ok(record) if record.id() == Some("3") => vec![Replacement::new(7, 0, "x")],
        _ => vec![],
    });
    assert_eq!(
        refusals.unwrap()[0].to_string(),
        "record 3 at line 5 is unchanged: the subfield or indicator is not in the input"
    );
}

#[test]
fn input_that_cannot_be_read_to_its_end_is_an_error() {
    let packed = gzip(&write(&catalogue(50), Carrier::Text));
    let result = Reader::new(&packed[..packed.len() - 20]).unwrap().patch(
        Vec::new(),
        &TagFilter::all(),
        |_| vec![],
    );
    assert!(matches!(result, Err(PatchError::Read(_))));
}
