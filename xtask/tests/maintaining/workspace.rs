//! A new edition reaches the program with no Rust written.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::needs_rust::apply;
use crate::{Checkout, Ran, guide, run};

#[rustfmt::skip]
const WORKSPACE: [&str; 11] = [
    "Cargo.lock", "Cargo.toml", "README.md", "codegen", "crates", "docs", "samples", "spec", "tests",
    "rustfmt.toml", "xtask",
];

/// A program written for the old edition.
const DOWNSTREAM: &str = r#"//! Uses a former name and a retired code.
#![expect(deprecated)]
use comarc_codes::PhysicalForm::{self, Online};

fn main() {
    let former = ["li", "lz"].map(|code| matches!(code.parse(), Ok(Online)));
    println!("{former:?} {:?}", PhysicalForm::Qic2Cartridge.replaced_by());
}
"#;

/// The copy, built.
struct Edition {
    checkout: Checkout,
    target: PathBuf,
}

impl Edition {
    /// Regenerates, and runs a command of cargo. The error is its output, if it even warns.
    fn cargo(&self, arguments: &str) -> Result<(), String> {
        let generated = self.checkout.xtask("codegen");
        assert_eq!(generated.status, Some(0), "{}", generated.text);
        let mut cargo = self.checkout.command(env!("CARGO"));
        let ran = run(cargo.args(arguments.split(' ')).env("CARGO_TARGET_DIR", &self.target));
        if ran.status == Some(0) && !ran.text.contains("\nwarning: ") {
            Ok(())
        } else {
            Err(ran.text)
        }
    }

    fn run(&self, program: &str, arguments: &[impl AsRef<std::ffi::OsStr>]) -> Ran {
        let program = self.target.join("debug").join(format!("{program}{EXE_SUFFIX}"));
        run(self
            .checkout
            .command(program)
            .env("LC_ALL", "C")
            .env_remove("LANGUAGE")
            .args(arguments))
    }

    fn json_lines(&self, arguments: &[&str]) -> Vec<Value> {
        let ran = self.run("comarc", &[arguments, &["--format", "jsonl"]].concat());
        assert_ne!(ran.status, Some(2), "{}", ran.text);
        ran.text.lines().filter_map(|line| serde_json::from_str(line).ok()).collect()
    }

    /// Each finding's rule, with its fix if it has one.
    fn check(&self, field: &str) -> Vec<String> {
        let describe = |finding: &Value| match (finding["rule"].as_str(), finding["fix"].as_str()) {
            (Some(rule), Some(fix)) => format!("{rule} → {fix}"),
            (rule, _) => rule.unwrap().to_owned(),
        };
        self.json_lines(&["check", "--field", field]).iter().map(describe).collect()
    }

    fn fix(&self, field: &str) -> String {
        self.run("comarc", &["fix", "--field", field]).text.lines().next().unwrap().to_owned()
    }
}

/// Edits beyond the guide's, to codes that hand-written Rust names.
fn retire_and_rename_codes_in_use(checkout: &Checkout) {
    let retire = |list: &str, name: &str, replacement: &str| {
        let line = format!("    name: {name}\n");
        let retired = format!("{line}    deprecated: {{ since: 2027{replacement} }}\n");
        checkout.replace(&format!("spec/codes/{list}.yaml"), &line, &retired);
    };
    retire("binding", "bound", ", replaced_by: 1");
    retire("completeness", "unknown", "");
    retire("inventory-scheme", "running", "");
    retire("physical-form", "microfilm-reel", "");
    retire("physical-form", "regular-print", "");
    let renamed = "name: loose\n    aliases: [unbound]\n";
    checkout.replace("spec/codes/binding.yaml", "name: unbound\n", renamed);
}

/// Edits that make values invalid which the copy's tests hold.
fn tighten_and_change_marks(checkout: &Checkout) {
    let element = |name: &str, keys: &str| {
        let line = format!("        name: {name}\n");
        checkout.replace("spec/fields/subfields.yaml", &line, &format!("{line}        {keys}\n"));
    };
    element("internal-mark", "max_length: 2");
    element("running-number", "grammar: sigla");
    element("sublocation", "list: status");
    element("format", "list: acquisition-purpose");
    element("udc", "repeatable: false");
    let blank = "\ncodes:\n  - { code: '#', name: blank, labels: { en: blank } }\n";
    let shelving =
        format!("name: shelving{blank}  - {{ code: 1, name: one, labels: {{ en: one }} }}");
    checkout.write("spec/codes/shelving.yaml", &shelving);
    apply(
        checkout,
        &[
            (
                "fields/fields",
                "    name: monograph\n",
                "    name: monograph\n    first_indicator: shelving\n",
            ),
            ("grammars/numbering", "text: \"#\"", "text: \"!\""),
            ("grammars/numbering", "1-2#'", "1-2!'"),
            ("grammars/price", "currency space amount", "currency [ space ] amount"),
        ],
    );
}

