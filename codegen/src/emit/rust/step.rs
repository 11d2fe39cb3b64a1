//! The body of a parser's function.

use std::fmt;

/// A Rust expression that matches something at the parser `p`.
pub(super) enum Step {
    Plain(String),
    /// A call of the function for another rule.
    Rule(String),
    All(Vec<Step>),
    Any(Vec<Step>),
    /// A method of the parser, the arguments before its last one, and the step that it runs.
    Method(&'static str, Vec<String>, Box<Step>),
}

impl Step {
    pub(super) fn inside(self, method: &'static str, arguments: &[String]) -> Self {
        Self::Method(method, arguments.to_vec(), Box::new(self))
    }

    /// How many closures stand inside each other.
    pub(super) fn depth(&self) -> usize {
        match self {
            Self::Plain(_) | Self::Rule(_) => 0,
            Self::All(steps) | Self::Any(steps) => steps.iter().map(Self::depth).max().unwrap_or(0),
            Self::Method(_, _, step) => step.depth() + 1,
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let operand = |step: &Self| match step {
            Self::All(_) | Self::Any(_) => format!("({step})"),
            _ => step.to_string(),
        };
        let join = |steps: &[Self], with| steps.iter().map(operand).collect::<Vec<_>>().join(with);
        match self {
            Self::Plain(text) => out.write_str(text),
            Self::Rule(name) => write!(out, "{name}(p)"),
            Self::All(steps) => out.write_str(&join(steps, " && ")),
            Self::Any(steps) => out.write_str(&join(steps, " || ")),
            Self::Method(method, arguments, step) => {
                write!(out, "p.{method}(")?;
                arguments.iter().try_for_each(|argument| write!(out, "{argument}, "))?;
                match &**step {
                    Self::Rule(name) => write!(out, "{name})"),
                    step => write!(out, "|p| {step})"),
                }
            }
        }
    }
}
