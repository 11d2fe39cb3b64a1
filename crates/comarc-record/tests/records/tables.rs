use comarc_record::{Carrier, Cause, Encoding, ForeignFormat, ReadError, Reader, Record, Warning};

use crate::support::{encode, gzip, id, outline, read, results, sound};

pub(crate) fn as_text(input: impl AsRef<[u8]>) -> String {
    sound(input).iter().map(Record::to_string).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn any_separator_encoding_and_line_end_gives_the_same_records() {
    let rows = [
        "Zaloga (997)~~~~~",
        "~~~~~",
        "COBISS.SI-ID~Naslov (200a)~\"Inventarna\nštevilka (997F)\"~997 IND1~997 $m~Opomba",
        "2001~\"Moj \"\"vrt\"\"; 1, 2\"~019940271~0~\"št.\\1-4,6\"~x",
        "",
        "2001~\"Moj \"\"vrt\"\"; 1, 2\"~=\"019940272\"~2~ št.\\1-12 ~",
        "~~~~~skupaj",
        "2002~\"Delo\" 1990~3~#",
    ];
    let expected = "000 ## $x 2001\n200 ## $a Moj \"vrt\"; 1, 2\n997 0# $f 019940271 $m št.\\1-4,6\n\
        997 2# $f 019940272 $m št.\\1-12\n\n000 ## $x 2002\n200 ## $a \"Delo\" 1990\n997 ## $f 3";
    for (separator, end) in [(";", "\r\n"), (",", "\n"), ("\t", "\r"), ("|", "\r\r\n")] {
        let text = rows.join(end).replace('~', separator);
        let marked = format!("\u{FEFF}{text}{end}");
        for input in [
            encode(&text, Encoding::Windows1250),
            encode(&marked, Encoding::Utf16Le),
            gzip(text.as_bytes()),
            marked.into_bytes(),
        ] {
            assert_eq!(as_text(&input), expected, "{separator}");
            let mut reader = Reader::new(input.as_slice()).unwrap();
            let record = results(&mut reader).remove(0).unwrap();
            let field = record.fields().next_back().unwrap();
            assert_eq!(
                (field.line(), field.column(0), field.indicator_column(0)),
                (Some(6), Some("Inventarna številka (997F)"), Some("997 IND1"))
            );
            assert!(
                matches!(reader.warnings(), [Warning::ColumnsPassedOver { headings, .. }] if headings == &["Opomba"])
            );
        }
    }
}

#[test]
fn headings_name_subfields_indicators_and_whole_fields() {
    for (input, expected) in [
        ("997m\n1-4,6", "997 0# $m 1-4,6"),
        ("997 $m\n1-4,6\n7", "997 0# $m 1-4,6\n\n997 0# $m 7"),
        (
            "998k;998g;998k;9983;2026\n1990;c9;1992-;EUR 5;x",
            "998 ## $k 1990 $g c9 $k 1992- $3 EUR 5",
        ),
        (
            "id\t996\t001\n1\t$f 1 $n Kje?\t77\n1\t#2 $f2\n1\t996 #1 ^f3",
            "000 ## $x 1\n001 77\n996 ## $f 1 $n Kje?\n996 #2 $f 2\n996 #1 $f 3",
        ),
        ("Сигла (998b),Број (998c),998n\n?b7?c2,?b7?c2,?a", "998 ## $b 7 $c 2 $n ?a"),
        ("ID;COBISS.SR-ID;996f\n1;77;1\n2;77;2", "000 ## $x 77\n996 ## $f 1\n996 ## $f 2"),
        ("996f;996g\n1;oar\n\u{FEFF}996f;996g\n2", "996 ## $f 1 $g oar\n\n996 ## $f 2"),
        ("Naslov;Številka (996f)\n100 let samote;7", "996 ## $f 7"),
        ("996f\t996g\n123\toar", "996 ## $f 123 $g oar"),
    ] {
        assert_eq!(as_text(input), expected, "{input}");
    }
}

#[test]
fn text_that_looks_like_a_table_is_text() {
    for input in [
        "997\t01\t$m 1\n997\t01\t$m 2",
        "997 $m",
        "Številke (996f)\n996 #1 $f 1",
        "300 ## $a 1, 100g, 200g\n300 ## $a 2, 3, 4",
        "# a; 996f; 996g\n996 #1 $f 1",
        "996 #1 $f 1 $n prej (997), 998\n\n996 #1 $f 2",
        "=996  \\1$f1$nglej (997m);997 ind1",
        "001 ab;996f;996g\n996 #1 $f 1",
        "001 1;2\n\n001 3;4",
    ] {
        assert_eq!(Reader::new(input.as_bytes()).unwrap().carrier(), Carrier::Text, "{input}");
    }
}

#[test]
fn a_heading_may_start_like_a_field() {
    for first in ["996 $f", "996 $f številka (996f)", "996 številka (996 $f)"] {
        assert_eq!(as_text(format!("{first};996g\n1;oar")), "996 ## $f 1 $g oar");
    }
}

#[test]
fn a_table_with_no_known_heading_is_refused_with_an_example() {
    for input in ["Naslov;Leto\n100 let samote;1967\nSeobe;1929", "id,2025,2026\n1,996,3\n"] {
        let error = Reader::new(input.as_bytes()).unwrap_err();
        assert!(matches!(error, ReadError::NotRecords(ForeignFormat::Table)), "{input}: {error}");
        assert!(error.to_string().contains("`996f`"));
    }
}

#[test]
fn a_faulty_row_is_named_and_hides_no_other() {
    for (row, message) in [
        ("2,\"open,0,", "row 3: a cell opens a quotation mark"),
        ("2,1-4,6,0,x", "row 3: the row has more cells"),
        ("2,1-4,01,", "row 3, column `997 ind1`: field 997 does not have two indicators"),
        ("2,1-4,0,words", "row 3, column `998`: `words` is no whole field 998"),
    ] {
        for last in ["3,1,0,", "3,\"1,2\",0,"] {
            let results = read(format!("id,997m,997 ind1,998\n1,1,0,\n{row}\n{last}"));
            let [Ok(_), Err(damage), Ok(_)] = &results[..] else { panic!("{row}: {results:?}") };
            assert!(damage.to_string().starts_with(message), "{damage}");
        }
    }
    assert!(matches!(outline("id,997m\n1,\"1-4")[..], [Err(Cause::UnclosedQuote { .. })]));
}

#[test]
fn a_record_keeps_its_rows_across_chunks() {
    let rows = (0..30_000).map(|row| format!("{};\"a\r\nb{row:020}\"\r\n", row / 3));
    let input: String = ["id;996n\r\n".to_owned()].into_iter().chain(rows).collect();
    assert!(
        outline(&input) == (0..10_000).map(|number| id(&number.to_string())).collect::<Vec<_>>()
    );
    let last = sound(&input).pop().unwrap();
    assert_eq!(
        last.fields().map(|field| field.line().unwrap()).collect::<Vec<_>>(),
        [29_999, 29_999, 30_000, 30_001]
    );
}
