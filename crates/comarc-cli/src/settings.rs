//! Finding and reading the library's settings.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::wording::say;
use comarc::Settings;
use comarc_jobs::{JobOptions, Result, io_cause};

/// Far more than any library's lists take, and a stop for an export that was named by mistake.
const MAX_BYTES: u64 = 16 << 20;

/// Reads the file that `--settings` names, or the one in the current folder if there is one.
pub(crate) fn apply_to(
    options: &mut JobOptions,
    named: Option<&Path>,
    target: Option<&Path>,
) -> Result {
    let path = named.unwrap_or(Path::new(Settings::FILE_NAME));
    let file = path.display().to_string();
    let bytes = match read(path) {
        Ok(bytes) => bytes,
        Err(error) if named.is_none() && error.kind() == io::ErrorKind::NotFound => return Ok(()),
        Err(error) => return Err(say!(SettingsUnreadable { file, cause: io_cause(&error) }).into()),
    };
    let is_same = |target: &Path| same_file::is_same_file(path, target).unwrap_or(false);
    if !bytes.is_empty() && path.is_file() && target.is_some_and(|it| it.is_file() && is_same(it)) {
        return Err(say!(TargetIsInput { file }).into());
    }
    options.read_settings(&file, &bytes)
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match File::open(path)?.take(MAX_BYTES).read_to_end(&mut bytes)? as u64 {
        MAX_BYTES => Err(io::ErrorKind::FileTooLarge.into()),
        _ => Ok(bytes),
    }
}
