//! What is generated compiles without warnings, and does what its spec says.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use crate::{LIST, Workshop, fixture};

/// Runs `program` in the workshop, and gives what it printed.
#[track_caller]
pub(crate) fn run(workshop: &Workshop, program: impl AsRef<Path>, arguments: &[&str]) -> String {
    let mut command = Command::new(program.as_ref());
    let output = command.args(arguments).current_dir(workshop.path("")).output().unwrap();
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{command:?} failed:\n{printed}");
    printed
}

pub(crate) fn is_installed(tool: &str) -> bool {
    Command::new(tool).arg("--version").output().is_ok_and(|output| output.status.success())
}

const CRATE: [&str; 4] =
    ["--edition=2024", "--crate-name=generated", "-Dwarnings", "out/src/lib.rs"];

/// Builds the crate, with Clippy and rustfmt where the toolchain has them.
#[track_caller]
fn build(workshop: &Workshop, emit: &str) {
    let compiler = if is_installed("clippy-driver") { "clippy-driver" } else { "rustc" };
    let flags = ["--crate-type=lib", "-Dmissing-docs", "-Dunreachable-pub", emit];
    run(workshop, compiler, &[CRATE, flags].concat());
    if is_installed("rustfmt") {
        run(workshop, "rustfmt", &["--edition=2024", "--check", "out/src/lib.rs"]);
    }
}

impl Workshop {
    /// Builds the generated crate, and runs `statements` with all its items in scope.
    #[track_caller]
    pub(crate) fn runs(&self, statements: &str) {
        build(self, "--emit=link");
        let program = format!("use generated::*;\nfn main() {{ {statements} }}");
        std::fs::write(self.path("user.rs"), program).unwrap();
        run(self, "rustc", &["--edition=2024", "--extern=generated=libgenerated.rlib", "user.rs"]);
        run(self, self.path("user"), &[]);
    }
}

fn generated_fixture() -> Workshop {
    let workshop = Workshop::new();
    workshop.generate_from(&fixture());
    workshop
}

#[test]
fn a_spec_of_only_languages_compiles() {
    build(&Workshop::new().generate(), "--emit=metadata");
}

#[test]
fn a_spec_of_one_short_list_compiles() {
    let workshop = Workshop::new().with("codes/physical-form.yaml", LIST).generate();
    build(&workshop, "--emit=metadata");
    let list = workshop.read("out/src/generated/lists/physical_form.rs");
    assert!(list.contains("OtherComputerFile") && list.contains("enum PhysicalFormGroup"));
}

/// Every capitalized word of the code round a list is tried as a list's name.
#[test]
fn a_list_of_any_accepted_name_compiles() {
    let files = generated_fixture().rust_files();
    let code = files.iter().filter(|(path, _)| path.contains("list") || path.contains("traits"));
    let lines = code.flat_map(|(_, text)| text.lines()).filter(|line| !line.contains("//"));
    let words = lines.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()));
    let types = words.filter(|word| word.starts_with(|c: char| c.is_ascii_uppercase()));
    let names: BTreeSet<_> = types.map(heck::ToKebabCase::to_kebab_case).collect();
    let list = |name| {
        format!(
            "{{ name: {name}, default: a, codes: [{{ code: a, name: a, group: g, labels: {{ en: a }} }}] }}"
        )
    };
    let mut workshop = Workshop::new();
    for name in &names {
        workshop = workshop.with(&format!("codes/{name}.yaml"), list(name));
    }
    for fault in workshop.faults() {
        let (file, _) = fault.split_once(':').unwrap();
        std::fs::remove_file(workshop.path("spec/codes").join(file)).ok();
    }
    assert!(workshop.path("spec/codes/double-ended-iterator.yaml").exists());
    run(
        &workshop.generate(),
        "rustc",
        &[&CRATE[..], &["--crate-type=lib", "--emit=metadata"]].concat(),
    );
}

#[test]
fn a_list_too_long_for_a_match_finds_its_codes() {
    long_list_finds_its_codes(600);
}

#[test]
#[ignore = "a long build"]
fn a_list_of_ten_thousand_codes_compiles() {
    long_list_finds_its_codes(10_000);
}

fn long_list_finds_its_codes(count: usize) {
    let code = |n| format!("  - {{ code: {n}, name: n{n}, labels: {{ en: x }} }}\n");
    let list = "name: long\ncodes:\n".to_owned() + &(0..count).map(code).collect::<String>();
    let workshop = Workshop::new().with("codes/long.yaml", list).generate();
    assert!(workshop.read("out/src/generated/lists/long.rs").contains("find_sorted"));
    let program = r#"
        pub mod generated;
        pub use generated::*;
        fn main() {
            assert!(Long::ALL.iter().all(|&it| Long::from_code(it.code()) == Some(it)));
            assert_eq!(["", "00", "10000", "x"].map(Long::from_code), [None; 4]);
            assert_eq!(format!("{:?}", Long::N599), "N599");
        }"#;
    std::fs::write(workshop.path("out/src/lib.rs"), program).unwrap();
    run(&workshop, "rustc", &CRATE);
    run(&workshop, workshop.path("generated"), &[]);
}

#[test]
fn the_fixture_does_what_its_spec_says() {
    let workshop = generated_fixture();
    build(&workshop, "--emit=link");
    let consumer = fixture().with_file_name("consumer.rs");
    let flags = ["--edition=2024", "-Dwarnings", "--extern=generated=libgenerated.rlib"];
    run(&workshop, "rustc", &[&flags[..], &[consumer.to_str().unwrap()]].concat());
    run(&workshop, workshop.path("consumer"), &[]);
}

#[test]
fn a_grammars_examples_become_tests() {
    let workshop = generated_fixture();
    run(&workshop, "rustc", &[&CRATE[..], &["--test"]].concat());
    assert!(run(&workshop, workshop.path("generated"), &[]).contains("2 passed"));
}

#[test]
fn labels_stay_text_in_rustdoc() {
    let workshop = generated_fixture();
    assert!(
        run(&workshop, "rustdoc", &[&CRATE[..], &["--test"]].concat()).contains("running 0 tests")
    );
    run(&workshop, "rustdoc", &CRATE);
    let page = workshop.read("doc/generated/enum.Manual.html");
    assert!(page.contains("*/ /* | &lt;b&gt;bold&lt;/b&gt; [x] [y](z) *em* _em_ `code` &amp;amp;"));
}

#[test]
fn labels_stay_text_in_markdown() {
    let page = generated_fixture().read("out/docs/reference/codes-manual.md");
    assert!(page.contains(r"a \\ and \*/ /\* \| \<b\>bold\</b\> \[x\] \[y\](z)"), "{page}");
    assert!(page.contains(r"| `\|` | `lines` | one \`\`\` panic!() \`\`\` - two (U+202E)three"));
    assert!(page.lines().all(|line| !line.starts_with(['`', ' ']) && line != "# Heading"));
}
