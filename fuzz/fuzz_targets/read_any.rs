//! Detection, gzip and the encodings. The first byte chooses an encoding, or none.

#![no_main]

mod read_checks;

use comarc_record::{Encoding, ReadOptions};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((&choice, input)) = input.split_first() {
        let encoding = Encoding::ALL.get(usize::from(choice % 32)).copied();
        read_checks::check(input, &ReadOptions::new().encoding(encoding));
    }
});
