//! Running the program that a spec has given, to see that it does what that spec says.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde_json::Value;

use super::probes::{self, Probe};
use super::readers;
use crate::program::{self, Program, Run};
use crate::standard::{Rule, Standard};
use crate::{Fallible, Outcome, files};

const PROBES: &str = "probes.json";
const WRITTEN: &str = "written.json";

/// The commands that `every_command_runs` leaves out. `bind` and `convert` need more than a file and
/// have their own checks, and the others read no records.
const NOT_RUN_ON_ALL_PROBES: [&str; 6] =
    ["bind", "convert", "codes", "completions", "help", "rules"];

/// The flags with which a command does other work than without.
const OTHER_MODES: [&[&str]; 4] = [
    &["explain", "--public"],
    &["gaps", "--chart"],
    &["inventory", "--list"],
    &["marc21", "--coded"],
];

/// What the program gets wrong, ready to print. The `excused` rules need no wrong example.
pub(super) fn problems(
    program: &Program,
    standard: &Standard,
    excused: &[String],
) -> Fallible<Vec<String>> {
    let folder = tempfile::tempdir()?;
    let mut check = SelfCheck {
        program,
        standard,
        folder: folder.path(),
        probes: probes::all(standard),
        problems: BTreeMap::new(),
    };
    check.write_input()?;
    check.every_code_is_accepted()?;
    // Commands refuse an invalid probe, which would only repeat the problems found so far.
    if check.problems.is_empty() {
        check.every_code_is_explained()?;
        check.every_command_runs()?;
        check.written_records_pass_check()?;
        check.bound_fields_pass_check()?;
        check.copies_lent_are_copies_counted()?;
        check.fix_keeps_what_is_lent()?;
    }
    for rule in &standard.rules {
        check.rule_is_raised(rule, excused)?;
    }
    Ok(check.problems.into_iter().map(describe).collect())
}

/// A problem with its first example, since one edit often spoils hundreds of probes alike.
fn describe((problem, examples): (String, Vec<String>)) -> String {
    let more = match examples.len() {
        0 | 1 => String::new(),
        count => format!("\n  and {} more like it", count - 1),
    };
    format!("error: {problem}\n  {}{more}", examples.first().map_or("", |it| it.trim_end()))
}

struct SelfCheck<'a> {
    program: &'a Program,
    standard: &'a Standard,
    /// Where the program runs. Its files and settings are there.
    folder: &'a Path,
    probes: Vec<Probe<'a>>,
    /// Each problem, with the cases that show it.
    problems: BTreeMap<String, Vec<String>>,
}