/// One test, since all its checks share one costly build.
#[test]
#[ignore = "builds a copy of the workspace"]
fn a_new_edition_reaches_the_program() {
    // Both places stay the same from run to run, so that dependencies are built once.
    let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join("new-edition");
    let (folder, target) = (kept.join("workspace"), kept.join("target"));
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    let checkout = Checkout::new(&folder, &WORKSPACE);
    let commands = guide::perform(&checkout);
    checkout.write("crates/comarc-codes/examples/downstream.rs", DOWNSTREAM);
    let edition = Edition { checkout, target };
    // The tests of xtask would perform the guide a second time. The skipped test holds the price
    // `1.234,50` as a slip, and the guide allows it.
    let own_tests = edition.cargo(
        "test --workspace --exclude xtask --tests --no-fail-fast \
         -- --skip an_uncertain_slip_is_left_and_the_help_names_it",
    );

    retire_and_rename_codes_in_use(&edition.checkout);
    tighten_and_change_marks(&edition.checkout);
    edition
        .cargo("build --workspace --exclude xtask --bins --examples")
        .unwrap_or_else(|output| panic!("{output}"));
    new_codes_lists_and_subfields_are_known(&edition);
    a_new_language_falls_back_to_english(&edition);
    retired_codes_are_replaced(&edition);
    grammars_are_enforced(&edition);
    elements_and_indicators_are_enforced(&edition);
    let downstream = edition.run("examples/downstream", &[""; 0]);
    assert_eq!(downstream.text.trim_end(), "[true, false] Some(OtherComputerFile)");
    for shown in commands {
        let (cargo, arguments) = shown.command.split_once(" -- ").unwrap();
        let program = cargo.strip_prefix("cargo run -q -p ").unwrap_or("comarc");
        shown.agrees_with(&edition.run(program, &shlex::split(arguments).unwrap()));
    }
    assert!(edition.checkout.read("exports/comarc-h.json").contains("USB-меморија"));
    a_retired_indicator_is_replaced(&edition);
    own_tests.unwrap_or_else(|output| panic!("{output}"));
}

const CLEAN: [&str; 0] = [];

fn new_codes_lists_and_subfields_are_known(edition: &Edition) {
    assert_eq!(edition.check("996 #1 $g olu $w a"), CLEAN);
    assert_eq!(edition.check("996 #1 $g olv $w c"), ["unknown-code"; 2]);
    assert_eq!(edition.check("996 #1 $6 001 $6 002"), ["repeated-subfield"]);
}

fn a_new_language_falls_back_to_english(edition: &Edition) {
    let label = |code| {
        edition.json_lines(&["codes", "physical-form", code, "--lang", "mk"])[0]["label"].clone()
    };
    assert_eq!(label("lu"), "USB-меморија");
    assert_eq!(label("ad"), "large print");
    let finding = |tag| edition.json_lines(&["check", "--field", "996 #1 $g olv", "--lang", tag]);
    assert_eq!(finding("mk")[0]["message"], finding("en")[0]["message"]);
}

fn retired_codes_are_replaced(edition: &Edition) {
    assert_eq!(edition.check("996 #1 $g olc"), ["deprecated-code → olz"]);
    assert_eq!(edition.fix("996 #1 $g olc"), "996 #1 $g olz");
    assert_eq!(edition.check("996 #1 $g oar"), ["deprecated-code"]);
    assert_eq!(edition.fix("996 #1 $g oar"), "996 #1 $g oar");
}

fn a_retired_indicator_is_replaced(edition: &Edition) {
    let findings = edition.check(r"997 21 $m no.\1-3");
    assert!(
        matches!(&findings[..], [only] if only.starts_with("deprecated-code → ")),
        "{findings:?}"
    );
    assert_eq!(edition.fix(r"997 21 $m no.\1-3"), r"997 11 $m no.\1-3");
}

fn grammars_are_enforced(edition: &Edition) {
    assert_eq!(edition.check(r"997 01 $m no.\1-3!"), CLEAN);
    assert_eq!(edition.check(r"997 01 $m no.\1-3#"), ["numbering-syntax"]);
    assert_eq!(edition.check("996 #1 $6 A/012"), CLEAN);
    assert_eq!(edition.check("996 #1 $6 A/12"), ["unusual-syntax"]);
    assert_eq!(edition.check("998 #1 $b 50300 $3 EUR199"), CLEAN);
    assert_eq!(edition.check("998 #1 $b 50300 $3 EUR 1.234,50"), CLEAN);
    let listed =
        edition.json_lines(&["inventory", "--list", "--field", "996 #1 $f 1 $3 EUR 1.234,50"]);
    assert_eq!(listed[0]["price"], "1234.50");
}

fn elements_and_indicators_are_enforced(edition: &Edition) {
    assert_eq!(edition.check(r"996 #1 $d iAB\n12345\lany\fa\u1\s1\s2"), CLEAN);
    assert_eq!(edition.check("996 #1 $d 12345"), CLEAN);
    assert_eq!(edition.check("996 #1 $d iABC"), ["too-long"]);
    assert_eq!(edition.check("996 #1 $d n123"), ["unusual-syntax"]);
    assert_eq!(edition.check("996 #1 $d fz"), ["unknown-code"]);
    assert_eq!(edition.check(r"996 #1 $d u1\u2"), ["repeated-element"]);
    assert_eq!(edition.check("996 11 $f 1"), CLEAN);
    assert_eq!(edition.check("996 21 $f 1"), ["invalid-indicator"]);
}
