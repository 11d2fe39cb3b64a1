use crate::support::{Folder, comarc, feed, program, sample};

#[test]
fn every_commands_help_has_an_example_that_runs() {
    let export = comarc("convert --to iso2709 -", sample("library.txt")).bytes;
    let folder = Folder::new().with("export.mrc", export);
    let help = comarc("--help", "").out;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).collect();
    assert!(commands.contains(&"check"));
    for command in commands.into_iter().filter(|&command| !matches!(command, "help" | "")) {
        let help = comarc(&format!("{command} --help"), "").out;
        let (_, example) = help.split_once("Example:\n  comarc ").expect(command);
        assert!(example.starts_with(command));
        folder.comarc(example).exits(0);
    }
}

#[test]
fn the_version_names_the_edition() {
    comarc("--version", "").exits(0).shows(comarc::codes::EDITION);
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        comarc(&format!("completions {shell}"), "").exits(0).shows("summarize");
    }
}

#[test]
fn no_english_is_left_in_bulgarian_help() {
    for command in comarc_jobs::Command::NAMES.iter().chain(&["completions", ""]) {
        let help = comarc(&format!("{command} --help --lang bg"), "").exits(0).out;
        let words: Vec<_> = help.split(|c: char| !c.is_alphabetic() && c != '-').collect();
        for english in ["the", "The", "Usage", "Options", "OPTIONS", "FILE", "default", "Print"] {
            assert!(!words.contains(&english), "{english} in:\n{help}");
        }
    }
    comarc("--lang=sl help check", "").exits(0).shows("Uporaba: comarc check [MOŽNOSTI]");
}

#[test]
fn a_wrong_command_line_is_explained_in_the_language() {
    for (arguments, message) in [
        ("chek", "check"),
        ("check --ignor x", "--ignore"),
        ("check --format cvs", "možne vrednosti: text, jsonl, csv, xlsx"),
        ("check --format", "potrebuje vrednost"),
        ("check -j 0", "celo število"),
        ("check -j 1 -j 2", "samo enkrat"),
        ("check --encoding klingon", "klingon"),
        ("fix --diff --to xml", "skupaj z --to"),
        ("convert", "--to <FORMAT>"),
    ] {
        comarc(&format!("--lang sl {arguments}"), "").exits(2).says("napaka: ").says(message);
    }
    comarc("check --lang de", "").exits(2).says("sr-Latn").says("`comarc check --help`");
}

#[test]
fn the_language_is_chosen_as_gettext_does() {
    for (locale, list, usage) in [
        ("en_US.UTF-8", "de:sr@latin:sl", "Upotreba"),
        ("sl_SI.UTF-8", "", "Uporaba"),
        ("sl_SI.UTF-8", "en:bg", "Usage"),
        ("sl_SI.UTF-8", "de", "Usage"),
        ("C", "sl", "Usage"),
    ] {
        feed(program("--help").env("LC_ALL", locale).env("LANGUAGE", list), "").shows(usage);
    }
}
