//! `sync`: a manual's text against the lists.

use std::fs;

use super::Desk;

const FORMS: &str = "codes/form.yaml";
const FORMS_YAML: &str = r#"# The forms.
name: form
sources: { sl: manual, sr: model, en: model }
title:
  labels: { sl: oznaka oblike, en: form }
groups:
  - { name: film, labels: { sl: filmi, en: films } }
  - { name: object, labels: { sl: predmeti, en: objects } }
codes:
  - code: "ga"
    name: reel
    group: film
    labels: { sl: filmski zvitek, sr: филмски колут, en: reel }
  - code: "gb"
    name: cartridge
    group: film
    labels: { sl: filmska kaseta z brezkončnim trakom za domačo rabo, sr: касета, en: cartridge }
  - code: "gcb"
    name: disc
    group: film
    labels: { sl: videoplošča, sr: видео-плоча, en: disc } # any size

  # Things.
  - code: "ra"
    name: doll
    group: object
    labels: { sl: punčke, sr: лутке, en: dolls }
  - code: "rc"
    name: coin
    group: object
    labels: { sl: kovanci, sr: новац, en: coins }
  - code: "rz"
    name: other
    group: object
    labels: { sl: drugo, sr: друго, en: other }
    sources: { sl: model }
"#;
const KEEPING_YAML: &str = r#"name: keeping
sources: { sl: manual }
codes:
  - { code: "0", name: unknown, labels: { sl: ni podatka, en: unknown } }
  - { code: "4", name: kept, labels: { sl: se hrani, en: kept } }
"#;

/// The manual as the spec has it. It never had the code `rz`.
const MANUAL: &str = "\
Oblika se vnese le takrat, ko je v enem zapisu opisanih več enot.

- Filmi
ga\tfilmski zvitek
gb\tfilmska kaseta z brezkončnim trakom za domačo rabo
gcb\tvideoplošča
- Predmeti
ra\tpunčke
rc\tkovanci

Hranjenje se vnese pri vseh serijskih publikacijah:

0\t(ničla) ni podatka
4\tse hrani Vsi kosi ostanejo v knjižnici.
";
const EDITION_CHANGES: [&str; 3] =
    ["added form rb medalje", "dropped form gcb ", "reworded form ra lutke"];

fn new_edition() -> String {
    MANUAL.replace("punčke\n", "lutke\nrb\tmedalje\n").replace("gcb\tvideoplošča\n", "")
}

fn desk() -> Desk {
    let desk = Desk::new();
    fs::write(desk.file(FORMS), FORMS_YAML).unwrap();
    fs::write(desk.file("codes/keeping.yaml"), KEEPING_YAML).unwrap();
    desk
}

fn sync(desk: &Desk, name: &str, content: impl AsRef<[u8]>, flags: &str) -> (i32, String) {
    fs::write(desk.path(name), content).unwrap();
    desk.run(&format!("sync {name} {flags}"))
}

/// Each difference as `change list code new`, sorted. The exit status must agree with them.
#[track_caller]
fn changes(name: &str, content: impl AsRef<[u8]>) -> Vec<String> {
    let (status, printed) = sync(&desk(), name, content, "--lang sl --format jsonl");
    let mut changes = Vec::new();
    for line in printed.lines().filter(|line| line.starts_with('{')) {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        let cells = ["change", "list", "code", "new"].map(|key| row[key].as_str().unwrap_or(""));
        changes.push(cells.join(" "));
    }
    assert_eq!(status, i32::from(!changes.is_empty()), "{printed}");
    changes.sort();
    changes
}

#[test]
fn the_same_edition_changes_nothing() {
    assert_eq!(changes("text.txt", MANUAL), [""; 0]);
}

#[test]
fn each_change_is_shown_with_its_line_and_nothing_is_written() {
    let desk = desk();
    let (status, printed) = sync(&desk, "text.txt", new_edition(), "--lang sl");
    assert_eq!(status, 1);
    for line in [
        "after line 5: dropped gcb: videoplošča",
        "deprecated: { since: \"1\" }",
        "line 7: reworded ra: punčke → lutke",
        "line 8: added rb: medalje",
        "no table was found for colour",
    ] {
        assert!(printed.contains(line), "`{line}` is missing from:\n{printed}");
    }
    assert_eq!(desk.text(FORMS), FORMS_YAML);
}

