use comarc_record::{Carrier, Cause, Reader, Warning};

use crate::support::{catalogue, fields, id, outline, sound, write};

fn numbered(number: u32) -> String {
    format!(r#"<record><controlfield tag="001">{number}</controlfield></record>"#)
}

fn with_value(value: &str) -> String {
    format!(
        r#"<record><datafield tag="996" ind1=" " ind2="1"><subfield code="n">{value}</subfield></datafield></record>"#
    )
}

#[test]
fn prefixes_quotes_and_missing_parts_make_no_difference() {
    let input = "<?xml version='1.0'?><!DOCTYPE m:collection [<!-- it's > --><!ENTITY e '>'>]>
        <m:collection xmlns:m='info:lc/xmlns/marcxchange-v1'><m:record type='a>b' >
          <m:leader>nam</m:leader><!-- <m:record> -->
          <m:datafield ind2 = '1' tag='996'><m:subfield code='f'>1</m:subfield ><m:subfield code='n'/></m:datafield>
          <m:datafield tag='997' ind1='' ind2='&#49;'/>
        </m:record></m:collection><!-- <end> -->\n";
    assert_eq!(sound(input)[0].to_string(), "LDR nam\n996 #1 $f 1 $n\n997 #1");
}

#[test]
fn references_cdata_and_line_ends_are_resolved() {
    let records =
        sound(with_value("&lt;&#353;&#x161;&amp;<![CDATA[</record>&amp;]]>a<!-- b -->\r\nc&#13;"));
    assert_eq!(records[0].fields().next().unwrap().subfield('n'), Some("<šš&</record>&amp;a\nc\r"));
}

#[test]
fn the_records_of_replies_are_not_counted() {
    let (one, two) = (numbered(1), numbered(2));
    let sru = format!(
        "<searchRetrieveResponse><records><record><recordSchema>x</recordSchema><recordData>{one}</recordData></record></records></searchRetrieveResponse>"
    );
    let oai = format!(
        "<OAI-PMH><record><header status='deleted'/></record><record><header/><metadata>{two}</metadata></record></OAI-PMH>"
    );
    assert_eq!((outline(sru), outline(oai)), (vec![id("1")], vec![id("2")]));
    for empty in [
        "<collection/>",
        "<searchRetrieveResponse><numberOfRecords>0</numberOfRecords></searchRetrieveResponse>",
    ] {
        assert_eq!(outline(empty), []);
    }
}

#[test]
fn a_long_subfield_code_is_kept_and_taken_for_no_other() {
    let records = sound(with_value("d").replace(r#""n""#, r#""fond""#));
    let field = records[0].fields().next().unwrap();
    assert_eq!((field.subfield('f'), field.irregular_code(0)), (None, Some("fond")));
    for carrier in [Carrier::Text, Carrier::Xml, Carrier::Json] {
        assert_eq!(sound(write(&records, carrier)), records);
    }
}

#[test]
fn no_entity_is_expanded_or_fetched() {
    let input = format!(
        "<!DOCTYPE record [<!ENTITY a 'text'><!ENTITY b SYSTEM 'other.xml'>]>{}{}",
        with_value("&a;"),
        with_value("&b;")
    );
    let unknown = |reference: &str| Err(Cause::UnknownEntity { reference: reference.into() });
    assert_eq!(outline(input), [unknown("&a;"), unknown("&b;")]);
}

#[test]
fn each_kind_of_damage_loses_one_record() {
    let two = with_value("x");
    for (damaged, message) in [
        (with_value("R & D"), "`&` is no character reference"),
        (with_value("1 < 2"), "broken at `< 2"),
        (with_value(r"št.\1<note>"), "<note> is out of place"),
        (with_value("<![CDATA[open"), "broken at `<![CDATA[open"),
        (with_value("<!-- open"), "broken at `<!-- open"),
        (two.replace("</subfield>", ""), "broken at `</datafield>"),
        (two.replace("</record>", ""), "cut off"),
        (two.replace("<record>", ""), "<datafield> is out of place"),
        (two.replace("<record>", "<record"), "broken at `<record<"),
        (two.replace("<record>", "<record>text"), "broken at `text"),
        (two.replace("datafield", "field"), "<field> is out of place"),
        (two.replace(r#"tag="996""#, r#"tag="996"#), "broken at `<datafield"),
        (two.replace(r#"tag="996""#, ""), "no `tag` attribute"),
        (two.replace(r#"ind2="1""#, r#"ind2="12""#), "two indicators"),
        (two.replace(r#"ind2="1""#, r#"ind3="1""#), "two indicators"),
        (two.replace("<record>", "<record><leader/><leader/>"), "two leaders"),
    ] {
        let outline = outline(
            format!("<collection>{}{damaged}{}<!-- --></collection>", numbered(1), numbered(3))
                .replace("<!-- -->", "<!-- <![CDATA[ ]]> -->"),
        );
        let [first, Err(cause), third] = &outline[..] else { panic!("{damaged}: {outline:?}") };
        assert_eq!((first, third), (&id("1"), &id("3")));
        assert!(cause.to_string().contains(message), "{damaged}: {cause}");
    }
}

#[test]
fn a_document_cut_off_anywhere_is_never_clean() {
    let input = write(&catalogue(2), Carrier::Xml);
    for length in "<?xml".len()..input.len() - 1 {
        let outline = outline(&input[..length]);
        let damaged = outline.iter().filter(|result| result.is_err()).count();
        assert!(
            damaged == 1 && outline.last() == Some(&Err(Cause::CutOff)),
            "{length}: {outline:?}"
        );
    }
}

#[test]
fn records_in_a_comment_stay_hidden_across_chunks() {
    let hidden = numbered(2).repeat(10_000);
    let input = format!("<collection>{}<!-- {hidden} -->{}</collection>", numbered(1), numbered(3));
    assert_eq!(outline(input), [id("1"), id("3")]);
}

#[test]
fn joined_documents_are_read_as_one() {
    let document = write(&catalogue(2), Carrier::Xml);
    assert_eq!(fields(&sound(document.repeat(2))), fields(&[catalogue(2), catalogue(2)].concat()));
}

#[test]
fn embedded_fields_are_read_as_unimarc_links() {
    let input = "<record><datafield tag='461' ind2='1'><embeddeddata>
        <controlfield tag='001'>77</controlfield>
        <datafield tag='200' ind1='1'><subfield code='a'>Zbirka</subfield></datafield>
        </embeddeddata></datafield></record>";
    assert_eq!(fields(&sound(input)), [["461 #1 $1 00177 $1 2001{U+0020} $a Zbirka"]]);
}

#[test]
fn an_entity_between_records_is_damage() {
    let input =
        format!("<collection>&first;{} &amp; &more; {}</collection>", numbered(1), numbered(2));
    let unknown = |reference: &str| Err(Cause::UnknownEntity { reference: reference.into() });
    assert_eq!(outline(input), [unknown("&first;"), id("1"), unknown("&more;"), id("2")]);
}

#[test]
fn text_after_the_document_is_no_record() {
    let document = format!("<collection>{}</collection>", numbered(1));
    for (after, is_told) in [
        ("\r\n\x1A", false),
        ("\0\0\0", false),
        ("<?a < b?>", false),
        ("\nExported: 1", true),
        ("<br>Notice", true),
    ] {
        let input = format!("{document}{after}");
        let mut reader = Reader::new(input.as_bytes()).unwrap();
        assert_eq!(reader.by_ref().map(Result::unwrap).count(), 1);
        assert_eq!(
            matches!(reader.warnings(), [Warning::TextAfterDocument { .. }]),
            is_told,
            "{after}"
        );
    }
    let with_fields = outline(format!("{document}\n996 #1 $f 1"));
    assert_eq!(with_fields, [id("1"), Err(Cause::BadXml { near: "996 #1 $f 1".into() })]);
}

#[test]
fn a_document_type_that_has_lost_a_quote_hides_no_record() {
    let (one, two) = (numbered(1), with_value(r#"5"<![CDATA[x]]>"#));
    let outline = outline(format!(r#"<!DOCTYPE c [<!ENTITY e "x>]><c>{one}{two}{one}</c>"#));
    assert!(matches!(outline[..], [Err(Cause::BadXml { .. }), Ok(_), Ok(_), Ok(_)]), "{outline:?}");
}
