//! The differences between two programs' answers, counted by kind, with a few examples of each.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;

use super::answers::{Answers, Question, Topic};

/// An answer is cut to this many characters in an example. A daily has hundreds of units.
const LONGEST_ANSWER: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    Appears,
    Disappears,
    Differs,
}

/// The differences of one kind.
#[derive(Default)]
struct Tally {
    count: usize,
    examples: Vec<String>,
}

pub(super) struct Report {
    most_examples: usize,
    kinds: BTreeMap<(Topic, Change), Tally>,
    compared: usize,
    differing: usize,
    unreadable: usize,
}

impl Report {
    pub(super) fn new(most_examples: usize) -> Self {
        Self { most_examples, kinds: BTreeMap::new(), compared: 0, differing: 0, unreadable: 0 }
    }

    pub(super) fn has_differences(&self) -> bool {
        !self.kinds.is_empty()
    }

    pub(super) fn add_file(&mut self, file: &Path, old: &Answers, new: &Answers) {
        let questions: BTreeSet<&Question> =
            old.by_question.keys().chain(new.by_question.keys()).collect();
        let mut differing_records = BTreeSet::new();
        for question in questions {
            let before = old.by_question.get(question);
            let after = new.by_question.get(question);
            let change = match (before, after) {
                _ if before == after => continue,
                (None, _) => Change::Appears,
                (_, None) => Change::Disappears,
                _ => Change::Differs,
            };
            differing_records.insert(question.record);
            let tally = self.kinds.entry((question.topic.clone(), change)).or_default();
            tally.count += 1;
            if tally.examples.len() < self.most_examples {
                let id = new.ids.get(&question.record).or(old.ids.get(&question.record));
                let answers = Vec::from_iter(before.into_iter().chain(after).map(|it| shorten(it)));
                let example = format!("{}: {}", locate(file, question, id), answers.join(" → "));
                tally.examples.push(printable(&example));
            }
        }
        self.compared += new.readable;
        self.unreadable += new.unreadable.len();
        self.differing += differing_records.len();
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for ((topic, change), tally) in &self.kinds {
            writeln!(out, "{}: {}", heading(topic, *change), tally.count)?;
            for example in &tally.examples {
                writeln!(out, "  {example}")?;
            }
            writeln!(out)?;
        }
        write!(out, "records compared: {}, with a difference: {}", self.compared, self.differing)?;
        if self.unreadable > 0 {
            write!(out, ", unreadable and not compared: {}", self.unreadable)?;
        }
        writeln!(out)
    }
}

fn heading(topic: &Topic, change: Change) -> String {
    use Change::{Appears, Differs, Disappears};
    let heading = match (topic, change) {
        (Topic::Finding(rule), Appears) => return format!("New findings of {rule}"),
        (Topic::Finding(rule), Disappears) => return format!("Findings of {rule} that go away"),
        (Topic::Finding(rule), Differs) => return format!("Findings of {rule} that change"),
        (Topic::Fix, Appears) => "Values that `fix` would now change",
        (Topic::Fix, Disappears) => "Values that `fix` would no longer change",
        (Topic::Fix, Differs) => "Values that `fix` would change differently",
        (Topic::Units, Appears) => "Copies that can now be lent",
        (Topic::Units, Disappears) => "Copies that can no longer be lent",
        (Topic::Units, Differs) => "Copies that are lent in other units",
        (Topic::Copies, Appears) => "Titles whose copies are now counted",
        (Topic::Copies, Disappears) => "Titles whose copies are no longer counted",
        (Topic::Copies, Differs) => "Titles with another number of copies",
        (Topic::Years, Appears) => "Titles that now have years held",
        (Topic::Years, Disappears) => "Titles that no longer have years held",
        (Topic::Years, Differs) => "Titles with other years held",
        (Topic::Claims, Appears) => "New claims",
        (Topic::Claims, Disappears) => "Claims that go away",
        (Topic::Claims, Differs) => "Claims that change",
    };
    heading.to_owned()
}

fn locate(file: &Path, question: &Question, id: Option<&String>) -> String {
    let mut location = format!("{}, record {}", file.display(), question.record);
    if let Some(id) = id {
        location += &format!(" (ID {id})");
    }
    if !question.part.is_empty() {
        location += &format!(", {}", question.part);
    }
    location
}

fn shorten(answers: &[String]) -> String {
    let mut text = answers.join("; ");
    if let Some((cut, _)) = text.char_indices().nth(LONGEST_ANSWER) {
        text.replace_range(cut.., "…");
    }
    text
}

/// Spells out control characters as the program does, so that a record cannot steer the terminal.
fn printable(text: &str) -> String {
    let spell = |c: char| if c.is_control() { format!("{{U+{:04X}}}", c as u32) } else { c.into() };
    text.chars().map(spell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn answers(given: &[(Topic, u64, &str, &str)]) -> Answers {
        let mut answers = Answers { readable: 4, ..Answers::default() };
        for (topic, record, part, answer) in given {
            let question = Question { topic: topic.clone(), record: *record, part: (*part).into() };
            answers.by_question.insert(question, vec![(*answer).into()]);
        }
        answers
    }

    #[test]
    fn differences_are_counted_by_kind_with_a_few_examples() {
        let too_long = || Topic::Finding("too-long".into());
        let old = answers(&[
            (Topic::Copies, 1, "", "2"),
            (Topic::Copies, 4, "", "1"),
            (Topic::Claims, 2, "year 2020", "missing 5"),
        ]);
        let mut new = answers(&[
            (Topic::Copies, 1, "", "3"),
            (Topic::Copies, 4, "", "1"),
            (too_long(), 2, "996 $f \u{1B}", "error"),
            (too_long(), 3, "996 $f 2", "error"),
        ]);
        new.ids.insert(1, "1001".into());
        new.unreadable.insert(5);

        let mut report = Report::new(1);
        report.add_file(Path::new("a.mrc"), &old, &new);
        let expected = "\
New findings of too-long: 2
  a.mrc, record 2, 996 $f {U+001B}: error

Titles with another number of copies: 1
  a.mrc, record 1 (ID 1001): 2 → 3

Claims that go away: 1
  a.mrc, record 2, year 2020: missing 5

records compared: 4, with a difference: 3, unreadable and not compared: 1
";
        assert_eq!(report.to_string(), expected);
    }
}
