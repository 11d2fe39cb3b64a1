//! Code lookup, the generated parsers, and checking one record.

use std::hint::black_box;

use comarc::check::Batch;
use comarc::codes::{Grammar, List};
use comarc::record::Record;
use criterion::{Criterion, Throughput};

fn code_lookup(criterion: &mut Criterion) {
    let list = List::PhysicalForm;
    let codes: Vec<_> = list.codes().map(|code| code.code()).chain(["xx", "gcbkk"]).collect();
    criterion
        .benchmark_group("lookup")
        .throughput(Throughput::Elements(codes.len() as u64))
        .bench_function(list.name(), |bencher| {
            bencher.iter(|| codes.iter().filter_map(|code| list.get(black_box(code))).count());
        });
}

fn parsers(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("parse");
    for grammar in Grammar::ALL {
        let examples = grammar.examples();
        group.throughput(Throughput::Elements(examples.len() as u64)).bench_function(
            grammar.name(),
            |bencher| {
                bencher.iter(|| {
                    examples.iter().filter(|text| grammar.check(black_box(text)).is_ok()).count()
                });
            },
        );
    }
}

/// The time for each run should stay level as the field grows.
fn long_numberings(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("check-runs");
    for runs in [500, 50_000] {
        let descending: Vec<_> = (1..=runs).rev().map(|number: u64| number.to_string()).collect();
        let mut record = Record::new();
        record.push_data_field("997", ['0', '1'], [('m', descending.join("+"))]);
        let mut batch = Batch::new();
        group.throughput(Throughput::Elements(runs)).bench_function(runs.to_string(), |bencher| {
            bencher.iter(|| batch.check(black_box(&record), &mut Vec::new()));
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    code_lookup(&mut criterion);
    parsers(&mut criterion);
    long_numberings(&mut criterion);
    criterion.final_summary();
}