#[test]
fn every_layout_gives_the_same_changes() {
    let text = new_edition();
    let rows_as = |row: &dyn Fn(&str, &str) -> String| {
        let line = |line: &str| line.split_once('\t').map_or(line.to_owned(), |it| row(it.0, it.1));
        Vec::from_iter(text.lines().map(line)).join("\n")
    };
    let html =
        rows_as(&|code, label| format!("<tr>\n <td><p>{code}</p></td>\n <td>{label}\n</td></tr>"));
    let spaced = text.replace('\t', " ");
    let layouts = [
        ("spaces", spaced.clone()),
        ("wrapped", spaced.replace("trakom ", "trakom\n").replace("ostanejo ", "ostanejo\n")),
        ("wrapped before a short word", spaced.replace(" za domačo", "\nza domačo")),
        ("hyphenated", spaced.replace("domačo", "do-\nmačo")),
        ("page break", spaced.replace("\nrb", "\n© Zavod, 2027\n7\n\u{C}99X g\nrb")),
        ("footnote", spaced.replace("\nrb", "\n* Velja le za nove zapise.\nrb")),
        ("aligned", rows_as(&|code, label| format!("   {code:8}{label}"))),
        ("a cell on each line", text.replace('\t', "\n")),
        ("dashes", text.replace('\t', " – ")),
        ("scanned", rows_as(&|code, label| format!("<b>{code}</b>\t<i>{label}</i>"))),
        ("Markdown", rows_as(&|code, label| format!("| **{code}** | *{label}* |\n|---|---|"))),
        ("HTML", html.replace('č', "&#269;").replace("i z", "i&nbsp;z").replace('š', "&scaron;")),
        ("ligatures", text.replace("fi", "ﬁ").replace("kovanci", "ko\u{AD}vanci")),
        ("old Mac", text.replace('\n', "\r")),
    ];
    for (layout, text) in layouts {
        assert_eq!(changes("text.txt", &text), EDITION_CHANGES, "{layout}:\n{text}");
    }
    assert_eq!(changes("text.txt", encoding_rs::WINDOWS_1250.encode(&text).0), EDITION_CHANGES);
    let utf_16: Vec<u8> =
        format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(changes("text.txt", utf_16), EDITION_CHANGES);
}

#[test]
fn a_spreadsheet_is_read_by_its_headings_or_its_content() {
    let text = new_edition();
    let rows: Vec<_> = text.lines().filter_map(|line| line.split_once('\t')).take(5).collect();
    let csv = |header: &str, row: &dyn Fn(&str, &str) -> String| {
        rows.iter().fold(header.to_owned(), |csv, (code, label)| csv + &row(code, label) + "\r\n")
    };
    for csv in [
        csv("", &|code, label| format!("{code},{label}")),
        csv("Šifrant\nOpis;Koda\n", &|code, label| format!("\"{label}\";{code}")),
        csv("list,code,en,sl\n", &|code, label| format!("form,{code},thing,{label}")),
    ] {
        assert_eq!(changes("codes.csv", &csv), EDITION_CHANGES, "{csv}");
    }

    let mut workbook = rust_xlsxwriter::Workbook::new();
    let forms = workbook.add_worksheet();
    for (number, (code, label)) in (2..).zip(&rows) {
        forms.write_row(number, 1, [*code, *label]).unwrap();
    }
    let keeping = workbook.add_worksheet();
    keeping.write_column(0, 0, [0, 4]).unwrap();
    keeping.write_column(0, 1, ["ni podatka", "se hrani"]).unwrap();
    assert_eq!(changes("codes.xlsx", workbook.save_to_buffer().unwrap()), EDITION_CHANGES);
}

