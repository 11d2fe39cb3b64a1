//! `cargo xtask bench`: the figures of docs/performance.md.

mod catalogue;
mod instructions;
mod measure;

use std::fmt::Write;
use std::fs::File;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::Args;

use self::catalogue::{Catalogue, Fault};
use self::measure::{Job, medians};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const YAZ: &str = "yaz-marcdump";
const SHEET_ROWS: u64 = 1_000_000;

/// The commands whose growth is measured too.
const COMMANDS: [&str; 9] = [
    "check",
    "fix",
    "gaps",
    "claims",
    "statement",
    "inventory --scheme 1+8",
    "units",
    "summarize --years --sigla 50300",
    "explain",
];
const OTHER_COMMANDS: [&str; 5] =
    ["check -j 1", "inventory --list", "convert --to xml", "shared", "marc21 --sigla 50300"];

/// A file for `check`, and the name of its format in YAZ, if that reads it.
const CARRIERS: [(&str, &str); 5] = [
    ("usual.xml", "marcxml"),
    ("usual.txt", "line"),
    ("1250.txt", "line"),
    ("usual.json", ""),
    ("table.xlsx", ""),
];

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// Records in the catalogue
    #[arg(long, default_value_t = 200_000)]
    records: u64,

    /// Compare with YAZ on this ISO 2709 file, and not on the synthetic catalogue
    #[arg(long, value_name = "FILE")]
    catalogue: Option<PathBuf>,

    /// Timed runs of each command
    #[arg(long, default_value = "9")]
    runs: NonZeroUsize,

    /// Leave out the generator, and the criterion benchmarks of lookups and parsers
    #[arg(long, alias = "no-criterion")]
    program_only: bool,

    /// Only count the instructions of `check`, which needs valgrind
    #[arg(long)]
    instructions: bool,
}

struct Bench {
    programs: PathBuf,
    folder: PathBuf,
    records: u64,
    runs: usize,
}

pub(crate) fn run(options: &Options) -> Outcome {
    let root = &std::path::absolute(crate::repository().join("."))?;
    cargo(root, "build --release --package comarc-cli")?;
    let target = root.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()));
    let scratch = tempfile::tempdir_in(&target)?;
    let folder = scratch.path().to_owned();
    let bench = Bench {
        programs: target.join("release"),
        folder,
        records: options.records,
        runs: options.runs.get(),
    };

    if options.instructions {
        return bench.count_instructions(root, options.catalogue.as_deref());
    }
    // The other figures need no valgrind, so they are measured even without this one.
    if let Err(error) = bench.count_instructions(root, None) {
        println!("no count of instructions: {error}");
    }
    bench.write_catalogues(options.catalogue.as_deref())?;
    bench.against_yaz()?;
    bench.growth()?;
    bench.start_up()?;
    if !options.program_only {
        cargo(root, "build --release --package comarc-codegen")?;
        bench.generator(root)?;
        cargo(root, "bench --package comarc --bench parsing")?;
    }
    Ok(())
}

fn cargo(root: &Path, arguments: &str) -> Outcome {
    let status =
        Command::new(env!("CARGO")).args(arguments.split(' ')).current_dir(root).status()?;
    if status.success() { Ok(()) } else { Err(format!("cargo {arguments} failed").into()) }
}

impl Bench {
    fn comarc(&self, arguments: &str) -> Job {
        Job::new(self.programs.join("comarc"), arguments, &self.folder)
    }

    fn write_catalogues(&self, given: Option<&Path>) -> Outcome {
        let usual =
            Catalogue { records: self.records, fault: Fault::UnknownForm, faulty_every: 1000 };
        let faulty = Catalogue { faulty_every: 1, ..usual };
        let catalogues = [
            ("once.mrc", usual),
            ("tenfold.mrc", Catalogue { records: 10 * self.records, ..usual }),
            ("faulty.mrc", faulty),
            ("repeats.mrc", Catalogue { fault: Fault::RepeatedNumber, ..faulty }),
        ];
        for (name, catalogue) in catalogues {
            self.comarc(&format!("convert --to iso2709 - -o {name}"))
                .feed(|pipe| catalogue.write(pipe))?;
        }
        let path = |name: &str| self.folder.join(name);
        std::fs::copy(given.unwrap_or(&path("once.mrc")), path("usual.mrc"))?;
        for (name, to) in [("usual.xml", "xml"), ("usual.json", "json"), ("usual.txt", "text")] {
            self.comarc(&format!("convert --to {to} usual.mrc -o {name}")).feed(|_| Ok(()))?;
        }
        let latin = std::fs::read_to_string(path("usual.txt"))?
            .replace(|letter| ('Ѐ'..='ӿ').contains(&letter), "e");
        std::fs::write(path("1250.txt"), encoding_rs::WINDOWS_1250.encode(&latin).0)?;
        catalogue::write_workbook(&path("table.xlsx"), self.records.min(SHEET_ROWS).try_into()?)?;

        for entry in self.folder.read_dir()? {
            let entry = entry?;
            // Else the system would write the file out, on one of the cores, while commands are timed.
            File::options().append(true).open(entry.path())?.sync_all()?;
            println!("{}: {} MB", entry.file_name().display(), entry.metadata()?.len() / 1_000_000);
        }
        Ok(())
    }

