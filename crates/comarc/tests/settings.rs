//! A library's settings: reading them, checking and explaining with them, and drafting them.

use comarc::codes::Language;
use comarc::record::Record;
use comarc::settings::Survey;
use comarc::{Audience, Settings, Validator};

const SETTINGS: &str = r#"
sigla = 50300
scheme = "1+8"
ignore = ["unusual-syntax:996o", "duplicate-inventory-number:997"]

[codes.sublocation]
P = "prosti pristop"
"Č" = { sl = "čitalnica", sr = "читаоница", en = "reading room" }

[codes.supplier]
"Mladinska knjiga" = ""

[codes.funder]
mk = "Ministrstvo za kulturo"

[codes.status]
10 = { sl = "na razstavi" }
"#;

fn settings() -> Settings {
    SETTINGS.parse().unwrap()
}

/// Each finding's text at fault, and the end of its help.
fn check(settings: Settings, text: &str) -> Vec<String> {
    let findings = Validator::with_settings(settings).check(&text.parse().unwrap());
    let describe = |found: &comarc::Finding| {
        let help = found.help().map(ToString::to_string).unwrap_or_default();
        let at_fault = &found.value().unwrap()[found.span().unwrap()];
        format!("{at_fault}: {}", help.rsplit("; ").next().unwrap())
    };
    findings.iter().map(describe).collect()
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let settings: Settings = format!("\u{FEFF}{}", SETTINGS.replace('\n', "\r\n")).parse().unwrap();
    assert_eq!(settings.sigla(), Some("50300"));
    assert_eq!(settings.scheme().unwrap().to_string(), "1+8");
    assert_eq!(settings.ignore()[0].to_string(), "unusual-syntax:996o");
    let names: Vec<_> = settings.lists().iter().map(|list| list.name()).collect();
    assert_eq!(names, ["sublocation", "supplier", "funder", "status"]);
}

#[test]
fn local_and_standard_codes_pass_and_ignored_findings_are_left_out() {
    let clean = "996 #1 $f 1 $d lC\u{30C}\\n1 $o 1995 $q 10 $q 9 $4 mk\n997 01 $f 1 $4 Fmk\\P60";
    assert_eq!(check(settings(), clean), [""; 0]);
    assert_eq!(check(settings().with_ignore([]), clean).len(), 2);
}

#[test]
fn a_value_outside_a_list_gets_the_nearest() {
    let text = r"996 #1 $d n1\lР $d lC $d lX $2 Mladinska Knijga $4 Fmzt\P60 $4 MK $q 1O";
    let wanted = [
        "Р: did you mean P (prosti pristop)?",
        "C: did you mean Č (reading room)?",
        "X: allowed: P, Č",
        "Mladinska Knijga: did you mean Mladinska knjiga?",
        "mzt: allowed: mk",
        "MK: did you mean mk (Ministrstvo za kulturo)?",
        "1O: did you mean 1 or 10 (na razstavi)?",
    ];
    assert_eq!(check(settings(), text), wanted);
}

#[test]
fn a_label_falls_back_on_the_other_script_then_english_then_the_first() {
    let settings = settings();
    let label = |list, code, to| settings.label(list, code).unwrap().localize(to).to_string();
    assert_eq!(label("sublocation", "Č", Language::Sl), "čitalnica");
    assert_eq!(label("sublocation", "Č", Language::SrLatn), "читаоница");
    assert_eq!(label("sublocation", "Č", Language::Bg), "reading room");
    assert_eq!(label("status", "10", Language::Bg), "na razstavi");
}

#[test]
fn an_explanation_has_the_local_labels() {
    let record = r"996 #1 $d lČ\nP $q 10 $4 Fmk\P60 $2 Mladinska knjiga".parse().unwrap();
    let words = comarc::explain_with(&record, Audience::Staff, &settings()).next().unwrap();
    let words = words.to_string();
    for wanted in ["reading room [Č]", "number: P\n", "na razstavi [10]", "za kulturo [mk]"] {
        assert!(words.contains(wanted), "{words}");
    }
}

