//! The translator's sheet as a gettext file, for Poedit and Weblate.

mod plural_forms;
mod read;
mod syntax;
mod write;

pub(super) use read::{charset, is_gettext, read};
pub(super) use write::write;

// The comments that import reads back. There is a fingerprint for each plural form.
const FINGERPRINT: &str = "fingerprint: ";
const CHECKSUMS: &str = "checksums: ";
