//! The header `Plural-Forms`, whose formula in C gives each count the index of its translation.

use crate::model::{Language, PluralForm, Test};

/// The value of the header for a language with these forms.
pub(super) fn header(forms: &[PluralForm]) -> String {
    let last = forms.len() - 1;
    let branch = |(index, form): (usize, &PluralForm)| {
        let all = |tests: &Vec<Test>| Vec::from_iter(tests.iter().map(test)).join(" && ");
        format!("{} ? {index} : ", Vec::from_iter(form.condition.iter().map(all)).join(" || "))
    };
    let branches: String = forms[..last].iter().enumerate().map(branch).collect();
    format!("nplurals={}; plural=({branches}{last});", forms.len())
}

/// One of CLDR's tests on a count, written in C.
fn test(Test { modulus, ranges, is_negated }: &Test) -> String {
    let n = modulus.map_or("n".to_owned(), |modulus| format!("n%{modulus}"));
    let tests = ranges.iter().map(|range| match (range.start(), range.end(), is_negated) {
        (first, last, false) if first == last => format!("{n}=={first}"),
        (first, last, true) if first == last => format!("{n}!={first}"),
        (first, last, false) => format!("{n}>={first} && {n}<={last}"),
        (first, last, true) => format!("({n}<{first} || {n}>{last})"),
    });
    let tests = Vec::from_iter(tests).join(if *is_negated { " && " } else { " || " });
    if ranges.len() > 1 && !is_negated { format!("({tests})") } else { tests }
}

/// For each of the language's forms, its index in a file with this header. Editors bring formulas
/// of their own, and an old one for Slovenian puts the last form first.
pub(super) fn indexes(header: Option<&str>, language: &Language) -> Result<Vec<usize>, String> {
    /// Bounds the recursion.
    const LONGEST: usize = 1000;
    let forms = &language.plural_forms;
    let Some(given) = header else { return Ok((0..forms.len()).collect()) };
    let given = given.replace(char::is_whitespace, "");
    let formula = given.split(';').find_map(|part| part.strip_prefix("plural="));
    let index = |count| {
        let mut formula = Formula { rest: formula.filter(|it| it.len() <= LONGEST)?, count };
        usize::try_from(formula.conditional()?).ok().filter(|_| formula.rest.is_empty())
    };
    let mut indexes = Vec::new();
    for form in forms {
        // Some formulas give 0 or 1 a translation of its own.
        let counts =
            form.examples.iter().filter(|&&it| it > 1 || form.examples.last() == Some(&it));
        let mut found: Vec<_> = counts.map(|&count| index(count)).collect();
        found.dedup();
        match found[..] {
            [Some(index)] if !indexes.contains(&index) => indexes.push(index),
            _ => {
                let (tag, own) = (&language.key, self::header(forms));
                return Err(format!(
                    "the header's Plural-Forms does not fit `{tag}`; make it `{own}`"
                ));
            }
        }
    }
    Ok(indexes)
}

/// Evaluates a formula for one count while parsing it. A method gives `None` for bad syntax.
struct Formula<'a> {
    rest: &'a str,
    count: u64,
}

type Operator = (&'static str, fn(u64, u64) -> Option<u64>);

/// By precedence, the lowest first.
const OPERATORS: [&[Operator]; 5] = [
    &[("||", |a, b| Some((a != 0 || b != 0).into()))],
    &[("&&", |a, b| Some((a != 0 && b != 0).into()))],
    &[("==", |a, b| Some((a == b).into())), ("!=", |a, b| Some((a != b).into()))],
    &[
        ("<=", |a, b| Some((a <= b).into())),
        (">=", |a, b| Some((a >= b).into())),
        ("<", |a, b| Some((a < b).into())),
        (">", |a, b| Some((a > b).into())),
    ],
    &[("%", u64::checked_rem)],
];

impl Formula<'_> {
    fn skip(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn conditional(&mut self) -> Option<u64> {
        let condition = self.operation(0)?;
        if !self.skip("?") {
            return Some(condition);
        }
        let yes = self.conditional()?;
        if !self.skip(":") {
            return None;
        }
        let no = self.conditional()?;
        Some(if condition == 0 { no } else { yes })
    }

    fn operation(&mut self, level: usize) -> Option<u64> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand() };
        let mut value = self.operation(level + 1)?;
        while let Some((_, apply)) = operators.iter().find(|(token, _)| self.skip(token)) {
            value = apply(value, self.operation(level + 1)?)?;
        }
        Some(value)
    }

    fn operand(&mut self) -> Option<u64> {
        if self.skip("n") {
            Some(self.count)
        } else if self.skip("!") {
            Some((self.operand()? == 0).into())
        } else if self.skip("(") {
            let value = self.conditional()?;
            self.skip(")").then_some(value)
        } else {
            let rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let digits = &self.rest[..self.rest.len() - rest.len()];
            self.rest = rest;
            digits.parse().ok()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formula_gives_each_count_its_form() {
        for tag in "sl bg sr mk sq en ru cs pl fr ar ja lv kw br".split(' ') {
            let forms = PluralForm::all_of(tag);
            let header = header(&forms).replace(' ', "");
            let rest = header.split_once("plural=").unwrap().1;
            for count in (0..1200).chain([1_000_000]) {
                let form = forms.iter().position(|it| it.takes(count)).unwrap_or(forms.len() - 1);
                assert_eq!(
                    Formula { rest, count }.conditional(),
                    Some(form as u64),
                    "{count} in {tag}"
                );
            }
        }
    }
}