#[test]
fn a_fault_has_its_line_and_the_nearest_name() {
    let cases = [
        ("\nsigal = '50300'", 2, "did you mean sigla?"),
        ("sigla = '503'", 1, "expected shape"),
        ("sigla = true", 1, "such as \"50300\""),
        ("scheme = '1-8'", 1, "1+8"),
        ("ignore = [\n'too-long',\n'unusual-sintax']", 3, "did you mean unusual-syntax?"),
        ("ignore = ['too-long:999']", 1, "“999” is no"),
        ("ignore = 'too-long'", 1, "such as ["),
        ("[codes.sublocations]", 1, "did you mean sublocation?"),
        ("[codes.physical-form]", 1, "cannot add"),
        ("[codes.general-data]", 1, "cannot add"),
        ("[codes.sublocation]\nP = ''\nČ = ''", 3, "straight quotes"),
        ("[codes.sublocation]\n'Č' = ''\n'C\u{30C}' = ''", 3, "a second time"),
        ("[codes.sublocation]\nP = { xx = 'a' }", 2, "allowed: sl"),
        ("[codes.sublocation]\nP = ''\nsigla = '50300'", 3, "move it above"),
        ("[codes.funder]\n[codes.'funder.funder']", 2, "a second time"),
        ("[titles.1]\nissue = 12", 2, "did you mean issues?"),
        ("[titles.1]\nissues = 0", 2, "such as 12"),
        ("[titles]\n1 = 12", 2, "such as { issues = 12 }"),
        ("[titles.1234-567x]\nissues = 4\n[titles.1234-567X]\nissues = 6", 3, "a second time"),
        ("future = 1\nversion = 2", 2, "version 1 only"),
    ];
    for (text, line, wanted) in cases {
        let error = text.parse::<Settings>().unwrap_err();
        assert!(error.line() == line && error.to_string().contains(wanted), "{text}: {error}");
    }
}

#[test]
fn an_element_that_shares_a_subfields_name_is_named_with_its_own() {
    let settings: Settings = "[codes.'shelf-mark.numbering']\n1 = ''".parse().unwrap();
    assert_eq!(check(settings, r"997 01 $d s2 $m 3"), ["2: allowed: 1"]);
}

#[test]
fn a_draft_counts_values_and_allows_them_all_whatever_they_hold() {
    let mut record: Record =
        "996 #1 $d lP $v a\n996 #1 $d lP $v z\n998 ## $b 50300".parse().unwrap();
    let odd = ["a\"b\\", "two\nlines\u{1B}", "sigla", " x", "[codes]"];
    record.push_data_field("996", [' ', '1'], odd.map(|supplier| ('2', supplier)));
    let mut survey = Survey::new();
    survey.add(&record);
    for &language in Language::ALL {
        let draft = survey.draft(language).to_string();
        assert!(
            draft.contains("\n\"P\" = \"\"  # 2\n") && draft.contains("\n# \"a\" = "),
            "{draft}"
        );
        let settings: Settings = draft.parse().unwrap();
        assert_eq!(settings.list("supplier").unwrap().codes().len(), odd.len());
        assert_eq!(Validator::with_settings(settings).check(&record), []);
    }
}

#[test]
fn a_value_that_only_looks_like_another_is_pointed_out() {
    let record: Record = "996 #1 $d lP $d lP $d lР".parse().unwrap();
    let found = Validator::with_settings(settings()).check(&record);
    assert!(found[0].help().unwrap().to_string().contains("U+0420"));
    let mut survey = Survey::new();
    survey.add(&record);
    assert!(survey.draft(Language::En).to_string().ends_with("# 1; did you mean \"P\"?\n"));
}

#[test]
fn a_title_is_found_by_its_id_before_its_issn() {
    let text = "name = 'Knjižnica'\n[titles.1234-567x]\nissues = 4\n[titles.12345678]\nissues = 6";
    let settings: Settings = text.parse().unwrap();
    let issues = |record: &str| settings.issues_per_volume(&record.parse().unwrap()).map(u64::from);
    assert_eq!(settings.name(), Some("Knjižnica"));
    assert_eq!(issues("011 ## $e 1234-567X"), Some(4));
    assert_eq!(issues("011 ## $f 1234567X"), Some(4));
    assert_eq!(issues("000 ## $x 12345678\n011 ## $e 1234-567X"), Some(6));
    assert_eq!(issues("011 ## $e 1234-5678"), None, "an ISSN is not an ID with the same digits");
}

#[test]
fn a_local_code_may_be_called_name_or_titles() {
    let settings: Settings = "[codes.supplier]\nname = ''\ntitles = ''".parse().unwrap();
    assert_eq!(settings.list("supplier").unwrap().codes().len(), 2);
}
