//! Holdings as MARC 21.

mod identifiers;
mod notes;
mod properties;
mod records;
mod statements;

use comarc::marc21::{Conversion, Converter};

fn converter() -> Converter {
    Converter::new("50001", "20261223".parse().unwrap()).unwrap()
}

fn convert_with(converter: &mut Converter, fields: &str) -> Conversion {
    converter.convert(&format!("000 ## $x 7\n{fields}").parse().unwrap())
}

fn textual(fields: &str) -> Conversion {
    convert_with(&mut converter(), fields)
}

fn coded(fields: &str) -> Conversion {
    convert_with(&mut converter().coded(true), fields)
}

/// The fields of all records whose tags start with one of `tags`, as text.
fn lines(conversion: &Conversion, tags: &[&str]) -> Vec<String> {
    let fields = conversion.records.iter().flat_map(|record| record.fields());
    let wanted = fields.filter(|field| tags.iter().any(|tag| field.tag().starts_with(tag)));
    wanted.map(|field| field.to_string()).collect()
}

/// Each value of a subfield in the fields whose tags start with `tag`.
fn values<'c>(conversion: &'c Conversion, tag: &str, code: char) -> Vec<&'c str> {
    let fields = conversion.records.iter().flat_map(|record| record.fields());
    let subfields = fields.filter(|it| it.tag().starts_with(tag)).flat_map(|it| it.subfields());
    subfields.filter(|subfield| subfield.code == code).map(|subfield| subfield.value).collect()
}

fn losses(conversion: &Conversion) -> Vec<(&'static str, u64)> {
    conversion.losses.iter().map(|(loss, count)| (loss.name(), count)).collect()
}
