//! `cargo xtask codegen`.

use comarc_codegen::{Spec, Target};

use crate::{Outcome, repository};

const COMMAND: &str = "cargo xtask codegen";
const REFUSAL: &str = "This spec needs Rust to change with it, so nothing is written. \
    See \"Edits that need Rust\" in docs/maintaining.md.\n";

pub(crate) fn run(check: bool, force: bool) -> Outcome {
    let root = repository();
    let target = Target::new(root.join("crates").join("comarc-codes"))
        .reference(root.join("docs").join("reference"))
        .program(root.join("crates/comarc-jobs"), root.join("crates/comarc-cli"), "comarc::codes")
        .command(COMMAND);
    let spec = Spec::load(root.join("spec"))?;
    spec.warnings().for_each(|warning| anstream::eprintln!("{warning:#}\n"));
    let output = spec.generate(&target);
    spec.check_dependents(&root.join("crates"), (!force).then_some(&output))
        .inspect_err(|_| eprintln!("{REFUSAL}"))?;
    let mut diffs = String::new();
    for output in [output, Spec::schemas(root.join("spec").join("schema"))] {
        if check {
            diffs.extend(output.stale()?.iter().map(|file| format!("{file}\n")));
        } else {
            output.write()?.iter().for_each(|file| eprintln!("updated {}", file.path().display()));
        }
    }
    if diffs.is_empty() {
        return Ok(());
    }
    Err(format!("{diffs}error: generated files are stale; run `{COMMAND}`").into())
}

#[test]
fn generated_files_are_fresh() {
    if let Err(error) = run(true, false) {
        panic!("{error}");
    }
}
