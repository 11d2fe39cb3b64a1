//! The day of a new edition, as docs/maintaining.md tells it, on copies of this checkout.

mod guide;
mod needs_rust;
mod overwriting;
mod tasks;
mod workspace;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn original() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

const MESSAGES: [&str; 6] = [
    "codegen/messages",
    "crates/comarc/messages",
    "crates/comarc-cli/messages",
    "crates/comarc-jobs/messages",
    "crates/comarc-record/messages",
    "crates/comarc-web/messages",
];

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

    /// A copy of what the generator reads, with no Rust to build.
    fn of_spec(folder: &Path) -> Self {
        let mut parts = vec!["rustfmt.toml", "spec", "crates/comarc/spec-readers.yaml"];
        parts.extend(MESSAGES);
        Self::new(folder, &parts)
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
        command.current_dir(&self.0).env("CARGO_TARGET_DIR", Self::target());
        command
    }

    /// The folder that cargo builds every copy in. It stays from run to run, so that dependencies
    /// are built once.
    fn target() -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("new-edition").join("target")
    }

    fn xtask(&self, arguments: &str) -> Ran {
        let mut command = self.command(env!("CARGO_BIN_EXE_xtask"));
        run(command.env("CARGO_MANIFEST_DIR", "xtask").args(arguments.split_whitespace()))
    }

    /// Runs git, which must be installed and must succeed.
    #[track_caller]
    fn git(&self, arguments: &str) -> String {
        let settings = "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";
        let output =
            self.command("git").args(settings.split(' ')).args(arguments.split(' ')).output();
        let output = output.expect("this test needs git");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// Commits everything, in a new repository if there is none yet.
    fn commit(&self) {
        self.git("init");
        self.git("add --all");
        self.git("commit --no-verify -m edition");
    }
}

impl Ran {
    /// Asserts the exit status, and that each of `expected` is in the output.
    #[track_caller]
    fn assert(&self, status: i32, expected: &[&str]) {
        // Paths are expected with slashes.
        let text = self.text.replace('\\', "/");
        let missing =
            Vec::from_iter(expected.iter().filter(|it| !text.contains(&it.replace('\\', "/"))));
        assert_eq!(self.status, Some(status), "{text}");
        assert!(missing.is_empty(), "{missing:#?} is not in:\n{text}");
    }
}
