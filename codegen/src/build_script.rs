//! The generator in a build script.

use std::path::Path;
use std::{env, fs, io};

use crate::emit::rust;
use crate::{Error, Spec};

/// Generates the spec in the folder `spec` as the one file `file_name` in Cargo's `OUT_DIR`.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), comarc_codegen::Error> {
///     comarc_codegen::build("spec", "codes.rs")
/// }
/// ```
///
/// Any module of the crate can then hold the code, in the edition 2021 or 2024:
///
/// ```text
/// mod codes {
///     include!(concat!(env!("OUT_DIR"), "/codes.rs"));
/// }
/// ```
///
/// The file has only what the spec uses: no parser without a grammar, for example. Cargo shows the
/// spec's warnings, and runs the script again when anything in the folder changes.
///
/// # Errors
///
/// When the spec is faulty or cannot be read, or the caller is not a build script.
#[allow(clippy::needless_doctest_main)]
pub fn build(spec: impl AsRef<Path>, file_name: impl AsRef<Path>) -> Result<(), Error> {
    let Some(out_dir) = env::var_os("OUT_DIR") else {
        let cause = io::Error::other("OUT_DIR is not set; call `build` from a build script");
        return Err(Error::io(file_name.as_ref())(cause));
    };
    println!("cargo::rerun-if-changed={}", spec.as_ref().display());
    let spec = Spec::load(spec)?;
    for warning in spec.warnings() {
        let place = format!("{}:{}", warning.path().display(), warning.line());
        // Cargo would take a second line for another instruction.
        let line = format!("{place}: {}", warning.message()).replace(char::is_control, " ");
        println!("cargo::warning={line}");
    }
    let path = Path::new(&out_dir).join(file_name);
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(Error::io(folder))?;
    }
    fs::write(&path, rust::single_file(&spec)).map_err(Error::io(&path))
}
