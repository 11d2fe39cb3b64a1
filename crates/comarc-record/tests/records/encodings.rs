use comarc_record::Encoding::{self, *};
use comarc_record::{Carrier, Cause, ParseEncodingError, ReadOptions, Reader};

use crate::support::{
    catalogue, encode, fields, id, iso2709, outline, read, record, replace, results, sound, write,
};

/// The last record's fields, and the encoding that was guessed.
fn guess(input: &[u8]) -> (String, Option<Encoding>) {
    let mut reader = Reader::new(input).unwrap();
    let last = results(&mut reader).pop().unwrap().unwrap();
    (fields(&[last])[0].join("\n"), reader.guessed_encoding())
}

#[test]
fn a_single_word_tells_the_encoding_in_every_carrier() {
    for (encodings, values) in [
        (
            [Windows1250, Iso8859_2],
            &[r"št.\1-3", r"lČ\aKESSLER Tomaž", "godište", "ŠKOLA", "Številčenje"][..],
        ),
        (
            [Windows1251, Iso8859_5],
            &[r"бр.\1-3", r"год.\5", "приложение", "свеска је оштећена", "Иван Вазов"],
        ),
    ] {
        for (encoding, value) in encodings
            .into_iter()
            .flat_map(|encoding| values.iter().map(move |value| (encoding, value)))
        {
            let line = format!("997 01 $m {value}");
            let mut inputs =
                vec![iso2709(&[("997", &encode(&format!("01\x1Fm{value}"), encoding))])];
            for carrier in [Carrier::Text, Carrier::Xml, Carrier::Json] {
                inputs.push(encode(
                    str::from_utf8(&write(&[record(&line)], carrier)).unwrap(),
                    encoding,
                ));
            }
            for input in inputs {
                assert_eq!(guess(&input), (line.clone(), Some(encoding)));
            }
        }
    }
}

#[test]
fn a_cyrillic_letter_in_a_latin_code_is_read_as_cyrillic() {
    for line in ["996 #1 $g оar", "996 #1 $g trа", "997 01 $g с9 $m бр.\\1"] {
        assert_eq!(guess(&encode(line, Windows1251)), (line.into(), Some(Windows1251)));
    }
}

#[test]
fn accents_before_their_letters_are_composed() {
    let read = |value: &[u8]| guess(&iso2709(&[("200", &[b"1 \x1Fa", value].concat())]));
    assert_eq!(
        read(b"\xCFst. \xE2or\xF2evi\xC2c"),
        ("200 1# $a št. Đorđević".into(), Some(Iso5426))
    );
    assert_eq!(
        read(b"\xE2edition pr\xE2esent\xE2ee"),
        ("200 1# $a édition présentée".into(), Some(Ansel))
    );
    assert_eq!(
        read(&encode("Časopis Pécs", Windows1250)),
        ("200 1# $a Časopis Pécs".into(), Some(Windows1250))
    );
}

#[test]
fn utf16_is_read_with_or_without_a_mark_and_offsets_count_its_bytes() {
    let records = [record("001 😀"), record("001 š")];
    for (order, mark) in
        [(Utf16Le, ""), (Utf16Be, ""), (Utf16Le, "\u{FEFF}"), (Utf16Be, "\u{FEFF}")]
    {
        for carrier in [Carrier::Text, Carrier::Xml, Carrier::Json] {
            let text = mark.to_owned() + str::from_utf8(&write(&records, carrier)).unwrap();
            let read = sound(encode(&text, order));
            assert_eq!(read, records);
            if let Some(second) = text.rfind("<record>") {
                assert_eq!(
                    read[1].position().unwrap().offset(),
                    Some(encode(&text[..second], order).len() as u64)
                );
            }
        }
    }
}

#[test]
fn zero_bytes_in_a_value_do_not_make_a_file_utf16() {
    let value = "x\0".repeat(40);
    assert_eq!(outline(iso2709(&[("001", value.as_bytes())])), [id(&value)]);
}

#[test]
fn a_lone_surrogate_loses_one_record() {
    let input = replace(&encode("001 1\n\n001 X\n\n001 3", Utf16Le), b"X\0", b"\x00\xDB");
    assert_eq!(
        outline(input),
        [id("1"), Err(Cause::Undecodable { encoding: Utf16Le, byte: 0xDB }), id("3")]
    );
}

#[test]
fn a_declaration_holds_unless_the_bytes_are_utf8() {
    let document = |name: &str| {
        format!(
            "<?xml version='1.0' encoding='{name}'?><record><controlfield tag='001'>è</controlfield></record>"
        )
    };
    assert_eq!(guess(&encode(&document("ISO-8859-1"), Windows1252)), ("001 è".into(), None));
    assert_eq!(guess(document("windows-1250").as_bytes()), ("001 è".into(), None));
    assert_eq!(
        outline(encode(&document("Shift_JIS"), Windows1252)),
        [Err(Cause::Undecodable { encoding: Utf8, byte: 0xE8 })]
    );
}

#[test]
fn a_given_encoding_overrides_detection() {
    let read = |input: &[u8], encoding| {
        results(&mut Reader::with_options(input, ReadOptions::new().encoding(encoding)).unwrap())
            .remove(0)
    };
    assert_eq!(read(b"001 \xE8as", Windows1251).unwrap().id(), Some("иas"));
    assert_eq!(read("001 é".as_bytes(), Windows1252).unwrap().id(), Some("Ã©"));
    for (encoding, byte) in [(Utf8, 0x9A), (Iso8859_2, 0x9A), (Windows1250, 0x98), (Iso5426, 0xCF)]
    {
        let damage = read(&[b'0', b'0', b'1', b' ', byte, b'\n'], encoding).unwrap_err();
        assert_eq!(damage.cause(), &Cause::Undecodable { encoding, byte });
    }
}

