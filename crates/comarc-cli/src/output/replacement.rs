//! A file that has no name until it is complete, so that an interrupt leaves nothing behind.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use comarc_jobs::Result;
use tempfile::TempPath;

use super::version::FileVersion;
use crate::wording::say;

/// The new content of a file, which takes the file's place on [`commit`](Self::commit).
pub(crate) struct Replacement {
    pub(super) file: File,
    /// The path as the user gave it.
    pub(super) path: PathBuf,
    /// The file that the path leads to. Through a link, that is replaced and the link stays.
    target: PathBuf,
    existing: Option<File>,
    /// The version from which the new content is made, where the target is also an input.
    version_read: Option<FileVersion>,
}

impl Replacement {
    pub(super) fn new(path: &Path) -> io::Result<Self> {
        // This also refuses a read-only file, which a rename would replace.
        let existing = path.exists().then(|| File::options().write(true).open(path)).transpose()?;
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let file = nameless::create(folder(&target))?;
        Ok(Self { file, path: path.into(), target, existing, version_read: None })
    }

    /// Makes the commit fail if the target is changed from now on, as that change would be lost.
    pub(super) fn watch_target(&mut self) {
        self.version_read = FileVersion::of(&self.target);
    }

    pub(super) fn commit(mut self) -> Result {
        let old = self.existing.as_ref().map(File::metadata).transpose()?;
        if let (Some(existing), Some(old)) = (self.existing.take(), &old)
            && give_owner(&self.file, old).is_err()
        {
            self.ensure_target_unchanged()?;
            return Ok(overwrite(existing, old.len(), self.file)?);
        }
        let complete = self.under_temporary_name(old.as_ref())?;
        self.ensure_target_unchanged()?;
        Ok(complete.persist(&self.target).map_err(io::Error::from)?)
    }

    fn ensure_target_unchanged(&self) -> Result {
        if self.version_read.is_some() && self.version_read != FileVersion::of(&self.target) {
            return Err(say!(InputChanged { file: self.path.display().to_string() }).into());
        }
        Ok(())
    }

    /// Puts the new content on the disk beside the target, with the `old` file's permissions.
    fn under_temporary_name(&mut self, old: Option<&Metadata>) -> io::Result<TempPath> {
        let copy_permissions = |file: &File| match old {
            Some(old) => file.set_permissions(old.permissions()),
            None => Ok(()),
        };
        let mut names = tempfile::Builder::new();
        names.prefix(".comarc-");
        let folder = folder(&self.target);

        let complete = |file: &File| copy_permissions(file).and_then(|()| file.sync_all());
        let link = |path: &Path| nameless::link(&self.file, path, complete);
        if let Ok(linked) = names.make_in(folder, link) {
            return Ok(linked.into_temp_path());
        }

        // Created as any new file is, and not with a temporary file's private permissions.
        let mut copy = names.make_in(folder, |path| File::create_new(path))?;
        if let Some(old) = old {
            give_owner(copy.as_file(), old)?;
        }
        copy_permissions(copy.as_file())?;
        self.file.rewind()?;
        io::copy(&mut self.file, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        Ok(copy.into_temp_path())
    }
}

fn folder(target: &Path) -> &Path {
    target.parent().unwrap_or(target)
}

#[cfg(unix)]
fn give_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let owner = |metadata: &Metadata| (metadata.uid(), metadata.gid());
    if owner(&file.metadata()?) == owner(old) {
        return Ok(());
    }
    fchown(file, Some(old.uid()), Some(old.gid()))
}

#[cfg(not(unix))]
fn give_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

/// Only writing into another user's file keeps its owner. The file grows first, so that a full
/// disk leaves it as it was.
fn overwrite(mut target: File, old_length: u64, mut content: File) -> io::Result<()> {
    let length = content.metadata()?.len();
    let mut copy = |start: u64, count: u64, target: &mut File| {
        content.seek(SeekFrom::Start(start))?;
        target.seek(SeekFrom::Start(start))?;
        io::copy(&mut content.by_ref().take(count), target)
    };
    if let Err(error) = copy(old_length, length.saturating_sub(old_length), &mut target) {
        return target.set_len(old_length).and(Err(error));
    }
    copy(0, old_length, &mut target)?;
    target.set_len(length)?;
    target.sync_all()
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    use super::{File, Path, io};

    pub(super) fn create(folder: &Path) -> io::Result<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        let opened = open(folder, flags, Mode::from_raw_mode(0o666));
        opened.map(File::from).or_else(|_| tempfile::tempfile_in(folder))
    }

    /// Names the file once it is `complete`. Where the file system cannot, the caller copies it.
    pub(super) fn link(
        file: &File,
        path: &Path,
        complete: impl Fn(&File) -> io::Result<()>,
    ) -> io::Result<()> {
        complete(file)?;
        let own_path = format!("/proc/self/fd/{}", file.as_raw_fd());
        Ok(linkat(CWD, own_path, CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use super::{File, Path, io};

    pub(super) fn create(folder: &Path) -> io::Result<File> {
        tempfile::tempfile_in(folder)
    }

    pub(super) fn link(_: &File, _: &Path, _: impl Fn(&File) -> io::Result<()>) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn overwriting_leaves_exactly_the_new_content() {
        for new in ["", "new", "a longer new content"] {
            let [mut target, mut content] = [(); 2].map(|()| tempfile::tempfile().unwrap());
            target.write_all(b"old content").unwrap();
            content.write_all(new.as_bytes()).unwrap();
            overwrite(target.try_clone().unwrap(), 11, content).unwrap();
            target.rewind().unwrap();
            assert_eq!(io::read_to_string(target).unwrap(), new);
        }
    }
}
