//! A grammar in the notation of RFC 5234, over Unicode code points.

use heck::ToKebabCase;

use crate::Spec;
use crate::model::{Class, Expr, Grammar, Member, Text};
use crate::unicode::LETTERS;

const LINE_WIDTH: usize = 72;

pub(super) fn rules(spec: &Spec, grammar: &Grammar) -> String {
    let mut file = super::header(spec, ";");
    file += &comment(&format!("From {}.", grammar.file));
    file += &comment(&grammar.title.english);
    file += &comment("The first rule is the whole value. Terminals are Unicode code points.");
    for production in &grammar.productions {
        file +=
            &rule(&production.name, production.labels.as_ref(), &alternatives(&production.expr));
    }
    // A token that only splits a report, or only stands in a class, is no part of any rule here.
    let parts = || grammar.productions.iter().flat_map(|production| production.expr.walk());
    for token in &grammar.tokens {
        if parts().any(|part| matches!(part, Expr::Token(name) if **name == *token.name)) {
            file += &rule(&token.name, Some(&token.labels), &literal(&token.text));
        }
    }
    if parts().any(|part| matches!(part, Expr::Class(class) if is_only(class, Member::Letter))) {
        file += "\n; Unicode's general categories L and M\n";
        file += &wrap("letter", &ranges(&LETTERS).join(" / "));
    }
    file
}

fn rule(name: &str, labels: Option<&Text>, definition: &str) -> String {
    let comment = labels.map(|labels| comment(&labels.english)).unwrap_or_default();
    format!("\n{comment}{}", wrap(&name.to_kebab_case(), definition))
}

/// The rule, broken at spaces into lines, of which the later ones are indented. No quoted string is
/// cut, since [`literal`] writes a space as a number.
fn wrap(name: &str, definition: &str) -> String {
    let mut lines = format!("{name} =");
    let mut width = lines.len();
    for word in definition.split(' ') {
        if width + word.len() >= LINE_WIDTH {
            lines += "\n   ";
            width = 3;
        }
        lines.extend([" ", word]);
        width += 1 + word.len();
    }
    lines + "\n"
}

/// A comment may hold printable ASCII only.
fn comment(text: &str) -> String {
    text.lines().map(|line| format!("; {}\n", super::ascii(line))).collect()
}

fn alternatives(expr: &Expr) -> String {
    match expr {
        Expr::Choice(items) => items.iter().map(alternatives).collect::<Vec<_>>().join(" / "),
        Expr::Sequence(items) => items.iter().map(repetition).collect::<Vec<_>>().join(" "),
        _ => repetition(expr),
    }
}

fn repetition(expr: &Expr) -> String {
    match expr {
        Expr::ZeroOrMore(body) => format!("*{}", element(body)),
        Expr::OneOrMore(body) => format!("1*{}", element(body)),
        Expr::Times(count, body) => format!("{count}{}", element(body)),
        _ => element(expr),
    }
}

fn element(expr: &Expr) -> String {
    match expr {
        Expr::Token(name) | Expr::Rule(name) => name.to_kebab_case(),
        Expr::Literal(text) => literal(text),
        Expr::Class(class) if is_only(class, Member::Digit) => "DIGIT".to_owned(),
        Expr::Class(class) if is_only(class, Member::Letter) => "letter".to_owned(),
        Expr::Class(class) => match ranges(&class.characters()).as_slice() {
            [only] => only.clone(),
            several => format!("( {} )", several.join(" / ")),
        },
        Expr::Optional(body) => format!("[ {} ]", alternatives(body)),
        _ => format!("( {} )", alternatives(expr)),
    }
}

fn is_only(class: &Class, member: Member) -> bool {
    class.members == [member] && class.except.is_empty()
}

/// A quoted string matches letters in either case, so letters are written as numbers.
fn literal(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_graphic() && !c.is_ascii_alphabetic() && c != '"') {
        return format!("\"{text}\"");
    }
    format!("%x{}", text.chars().map(hexadecimal).collect::<Vec<_>>().join("."))
}

fn ranges(class: &regex_syntax::hir::ClassUnicode) -> Vec<String> {
    let spell = |first: char, last: char| match (hexadecimal(first), hexadecimal(last)) {
        (first, last) if first == last => format!("%x{first}"),
        (first, last) => format!("%x{first}-{last}"),
    };
    class.iter().map(|range| spell(range.start(), range.end())).collect()
}

fn hexadecimal(c: char) -> String {
    format!("{:02X}", u32::from(c))
}
