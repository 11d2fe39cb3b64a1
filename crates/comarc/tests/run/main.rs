//! A title's run, and the tasks that read it.

mod claims;
mod model;
mod properties;
mod sets;
mod summary;

use comarc::record::Record;
use proptest::test_runner::{Config, RngSeed};

/// A record of fields 997, each given by its subfields.
fn serial(fields: &[&str]) -> Record {
    let lines: Vec<_> = fields.iter().map(|field| format!("997 11 {field}")).collect();
    lines.join("\n").parse().unwrap()
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(997), failure_persistence: None, ..Config::default() }
}
