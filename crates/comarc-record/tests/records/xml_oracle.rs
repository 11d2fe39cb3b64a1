//! The scanner against quick-xml, on well-formed documents in every spelling.

use comarc_record::Record;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use quick_xml::escape::unescape;
use quick_xml::events::Event;
use quick_xml::{Reader, XmlVersion};

use crate::support::sound;

const ASIDES: &[&str] = &[
    "",
    " ",
    "\r\n",
    "&#13;",
    "&#x20;",
    "<![CDATA[ ]]>",
    "<!-- <record> <? -->",
    "<?a <? b?>",
    "<?a <!-- ?>",
    "<?a <?>",
];
const TEXTS: &[&str] = &[
    "a",
    "š",
    "😀",
    ">",
    "'\"",
    "\r",
    "\t",
    "&amp;",
    "&lt;",
    "&#353;",
    "&#x1F600;",
    "<![CDATA[<![CDATA[ &amp;]]>",
    "<![CDATA[</record>]]]>",
    "<![CDATA[<!-- \r\n]]>",
];
const ATTRIBUTES: &[&str] = &[
    "",
    " xmlns:code='urn:x'",
    "\nxmlns:tag = \"urn:x\"",
    " x:code='z'",
    " x:tag='999'",
    " x:ind1='9'",
    " id='a>b/'",
];
const SIGNS: &[&str] = &["'a'", "\"1\"", "'\"'", "'&#98;'", "'&lt;'", "'\t'", "'\r\n'", "'ж'"];

fn pieces(pieces: &'static [&'static str]) -> impl Strategy<Value = String> {
    vec(prop_oneof![select(pieces), select(ASIDES)], 0..4).prop_map(|pieces| pieces.concat())
}

/// An element with these attributes, and a foreign one before or after them.
fn element(
    name: &'static str,
    attributes: impl Strategy<Value = String>,
    content: impl Strategy<Value = String>,
) -> impl Strategy<Value = String> {
    let spelling =
        (select(&["", "x:"][..]), select(ATTRIBUTES), any::<bool>(), select(&["", " ", "\n"][..]));
    (attributes, content, spelling).prop_map(
        move |(own, content, (prefix, other, is_first, space))| {
            let attributes =
                if is_first { format!("{other}{own}") } else { format!("{own}{other}") };
            match content.as_str() {
                "" if is_first => format!("<{prefix}{name}{attributes}{space}/>"),
                _ => {
                    format!("<{prefix}{name}{attributes}{space}>{content}</{prefix}{name}{space}>")
                }
            }
        },
    )
}

fn children(child: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    vec((pieces(ASIDES), child, pieces(ASIDES)), 1..4)
        .prop_map(|all| all.into_iter().flat_map(<[String; 3]>::from).collect())
}

fn document() -> impl Strategy<Value = String> {
    let subfield =
        element("subfield", select(SIGNS).prop_map(|code| format!(" code={code}")), pieces(TEXTS));
    let head =
        (select(SIGNS), select(SIGNS)).prop_map(|(a, b)| format!(" ind2={b} tag='996' ind1 = {a}"));
    let control = element("controlfield", Just(" tag=\"001\"".into()), pieces(TEXTS));
    let field = prop_oneof![control, element("datafield", head, children(subfield))];
    let record = element("record", Just(String::new()), children(field));
    children(record).prop_map(|records| format!("<c xmlns:x='urn:x'>{records}</c><?end <?>"))
}

fn as_quick_xml_reads(document: &str) -> Vec<Record> {
    let mut reader = Reader::from_str(document);
    reader.config_mut().expand_empty_elements = true;
    let (mut records, mut name, mut text) = (Vec::<Record>::new(), String::new(), String::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(start) => {
                let attribute = |name: &str| {
                    let attribute = start.try_get_attribute(name).unwrap().unwrap();
                    attribute.normalized_value(XmlVersion::Implicit1_0).unwrap().into_owned()
                };
                match start.local_name().as_ref() {
                    "record" => records.push(Record::new()),
                    "controlfield" => name = attribute("tag"),
                    "subfield" => name = attribute("code"),
                    "datafield" => {
                        let indicators =
                            ["ind1", "ind2"].map(|name| attribute(name).parse().unwrap());
                        records.last_mut().unwrap().push_data_field(
                            &attribute("tag"),
                            indicators,
                            None::<(char, &str)>,
                        );
                    }
                    _ => {}
                }
                text.clear();
            }
            Event::End(end) => match end.local_name().as_ref() {
                "controlfield" => records.last_mut().unwrap().push_control_field(&name, &text),
                "subfield" => records.last_mut().unwrap().push_subfield(&name, &text),
                _ => {}
            },
            Event::Text(piece) => text += &piece.xml10_content(),
            Event::CData(piece) => text += &piece.xml10_content(),
            Event::GeneralRef(name) => text += &unescape(&format!("&{};", &*name)).unwrap(),
            Event::Eof => return records,
            _ => {}
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(25577), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn well_formed_xml_is_read_as_a_real_parser_reads_it(document in document()) {
        prop_assert_eq!(sound(&document), as_quick_xml_reads(&document));
    }
}
