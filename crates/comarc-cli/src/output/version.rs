//! Notices that a file was changed while the program was reading it.

use std::fs::{self, Metadata};
use std::path::Path;
use std::time::SystemTime;

/// What the file system says about a file's content. Two are equal if nobody wrote in between.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct FileVersion {
    length: u64,
    modified: Option<SystemTime>,
    unix: Option<UnixVersion>,
}

/// What shows a change even when a program puts the file's time back, or saves it as a new file.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code))]
struct UnixVersion {
    inode: u64,
    changed: (i64, i64),
}

impl FileVersion {
    /// `None` where the file is gone.
    pub(super) fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        let (length, modified) = (metadata.len(), metadata.modified().ok());
        Some(Self { length, modified, unix: unix_version(&metadata) })
    }
}

#[cfg(unix)]
fn unix_version(metadata: &Metadata) -> Option<UnixVersion> {
    use std::os::unix::fs::MetadataExt;
    Some(UnixVersion { inode: metadata.ino(), changed: (metadata.ctime(), metadata.ctime_nsec()) })
}

#[cfg(not(unix))]
fn unix_version(_: &Metadata) -> Option<UnixVersion> {
    None
}