    fn against_yaz(&self) -> Outcome {
        let has_yaz = Command::new(YAZ).arg("-V").output().is_ok();
        println!("\n| Work | Seconds | {YAZ} -n | As fast | MB |\n|---|---|---|---|---|");
        let carriers = CARRIERS.map(|(file, format)| (format!("check {file}"), file, format));
        let commands = COMMANDS
            .iter()
            .chain(&OTHER_COMMANDS)
            .map(|command| (format!("{command} usual.mrc"), "usual.mrc", "marc"));
        for (work, file, format) in commands.chain(carriers) {
            let theirs = format!("-n -i {format} {file}");
            let yaz = (has_yaz && !format.is_empty()).then(|| Job::new(YAZ, &theirs, &self.folder));
            let jobs: Vec<_> = [self.comarc(&work)].into_iter().chain(yaz).collect();
            let times = medians(&jobs, self.runs)?;
            let yaz = times.get(1).map(|yaz| format!("{yaz:.2} | {:.2}", yaz / times[0]));
            let yaz = yaz.as_deref().unwrap_or("|");
            println!("| {work} | {:.2} | {yaz} | {} |", times[0], megabytes(&jobs[0]));
        }
        let piped = self.comarc("check -").piped("usual.mrc");
        println!("| check, from a pipe | | | | {} |", megabytes(&piped));
        Ok(())
    }

    fn growth(&self) -> Outcome {
        println!("\n| Work | Time, as a multiple of that on once.mrc | MB |\n|---|---|---|");
        let tenfold = COMMANDS.map(|command| (command, "tenfold.mrc"));
        let faults = ["faulty.mrc", "repeats.mrc"].map(|file| ("check --format jsonl", file));
        for (command, file) in tenfold.into_iter().chain(faults) {
            let jobs = ["once.mrc", file].map(|file| self.comarc(&format!("{command} {file}")));
            // These runs are long, and so vary less.
            let times = medians(&jobs, self.runs.div_ceil(3))?;
            let growth = times[1] / times[0];
            println!("| {command} {file} | {growth:.1} | {} |", megabytes(&jobs[1]));
        }
        Ok(())
    }

    fn start_up(&self) -> Outcome {
        let lookup = "codes physical-form ar";
        println!(
            "{lookup}: {:.1} ms",
            1000.0 * medians(&[self.comarc(lookup)], 10 * self.runs)?[0]
        );
        Ok(())
    }

    fn generator(&self, root: &Path) -> Outcome {
        let generator = self.programs.join("comarc-codegen");
        let specs = [root.join("spec"), self.write_long_list(1000)?, self.write_long_list(10_000)?];
        let generate = |(out, spec): (usize, &PathBuf)| {
            Job::new(&generator, &format!("generate --out out-{out} --spec"), &self.folder)
                .with_path(spec)
        };
        let jobs: Vec<_> = specs.iter().enumerate().map(generate).collect();
        let times = medians(&jobs, self.runs)?;
        println!(
            "generator: {:.2} s on spec/, {:.2} s on 1,000 codes, {:.2} s on 10,000",
            times[0], times[1], times[2]
        );
        Ok(())
    }

    fn write_long_list(&self, codes: usize) -> Outcome<PathBuf> {
        let spec = self.folder.join(format!("spec-{codes}"));
        std::fs::create_dir_all(spec.join("codes"))?;
        std::fs::write(
            spec.join("comarc.yaml"),
            "edition: x\nlanguages:\n  - { tag: en, name: English }\n",
        )?;
        let mut list = "name: long\nsources: { en: model }\ncodes:\n".to_owned();
        for number in 0..codes {
            writeln!(
                list,
                "  - {{ code: c{number}, name: code-{number}, labels: {{ en: label {number} }} }}"
            )?;
        }
        std::fs::write(spec.join("codes/long.yaml"), list)?;
        Ok(spec)
    }
}

fn megabytes(job: &Job) -> String {
    job.peak_memory().map(|memory| format!("{memory:.0}")).unwrap_or_default()
}
