//! Sheets as spreadsheets save them.

use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::{Desk, LIST, data};

const RED: &str = "code/colour/r: црвена (model) → румена\nlabels changed: 1, confirmed: 0\n";

/// The sheet of a language with one label changed, and no byte-order mark.
fn sheet(language: &str, old: &str, new: &str) -> String {
    let sheet = Desk::new().export(language).replacen(old, new, 1);
    sheet.trim_start_matches('\u{FEFF}').to_owned()
}

/// As Excel saves it: with `?` for what the code page lacks.
fn saved_in(code_page: &'static Encoding, text: &str) -> Vec<u8> {
    let byte = |c: char| match code_page.encode(&c.to_string()) {
        (bytes, _, false) => bytes[0],
        _ => b'?',
    };
    text.chars().map(byte).collect()
}

#[test]
fn layout_and_encoding_make_no_difference() {
    let clean = sheet("sr", "црвена", "румена");
    let reverse = |line: &str| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n";
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let variants: [Vec<u8>; 12] = [
        clean.replace(',', ";").into(),
        format!("\u{FEFF}sep=;\n{}", clean.replace(',', ";")).into(),
        clean.replace("\r\n", "\r").into(),
        clean.replace("\r\n", ",,\n,,,\n\n").into(),
        format!("Ознаке; 2027\n\n{clean}Прегледала Ана\n").into(),
        clean.replace("key,language,label", " Key ,LANGUAGE,Label").into(),
        clean.replace("румена", " румена\u{A0}").into(),
        clean.lines().filter(|line| !line.contains('"')).map(reverse).collect::<String>().into(),
        clean.repeat(2).into(),
        utf16(&format!("\u{FEFF}{}", clean.replace(',', "\t")), u16::to_le_bytes),
        utf16(&clean, u16::to_be_bytes),
        saved_in(WINDOWS_1251, &clean.replace(',', ";")),
    ];
    for (number, variant) in variants.iter().enumerate() {
        assert_eq!(Desk::new().try_import(variant), (0, RED.to_owned()), "variant {number}");
    }
}

#[test]
fn latin_code_pages_are_told_apart() {
    let text = sheet("sl", "barva", "\"različica, šž\"");
    for bytes in [saved_in(WINDOWS_1250, &text), text.replace('č', "c\u{30C}").into()] {
        assert!(
            Desk::new()
                .import(bytes)
                .starts_with("list/colour/title: barva (manual) → različica, šž\n")
        );
    }
    let desk = Desk::new().edit("rdeča", "škrlatna");
    let text = desk.export("sl").replacen("barva", "žar", 1).replace('\u{FEFF}', "");
    let printed = desk.import(saved_in(ISO_8859_2, &text));
    assert!(printed.contains("→ žar\n") && printed.contains("labels changed: 1,"), "{printed}");
}

#[test]
fn a_code_page_that_nothing_tells_is_asked_for() {
    let desk = Desk::new();
    desk.refuses(saved_in(WINDOWS_1250, "key,language,label\nfield/010,sl,ë"), "--encoding");
    assert!(desk.run("labels import in.csv --encoding cp1250").1.starts_with("field/010: ë\n"));
}

#[test]
fn lost_or_garbled_letters_never_reach_the_spec() {
    let (desk, clean) = (Desk::new(), sheet("sr", "црвена", "румена!"));
    desk.refuses(saved_in(WINDOWS_1250, &clean), "row 4: the label `??????!` has `?` in place");
    let in_latin = sheet("sr", "боја", "boja");
    desk.refuses(saved_in(WINDOWS_1250, &in_latin), "row 2: windows-1250 has no `б`");
    let longer = sheet("sr", "дужина", "величина");
    desk.refuses(saved_in(WINDOWS_1251, &longer), "windows-1251 has no `≥`");
    let misread = WINDOWS_1252.decode(clean.as_bytes()).0.into_owned();
    desk.refuses(misread, "garbled: the sheet was opened as windows-1252");
    let stray = [clean.as_bytes(), b"field/010,sr,\xFF"].concat();
    desk.refuses(stray, "line 16 is not text in UTF-8");
}

