use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use comarc_record::{Carrier, Cause, Damage, Encoding, ReadError, Reader, Record, Writer};
use flate2::{Compression, write::GzEncoder};

pub(crate) const CARRIERS: [Carrier; 4] =
    [Carrier::Text, Carrier::Iso2709, Carrier::Xml, Carrier::Json];

pub(crate) fn record(text: &str) -> Record {
    text.parse().unwrap()
}

/// Records with the IDs 1 to `count`.
pub(crate) fn catalogue(count: usize) -> Vec<Record> {
    let text = |id| {
        format!(
            "000 ## $x {id}\n200 1# $a Življenje $e река\n997 01 $f 1{id:08} $m št.\\1-4<\"a\" & b>"
        )
    };
    (1..=count).map(|id| record(&text(id))).collect()
}

/// 200 records that take more than one chunk in any carrier.
pub(crate) fn large_catalogue() -> Vec<Record> {
    let mut records = catalogue(200);
    for record in &mut records {
        record.push_data_field("300", [' '; 2], [('a', "x".repeat(1400))]);
    }
    records
}

pub(crate) fn write(records: &[Record], carrier: Carrier) -> Vec<u8> {
    let mut writer = Writer::new(Vec::new(), carrier);
    for record in records {
        writer.write(record).unwrap();
    }
    writer.finish().unwrap()
}

pub(crate) fn results(reader: &mut Reader<impl Read>) -> Vec<Result<Record, Damage>> {
    let damage = |error| match error {
        ReadError::Damaged(damage) => damage,
        other => panic!("not damage: {other}"),
    };
    reader.map(|result| result.map_err(damage)).collect()
}

pub(crate) fn read(input: impl AsRef<[u8]>) -> Vec<Result<Record, Damage>> {
    results(&mut Reader::new(input.as_ref()).unwrap())
}

pub(crate) fn sound(input: impl AsRef<[u8]>) -> Vec<Record> {
    read(input).into_iter().map(Result::unwrap).collect()
}

/// Each record's ID, or the cause of its damage.
pub(crate) fn outline(input: impl AsRef<[u8]>) -> Vec<Result<String, Cause>> {
    let id = |record: Record| record.id().unwrap_or_default().to_owned();
    read(input)
        .into_iter()
        .map(|result| result.map(id).map_err(|damage| damage.cause().clone()))
        .collect()
}

pub(crate) fn id(id: &str) -> Result<String, Cause> {
    Ok(id.into())
}

/// Each record's fields as lines, without the leader, which ISO 2709 adds and changes.
pub(crate) fn fields(records: &[Record]) -> Vec<Vec<String>> {
    records.iter().map(|record| record.fields().map(|field| field.to_string()).collect()).collect()
}

pub(crate) fn replace(bytes: &[u8], old: impl AsRef<[u8]>, new: impl AsRef<[u8]>) -> Vec<u8> {
    let at = memchr::memmem::find(bytes, old.as_ref()).expect("the bytes to replace are there");
    [&bytes[..at], new.as_ref(), &bytes[at + old.as_ref().len()..]].concat()
}

pub(crate) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub(crate) fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => {
            let (bytes, _, is_lossy) =
                encoding_rs::Encoding::for_label(encoding.name().as_bytes()).unwrap().encode(text);
            assert!(!is_lossy, "{encoding} cannot hold {text}");
            bytes.into_owned()
        }
    }
}

/// An ISO 2709 record of any bytes, made without the writer.
pub(crate) fn iso2709(fields: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut directory, mut data) = (String::new(), Vec::new());
    for (tag, content) in fields {
        directory += &format!("{tag}{:04}{:05}", content.len() + 1, data.len() % 100_000);
        data.extend([content, &b"\x1E"[..]].concat());
    }
    let base = 24 + directory.len() + 1;
    let head =
        format!("{:05}nam  22{base:05}   450 {directory}\x1E", (base + data.len() + 1) % 100_000);
    [head.as_bytes(), &data, b"\x1D"].concat()
}

/// Other projects' record files, which lie beside the checkout.
pub(crate) fn public_file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/records/public").join(name)
}
