//! `cargo xtask codegen`.

use comarc_codegen::{Spec, Target};

use crate::{Outcome, repository};

const COMMAND: &str = "cargo xtask codegen";

pub(crate) fn run(check: bool) -> Outcome {
    let root = repository();
    let target = Target::new(root.join("crates").join("comarc-codes"))
        .reference(root.join("docs").join("reference"))
        .command(COMMAND);
    let output = Spec::load(root.join("spec"))?.generate(&target);
    if !check {
        output.write()?.iter().for_each(|file| eprintln!("updated {}", file.path().display()));
        return Ok(());
    }
    let diffs: String = output.stale()?.iter().map(|file| format!("{file}\n")).collect();
    if diffs.is_empty() {
        return Ok(());
    }
    Err(format!("{diffs}error: generated files are stale; run `{COMMAND}`").into())
}

#[test]
fn generated_files_are_fresh() {
    if let Err(error) = run(true) {
        panic!("{error}");
    }
}
