//! Counts the instructions of `check`. Unlike a time, that count repeats on a noisy machine.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use super::catalogue::{Catalogue, Fault};
use super::{Bench, Outcome};

const RECORDS: u64 = 5000;
const CATALOGUE: &str = "counted.mrc";
const PROFILE: &str = "callgrind.out";

/// The project's figures are for this script's catalogue, with this seed.
const SHARED_SCRIPT: &str = "../shared/make-catalogue";
const SHARED_SEED: &str = "7";

impl Bench {
    /// Prints the count for a given file, or else for a small synthetic catalogue.
    pub(super) fn count_instructions(&self, root: &Path, given: Option<&Path>) -> Outcome {
        if Command::new("valgrind").arg("--version").output().is_err() {
            return Err("counting instructions needs valgrind, which is not installed".into());
        }
        let source = self.write_counted_catalogue(root, given)?;
        let run = Command::new("valgrind")
            .args(["--tool=callgrind", &format!("--callgrind-out-file={PROFILE}")])
            .arg(self.programs.join("comarc"))
            .args(["check", "-j", "1", CATALOGUE])
            .current_dir(&self.folder)
            .output()?;
        // Status 1 only means that the catalogue has errors.
        if !matches!(run.status.code(), Some(0 | 1)) {
            return Err(format!("check failed: {}", String::from_utf8_lossy(&run.stderr)).into());
        }
        let profile = std::fs::read_to_string(self.folder.join(PROFILE))?;
        let count = total(&profile).ok_or("callgrind wrote no total")?;
        println!("check -j 1 on {source}: {:.1} million instructions", count as f64 / 1e6);
        Ok(())
    }

    /// Writes the catalogue, and says where it came from.
    fn write_counted_catalogue(&self, root: &Path, given: Option<&Path>) -> Outcome<String> {
        let path = self.folder.join(CATALOGUE);
        if let Some(given) = given {
            std::fs::copy(given, path)?;
            return Ok(given.display().to_string());
        }
        let script = root.join(SHARED_SCRIPT);
        if script.exists() {
            let mut command = Command::new(script);
            command.args([&RECORDS.to_string(), SHARED_SEED]).stdout(File::create(path)?);
            if !command.status()?.success() {
                return Err(format!("{command:?} failed").into());
            }
            return Ok(format!("`{SHARED_SCRIPT} {RECORDS} {SHARED_SEED}`"));
        }
        let catalogue =
            Catalogue { records: RECORDS, fault: Fault::UnknownForm, faulty_every: 1000 };
        let convert = self.comarc(&format!("convert --to iso2709 - -o {CATALOGUE}"));
        convert.feed(|pipe| catalogue.write(pipe))?;
        Ok(format!("{RECORDS} synthetic records"))
    }
}

fn total(profile: &str) -> Option<u64> {
    profile.lines().find_map(|line| line.strip_prefix("summary:"))?.trim().parse().ok()
}