#[test]
fn faults_of_a_scan_are_doubtful_and_never_applied() {
    for (right, misread, change) in [
        ("kovanci", "kovanc", "doubtful form rc kovanc"),
        ("punčke", "Puncke", "doubtful form ra Puncke"),
        ("rc\t", "rs\t", "doubtful form rc rs"),
        ("rc\tkovanci", "rс\tdenar", "doubtful form rc rс"),
        ("gcb\tvideoplošča", "gb\tvideoplošča\nc\t", "doubtful form gcb gb"),
        ("punčke", "lutke (stare", "doubtful form ra lutke (stare"),
        ("punčke", "le?e?e lutke", "doubtful form ra le?e?e lutke"),
        ("kovanci", "kovanci\nra\tmedalje", "doubtful form ra medalje"),
        ("kovanci", "kovanci\n12\tPriročnik", "doubtful form 12 Priročnik"),
    ] {
        let text = MANUAL.replace(right, misread);
        assert_eq!(changes("text.txt", &text), [change]);
        let desk = desk();
        assert_eq!(sync(&desk, "text.txt", &text, "--lang sl --apply").0, 1);
        assert_eq!(desk.text(FORMS), FORMS_YAML, "{change}");
    }
}

#[test]
fn a_file_without_the_table_is_an_error() {
    let serbian = "ga\tфилмски колут\ngb\tкасета\ngcb\tвидео-плоча\nra\tлутке\n";
    for (text, flags, problem) in [
        ("", "--lang sl", "no table of any list"),
        ("Le nekaj besed o obliki.", "--lang sl --list form", "no table of the list `form`"),
        ("ga\tfilmski zvitek\ngcb\tvideoplošča", "--lang sl --list form", "only 2 of its 6 codes"),
        (serbian, "--lang sl", "are in `sr-Cyrl`, and --lang says `sl`"),
        (MANUAL, "--lang sl --list forn", "did you mean `form`?"),
        (MANUAL, "--lang sl --list ../form", "small Latin letters"),
        ("%PDF-1.7", "--lang sl", "this is a PDF"),
    ] {
        let desk = desk();
        let (status, printed) = sync(&desk, "text.txt", text, &format!("{flags} --apply"));
        assert!(status == 2 && printed.contains(problem), "{status}: {printed}");
        assert_eq!(desk.text(FORMS), FORMS_YAML);
    }
}

