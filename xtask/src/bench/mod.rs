//! `cargo xtask bench`: the figures of docs/performance.md.

mod catalogue;
mod measure;

use std::fmt::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::Args;
use comarc_record::Carrier;

use self::catalogue::{Catalogue, Fault};
use self::measure::{Job, medians};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const YAZ: &str = "yaz-marcdump";
const MEGABYTE: f64 = 1e6;

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// Records in the catalogue
    #[arg(long, default_value_t = 200_000)]
    records: u64,

    /// Timed runs of each command
    #[arg(long, default_value = "9")]
    runs: NonZeroUsize,

    /// Leave out the criterion benchmarks of lookups and parsers
    #[arg(long)]
    no_criterion: bool,
}

struct Bench {
    programs: PathBuf,
    folder: PathBuf,
    records: u64,
    runs: usize,
}

pub(crate) fn run(options: &Options) -> Outcome {
    let root = &std::path::absolute(crate::repository().join("."))?;
    cargo(root, "build --release --package comarc-cli --package comarc-codegen")?;
    let target = root.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()));
    let scratch = tempfile::tempdir_in(&target)?;
    let folder = scratch.path().to_owned();
    let bench = Bench {
        programs: target.join("release"),
        folder,
        records: options.records,
        runs: options.runs.get(),
    };

    bench.write_catalogues()?;
    bench.against_yaz()?;
    bench.growth()?;
    bench.memory();
    bench.start_up_and_generator(root)?;
    if !options.no_criterion {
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

    fn write_catalogues(&self) -> Outcome {
        let usual =
            Catalogue { records: self.records, fault: Fault::UnknownForm, faulty_every: 1000 };
        let faulty = Catalogue { faulty_every: 1, ..usual };
        let files = [
            ("usual.mrc", usual, Carrier::Iso2709),
            ("usual.xml", usual, Carrier::Xml),
            ("usual.json", usual, Carrier::Json),
            ("usual.txt", usual, Carrier::Text),
            ("faulty.mrc", faulty, Carrier::Iso2709),
            ("repeats.mrc", Catalogue { fault: Fault::RepeatedNumber, ..faulty }, Carrier::Iso2709),
            ("tenfold.mrc", Catalogue { records: 10 * self.records, ..usual }, Carrier::Iso2709),
        ];
        for (name, catalogue, carrier) in files {
            let path = self.folder.join(name);
            catalogue.write(&path, carrier)?;
            println!(
                "{name}: {} records, {:.0} MB",
                catalogue.records,
                path.metadata()?.len() as f64 / MEGABYTE
            );
        }
        Ok(())
    }

    fn against_yaz(&self) -> Outcome {
        let has_yaz = Command::new(YAZ).arg("-V").output().is_ok();
        let comparisons = [
            ("check -j 1 usual.mrc", "-n usual.mrc"),
            ("check -j 2 usual.mrc", "-n usual.mrc"),
            ("check -j 2 usual.xml", "-i marcxml -n usual.xml"),
        ];
        for (ours, theirs) in comparisons {
            let yaz = has_yaz.then(|| Job::new(YAZ, theirs, &self.folder));
            let jobs: Vec<_> = [self.comarc(ours)].into_iter().chain(yaz).collect();
            match medians(&jobs, self.runs)?[..] {
                [time, yaz] => println!(
                    "{ours}: {time:.3} s; {YAZ} {theirs}: {yaz:.3} s; {:.2} times as fast",
                    yaz / time
                ),
                ref times => println!("{ours}: {:.3} s; {YAZ} is not installed", times[0]),
            }
        }
        Ok(())
    }

    fn growth(&self) -> Outcome {
        let changes = [
            ("tenfold.mrc", "ten times the records"),
            ("faulty.mrc", "an unknown code in every record"),
            ("repeats.mrc", "a repeated inventory number in every record"),
        ];
        for threads in [1, 2] {
            let check = format!("check -j {threads} --format jsonl");
            for (file, change) in changes {
                let jobs = ["usual.mrc", file].map(|file| self.comarc(&format!("{check} {file}")));
                let times = medians(&jobs, self.runs)?;
                println!("{check}, {change}: {:.1} times the time", times[1] / times[0]);
            }
        }
        Ok(())
    }

    fn memory(&self) {
        for file in
            ["usual.mrc", "usual.xml", "usual.json", "usual.txt", "faulty.mrc", "tenfold.mrc"]
        {
            let from_file = self.comarc(&format!("check -j 2 {file}")).peak_memory();
            let Some((direct, piped)) =
                from_file.zip(self.comarc("check -j 2 -").piped(file).peak_memory())
            else {
                return println!("memory is not measured: that needs GNU time");
            };
            println!(
                "memory, {file}: {:.0} MB from the file, {:.0} MB from a pipe",
                direct / MEGABYTE,
                piped / MEGABYTE
            );
        }
    }

    fn start_up_and_generator(&self, root: &Path) -> Outcome {
        let lookup = "codes physical-form ar";
        println!(
            "{lookup}: {:.1} ms",
            1000.0 * medians(&[self.comarc(lookup)], 10 * self.runs)?[0]
        );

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
