//! A grammar's numbers and examples, once its productions are sound.

use super::Checker;
use crate::files::GrammarFile;
use crate::model::{Expr, Grammar, Production};
use crate::yaml::At;

impl Checker {
    /// Checks the rules that name marks, and so say that they are numbers.
    pub(super) fn numbers(&mut self, grammar: &Grammar, at: At<'_>) {
        for (production, at) in at.each("rules", &grammar.productions) {
            let Production { name, decimal_mark, group_mark, .. } = production;
            let marks = [("decimal_mark", decimal_mark), ("group_mark", group_mark)];
            let before = self.faults.count();
            for (key, mark) in marks.iter().filter_map(|(key, it)| Some((*key, it.as_ref()?))) {
                let text = grammar.token_text(mark);
                let is_decimal_mark = |it: &String| text.contains(grammar.token_text(it));
                let problem = if grammar.token(mark).is_none() {
                    self.unknown(
                        at.get(key),
                        "token",
                        mark,
                        grammar.tokens.iter().map(|it| &*it.name),
                    );
                    continue;
                } else if !production.report {
                    format!("`{key}` needs `report: true`")
                } else if grammar
                    .leaves(&production.expr)
                    .all(|it| *it != Expr::Token(mark.clone()))
                {
                    format!("the rule `{name}` never holds `{mark}`")
                } else if text.contains(|c: char| c.is_ascii_digit()) {
                    format!("the mark `{text}` holds a digit")
                } else if key == "group_mark" && decimal_mark.as_ref().is_some_and(is_decimal_mark)
                {
                    format!("the mark `{text}` cannot be told from the decimal mark")
                } else {
                    continue;
                };
                self.faults.add(at.get(key), problem);
            }
            if (decimal_mark.is_some() || group_mark.is_some())
                && self.faults.count() == before
                && let Err(why) = grammar.number_shape(production)
            {
                let message =
                    format!("`{name}` is a number of the grammar `{}`, but {why}", grammar.name);
                self.faults.add(at.get("is"), message);
            }
        }
    }

    pub(super) fn examples(&mut self, grammar: &Grammar, file: &GrammarFile, at: At<'_>) {
        let (Some(examples), at) = (&file.examples, at.get("examples")) else { return };
        for (value, at) in at.each("good", &examples.good) {
            self.good_example(grammar, value, at);
        }
        for (value, at) in at.each("bad", &examples.bad) {
            if grammar.run(value).is_ok() {
                let (value, name) = (&**value, &grammar.name);
                self.faults.add(
                    at,
                    format_args!("the bad example `{value}` follows the grammar `{name}`"),
                );
            }
        }
        for (value, parts) in &examples.means {
            let at = at.get("means");
            let Some(reports) = self.good_example(grammar, value, at.key(value)) else { continue };
            for (name, stated) in parts {
                let at = at.get(value);
                let reported = grammar.productions.iter().filter(|production| production.report);
                let Some(part) = reported.clone().find(|part| *part.name == **name) else {
                    self.unknown(at.key(name), "reported rule", name, reported.map(|it| &*it.name));
                    continue;
                };
                let texts = reports.iter().filter(|(it, _)| it == name).map(|(_, text)| *text);
                let (found, stated): (Vec<_>, Vec<_>) = if grammar.number_shape(part).is_ok() {
                    let mark = part.decimal_mark.as_ref().map(|it| grammar.token_text(it));
                    let stated = stated.split(", ").filter(|it| !it.is_empty());
                    let is_plain =
                        |it: &str| it.bytes().all(|it| it.is_ascii_digit() || it == b'.');
                    let read =
                        |it| if is_plain(it) { number(it, Some(".")) } else { it.to_owned() };
                    (texts.map(|it| number(it, mark)).collect(), stated.map(read).collect())
                } else {
                    (texts.map(str::to_owned).collect(), vec![stated.0.clone()])
                };
                let [found, stated] = [found, stated].map(|it| it.join(", "));
                if found != stated {
                    let message =
                        format!("in `{value}`, `{name}` is read as `{found}`, not `{stated}`");
                    self.faults.add(at.get(name), message);
                }
            }
        }
    }

    fn good_example<'a>(
        &mut self,
        grammar: &'a Grammar,
        value: &'a str,
        at: At<'_>,
    ) -> Option<Vec<(&'a str, &'a str)>> {
        let report = |fitting: &str| {
            let place = match fitting {
                "" => "from its start".to_owned(),
                _ if fitting == value => "as it ends too soon".to_owned(),
                _ => format!("after `{fitting}`"),
            };
            let name = &grammar.name;
            self.faults.add(
                at,
                format_args!("the good example `{value}` fails the grammar `{name}` {place}"),
            );
        };
        grammar.run(value).map_err(report).ok()
    }
}

/// A number with a decimal point, and with no other mark and no needless zero.
fn number(text: &str, decimal_mark: Option<&str>) -> String {
    let (whole, fraction) = decimal_mark.and_then(|it| text.split_once(it)).unwrap_or((text, ""));
    let [whole, fraction] =
        [whole, fraction].map(|it| it.replace(|c: char| !c.is_ascii_digit(), ""));
    let plain = format!("{:0>1}.{}", whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    plain.trim_end_matches('.').to_owned()
}
