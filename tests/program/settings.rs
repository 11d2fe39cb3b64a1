use serde_json::json;

use crate::support::Folder;

const SETTINGS: &str = r#"sigla = "50300"
scheme = "1+8"
ignore = ["unusual-syntax:996o"]

[codes.sublocation]
P = "prosti pristop"
"Č" = { sl = "čitalnica", en = "reading room" }

[codes.status]
r = "on display"
"#;

fn library() -> Folder {
    let export = "996 #1 $f 100000001 $d lX $o 1995\n996 #1 $f 100000002 $d lČ $q r\n";
    Folder::new().with("comarc.toml", SETTINGS).with("export.txt", export)
}

#[test]
fn the_file_in_the_current_folder_serves_every_command() {
    let folder = library();
    let rules = folder.comarc("check export.txt --format jsonl").column("rule");
    assert_eq!(rules, json!(["unknown-local-code"]));
    folder.comarc("explain export.txt --lang sl").shows("čitalnica [Č]").shows("on display [r]");
    folder.comarc("summarize export.txt").shows("$b 50300");
    let next = folder.comarc("inventory export.txt --format jsonl").column("next");
    assert_eq!(next, json!(["100000003"]));
}

#[test]
fn a_flag_wins_over_the_file() {
    let folder = library().with("none.toml", "");
    folder.comarc("summarize export.txt --sigla 40001").shows("$b 40001");
    for flags in ["--select unusual-syntax", "--settings none.toml"] {
        let rules =
            folder.comarc(&format!("check export.txt --format jsonl {flags}")).column("rule");
        assert_eq!(rules, json!(["unusual-syntax"]));
    }
    folder.comarc("check export.txt --ignore unknown-local-code --deny-warnings").exits(0);
}

#[test]
fn codes_lists_the_local_ones() {
    let folder = library();
    let codes = |words: &str| folder.comarc(&format!("codes {words} --format jsonl"));
    assert_eq!(codes("sublocation").column("code"), json!(["P", "Č"]));
    assert_eq!(codes("status r").column("source"), json!(["local"]));
    assert_eq!(codes("--find reading").column("list"), json!(["availability", "sublocation"]));
    let written_off = comarc::codes::List::Status.get("9").unwrap().label(Default::default());
    folder.comarc("codes status").shows(written_off).shows("on display");
    folder.comarc("codes sublocation p").exits(2).says("did you mean");
}

#[test]
fn a_file_is_read_as_it_was_saved_or_refused_at_its_line() {
    let wide: Vec<_> =
        format!("\u{FEFF}{SETTINGS}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = library()
        .with("wide.toml", wide)
        .with("ansi.toml", b"[codes.sublocation]\n\"\xC8\" = \"\"")
        .with("typo.toml", "\nsigal = \"50300\"");
    let explain = |name: &str| folder.comarc(&format!("explain export.txt --settings {name}.toml"));
    explain("wide").shows("reading room");
    explain("ansi").exits(2).says("ansi.toml:2: this line is not UTF-8");
    explain("typo").exits(2).says("typo.toml:2").says("did you mean sigla?");
    explain("absent").exits(2).says("absent.toml");
}

#[test]
fn a_draft_is_ready_to_use_and_never_replaces_the_settings_in_force() {
    let folder = Folder::new().with("export.txt", "996 #1 $d lP\n996 #1 $d lP $2 DZS\n");
    folder.comarc("settings export.txt").shows("\"P\" = \"\"  # 2");
    folder.comarc("settings export.txt -o comarc.toml").exits(0);
    folder.comarc("check export.txt --deny-warnings").exits(0);
    folder.comarc("codes supplier").shows("DZS");
    folder.comarc("settings export.txt -o comarc.toml").exits(2);
}
