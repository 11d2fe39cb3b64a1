//! Time and memory of whole commands.

use std::ffi::OsString;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{ChildStdin, Command, Stdio};
use std::time::Instant;

use super::Outcome;

/// A command whose output goes to a file, as a user's would.
#[derive(Debug, Clone)]
pub(super) struct Job {
    program: PathBuf,
    arguments: Vec<OsString>,
    folder: PathBuf,
    input: Option<PathBuf>,
}

impl Job {
    pub(super) fn new(program: impl Into<PathBuf>, arguments: &str, folder: &Path) -> Self {
        let arguments = arguments.split(' ').map(OsString::from).collect();
        Self { program: program.into(), arguments, folder: folder.to_owned(), input: None }
    }

    pub(super) fn with_path(mut self, path: &Path) -> Self {
        self.arguments.push(path.into());
        self
    }

    /// Feeds it a file through a pipe.
    pub(super) fn piped(self, file: &str) -> Self {
        Self { input: Some(self.folder.join(file)), ..self }
    }

    /// Runs it once, on what `write` gives it.
    pub(super) fn feed(&self, write: impl FnOnce(ChildStdin) -> std::io::Result<()>) -> Outcome {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).current_dir(&self.folder).stderr(Stdio::null());
        let mut child = command.stdin(Stdio::piped()).spawn()?;
        child.stdin.take().map(write).transpose()?;
        if child.wait()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
    }

    /// The seconds that it takes. Status 1 means findings; any other failure spoils the figure.
    fn run(&self, mut command: Command) -> Outcome<f64> {
        let output = File::create(self.folder.join("output"))?;
        command
            .args(&self.arguments)
            .current_dir(&self.folder)
            .stdout(output)
            .stderr(Stdio::null());
        let start = Instant::now();
        let mut child = command.stdin(Stdio::piped()).spawn()?;
        if let Some((input, mut pipe)) = self.input.as_ref().zip(child.stdin.take()) {
            std::io::copy(&mut File::open(input)?, &mut pipe)?;
        }
        match child.wait()?.code() {
            Some(0 | 1) => Ok(start.elapsed().as_secs_f64()),
            _ => Err(format!("{command:?} failed").into()),
        }
    }

    /// The most memory that it takes, in megabytes, where GNU time is there to tell.
    pub(super) fn peak_memory(&self) -> Option<f64> {
        let mut time = Command::new("time");
        time.args(["-f", "%M", "-o", "memory"]).arg(&self.program);
        self.run(time).ok()?;
        let report = std::fs::read_to_string(self.folder.join("memory")).ok()?;
        Some(report.lines().last()?.parse::<f64>().ok()? * 1024.0 / 1e6)
    }
}

/// Each job's median time in seconds. The jobs take turns, so that a machine's drift hits all alike.
pub(super) fn medians(jobs: &[Job], runs: usize) -> Outcome<Vec<f64>> {
    let mut times = vec![Vec::new(); jobs.len()];
    for round in 0..=runs {
        for (job, times) in jobs.iter().zip(&mut times) {
            let time = job.run(Command::new(&job.program))?;
            // The first round warms the file cache.
            times.extend((round > 0).then_some(time));
        }
    }
    let median = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    };
    Ok(times.into_iter().map(median).collect())
}
