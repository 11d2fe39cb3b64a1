//! Tries a grammar's examples, once its productions are known to be sound.

use super::Checker;
use crate::files::GrammarFile;
use crate::model::{Grammar, Production};
use crate::shape::Match;
use crate::yaml::At;

impl Checker {
    pub(super) fn examples(&mut self, grammar: &Grammar, file: &GrammarFile, at: At<'_>) {
        let Some(examples) = &file.examples else { return };
        let at = at.get("examples");
        for (value, at) in at.each("good", &examples.good) {
            self.good_example(grammar, value, at);
        }
        for (value, at) in at.each("bad", &examples.bad) {
            if grammar.parse(value).is_ok() {
                let message =
                    format!("the bad example `{}` follows the grammar `{}`", value.0, grammar.name);
                self.faults.add(at, message);
            }
        }
        let at = at.get("means");
        for (value, parts) in &examples.means {
            let Some(matches) = self.good_example(grammar, value, at.key(value)) else { continue };
            let at = at.get(value);
            for (name, stated) in parts {
                let reported = grammar.productions.iter().filter(|production| production.report);
                let Some(part) = reported.clone().find(|part| *part.name == **name) else {
                    let names = reported.map(|part| &*part.name);
                    self.unknown(at.key(name), "reported rule", name, names);
                    continue;
                };
                let found = read_part(grammar, part, value, &matches);
                let is_number = grammar.number_shape(part).is_ok();
                let stated = if is_number { stated_numbers(stated) } else { stated.0.clone() };
                if found != stated {
                    let message =
                        format!("in `{value}`, `{name}` is read as `{found}`, not `{stated}`");
                    self.faults.add(at.get(name), message);
                }
            }
        }
    }

    /// Parses a value that must follow the grammar, and reports where it does not.
    fn good_example<'a>(
        &mut self,
        grammar: &'a Grammar,
        value: &'a str,
        at: At<'_>,
    ) -> Option<Vec<Match<'a>>> {
        let place = match grammar.parse(value) {
            Ok(matches) => return Some(matches),
            Err("") => "from its start".to_owned(),
            Err(valid_start) if valid_start == value => "as it ends too soon".to_owned(),
            Err(valid_start) => format!("after `{valid_start}`"),
        };
        let name = &grammar.name;
        let message = format!("the good example `{value}` fails the grammar `{name}` {place}");
        self.faults.add(at, message);
        None
    }
}

/// What `part` is read as in `value`, in the form that `means` uses.
fn read_part(grammar: &Grammar, part: &Production, value: &str, matches: &[Match<'_>]) -> String {
    let is_number = grammar.number_shape(part).is_ok();
    let decimal_mark = part.decimal_mark.as_ref().map(|token| grammar.token_text(token));
    let mut readings = Vec::new();
    for found in matches.iter().filter(|found| *found.name == *part.name) {
        let text = &value[found.bytes.clone()];
        readings.push(if is_number { plain_number(text, decimal_mark) } else { text.to_owned() });
    }
    readings.join(", ")
}

/// The numbers that `means` states, without their needless zeros.
fn stated_numbers(stated: &str) -> String {
    let mut numbers = Vec::new();
    for text in stated.split(", ").filter(|text| !text.is_empty()) {
        let is_number = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        numbers.push(if is_number { plain_number(text, Some(".")) } else { text.to_owned() });
    }
    numbers.join(", ")
}

/// A number with a decimal point, and with no other mark and no needless zero.
fn plain_number(text: &str, decimal_mark: Option<&str>) -> String {
    let digits = |text: &str| text.replace(|c: char| !c.is_ascii_digit(), "");
    let halves = decimal_mark.and_then(|mark| text.split_once(mark));
    let (whole, fraction) = halves.unwrap_or((text, ""));
    let (whole, fraction) = (digits(whole), digits(fraction));
    let plain = format!("{:0>1}.{}", whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    plain.trim_end_matches('.').to_owned()
}
