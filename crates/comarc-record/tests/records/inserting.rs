use comarc_record::Encoding::{Utf8, Utf16Le, Windows1251};
use comarc_record::{Carrier, Chunk, Obstacle, Patch, ReadOptions, Reader, Record, TagFilter};

use crate::support::{encode, write};

const OLD: &str = "997 01 $h книга $m 1-2\n300 ## $a x";
const MORE_SUBFIELDS: &str = "997 21 $b 5 $h книга $g ц $k 7 $m 1-3 $n z\n300 ## $a x";
const MORE_FIELDS: &str = "997 01 $h книга $m 1-2\n998 #1 $b 5 $c ц\n300 ## $a x";

/// The input with its first record changed to `new`.
fn changed(input: &[u8], options: ReadOptions, new: &str) -> Result<Vec<u8>, Obstacle> {
    let (mut chunk, filter, mut output) = (Chunk::new(), TagFilter::all(), Vec::new());
    Reader::with_options(input, options).unwrap().read_chunk(&mut chunk).unwrap();
    let (mut records, mut patch) = (chunk.records(&filter), Patch::new(&chunk));
    let old = records.next().unwrap().unwrap();
    patch.change(records.bounds(), &old, &new.parse().unwrap())?;
    patch.write(&mut output).unwrap();
    Ok(output)
}

#[test]
fn what_is_added_is_spelled_as_its_neighbour_and_all_else_stays() {
    // Each has the old record, and what is added to it between `⟦ ⟧` and `⟪ ⟫`.
    for template in [
        "Naslov\r\n\r\n# note\r\n997 @1 ⟦$b 5 ⟧$h книга⟦ $g ц $k 7⟧ $m 1-%⟦ $n z⟧ ⟪\r\n998 #1 $b 5 $c ц⟫\r\n300 ## $a x\r\n",
        "=997  @1⟦$b5⟧$hкнига⟦$gц$k7⟧$m1-%⟦$nz⟧⟪\n=998  \\1$b5$cц⟫\n=300  \\\\$ax",
        "997 @1 ⟦[b]5 ⟧[h]книга⟦ [g]ц [k]7⟧\n   [m]1-%⟦\n   [n]z⟧⟪\n998 #1 [b]5 [c]ц⟫\n300 ## [a]x",
        "<m:record xmlns:m='http://www.loc.gov/MARC21/slim' id='1'>\n <m:datafield ind2='1' tag='997' ind1='@'>\n  \
         ⟦<m:subfield code='b'>5</m:subfield>\n  ⟧<m:subfield code='h'>книга</m:subfield>\
         ⟦\n  <m:subfield code='g'>ц</m:subfield>\n  <m:subfield code='k'>7</m:subfield>⟧<!-- a -->\
         <m:subfield code='m'>1-%</m:subfield>⟦<m:subfield code='n'>z</m:subfield>⟧\n </m:datafield>\
         ⟪\n <m:datafield tag=\"998\" ind1=\" \" ind2=\"1\">\n  <m:subfield code='b'>5</m:subfield>\n  \
         <m:subfield code='c'>ц</m:subfield>\n </m:datafield>⟫\
         <m:datafield tag='300'><m:subfield code='a'>x</m:subfield></m:datafield></m:record>",
        r#"{"fields": [ {"997": {"subfields": [⟦{"b": "5"},⟧{"h": "книга"}⟦,{"g": "ц"},{"k": "7"}⟧, {"m": "1-%"}⟦, {"n": "z"}⟧],
          "ind1": "@", "ind2": "1"}}⟪, {"998":{"ind1":" ","ind2":"1","subfields":[{"b": "5"},{"c": "ц"}]}}⟫,
          {"300": {"ind1": " ", "ind2": " ", "subfields": [{"a": "x"}]}}], "own": "]}"}"#,
    ] {
        let without = |text: &str, [open, close]: [char; 2]| -> String {
            text.split(open).map(|piece| piece.rsplit(close).next().unwrap()).collect()
        };
        let (subfields, fields) = (['⟦', '⟧'], ['⟪', '⟫']);
        let with_subfields =
            without(template, fields).replace(subfields, "").replace('@', "2").replace('%', "3");
        let template = without(template, subfields).replace('@', "0").replace('%', "2");
        let (old, with_fields) = (without(&template, fields), template.replace(fields, ""));
        for encoding in [Utf8, Windows1251, Utf16Le] {
            let old = encode(&old, encoding);
            for (new, wanted) in [(MORE_SUBFIELDS, &with_subfields), (MORE_FIELDS, &with_fields)] {
                let output = changed(&old, ReadOptions::new().encoding(encoding), new).unwrap();
                let wanted = encode(wanted, encoding);
                assert!(output == wanted, "{encoding}: {}", String::from_utf8_lossy(&output));
            }
        }
    }
}

#[test]
fn iso_2709_is_what_the_writer_would_make() {
    let written = |text: &str| write(&[text.parse::<Record>().unwrap()], Carrier::Iso2709);
    for new in [MORE_SUBFIELDS, MORE_FIELDS] {
        assert_eq!(changed(&written(OLD), ReadOptions::new(), new), Ok(written(new)));
    }
    let too_long = MORE_FIELDS.replace('ц', &"x".repeat(10_000));
    assert_eq!(changed(&written(OLD), ReadOptions::new(), &too_long), Err(Obstacle::TooLong));
}

#[test]
fn nothing_is_removed_or_renamed() {
    for new in ["997 01 $h книга $m 1-2", "997 01 $m 1-2\n300 ## $a x", &OLD.replace("300", "301")]
    {
        assert_eq!(changed(OLD.as_bytes(), ReadOptions::new(), new), Err(Obstacle::NoSuchPart));
    }
}
