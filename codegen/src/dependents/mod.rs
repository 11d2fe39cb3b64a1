//! Holding a spec to the hand-written Rust that is built on it.
//!
//! Three things can go wrong, and each has its check. `readers`: a value gets a shape that its
//! reader would misread. `rules`: a rule is listed that nothing raises. `surface`: a generated item
//! that the Rust names goes away, or changes its type.

mod readers;
mod rules;
mod sources;
mod surface;

use std::path::Path;

use crate::{Error, Faults, Output, Spec};
use sources::RustFile;

impl Spec {
    /// Checks that the crates in the folder `crates` do what this spec says. With `output`, it also
    /// checks that they keep compiling once that is written.
    ///
    /// # Errors
    ///
    /// [`Error::Faults`], each of which names the Rust that must follow.
    #[doc(hidden)]
    pub fn check_dependents(&self, crates: &Path, output: Option<&Output>) -> Result<(), Error> {
        let mut faults = Faults::default();
        let mut sources = Vec::new();
        for folder in sources::entries(crates)? {
            readers::check(self, &folder, &mut faults)?;
            RustFile::collect(&folder.join("src"), &mut sources)?;
        }
        rules::check(self, &sources, &mut faults)?;
        if let Some(output) = output {
            surface::check(self, &output.stale()?, &sources, &mut faults);
        }
        faults.finish()?;
        Ok(())
    }
}
