//! How often a part occurs, and whether it is a number.

use crate::model::{Class, Expr, Grammar, Member, Production};

/// The fewest and the most times that something occurs; `u64::MAX` for no limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Count {
    pub(crate) least: u64,
    pub(crate) most: u64,
}

impl Count {
    const ANY: Self = Self { least: 0, most: u64::MAX };

    pub(crate) const fn exactly(times: u64) -> Self {
        Self { least: times, most: times }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            least: self.least.saturating_add(other.least),
            most: self.most.saturating_add(other.most),
        }
    }

    fn times(self, least: u64, most: u64) -> Self {
        Self { least: self.least.saturating_mul(least), most: self.most.saturating_mul(most) }
    }

    fn or(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), most: self.most.max(other.most) }
    }
}

/// A part that holds only digits and the marks that its rule names.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NumberShape {
    pub(crate) digits: Count,
    pub(crate) has_marks: bool,
}

impl Grammar {
    /// How often the parser reports the token or rule `name` in one value.
    pub(crate) fn occurrences(&self, name: &str) -> Count {
        self.count_reports(&|part| part == name)
    }

    /// How many parts it reports in one value, of those whose name `is_counted`.
    pub(crate) fn count_reports(&self, is_counted: &dyn Fn(&str) -> bool) -> Count {
        let once_if_counted = |name: &str| Count::exactly(is_counted(name).into());
        let reports = |expr: &Expr| match expr {
            Expr::Token(name) => once_if_counted(name),
            Expr::Rule(name) => match self.production(name).filter(|rule| rule.report) {
                // Each further piece of a split rule comes with a report of its separator.
                Some(Production { split_at: Some(separator), .. })
                    if is_counted(name) || is_counted(separator) =>
                {
                    once_if_counted(name).plus(Count::ANY)
                }
                Some(_) => once_if_counted(name),
                None => Count::exactly(0),
            },
            _ => Count::exactly(0),
        };
        self.count(&self.start(), &reports)
    }

    /// Adds up what `own` counts for `expr` itself and for all that it is made of, following names.
    fn count(&self, expr: &Expr, own: &dyn Fn(&Expr) -> Count) -> Count {
        let of = |inner| self.count(inner, own);
        let none = Count::exactly(0);
        own(expr).plus(match expr {
            Expr::Token(_) | Expr::Literal(_) | Expr::Class(_) => none,
            Expr::Rule(name) => self.production(name).map_or(none, |rule| of(&rule.expr)),
            Expr::Sequence(items) => items.iter().map(of).fold(none, Count::plus),
            Expr::Choice(items) => items.iter().map(of).reduce(Count::or).unwrap_or(none),
            Expr::Optional(body) => of(body).times(0, 1),
            Expr::ZeroOrMore(body) => of(body).times(0, u64::MAX),
            Expr::OneOrMore(body) => of(body).times(1, u64::MAX),
            Expr::Times(times, body) => of(body).times((*times).into(), (*times).into()),
        })
    }

    /// The production as a number, or why it is none.
    pub(crate) fn number_shape(&self, production: &Production) -> Result<NumberShape, String> {
        if production.list.is_some() {
            return Err("it is a code of a list".to_owned());
        }
        let count = |own: &dyn Fn(&Expr) -> usize| {
            self.count(&production.expr, &|expr| Count::exactly(own(expr) as u64))
        };
        let digits = |expr: &Expr| match expr {
            Expr::Class(class) => usize::from(is_digits(class)),
            Expr::Literal(text) if text.bytes().all(|byte| byte.is_ascii_digit()) => text.len(),
            _ => 0,
        };
        let is_mark = |expr: &Expr| matches!(expr, Expr::Token(name) if production.has_mark(name));
        let is_other = |leaf: &&Expr| digits(leaf) == 0 && !is_mark(leaf);
        if let Some(other) = self.leaves(&production.expr).find(is_other) {
            let advice = "a mark must be a token, named as its `decimal_mark` or `group_mark`";
            return Err(format!("it may hold `{other}`, which is no digit; {advice}"));
        }
        let decimal_mark = production.decimal_mark.clone().map(Expr::Token);
        if count(&|expr| usize::from(Some(expr) == decimal_mark.as_ref())).most > 1 {
            return Err("it may hold its decimal mark twice".to_owned());
        }
        if production.split_at.is_some() {
            return Err("it is split into pieces".to_owned());
        }
        let digits = count(&digits);
        if digits.least == 0 {
            return Err("it may have no digit".to_owned());
        }
        let marks = count(&|expr| is_mark(expr).into());
        Ok(NumberShape { digits, has_marks: marks.most > 0 })
    }

    /// The tokens, texts and classes in `expr`, following names.
    pub(crate) fn leaves<'a>(&'a self, expr: &'a Expr) -> Box<dyn Iterator<Item = &'a Expr> + 'a> {
        match expr {
            Expr::Rule(name) => {
                Box::new(self.production(name).into_iter().flat_map(|rule| self.leaves(&rule.expr)))
            }
            Expr::Token(_) | Expr::Literal(_) | Expr::Class(_) => Box::new(std::iter::once(expr)),
            _ => Box::new(expr.children().iter().flat_map(|child| self.leaves(child))),
        }
    }
}

fn is_digits(class: &Class) -> bool {
    let mut others = class.characters();
    others.difference(&Class::of(Member::Digit).characters());
    others.ranges().is_empty()
}
