use comarc::codes::Language;
use serde_json::json;

use crate::support::{Folder, comarc, feed, program, sample};

#[test]
fn the_manuals_examples_are_clean() {
    comarc("check -", sample("manual-examples.txt"))
        .exits(0)
        .prints("")
        .says("errors: 0, warnings: 0");
}

#[test]
fn the_fault_is_underlined_with_what_is_allowed_and_the_nearest_code() {
    comarc("check -", "996 #1 $d lČ $g tra\\okas")
        .exits(1)
        .shows("   | 996 #1 $d lČ $g tra\\okas\n   |                      ^^^\n")
        .shows("comarc codes physical-form")
        .shows("did you mean kaa");
    comarc("check -", "997 31 $k 1990")
        .shows("   | 997 31 $k 1990\n   |     ^\n")
        .shows("allowed: 0, 1, 2");
}

#[test]
fn a_look_alike_is_named_with_its_fix() {
    comarc("check -", "996 #1 $g oаr")
        .shows("(U+0430) is a Cyrillic look-alike of the Latin “a”")
        .shows("certain fix: oar");
}

#[test]
fn every_language_has_its_own_messages() {
    let report = |language: &Language| {
        comarc(&format!("check --lang {} -", language.tag()), sample("faulty.txt")).out
    };
    let english = report(&Language::En);
    for language in [Language::Sl, Language::Bg, Language::SrCyrl, Language::SrLatn] {
        let translated = report(&language);
        let mut shared = translated.lines().filter(|line| english.contains(line));
        assert!(shared.all(|line| line.is_empty() || line.starts_with("   |")), "{translated}");
    }
}

#[test]
fn the_locale_picks_the_language() {
    for (locale, word) in [
        ("sl_SI.UTF-8", "napaka"),
        ("sr_RS@latin", "greška"),
        ("bg_BG", "грешка"),
        ("de_DE", "error"),
    ] {
        feed(program("check -").env("LC_ALL", locale), "996 #1 $g oxx").shows(word);
    }
}

#[test]
fn spans_count_characters() {
    let ran = comarc("check --format jsonl -", "997 01 $m št.\\1–4");
    assert_eq!(ran.column("span"), json!([[5, 6]]));
}

#[test]
fn a_repeated_inventory_number_names_its_first_use_in_another_file() {
    let folder = Folder::new()
        .with("a.txt", "996 #1 $f 7\n\n000 ## $x 55\n996 #1 $f Ж1")
        .with("b.txt", "997 01 $f Ж1");
    folder
        .comarc("check a.txt b.txt")
        .exits(1)
        .shows("already used: a.txt, record 2 (ID 55), field 2")
        .shows("b.txt:1, record 1");
}

#[test]
fn output_is_the_same_for_any_number_of_threads() {
    let record = |n: u32| match n % 500 {
        0 => "99 $f\n\n".to_owned(),
        1 => format!("996 #1 $f {} $g oxx\n\n", n / 3),
        _ => format!("000 ## $x {n}\n200 1# $a {}\n996 #1 $f {n}\n\n", "naslov ".repeat(20)),
    };
    let input: String = (0..12_000).map(record).collect();
    let one = comarc("check -j 1 --format jsonl -", &input).exits(1);
    assert_eq!(one.rows().last().unwrap()["record"], 11_502);
    assert!(one.out.contains("duplicate-inventory-number"));
    for threads in [2, 5] {
        let many = comarc(&format!("check -j {threads} --format jsonl -"), &input);
        assert_eq!((&many.out, &many.err), (&one.out, &one.err));
    }
}

#[test]
fn rules_are_selected_and_ignored_by_field_and_subfield() {
    let input = "996 #1 $o 1 $t 2 $g oxx\n997 01 $o 3";
    let values =
        |options: &str| comarc(&format!("check --format jsonl {options} -"), input).column("value");
    assert_eq!(values("--ignore unusual-syntax"), json!(["oxx"]));
    assert_eq!(values("--ignore unusual-syntax:996o,unknown-code"), json!(["2", "3"]));
    assert_eq!(values("--ignore unusual-syntax:996"), json!(["oxx", "3"]));
    assert_eq!(values("--select unusual-syntax:o"), json!(["1", "3"]));
    comarc("check --ignore unknown-code -", input).exits(0);
    comarc("check --ignore unknown-code --deny-warnings -", input).exits(1);
    comarc("check --ignore unkown-code -", input).exits(2).says("did you mean unknown-code?");
    comarc("check --ignore unknown-code:200a -", input).exits(2).says("200a");
}

#[test]
fn hidden_damage_is_still_counted() {
    comarc("check --select unknown-code -", "996 #1 $f 1\n\n99 $f").says("were not checked: 1");
}

#[test]
fn statistics_count_findings_and_records() {
    let ran = comarc(
        "check --statistics --format jsonl -",
        "996 #1 $g oxx\n996 #1 $g oyy $o 1\n\n996 #1 $g ozz",
    )
    .exits(1);
    assert_eq!(ran.column("rule"), json!(["unknown-code", "unusual-syntax"]));
    assert_eq!(ran.column("findings"), json!([3, 1]));
    assert_eq!(ran.column("records"), json!([2, 1]));
    assert_eq!(ran.column("subfield"), json!(["g", "o"]));
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let coloured = |variables: &[(&str, &str)]| {
        let ran = feed(
            program("check -").env_remove("NO_COLOR").envs(variables.iter().copied()),
            "996 #1 $g oxx",
        );
        ran.out.contains('\u{1b}')
    };
    assert!(!coloured(&[]));
    assert!(coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn a_finding_names_its_title_and_inventory_number() {
    let input = "200 1# $a \u{98}The \u{9C}Book\n996 #1 $f 007 $g oxx\n998 ## $b 1";
    comarc("check --lang sl -", input).exits(1).shows("The Book, inventarna številka 007\n");
    let ran = comarc("check --format jsonl -", input);
    assert_eq!(ran.column("title"), json!(["The Book", "The Book"]));
    assert_eq!(ran.column("inventory_number"), json!(["007", null]));
}

#[test]
fn each_finding_has_its_own_records_title_in_any_carrier() {
    let form = |number| if number % 7 == 3 { "oxx" } else { "oar" };
    let numbers = || 0..3000;
    let text = numbers().map(|n| format!("200 1# $a T{n}\n996 #1 $f {n} $g {}\n\n", form(n)));
    let rows = numbers().map(|n| format!("T{n};{n};{}\n", form(n)));
    let folder = Folder::new()
        .with("text", text.collect::<String>())
        .with("table", format!("200a;996f;996g\n{}", rows.collect::<String>()));
    let titles: Vec<_> = numbers().filter(|&n| form(n) == "oxx").map(|n| format!("T{n}")).collect();
    for carrier in ["iso2709", "xml", "json"] {
        folder.comarc(&format!("convert text --to {carrier} -o {carrier}")).exits(0);
    }
    for file in ["text", "table", "iso2709", "xml", "json"] {
        let ran = folder.comarc(&format!("check --format jsonl {file}"));
        assert_eq!(ran.column("title"), json!(titles), "{file}");
    }
}