impl SelfCheck<'_> {
    /// Writes the probes, and settings with the sigla that `summarize` and `marc21` need.
    fn write_input(&self) -> Outcome {
        let records = self.probes.iter().map(|probe| format!("{}\n", probe.record()));
        files::write(&self.folder.join(PROBES), records.collect::<String>())?;
        let subfield = self.standard.field("summary").and_then(|field| field.subfield("sigla"));
        let sigla = subfield.and_then(|subfield| probes::example(self.standard, subfield));
        let settings = format!("sigla = {}\n", Value::from(sigla.unwrap_or("1")));
        files::write(&self.folder.join("comarc.toml"), settings)
    }

    fn every_code_is_accepted(&mut self) -> Outcome {
        let all = Vec::from_iter(0..self.probes.len());
        self.report_errors(PROBES, &all, "`check` rejects a field that the spec allows")
    }

    fn every_code_is_explained(&mut self) -> Outcome {
        let explained = self.run(&["explain", PROBES])?.stdout;
        let labels = self.probes.iter().filter_map(|probe| probe.code?.labels.get("en"));
        let unexplained: BTreeSet<String> =
            labels.filter(|label| !explained.contains(*label)).cloned().collect();
        for label in unexplained {
            self.report("`explain` does not show the label of a code", label);
        }

        for list in &self.standard.lists {
            let name = &list.name.current;
            let listed = self.rows(&["codes", name, "--format", "jsonl"])?;
            for code in list.codes.iter().map(|code| &code.code) {
                if !listed.iter().any(|row| row["code"] == *code) {
                    self.report("`codes` does not list a code", format!("{name} {code}"));
                }
            }
        }
        Ok(())
    }

    /// The commands are taken from the program's help, so a new one is tried with no change here.
    fn every_command_runs(&mut self) -> Outcome {
        let help = self.run(&["--help"])?.stdout;
        let commands = commands_in(&help);
        if !commands.contains(&"check") {
            return Err(format!("error: cannot find the commands in this help:\n{help}").into());
        }
        for command in commands {
            if !NOT_RUN_ON_ALL_PROBES.contains(&command) {
                self.run(&[command, PROBES])?;
            }
        }
        for command in OTHER_MODES {
            self.run(&[command, &[PROBES]].concat())?;
        }
        Ok(())
    }

    fn written_records_pass_check(&mut self) -> Outcome {
        let all = Vec::from_iter(0..self.probes.len());
        for command in [&["convert"][..], &["fix"], &["summarize"], &["summarize", "--years"]] {
            let written = self.run(&[command, &["--to", "json", PROBES]].concat())?.stdout;
            self.check_written(&command.join(" "), &written, &all)?;
        }
        // `shared` may leave records out, so what it writes cannot be traced to a probe.
        let written = self.run(&["shared", "--to", "json", PROBES])?.stdout;
        self.check_written("shared", &written, &[])
    }

    fn bound_fields_pass_check(&mut self) -> Outcome {
        let mut written = String::new();
        let mut sources = Vec::new();
        for index in 0..self.probes.len() {
            let probe = &self.probes[index];
            if !probe.field.name.is("serial") {
                continue;
            }
            files::write(&self.folder.join("volume.json"), probe.record().to_string())?;
            let bound = self.program.run(self.folder, &["bind", "--to", "json", "volume.json"])?;
            // Status 1 is a refusal to bind, with a reason.
            if bound.status == Some(0) {
                written += &bound.stdout;
                sources.push(index);
            } else if !bound.finished() {
                self.report("`bind` fails on a valid field", format!("{probe}: {}", bound.stderr));
            }
        }
        self.check_written("bind", &written, &sources)
    }

    /// A plain field that `units` lends must be a copy to `summarize`, and the other way round.
    fn copies_lent_are_copies_counted(&mut self) -> Outcome {
        let Some(summary) = self.standard.field("summary") else { return Ok(()) };
        let copies_code = summary.subfield("copies").map(|subfield| subfield.code.to_string());
        let units = self.rows(&["units", "--format", "jsonl", PROBES])?;
        let summarized = self.rows(&["summarize", "--to", "json", PROBES])?;
        for (index, record) in summarized.iter().enumerate() {
            let Some(probe) = self.probes.get(index).filter(|probe| probe.code.is_none()) else {
                continue;
            };
            let lent = units.iter().filter(|row| row["record"] == index + 1).count();
            let subfields = program::fields(record, &summary.tag).concat();
            let copies = subfields.iter().find(|(code, _)| Some(*code) == copies_code.as_deref());
            let counted = copies.map_or("0", |(_, value)| value);
            if lent.to_string() != counted {
                let example =
                    format!("{probe}: `units` lists {lent}, `summarize` counts {counted}");
                self.report("the commands disagree on the number of copies", example);
            }
        }
        Ok(())
    }

    /// Replacing a retired code must not bring a lost copy back, or lose one that is held.
    fn fix_keeps_what_is_lent(&mut self) -> Outcome {
        let fixed = self.run(&["fix", "--to", "json", PROBES])?.stdout;
        files::write(&self.folder.join(WRITTEN), fixed)?;
        let before = self.records_with_units(PROBES)?;
        let after = self.records_with_units(WRITTEN)?;
        for number in before.symmetric_difference(&after) {
            let probe = self.probes[number - 1].to_string();
            self.report("`fix` changes whether a copy can be lent", probe);
        }
        Ok(())
    }

    /// The numbers, from 1, of the records in `file` that have something to lend.
    fn records_with_units(&mut self, file: &str) -> Fallible<BTreeSet<usize>> {
        let units = self.rows(&["units", "--format", "jsonl", file])?;
        Ok(units.iter().filter_map(|row| Some(row["record"].as_u64()? as usize)).collect())
    }

    /// A rule counts as raised when `check` reports it for the rule's own wrong example.
    fn rule_is_raised(&mut self, rule: &Rule, excused: &[String]) -> Outcome {
        let name = &rule.name.current;
        let Some(wrong) = &rule.wrong else {
            let is_excused = excused.iter().any(|excused| rule.name.is(excused));
            if !is_excused && !self.standard.is_syntax_rule(name) {
                let advice = format!(
                    "make it the `syntax_rule` of a subfield or element, or write its Rust and give \
                     it a `wrong` example; {} lists the rules that can have none",
                    readers::FILE
                );
                self.report(&format!("nothing shows that the rule `{name}` is raised"), advice);
            }
            return Ok(());
        };
        files::write(&self.folder.join("wrong.txt"), wrong)?;
        let check = self.program.run(self.folder, &["check", "--format", "jsonl", "wrong.txt"])?;
        let findings: Vec<Value> = check.rows().collect::<Fallible<_>>()?;
        if !findings.iter().any(|finding| finding["rule"] == *name) {
            let problem = format!(
                "`check` does not raise the rule `{name}` for its `wrong` example; correct the \
                 example in spec/rules.yaml, or write the Rust that raises the rule"
            );
            self.report(&problem, wrong.clone());
        }
        Ok(())
    }

    /// Checks the records that `command` wrote. `sources` has the index of each one's probe.
    fn check_written(&mut self, command: &str, written: &str, sources: &[usize]) -> Outcome {
        if written.is_empty() {
            return Ok(());
        }
        files::write(&self.folder.join(WRITTEN), written)?;
        self.report_errors(WRITTEN, sources, &format!("`{command}` writes what `check` rejects"))
    }

    /// Reports each error that `check` finds in `file` as `problem`.
    fn report_errors(&mut self, file: &str, sources: &[usize], problem: &str) -> Outcome {
        let check = self.program.run(self.folder, &["check", "--format", "jsonl", file])?;
        if !check.finished() {
            self.report("`check` fails", check.stderr.clone());
        }
        for finding in check.rows() {
            let finding = finding?;
            if finding["severity"] != "error" {
                continue;
            }
            let text = |key: &str| finding[key].as_str().unwrap_or_default();
            let mut example = format!("{}: {}", text("tag"), text("message"));
            let position = finding["record"].as_u64().and_then(|number| number.checked_sub(1));
            if let Some(&index) = position.and_then(|position| sources.get(position as usize)) {
                example += &format!("\n  the record was: {}", self.probes[index]);
            }
            self.report(&format!("{problem} ({})", text("rule")), example);
        }
        Ok(())
    }

    /// Runs a command that must succeed, since its input is valid.
    fn run(&mut self, arguments: &[&str]) -> Fallible<Run> {
        let run = self.program.run(self.folder, arguments)?;
        if run.status != Some(0) {
            let problem = format!("`{}` fails on valid records", arguments[0]);
            let first_lines: Vec<&str> = run.stderr.lines().take(3).collect();
            self.report(&problem, first_lines.join("\n  "));
        }
        Ok(run)
    }

    fn rows(&mut self, arguments: &[&str]) -> Fallible<Vec<Value>> {
        self.run(arguments)?.rows().collect()
    }

    fn report(&mut self, problem: &str, example: String) {
        self.problems.entry(problem.to_owned()).or_default().push(example);
    }
}

/// The names under `Commands:` in the program's help.
fn commands_in(help: &str) -> Vec<&str> {
    let section = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let lines = section.take_while(|line| !line.is_empty());
    // A description that wraps goes on further to the right, where the first word is empty.
    let first_words = lines.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    first_words.filter(|word| !word.is_empty()).collect()
}
