use comarc_codes::{Language, SubfieldKind};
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

/// What the reader says about the whole input.
pub(crate) fn warnings(input: impl AsRef<[u8]>) -> Vec<Warning> {
    let mut reader = Reader::new(input.as_ref()).unwrap();
    results(&mut reader);
    reader.warnings().to_vec()
}

/// The name of each cell that has no value, and the error that it shows.
pub(crate) fn unreadable_cells(input: impl AsRef<[u8]>) -> Vec<(String, Option<String>)> {
    let warnings = sound(input).into_iter().flat_map(|record| record.warnings().to_vec());
    let cell = |warning| match warning {
        Warning::UnreadableCell { cell, error_value, .. } => (cell, error_value),
        other => panic!("not about a cell: {other}"),
    };
    warnings.map(cell).collect()
}

#[test]
fn rows_with_one_id_are_one_record_however_far_apart() {
    let rows = (0..30_000).map(|row| format!("{};T;{};{row}\n", row % 1000, row / 1000 % 2));
    let input: String = ["id;200a;998c;996f\n".to_owned()].into_iter().chain(rows).collect();
    let records = sound(&input);
    assert_eq!(records.len(), 1000);
    let last = &records[999];
    let tagged = |tag| last.fields().filter(move |field| field.tag() == tag);
    assert_eq!((last.id(), tagged("200").count(), tagged("998").count()), (Some("999"), 1, 2));
    let lines: Vec<_> = tagged("996").filter_map(|field| field.line()).collect();
    assert_eq!(lines, (1001..=30_001).step_by(1000).collect::<Vec<_>>());
}

#[test]
fn a_table_without_ids_is_read_as_a_stream() {
    let input = "996f\n".to_owned() + &"100000001\n".repeat(100_000);
    let mut unread = input.as_bytes();
    assert!(Reader::new(&mut unread).unwrap().next().unwrap().is_ok());
    assert!(unread.len() > input.len() / 2);
    assert_eq!(sound(&input).len(), 100_000);
}

#[test]
fn a_row_with_no_id_goes_on_the_record_above_unless_it_has_another_title() {
    let input = "id;200a;996f\n;;1\n;;2\n7;Delo;3\n;;4\n;Delo;5\n;Vrt;6\n;;7\n7;;8";
    let numbers = |record: &Record| record.fields().filter_map(|it| it.subfield('f')).collect();
    let records: Vec<String> = sound(input).iter().map(numbers).collect();
    assert_eq!(records, ["1", "2", "3458", "67"]);
    let warnings = warnings(input);
    assert!(
        matches!(warnings[..], [Warning::RowsWithoutId { row: 5, count: 3, .. }]),
        "{warnings:?}"
    );
}

#[test]
fn a_row_with_no_id_does_not_skip_a_damaged_row() {
    let read = outline("id;996f\n7;1\n8;2;spare\n;3");
    assert!(matches!(&read[..], [Ok(_), Err(_), Ok(id)] if id.is_empty()), "{read:?}");
}

#[test]
fn gzip_that_breaks_off_gives_no_half_row() {
    let rows = (0..20_000).map(|row| format!("{row};1{row:08}\n"));
    let packed = gzip(("id;996f\n".to_owned() + &rows.collect::<String>()).as_bytes());
    let mut read = read(&packed[..packed.len() / 2]);
    assert_eq!(read.pop().unwrap().unwrap_err().cause(), &Cause::BrokenGzip);
    let last = read.pop().unwrap().unwrap();
    assert_eq!(last.fields().find_map(|field| field.subfield('f')).map(str::len), Some(9));
}

#[test]
fn an_error_value_in_any_language_is_no_value() {
    for error in
        ["#N/A", "#NV", "#Н/Д", "#VREDN!", "#DEL/0!", "#IME?", "#¡VALOR!", "Err:502", "####"]
    {
        let input = format!("id;996f;996n\n{error};1;\n{error};2;{error}");
        assert_eq!(as_text(&input), "996 ## $f 1\n\n996 ## $f 2", "{error}");
        let expected = ["A2", "A3", "C3"].map(|cell| (cell.to_owned(), Some(error.to_owned())));
        assert_eq!(unreadable_cells(&input), expected);
    }
    assert_eq!(unreadable_cells("996f;9963\n1;=B1*2"), [("B2".to_owned(), None)]);
    for value in ["#", "##", "#12", "#AB12", "#1/2", "=5", "=no. 5", "#Kje?", "Soba:502"] {
        assert_eq!(as_text(format!("996f;996n\n1;{value}")), format!("996 ## $f 1 $n {value}"));
    }
}

#[test]
fn a_row_of_totals_is_no_record() {
    let table =
        |last: &str| format!("id;200a;996f;9963\n1;Delo;100000001;10\n2;Vrt;100000002;20\n{last}");
    for last in [
        ";;Skupaj;30",
        "SKUPAJ:;;2;30",
        ";Укупно;;30",
        ";Svega;;30",
        "Общо за 2025;;;30",
        ";;;=SUM(D2:D3)",
    ] {
        assert_eq!(outline(table(last)), [id("1"), id("2")], "{last}");
        let warnings = warnings(table(last));
        assert!(
            matches!(&warnings[..], [Warning::TotalsRows { rows, .. }] if rows == &[4]),
            "{last}: {warnings:?}"
        );
        assert!(warnings[0].is_note());
    }
    for last in ["3;Skupaj;;30", ";Skupaj;100000003;30", ";Skupaj v šoli;;30", ";Totalitarizem;;30"]
    {
        assert_eq!(outline(table(last)).len(), 3, "{last}");
    }
    let legacy =
        encode("996f;996n;9963\n1;Наслов књиге је други;10\nУкупно;;10", Encoding::Windows1251);
    assert_eq!(sound(legacy).len(), 1);
}

