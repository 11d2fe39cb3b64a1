//! The reader of CSV and workbooks.

#![no_main]

mod read_checks;

use comarc_record::{Carrier, ReadOptions};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    read_checks::check(input, &ReadOptions::new().carrier(Carrier::Table));
});
