//! What takes a compiler to see, on a whole copy of the workspace: a new edition reaches the
//! program with no Rust written, and an edit that would make the program wrong is refused.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde_json::Value;

use crate::needs_rust::{NEW_FIELD, NEW_RULE, apply};
use crate::{Checkout, Ran, copy, guide, original, run};

/// A program written for the old edition.
const DOWNSTREAM: &str = r#"//! Uses a former name and a retired code.
#![expect(deprecated)]
use comarc_codes::PhysicalForm::{self, Online};

fn main() {
    let former = ["li", "lz"].map(|code| matches!(code.parse(), Ok(Online)));
    println!("{former:?} {:?}", PhysicalForm::Qic2Cartridge.replaced_by());
}
"#;

/// A list for an indicator, which may be blank.
const SHELVING: &str = "name: shelving
codes:
  - { code: '#', name: blank, labels: { en: blank } }
  - { code: 1, name: one, labels: { en: one } }
  - { code: 7, name: seven, labels: { en: seven }, deprecated: { since: 2027, replaced_by: 1 } }
";

/// A committed copy of the workspace.
struct Edition {
    checkout: Checkout,
    /// The tests take turns, since they share the copy's folder and what is built in it.
    _turn: MutexGuard<'static, ()>,
}

impl Edition {
    fn new() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = Checkout::target().with_file_name("workspace");
        if folder.exists() {
            fs::remove_dir_all(&folder).unwrap();
        }
        let files =
            Checkout(original().to_owned()).git("ls-files -z --cached --others --exclude-standard");
        for name in files.split_terminator('\0').filter(|name| original().join(name).is_file()) {
            copy(&original().join(name), &folder.join(name));
        }
        let checkout = Checkout(folder);
        checkout.commit();
        Self { checkout, _turn: turn }
    }

    /// Runs a command of cargo. The error is its output, if it so much as warns.
    fn cargo(&self, arguments: &str) -> Result<(), String> {
        let ran = run(self.checkout.command(env!("CARGO")).args(arguments.split(' ')));
        let has_warned = ran.text.contains("\nwarning: ");
        if ran.status == Some(0) && !has_warned { Ok(()) } else { Err(ran.text) }
    }

    /// Asserts that `codegen` refuses the edits made so far, and leaves every file as it was.
    #[track_caller]
    fn assert_refused(&self, expected: &[&str]) {
        self.checkout.commit();
        self.checkout.xtask("codegen").assert(1, expected);
        assert_eq!(self.checkout.git("status --porcelain"), "");
    }

    fn run(&self, program: &str, arguments: &[impl AsRef<std::ffi::OsStr>]) -> Ran {
        let program = Checkout::target().join("debug").join(format!("{program}{EXE_SUFFIX}"));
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

/// No test of the program may depend on a label's wording, and this is the likeliest one.
fn reword_the_label_that_examples_use(checkout: &Checkout) {
    let file = "spec/codes/physical-form.yaml";
    let mut list = checkout.read(file);
    let after = |start: usize, text: &str| start + list[start..].find(text).unwrap() + text.len();
    let start = after(after(0, "code: \"agd\""), "sl: ");
    let end = start + list[start..].find([',', '\n']).unwrap();
    list.replace_range(start..end, "zvitek s posnetki");
    checkout.write(file, &list);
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
    checkout.write("spec/codes/shelving.yaml", SHELVING);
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

#[test]
#[ignore = "builds a copy of the workspace"]
fn an_edit_that_takes_away_what_rust_names_is_put_back() {
    let edition = Edition::new();
    let replace_all = |name: &str, old: &str, new: &str| {
        edition.checkout.write(name, &edition.checkout.read(name).replace(old, new));
    };
    replace_all("spec/codes/unit-type.yaml", "is-primary", "is-main");
    replace_all("spec/rules.yaml", "{date}", "{day}");
    // A list brings new files, which must go again.
    edition.checkout.write("spec/codes/shelving.yaml", SHELVING);
    edition.assert_refused(&[
        "`is_primary` of spec/codes/unit-type.yaml is gone",
        "has no field named `date`",
        "--> crates/comarc/src/",
        "No file is changed",
    ]);
}

#[test]
#[ignore = "builds a copy of the workspace"]
fn an_edit_that_makes_the_program_wrong_is_put_back() {
    let edition = Edition::new();
    let summary_indicator = (
        "fields/fields",
        "    name: summary\n",
        "    name: summary\n    first_indicator: binding\n",
    );
    apply(&edition.checkout, &[summary_indicator, NEW_RULE]);
    let unraised = "  - { name: unraised, severity: error, labels: { en: x }, wrong: '996 #1 $f 1', right: x }";
    apply(&edition.checkout, &[("rules", "\nrules:\n", &format!("\nrules:\n{unraised}\n"))]);
    // The field is declared as known, although no Rust was written for it.
    apply(&edition.checkout, &NEW_FIELD);
    let readers = "crates/comarc/spec-readers.yaml";
    edition.checkout.replace(readers, "\nfields:\n", "\nfields:\n  deposit: {}\n");
    edition.assert_refused(&[
        "`summarize` fails on valid records",
        "indicator 1 (binding)",
        "the commands disagree on the number of copies\n  995 ",
        "nothing shows that the rule `odd-sigla` is raised",
        "`check` does not raise the rule `unraised`",
    ]);
}

/// Performs docs/maintaining.md from the text to the release. It is one test, since all its checks
/// share the same costly builds.
#[test]
#[ignore = "builds a copy of the workspace"]
fn a_new_edition_reaches_the_program() {
    let edition = Edition::new();
    let commands = guide::perform(&edition.checkout);
    edition.checkout.xtask("codegen").assert(0, &[]);
    for shown in commands {
        let ran = match shown.command.strip_prefix("cargo xtask ") {
            // The packages have their own tests.
            Some("release") => edition.checkout.xtask("release --no-dist"),
            Some(task) => edition.checkout.xtask(task),
            None => {
                let arguments = shown.command.strip_prefix("cargo run -q -- ").unwrap();
                edition.run("comarc", &shlex::split(arguments).unwrap())
            }
        };
        shown.agrees_with(&ran);
    }
    the_release_left_no_old_version(&edition);

    reword_the_label_that_examples_use(&edition.checkout);
    edition.checkout.xtask("codegen --force").assert(0, &[]);
    edition.checkout.write("crates/comarc-codes/examples/downstream.rs", DOWNSTREAM);
    // The tests of xtask would perform the guide a second time. One skipped test expects the price
    // `1.234,50` to be a typing mistake, which the guide allows. The other holds the spec to the
    // table of the older edition.
    let own_tests = edition.cargo(
        "test --locked --workspace --exclude xtask --tests --no-fail-fast -- \
         --skip an_uncertain_mistake_is_left_and_the_help_names_it \
         --skip every_code_of_the_manual_has_its_group_and_labels",
    );

    retire_and_rename_codes_in_use(&edition.checkout);
    tighten_and_change_marks(&edition.checkout);
    edition.checkout.xtask("codegen").assert(0, &[]);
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
    a_retired_indicator_is_replaced(&edition);
    own_tests.unwrap_or_else(|output| panic!("{output}"));
}

fn the_release_left_no_old_version(edition: &Edition) {
    let version = semver::Version::parse(env!("CARGO_PKG_VERSION")).unwrap();
    let manifests = edition.checkout.git("ls-files *Cargo.toml :!tests/released");
    for name in manifests.lines() {
        let text = edition.checkout.read(name);
        let is_old = text.contains(&format!("\nversion = \"{version}\""));
        assert!(!is_old && !text.contains(&format!("\"={version}\"")), "{name} has {version}");
    }
    let changelog = edition.checkout.read("CHANGELOG.md");
    assert!(changelog.contains("code `physical-form/lu`: added"), "{changelog}");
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
    let english = edition.json_lines(&["codes", "physical-form", "ad", "--lang", "en"]);
    assert_eq!(label("ad"), english[0]["label"]);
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
    let findings = edition.check("996 71 $g oad");
    assert!(
        matches!(&findings[..], [only] if only.starts_with("deprecated-code → ")),
        "{findings:?}"
    );
    assert_eq!(edition.fix("996 71 $g oad"), "996 11 $g oad");

    // Partly bound does not mean what bound meant, so this replacement is only suggested.
    assert_eq!(edition.check(r"997 21 $m no.\1-3"), ["deprecated-code"]);
    assert_eq!(edition.fix(r"997 21 $m no.\1-3"), r"997 21 $m no.\1-3");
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
