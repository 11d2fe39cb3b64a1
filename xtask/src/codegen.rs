//! `cargo xtask codegen`.

use comarc_codegen::{Error, Spec, Target};

use crate::{Outcome, messages, repository};

const COMMAND: &str = "cargo xtask codegen";
const REFUSAL: &str = "\
Nothing is written: the Rust must change with this spec. If the spec is from an earlier release,
merge it with the present one. See \"Edits that need Rust\" in docs/maintaining.md.";

pub(crate) fn run(check: bool, force: bool) -> Outcome {
    let root = repository();
    let target = Target::new(root.join("crates").join("comarc-codes"))
        .reference(root.join("docs").join("reference"))
        .command(COMMAND);
    let target = messages::modules(&root).into_iter().fold(target, Target::messages);
    let spec = messages::load_spec(&root)?;
    spec.warnings().for_each(|warning| anstream::eprintln!("{warning:#}\n"));
    let output = spec.generate(&target);
    match spec.check_dependents(&root.join("crates"), (!force).then_some(&output)) {
        Err(Error::Faults(faults)) => return Err(format!("{faults:#}\n\n{REFUSAL}").into()),
        outcome => outcome?,
    }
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
