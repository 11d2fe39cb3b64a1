//! The day of a new edition, as docs/maintaining.md tells it, on copies of this checkout.

mod guide;
mod needs_rust;
mod tasks;
mod workspace;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn original() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A folder with a copy of some of this checkout.
struct Checkout(PathBuf);

/// What a command did.
struct Ran {
    status: Option<i32>,
    /// Standard output, then standard error.
    text: String,
}

fn run(command: &mut Command) -> Ran {
    let output = command.env("NO_COLOR", "1").output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    let text = out.lines().chain(err.lines()).flat_map(|line| [line, "\n"]).collect();
    Ran { status: output.status.code(), text }
}

fn copy(from: &Path, to: &Path) {
    if from.is_file() {
        fs::create_dir_all(to.parent().unwrap()).unwrap();
        fs::write(to, fs::read(from).unwrap()).unwrap();
        return;
    }
    for entry in fs::read_dir(from).unwrap() {
        let name = entry.unwrap().file_name();
        copy(&from.join(&name), &to.join(&name));
    }
}

impl Checkout {
    fn new(folder: &Path, parts: &[&str]) -> Self {
        parts.iter().for_each(|part| copy(&original().join(part), &folder.join(part)));
        Self(folder.to_owned())
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap().replace("\r\n", "\n")
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    #[track_caller]
    fn replace(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert_eq!(text.matches(old).count(), 1, "{name} should have this once:\n{old}");
        self.write(name, &text.replace(old, new));
    }

    fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        // A git hook that runs the tests sets these, and they point at the real repository.
        command.env_remove("GIT_DIR").env_remove("GIT_INDEX_FILE").env_remove("GIT_WORK_TREE");
        command.current_dir(&self.0);
        command
    }

    fn xtask(&self, arguments: &str) -> Ran {
        let mut command = self.command(env!("CARGO_BIN_EXE_xtask"));
        run(command.env("CARGO_MANIFEST_DIR", "xtask").args(arguments.split_whitespace()))
    }

    /// Commits the spec; `false` where git is not installed.
    fn commit(&self) -> bool {
        let identity = "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";
        for step in ["init", "add spec", &format!("{identity} commit --no-verify -m edition")] {
            let Ok(output) = self.command("git").args(step.split(' ')).output() else {
                eprintln!("git is not installed, so `cargo xtask diff` is not tested");
                return false;
            };
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        }
        true
    }
}
