use std::io::{self, ErrorKind, Read};

use comarc_record::{Carrier, Cause, Chunk, Position, ReadError, Reader, TagFilter};

use crate::support::{
    CARRIERS, catalogue, fields, gzip, large_catalogue, outline, read, sound, write,
};

/// A pipe that gives few bytes at a time, and is often interrupted.
struct Trickle<'a> {
    bytes: &'a [u8],
    calls: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.calls += 1;
        if self.calls.is_multiple_of(5) {
            return Err(ErrorKind::Interrupted.into());
        }
        self.bytes.by_ref().take(self.calls as u64 % 97 + 1).read(buffer)
    }
}

struct Failing;

impl Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::new(ErrorKind::InvalidData, "the disk is gone"))
    }
}

fn positions_by_chunk(input: impl Read) -> Vec<Vec<Position>> {
    let (mut reader, mut chunk, mut chunks) =
        (Reader::new(input).unwrap(), Chunk::new(), Vec::new());
    while reader.read_chunk(&mut chunk).unwrap() {
        chunks.push(
            chunk
                .records(&TagFilter::only(["000"]))
                .map(|record| record.unwrap().position().unwrap())
                .collect(),
        );
    }
    chunks
}

#[test]
fn chunks_hold_whole_records_however_the_bytes_arrive() {
    let records = large_catalogue();
    for carrier in CARRIERS {
        let input = write(&records, carrier);
        let chunks = positions_by_chunk(input.as_slice());
        assert!(chunks.len() > 1);
        assert_eq!(positions_by_chunk(Trickle { bytes: &input, calls: 0 }), chunks);
        assert_eq!(fields(&sound(&input)), fields(&records));

        let last = *chunks.concat().last().unwrap();
        match last.offset() {
            Some(offset) => assert!(input[offset as usize..].starts_with(match carrier {
                Carrier::Xml => b"<record>",
                Carrier::Json => b"{\"fields",
                _ => b"015",
            })),
            None => assert_eq!(last.line(), Some(199 * 5 + 1)),
        }
    }
}

#[test]
fn a_record_may_be_larger_than_a_chunk() {
    let input = format!("001 1\n\n001 2\n300 ## $a {}\n\n001 3", "x".repeat(1 << 20));
    assert_eq!(
        sound(input).iter().map(|record| record.fields().len()).collect::<Vec<_>>(),
        [1, 2, 1]
    );
}

#[test]
fn joined_gzip_files_are_all_read() {
    assert_eq!(sound(gzip(&write(&catalogue(2), Carrier::Iso2709)).repeat(2)).len(), 4);
}

#[test]
fn zeros_after_gzip_are_padding_and_other_bytes_are_damage() {
    let padded = [gzip(b"001 1\n\n"), vec![0; 20_000]].concat();
    assert_eq!(sound(padded.repeat(2)).len(), 2);
    assert_eq!(outline([&padded[..], b"001 2"].concat()).pop(), Some(Err(Cause::BrokenGzip)));
}

#[test]
fn broken_gzip_is_one_last_damage_after_the_sound_records() {
    for carrier in CARRIERS {
        let packed = gzip(&write(&catalogue(500), carrier));
        let mut wrong_checksum = packed.clone();
        wrong_checksum[packed.len() - 6] ^= 1;
        for input in [&packed[..packed.len() / 2], &packed[..packed.len() - 1], &wrong_checksum] {
            let mut results = read(input);
            let damage = results.pop().unwrap().unwrap_err();
            assert!(damage.cause() == &Cause::BrokenGzip && damage.ends_reading());
            assert!(results.len() > 100 && results.iter().all(Result::is_ok), "{carrier}");
        }
        for length in 2..60 {
            assert_eq!(
                outline(&packed[..length]).pop(),
                Some(Err(Cause::BrokenGzip)),
                "{carrier} {length}"
            );
        }
    }
}

#[test]
fn a_failing_input_is_no_damage_and_ends_reading() {
    let plain = write(&large_catalogue(), Carrier::Iso2709);
    for input in [gzip(&plain), plain] {
        let last = match Reader::new(input[..input.len() - 100].chain(Failing)) {
            Ok(reader) => reader.last().unwrap().unwrap_err(),
            Err(error) => error,
        };
        assert!(matches!(last, ReadError::Io(error) if error.to_string() == "the disk is gone"));
    }
}

#[test]
fn the_chunk_after_the_last_has_no_records() {
    for carrier in CARRIERS {
        let (input, mut chunk) = (write(&catalogue(2), carrier), Chunk::new());
        let mut reader = Reader::new(input.as_slice()).unwrap();
        while reader.read_chunk(&mut chunk).unwrap() {}
        assert!(chunk.records(&TagFilter::all()).next().is_none(), "{carrier}");
    }
}
