//! A title's run, and the tasks that read it.

mod claims;
mod model;
mod sets;

use comarc::record::Record;

/// A record of fields 997, each given by its subfields.
fn serial(fields: &[&str]) -> Record {
    let lines: Vec<_> = fields.iter().map(|field| format!("997 11 {field}")).collect();
    lines.join("\n").parse().unwrap()
}
