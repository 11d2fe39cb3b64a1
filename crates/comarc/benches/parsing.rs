//! Code lookup, the generated parsers, checking one record, and building a title's run.

use std::hint::black_box;

use comarc::check::Batch;
use comarc::codes::{Grammar, List};
use comarc::record::Record;
use comarc::run::TitleRun;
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

/// The time for each field should stay level as the title grows, whatever its shape.
fn title_runs(criterion: &mut Criterion) {
    fn scattered(field: u64, below: u64) -> u64 {
        (field.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20) % below + 1
    }
    type Shape = fn(u64) -> (u64, String);
    let shapes: [(&str, Shape); 8] = [
        ("volumes", |field| (field, "1-4,6-12".into())),
        ("copies", |_| (1, "1-4,6-12".into())),
        ("parts", |field| (1, format!(",{}", 200_000 - 2 * field))),
        ("halves", |field| (1, if field % 3 == 0 { "7-12" } else { "1-6" }.into())),
        ("nested", |field| (1, format!("1-{}", field + 2))),
        ("interleaved", |field| (1, format!("{},{}", 2 * field, 200_000 + 2 * field))),
        ("scattered", |field| {
            let first = scattered(field, 100_000);
            (1, format!("{first}-{}", first + scattered(field * field, 100_000)))
        }),
        ("weekly", |field| {
            let (first, second) = (scattered(field, 20), 26 + scattered(field * field, 20));
            (1, format!("{first}-{},{second}-{}", first + scattered(!field, 5), second + 5))
        }),
    ];
    for (name, shape) in shapes {
        let mut group = criterion.benchmark_group(format!("title-run/{name}"));
        for fields in [5_000, 50_000] {
            let mut record = Record::new();
            for (volume, issues) in (0..fields).map(shape) {
                record.push_data_field(
                    "997",
                    ['0', '1'],
                    [('j', volume.to_string()), ('m', issues)],
                );
            }
            group.sample_size(10).throughput(Throughput::Elements(fields));
            group.bench_function(fields.to_string(), |bencher| {
                bencher.iter(|| TitleRun::of(black_box(&record)).units().len());
            });
        }
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    code_lookup(&mut criterion);
    parsers(&mut criterion);
    long_numberings(&mut criterion);
    title_runs(&mut criterion);
    criterion.final_summary();
}
