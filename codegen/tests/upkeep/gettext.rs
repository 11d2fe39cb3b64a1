//! `comarc-codegen labels` with gettext files.

use std::fs;
use std::process::Command;

use crate::{Desk, NOTHING, RULES};

fn po(desk: &Desk, language: &str) -> String {
    desk.export_as("out.po", language)
}

#[test]
fn an_entry_has_its_key_its_group_and_the_manual() {
    let file = po(&Desk::new(), "sr --beside en");
    assert!(file.contains("\n#. group: plain\n#. beside (en): red\n#. manual (sl): rdeča\n"));
    assert!(
        file.contains("#, fuzzy\nmsgctxt \"code/colour/r\"\nmsgid \"red\"\nmsgstr \"црвена\"\n")
    );
    assert!(!file.contains("fuzzy\nmsgctxt \"code/colour/k\""), "{file}");
    assert!(file.contains("#, fuzzy, python-brace-format\nmsgctxt \"message/too-long\""));
}

#[test]
fn clearing_fuzzy_confirms_and_an_edit_that_is_still_fuzzy_stays_unreviewed() {
    let desk = Desk::new();
    let file = po(&desk, "sr").replacen("#, fuzzy\n", "", 1).replace("црвена", "\\\"рујна\\\"");
    let report = "\
list/colour/title: боја (confirmed)
code/colour/r: црвена (model) → \"рујна\" (source: model)
note: line 31: still marked fuzzy, so the new label counts as unreviewed
labels changed: 1, confirmed: 1
";
    assert_eq!(desk.import(file), report);
    assert!(po(&desk, "sr").contains("#, fuzzy\nmsgctxt \"code/colour/r\""));
}

#[test]
fn an_editors_guess_is_not_taken_nor_overwritten() {
    let desk = Desk::new();
    let file = po(&desk, "mk").replace(
        "msgctxt \"field/010\"\nmsgid \"tin\"\nmsgstr \"\"",
        "#, fuzzy\nmsgctxt \"field/010\"\nmsgid \"tin\"\nmsgstr \"калај\"",
    );
    let report = desk.import(file);
    assert!(report.contains("still marked fuzzy; skipped") && report.ends_with(NOTHING));
    assert_eq!(desk.run("labels export --lang mk in.csv").0, 2);
}

#[test]
fn a_file_as_editors_save_it_is_read_alike() {
    let clean = po(&Desk::new(), "sr")
        .replace("#, fuzzy\nmsgctxt \"code/colour/r\"", "msgctxt \"code/colour/r\"")
        .replace("црвена", "румена");
    let in_code_page = clean.replace("UTF-8", "CP1251").replace('≥', "?").replace('č', "c");
    let variants: [Vec<u8>; 6] = [
        format!("\u{FEFF}{}", clean.replace('\n', "\r\n")).into(),
        clean.replace("\n\n", "\n").into(),
        clean.replace("румена", "\"\n\"ру\"\n  \"мена").into(),
        clean.replace("Language: sr", "Language: sr_RS").into(),
        format!("# Превод\n{clean}\n#, fuzzy\n#~ msgid \"old\"\n#~ msgstr \"стар\"\n").into(),
        encoding_rs::WINDOWS_1251.encode(&in_code_page).0.into(),
    ];
    for variant in variants {
        let report = "code/colour/r: црвена (model) → румена\nlabels changed: 1, confirmed: 0\n";
        assert_eq!(Desk::new().import(variant), report);
    }
}

#[test]
fn plural_forms_are_matched_by_the_files_own_formula() {
    let file = |formula: &str| {
        format!(
            "msgid \"\"\nmsgstr \"Language: sl\\nPlural-Forms: nplurals=4; plural={formula};\"\n\
             msgctxt \"message/tins\"\nmsgid \"a tin\"\nmsgid_plural \"{{n}} tins\"\n\
             msgstr[0] \"{{n}} a\"\nmsgstr[1] \"{{n}} b\"\nmsgstr[2] \"{{n}} c\"\nmsgstr[3] \"{{n}} d\""
        )
    };
    let desk = Desk::new().with_plural();
    for wrong in ["n != 1", "n % 0", "(n", &"(".repeat(999)] {
        desk.refuses(
            file(wrong),
            "Plural-Forms does not fit `sl`; make it `nplurals=4; plural=(n%100==1",
        );
    }
    let report = desk.import(file("(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0)"));
    assert!(report.contains("→ one: {n} b | two: {n} c | few: {n} d | other: {n} a\n"), "{report}");
    assert!(desk.text(RULES).contains("two: \"{n} c\" # the dual"));
}

#[test]
fn a_broken_file_is_refused_at_its_line() {
    let desk = Desk::new();
    let clean = po(&desk, "sr");
    let line = clean[..clean.find("црвена").unwrap()].lines().count();
    for (label, problem) in [
        ("\"рујна", "a quote is missing"),
        ("\"а \"б\" в\"", "text stands outside the quotes"),
        ("\"а\\б\"", "this escape is unknown"),
    ] {
        desk.refuses(clean.replace("\"црвена\"", label), &format!("line {line}: {problem}"));
    }
    desk.refuses(&clean[..clean.find("msgstr \"црвена").unwrap()], "the entry has no msgstr");
    desk.refuses(clean.replace("\"red\"", "\"rujna\""), "`rujna` stands under `English`");
    desk.refuses(clean.replace("Language: sr", "Language: sr_RS@latin"), "is transliterated");
    desk.refuses(clean.replace("Language: sr", "Language:"), "give it with --lang");
    desk.refuses(b"\xDE\x12\x04\x95", "compiled .mo file");
}

#[test]
fn damaged_bytes_never_crash_the_import() {
    let (desk, mut random) = (Desk::new().with_plural(), fastrand::Rng::with_seed(7));
    let clean = po(&desk, "sl").into_bytes();
    for _ in 0..40 {
        let mut bytes = clean.clone();
        bytes[random.usize(..clean.len())] = random.choice(*b"\n\"\\#[(m\xD0").unwrap();
        bytes.truncate(random.usize(..clean.len() * 2));
        let (status, printed) = desk.try_import(bytes);
        assert!(status <= 1, "{printed}");
    }
}

#[test]
#[ignore = "needs gettext"]
fn the_projects_files_pass_msgfmt_and_survive_msgcat() {
    let desk = Desk::new();
    let spec = concat!(env!("CARGO_MANIFEST_DIR"), "/../spec");
    let run = |program: &str, arguments: &[&str]| {
        let ran =
            Command::new(program).args(arguments).current_dir(desk.path("")).output().unwrap();
        let complaints = String::from_utf8_lossy(&ran.stderr);
        assert!(ran.status.success() && complaints.is_empty(), "{program}: {complaints}");
        String::from_utf8(ran.stdout).unwrap()
    };
    let generator = env!("CARGO_BIN_EXE_comarc-codegen");
    for language in ["sl", "bg", "sr", "en"] {
        run(
            generator,
            &["labels", "export", "--spec", spec, "--lang", language, "--force", "a.po"],
        );
        // Without that flag, the placeholders of fuzzy entries are not checked.
        run("msgfmt", &["--check", "--use-fuzzy", "a.po"]);
        for layout in ["--sort-output", "--indent", "--escape"] {
            fs::write(desk.path("b.po"), run("msgcat", &[layout, "--width=30", "a.po"])).unwrap();
            let report = run(generator, &["labels", "import", "--spec", spec, "--dry-run", "b.po"]);
            assert_eq!(report, format!("{NOTHING}nothing was written\n"), "{layout}");
        }
    }
}