#[test]
fn apply_writes_wording_and_new_codes_and_removes_nothing() {
    let desk = desk();
    let text = new_edition().replace("- Predmeti\n", "- Predmeti\nk\t\"nakit\", zlat\n")
        + "8\tse hrani leto dni\n";
    let (status, printed) = sync(&desk, "text.txt", text, "--lang sl --apply");
    assert!(status == 1 && printed.contains("dropped gcb"), "{printed}");
    let new_code = |code: &str, label: &str| {
        format!(
            "  - code: \"{code}\"\n    name: \"???\"\n    group: object\n    \
             labels: {{ sl: {label}, en: \"???\" }}\n"
        )
    };
    let expected = FORMS_YAML
        .replace("punčke", "lutke")
        .replace("any size\n", &format!("any size\n{}", new_code("k", r#""\"nakit\", zlat""#)))
        .replace("  - code: \"rc\"", &format!("{}  - code: \"rc\"", new_code("rb", "medalje")));
    assert_eq!(desk.text(FORMS), expected);
    let in_braces =
        r#"  - { code: "8", name: "???", labels: { sl: se hrani leto dni, en: "???" } }"#;
    assert_eq!(desk.text("codes/keeping.yaml"), format!("{KEEPING_YAML}{in_braces}\n"));

    let (status, printed) = desk.run("lint --spec spec");
    assert!(status == 1 && printed.contains("keeping.yaml:6"), "{printed}");
}

#[test]
fn a_second_language_is_applied_before_the_gaps_are_filled() {
    let desk = desk();
    sync(&desk, "sl.txt", new_edition(), "--lang sl --apply");
    let serbian = "ga\tфилмски колут\ngb\tкасета\nra\tлутке\nrb\tмедаље\nrc\tковани новац\n";
    let (status, printed) = sync(&desk, "sr.txt", serbian, "--lang sr --apply");
    assert!(status == 0 && printed.contains("the source `manual`: ga, gb, ra"), "{printed}");
    let forms = desk.text(FORMS);
    assert!(forms.contains("en: \"???\", sr: медаље }\n    sources: { sr: manual }"), "{forms}");
    assert!(
        forms.contains("sr: ковани новац, en: coins }\n    sources: { sr: manual }"),
        "{forms}"
    );

    fs::write(desk.file(FORMS), forms.replace("\"???\"", "medal")).unwrap();
    let (_, status) = desk.run("labels status");
    assert!(status.ends_with("to review: code/form/ra in en\n"), "{status}");
}

#[test]
fn a_language_without_labels_is_found_by_its_codes() {
    let desk = desk();
    let text = "ga ролна\ngb касета\ngcb диск\nra кукли\nrc монети\n\nЗа чување се внесува:\n0 нема\n4 се чува";
    let (status, printed) = sync(&desk, "text.txt", text, "--lang mk --apply");
    assert!(status == 0 && printed.contains("dropped: 0, reworded: 7"), "{printed}");
    assert!(desk.text("codes/keeping.yaml").contains("mk: се чува }, sources: { mk: manual }"));
}

#[test]
fn one_row_in_common_does_not_make_a_table_that_of_a_list() {
    let text = "0\tni podatka\n1\tizposoja\n2\tarhiv\n";
    let (status, printed) = sync(&desk(), "text.txt", text, "--lang sl --list purpose");
    assert!(status == 1 && printed.contains("added: 3"), "{printed}");
}

#[test]
fn a_spreadsheet_may_have_a_code_of_blanks() {
    let desk = desk();
    let csv = "code,label\nabc,first\n\"   \",not given\nxyz,last\n";
    let (status, printed) = sync(&desk, "codes.csv", csv, "--lang en --list rank --apply");
    assert_eq!(status, 0, "{printed}");
    assert!(desk.text("codes/rank.yaml").contains("code: \"   \"\n    name: not-given"));
}

#[test]
fn a_new_name_starts_a_list() {
    let desk = desk();
    let two_tables = "a\tlending\nb\tarchive\n\nThe size is one of these:\n\ns\tsmall\nt\ttall\n";
    let (status, printed) = sync(&desk, "text.txt", two_tables, "--lang en --list purpose");
    assert!(status == 2 && printed.contains("the tables from lines 1, 6"), "{printed}");

    let text = "The purpose is one of these:\n\na\tlending\nb\tlong-term archive\n";
    let (status, printed) = sync(&desk, "text.txt", text, "--lang en --list purpose --apply");
    assert_eq!(status, 0, "{printed}");
    let list = desk.text("codes/purpose.yaml");
    assert!(list.contains("name: long-term-archive") && list.contains("{ en: manual }"), "{list}");
    assert_eq!(sync(&desk, "text.txt", text, "--lang en").0, 0);
}

#[test]
fn no_damage_to_the_text_causes_a_panic_or_a_lost_code() {
    let mut random = fastrand::Rng::with_seed(22);
    let pieces =
        ["<", ">", "<tr>", "<td>", "<!--", "&#", "\t", "\n", "   ", "(", "-", "|", "ž", "#"];
    for _ in 0..40 {
        let mut text = new_edition();
        for _ in 0..4 {
            let at = text.floor_char_boundary(random.usize(..text.len()));
            text.insert_str(at, pieces[random.usize(..pieces.len())]);
        }
        let desk = desk();
        let (status, printed) = sync(&desk, "text.txt", &text, "--lang sl --apply");
        assert!((0..=2).contains(&status), "{text}\n{printed}");
        let forms = desk.text(FORMS);
        let mut names = FORMS_YAML.lines().filter(|line| line.contains("name:"));
        assert!(names.all(|line| forms.contains(line)), "{text}\n{forms}");
    }
}
