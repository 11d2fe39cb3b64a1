use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_comarc-under-test");

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub(crate) fn sample(name: &str) -> String {
    std::fs::read_to_string(root().join("samples").join(name)).unwrap().replace("\r\n", "\n")
}

pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) bytes: Vec<u8>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Ran {
    pub(crate) fn rows(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// One key of every row.
    pub(crate) fn column(&self, key: &str) -> Value {
        self.rows().iter().map(|row| row[key].clone()).collect()
    }

    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub(crate) fn shows(self, piece: &str) -> Self {
        assert!(self.out.contains(piece), "{piece:?} is not in:\n{}", self.out);
        self
    }

    #[track_caller]
    pub(crate) fn says(self, piece: &str) -> Self {
        assert!(self.err.contains(piece), "{piece:?} is not in:\n{}", self.err);
        self
    }

    #[track_caller]
    pub(crate) fn hides(self, piece: &str) -> Self {
        assert!(
            !self.out.contains(piece) && !self.err.contains(piece),
            "{piece:?} is in:\n{}{}",
            self.out,
            self.err
        );
        self
    }

    #[track_caller]
    pub(crate) fn prints(self, text: &str) -> Self {
        assert_eq!(self.out.trim_end(), text.trim_end(), "{}", self.err);
        self
    }
}

pub(crate) fn program(arguments: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(shlex::split(arguments).unwrap()).env("LC_ALL", "C").env_remove("CLICOLOR_FORCE");
    command
}

pub(crate) fn feed(command: &mut Command, input: impl AsRef<[u8]>) -> Ran {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // The program may rightly stop before it has read everything.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let (out, err) = (text(&output.stdout), text(&output.stderr));
    Ran { status: output.status.code().unwrap_or(-1), bytes: output.stdout, out, err }
}

/// Runs `comarc ARGUMENTS` on a standard input.
pub(crate) fn comarc(arguments: &str, input: impl AsRef<[u8]>) -> Ran {
    feed(&mut program(arguments), input)
}

/// A working folder that is removed after the test.
pub(crate) struct Folder(tempfile::TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub(crate) fn file_count(&self) -> usize {
        std::fs::read_dir(self.0.path()).unwrap().count()
    }

    pub(crate) fn comarc(&self, arguments: &str) -> Ran {
        feed(program(arguments).current_dir(self.0.path()), "")
    }
}
