//! Reading and writing files, with errors that name the file.

use std::path::Path;
use std::{fs, io};

use crate::{Fallible, Outcome};

pub(crate) fn read(path: &Path) -> Fallible<Vec<u8>> {
    Ok(fs::read(path).map_err(|cause| error(path, &cause))?)
}

pub(crate) fn read_text(path: &Path) -> Fallible<String> {
    Ok(fs::read_to_string(path).map_err(|cause| error(path, &cause))?)
}

pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Outcome {
    Ok(fs::write(path, contents).map_err(|cause| error(path, &cause))?)
}

pub(crate) fn copy(from: &Path, to: &Path) -> Outcome {
    fs::copy(from, to).map_err(|cause| {
        format!("error: cannot copy {} to {}: {cause}", from.display(), to.display())
    })?;
    Ok(())
}

pub(crate) fn create_folder(path: &Path) -> Outcome {
    Ok(fs::create_dir_all(path).map_err(|cause| error(path, &cause))?)
}

/// The message for an error that concerns `path`.
pub(crate) fn error(path: &Path, cause: &io::Error) -> String {
    format!("error: {}: {cause}", path.display())
}
