use crate::support::{Folder, comarc, sample};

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
