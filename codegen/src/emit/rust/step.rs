//! The body of a parser's function, and its layout.
//!
//! These are nests of closures, which the pretty-printer would break at every dot.

const WIDTH: usize = 100;
const INDENT: usize = 4;

/// A Rust expression that matches something at the parser `p`.
pub(super) enum Step {
    /// One that is never broken.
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

    /// The lines of a function's body.
    pub(super) fn body(&self) -> String {
        format!("{:INDENT$}{}", "", self.laid_out(INDENT, 0))
    }

    fn flat(&self) -> String {
        match self {
            Self::Plain(text) => text.clone(),
            Self::Rule(name) => format!("{name}(p)"),
            Self::All(steps) | Self::Any(steps) => {
                let operands: Vec<_> = steps.iter().map(|step| step.operand(step.flat())).collect();
                operands.join(&format!(" {} ", self.operator()))
            }
            Self::Method(method, arguments, step) => match &**step {
                Self::Rule(name) => format!("{}{name})", opening(method, arguments)),
                step => format!("{}|p| {})", opening(method, arguments), step.flat()),
            },
        }
    }

    /// For a line that is indented by `indent`, and has `used` more columns filled.
    fn laid_out(&self, indent: usize, used: usize) -> String {
        let flat = self.flat();
        let inner = indent + INDENT;
        match self {
            _ if indent + used + flat.chars().count() <= WIDTH => flat,
            Self::All(steps) | Self::Any(steps) => {
                let operands = steps.iter().enumerate().map(|(index, step)| match index {
                    0 => step.operand(step.laid_out(indent, used + 2)),
                    _ => step.operand(step.laid_out(inner, "&& ()".len())),
                });
                operands.collect::<Vec<_>>().join(&format!("\n{:inner$}{} ", "", self.operator()))
            }
            Self::Method(method, arguments, step) if !matches!(**step, Self::Rule(_)) => {
                let (opening, step) = (opening(method, arguments), step.laid_out(inner, 0));
                format!("{opening}|p| {{\n{:inner$}{step}\n{:indent$}}})", "", "")
            }
            _ => flat,
        }
    }

    fn operator(&self) -> &'static str {
        if matches!(self, Self::All(_)) { "&&" } else { "||" }
    }

    /// `text`, which is this step, with brackets if it has an operator of its own.
    fn operand(&self, text: String) -> String {
        if matches!(self, Self::All(_) | Self::Any(_)) { format!("({text})") } else { text }
    }
}

fn opening(method: &str, arguments: &[String]) -> String {
    let arguments: String = arguments.iter().map(|argument| format!("{argument}, ")).collect();
    format!("p.{method}({arguments}")
}