#[test]
fn broken_files_are_refused() {
    let (desk, clean) = (Desk::new(), sheet("sr", "црвена", "румена"));
    desk.refuses("", "no row has the headings `key` and `label`");
    desk.refuses(clean.replace("reviewed", "label"), "row 1: two columns are headed `label`");
    desk.refuses(&clean[..clean.find("ена,").unwrap()], "row 4: the row has fewer cells");
    desk.refuses(clean.replace("румена", "румена, јарка"), "row 4: the row has more cells");
    desk.refuses(
        "key,language,label\nfield/010,mk,\"а\nfield/020,mk,б",
        "row 2: the label runs on",
    );
    desk.refuses("key,language,label\n", "no rows under the header");
    desk.refuses(b"\xD0\xCF\x11\xE0", "old .xls file");
    let workbook = std::fs::read(data("stored/v1.xlsx")).unwrap();
    desk.refuses(&workbook[..workbook.len() / 2], "not a readable xlsx file");
}

#[test]
fn damaged_bytes_never_crash_the_import() {
    let mut random = fastrand::Rng::with_seed(4);
    for name in ["v1.csv", "v1.xlsx"].repeat(20) {
        let mut bytes = std::fs::read(data("stored").join(name)).unwrap();
        for _ in 0..3 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.choice(*b"\0\n\",;{\xD0\xFF").unwrap();
        }
        let desk = Desk::new();
        let (status, printed) = desk.try_import(bytes);
        assert!(status <= 1, "{printed}");
        desk.spec();
    }
}

#[test]
fn a_workbook_is_read_wherever_its_table_is() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let table = workbook.add_worksheet().set_name("mk").unwrap();
    table.write(0, 0, "Labels").unwrap().write(1_000_000, 16_000, "far away").unwrap();
    table.write_row(2, 1, ["label", "key", "language"]).unwrap();
    table.write_row(4, 2, ["code/colour/r", "mk"]).unwrap().write(4, 1, 12).unwrap();
    let desk = Desk::new();
    desk.import(workbook.save_to_buffer().unwrap());
    assert!(desk.text(LIST).contains(r#"en: red, mk: "12" }"#));

    let (day, format) =
        (ExcelDateTime::from_ymd(2027, 1, 2).unwrap(), Format::new().set_num_format("d/m"));
    workbook.worksheet_from_index(1).unwrap().write_with_format(4, 1, &day, &format).unwrap();
    desk.refuses(workbook.save_to_buffer().unwrap(), "row 5 of `mk`: the label has become a date");
}

#[test]
fn no_cell_of_an_exported_sheet_is_a_formula() {
    let desk = Desk::new().edit("sl: rdeča", r#"sl: "=1+1;-2""#);
    assert!(desk.export("sl").contains(",sl,'=1+1;'-2,,manual,red,'=1+1;'-2,"));
}

#[test]
fn an_error_value_is_no_label_in_any_language() {
    let errors = "#IME?,#ИМЕ?,#VREDN!,#DEL/0!,#Н/Д,#N/V,#NV,#¿NOMBRE?,#ИМЯ?,#HIÁNYZIK,#Nom?,#名前?,\
                  #####,Err:509,Napaka:502,Грешка: 511";
    let rows: String = errors.split(',').map(|it| format!("field/010,mk,{it}\n")).collect();
    let (status, printed) = Desk::new().try_import(format!("key,language,label\n{rows}"));
    assert_eq!((status, printed.matches("taken for a formula").count()), (1, 16), "{printed}");
    for label in ["#", "# на крај?", "#1", "#бр. на свеска", "број: 5"] {
        Desk::new().import(format!("key,language,label\nfield/010,mk,{label}"));
    }
}