#[test]
fn a_value_that_a_spreadsheet_may_have_made_stays_and_is_warned_of_once() {
    for made in [
        "01.apr",
        "1-Apr",
        "1. апр.",
        "jan.12",
        "1.3",
        "01.04.2026",
        "1/4/2026",
        "2026-04-01",
        "2,1E+14",
    ] {
        let input = format!("997k;997m\n1;1-4\n2;{made}\n3;{made}");
        assert!(as_text(&input).ends_with(made), "{made}");
        let warnings = warnings(input);
        assert!(
            matches!(&warnings[..], [Warning::ConvertedValue { row: 3, value, .. }] if value == made),
            "{made}: {warnings:?}"
        );
    }
    for typed in ["1,3", "1-4", "10/11/12", "1/2-12", "jan-apr", "št.\\1.3"] {
        assert_eq!(warnings(format!("997k;997m\n1;{typed}")), [], "{typed}");
    }
    assert_eq!(warnings("996d;996o;9963\n821.163;1.4.2026;12.5"), []);
    assert_eq!(warnings("996f;9963\n1;12.maj").len(), 1);
}

#[test]
fn numbers_and_dates_as_pandas_writes_them_are_read_as_such() {
    assert_eq!(
        as_text("id,997 ind1,997k,997o,997n\n7.0,2.0,2019.0,1995-07-26 00:00:00,2.0\n7,0,2020,,"),
        "000 ## $x 7\n997 2# $k 2019 $o 19950726 $n 2.0\n997 0# $k 2020"
    );
}

#[test]
fn a_shelf_mark_in_plain_words_is_warned_of_once() {
    let warnings = warnings("996f;996d\n1;lP\\n1\n2;skladišče 100\n3;depo II 4711");
    assert!(matches!(warnings[..], [Warning::ShelfMarkInWords { row: 3, .. }]), "{warnings:?}");
}

#[test]
fn a_label_is_a_heading_where_its_field_is_certain() {
    for &language in Language::ALL {
        let label = |kind: SubfieldKind| kind.labels().get(language).to_uppercase();
        let number = label(SubfieldKind::InventoryNumber);
        let year = label(SubfieldKind::Year);
        let numbering = label(SubfieldKind::Numbering);
        for (header, expected) in [
            (format!("{number};996n;{year}"), "996 ## $f 1 $n 2"),
            (format!("{number};{year};997m"), "997 0# $f 1 $k 2 $m 3"),
            (format!("{number};{year};{numbering}"), "997 0# $f 1 $k 2 $m 3"),
            (format!("{number};996f;x"), "996 ## $f 2"),
            (format!("{number};996n;997n"), "996 ## $n 2\n997 0# $n 3"),
        ] {
            let input = format!("{header}\n1;2;3");
            assert_eq!(as_text(&input), expected, "{header}");
            let is_cyrillic = matches!(language, Language::Bg | Language::SrCyrl);
            let legacy = if is_cyrillic { Encoding::Windows1251 } else { Encoding::Windows1250 };
            assert_eq!(as_text(encode(&input, legacy)), expected, "{header} in {legacy}");
        }
        // Books have a year too, so either 996 or 997 may be meant.
        let refusal = Reader::new(format!("{number};{year}\n1;2\n3;4").as_bytes()).unwrap_err();
        assert!(matches!(refusal, ReadError::NotRecords(ForeignFormat::Table)), "{refusal}");
    }
}

#[test]
fn a_table_as_html_or_xml_is_told_how_to_be_saved() {
    for input in [
        "<html><body><TABLE><tr><td>996f</td></tr></TABLE></body></html>",
        "<table><tr><td>996f</td></tr></table>",
        "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>",
        "MIME-Version: 1.0\nX-Document-Type: Workbook\n\n<html><table>",
    ] {
        let refusal = Reader::new(input.as_bytes()).unwrap_err();
        assert!(
            matches!(refusal, ReadError::NotRecords(ForeignFormat::TableAsMarkup)),
            "{input}: {refusal}"
        );
    }
}

#[test]
fn rows_below_a_header_with_other_columns_are_not_misread() {
    for other in ["id;997f;997m", "996n;996f;id", "id;996f;996n;996d"] {
        let read = outline(format!("id;996f;996n\n1;1;\n{other}\n2;2;1-4\nID;996 $f;996N\n3;3;"));
        assert_eq!(read, [id("1"), Err(Cause::OtherHeader), id("3")], "{other}");
    }
    assert_eq!(outline("id;996f;9963\n9971;9962;9963"), [id("9971")]);
}

#[test]
fn tags_below_a_row_of_labels_are_the_header() {
    let kinds = [SubfieldKind::InventoryNumber, SubfieldKind::Numbering];
    let labels = kinds.map(|kind| kind.labels().get(Language::Sl)).join(";");
    assert_eq!(as_text(format!("{labels};x\n997f;997m;997k\n1;2;3")), "997 0# $f 1 $m 2 $k 3");
}