#[test]
fn one_bad_byte_in_utf8_loses_one_record() {
    for carrier in crate::support::CARRIERS {
        let input = replace(&write(&catalogue(3), carrier), "100000002", b"10000000\xE8");
        assert_eq!(
            outline(input),
            [id("1"), Err(Cause::Undecodable { encoding: Utf8, byte: 0xE8 }), id("3")]
        );
    }
    let damage = read(b"001 1\n996 #1 $g o\xFFar").remove(0).unwrap_err();
    assert!(damage.to_string().starts_with("line 2: byte 0xFF cannot be decoded as UTF-8"));
}

#[test]
fn the_choice_waits_for_evidence() {
    let ascii = iso2709(&[("300", &[&b"  \x1Fa"[..], &[b'x'; 5000]].concat())]).repeat(150);
    let legacy = |text| iso2709(&[("001", &encode(text, Iso8859_2))]);
    // Alone, `č` would pass for Windows-1250.
    let input = [&ascii[..], &legacy("čas"), &ascii, &legacy("šola")].concat();
    assert_eq!(Reader::new(input.as_slice()).unwrap().guessed_encoding(), None);
    assert_eq!(guess(&input), ("001 šola".into(), Some(Iso8859_2)));
}

#[test]
fn utf8_records_in_a_legacy_file_stay_utf8() {
    let input = [encode("001 книга за река и град\n\n", Windows1251), "001 свят".into()].concat();
    assert_eq!(outline(input), [id("книга за река и град"), id("свят")]);
}

#[test]
fn marc8_is_out_of_scope_and_says_so() {
    assert_eq!("MARC-8".parse::<Encoding>(), Err(ParseEncodingError::Marc8));
    assert_eq!(outline(iso2709(&[("245", b"10\x1Fa\x1B(NREKA\x1B(B")])), [Err(Cause::Marc8)]);
    for message in [ParseEncodingError::Marc8.to_string(), Cause::Marc8.to_string()] {
        assert!(message.contains("MARC-8") && message.contains("out of scope"));
    }
}

#[test]
fn encodings_are_known_by_their_usual_names() {
    for &encoding in Encoding::ALL {
        assert_eq!(encoding.to_string().parse(), Ok(encoding));
    }
    for (name, encoding) in [
        ("CP1251", Windows1251),
        ("win-1250", Windows1250),
        ("latin2", Iso8859_2),
        ("ISO 5426", Iso5426),
        ("utf8", Utf8),
        ("IBM852", Ibm852),
        ("dos-855", Ibm855),
        ("koi8-r", Koi8R),
    ] {
        assert_eq!(name.parse(), Ok(encoding));
    }
    assert!("ebcdic".parse::<Encoding>().unwrap_err().to_string().contains("Windows-1251"));
}

#[test]
fn a_decoded_record_does_not_declare_its_old_encoding() {
    let read = |input: &[u8], encoding| {
        let options = ReadOptions::new().encoding(encoding);
        results(&mut Reader::with_options(input, options).unwrap()).remove(0).unwrap()
    };
    let marc21 = replace(
        &iso2709(&[("100", b"1 \x1FaAndri\xE2c, Ivo, the author of several novels")]),
        "450 ",
        "4500",
    );
    let record = read(&marc21, Ansel);
    assert_eq!(&record.leader().unwrap()[9..10], "a");
    assert_eq!(fields(&[record]), [["100 1# $a Andrić, Ivo, the author of several novels"]]);

    let general = "19950101d1995    m  y0slvy0103    ba";
    let unimarc = iso2709(&[("100", format!("  \x1Fa{general}").as_bytes())]);
    let declared = |encoding| {
        let record = read(&unimarc, encoding);
        let value = record.fields().next().unwrap().subfield('a').unwrap();
        format!("{}|{}", &record.leader().unwrap()[9..10], &value[26..])
    };
    assert_eq!([declared(Iso5426), declared(Utf8)], [" |50      ba", " |0103    ba"]);
}

#[test]
fn dos_and_koi8_are_read() {
    for (encoding, bytes, text) in [
        (Ibm852, &b"\xA6epni priro\x9Fnik za na\xE7e"[..], "Žepni priročnik za naše"),
        (Ibm855, b"\xE4\xA8\xD6\xA2\xA8 \x8E\xA8\xA6\xD4\xA0", "Сеобе једна"),
        (Ibm866, b"\x8F\xAE\xA4 \xA8\xA3\xAE\xE2\xAE", "Под игото"),
        (Koi8R, b"\xF0\xCF\xC4 \xC9\xC7\xCF\xD4\xCF", "Под игото"),
    ] {
        assert_eq!(guess(&[b"001 ", bytes].concat()), (format!("001 {text}"), Some(encoding)));
    }
}

#[test]
fn a_declaration_wins_over_utf8_that_is_valid_by_chance() {
    for (encoding, text) in
        [(Windows1250, "ČŠ"), (Windows1250, "KOČŠ"), (Iso8859_2, "ČŠK 1"), (Windows1251, "ИЈ")]
    {
        let document = format!(
            "<?xml version='1.0' encoding='{encoding}'?><record><controlfield tag='001'>{text}</controlfield></record>"
        );
        let input = encode(&document, encoding);
        assert!(str::from_utf8(&input).is_ok());
        assert_eq!(outline(input), [id(text)]);
    }
}
