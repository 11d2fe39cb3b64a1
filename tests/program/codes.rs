use comarc_codes::{Language, PhysicalForm, Status};
use serde_json::json;

use crate::support::comarc;

#[test]
fn labels_come_with_their_source() {
    let row = |language: &str, code: &str| {
        comarc(&format!("codes physical-form {code} --lang {language} --format jsonl"), "")
            .rows()
            .remove(0)
    };
    let label = PhysicalForm::MicrofilmReel.label(Language::Sl);
    let slovenian = row("sl", "agd");
    assert_eq!(
        [&slovenian["label"], &slovenian["source"], &slovenian["group"]],
        [label, "manual", "microform"]
    );
    assert_eq!(row("bg", "lz")["source"], "model");
    comarc("codes physical-form agd --lang sl", "")
        .shows(&format!("agd  {label}  [iz priročnika]"));
}

#[test]
fn search_ignores_case_accents_and_script() {
    let found = |language: &str, query: &str| {
        let query = shlex::try_quote(query).unwrap();
        let arguments =
            format!("codes physical-form --format jsonl --lang {language} --find {query}");
        comarc(&arguments, "").column("code")
    };
    let label = |code, language| PhysicalForm::from_code(code).unwrap().label(language);

    let plain_capitals =
        label("ia", Language::Sl).replace('š', "s").replace('č', "c").to_uppercase();
    assert_eq!(found("sl", &plain_capitals), json!(["ia", "ja"]));
    assert_eq!(found("sr", label("ad", Language::SrLatn)), json!(["ad"]));
    assert_eq!(found("en", label("agd", Language::Bg)), json!(["agd"]));
}

#[test]
fn codes_that_look_like_options_can_be_asked_for() {
    comarc("codes status -", "").exits(0).shows(Status::Wanted.label(Language::En));
    comarc("codes status +", "").exits(0).shows(Status::FreeForExchange.label(Language::En));
}

#[test]
fn an_unknown_list_or_code_is_refused() {
    comarc("codes phisical-form", "").exits(2).says("did you mean physical-form?");
    comarc("codes physical-form AR", "").exits(2).says("“AR”").says("did you mean ar?");
}

#[test]
fn a_list_is_found_by_its_place() {
    for (place, lists) in [
        ("996q 9", &["status"][..]),
        ("'997 $g.o' agd", &["physical-form"]),
        ("o agd", &["physical-form"]),
        ("'997 ind1' 2", &["binding"]),
        ("996g ra", &["unit-type"]),
        ("p 4", &["acquisition-regularity", "availability"]),
    ] {
        let ran = comarc(&format!("codes {place} --format jsonl"), "").exits(0);
        assert_eq!(ran.column("list"), serde_json::json!(lists), "{place}");
    }
    comarc("codes 996o", "").exits(2).says("has no list of codes");
    comarc("codes 996q x", "").exits(2).says("status");
    let folder =
        crate::support::Folder::new().with("comarc.toml", "[codes.sublocation]\nP = 'open'");
    folder.comarc("codes 996d.l").exits(0).shows("P  open");
}
