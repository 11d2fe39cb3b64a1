//! The ZIP file of xlsx and ods, and the XML of its parts.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{BufReader, Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::grid::Allowance;
use super::{Result, UNREADABLE};
use crate::{MAX_NESTING, MAX_WORKBOOK_BYTES, ReadError};

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each part, by its [`normal_name`].
    parts: HashMap<String, usize>,
    /// What may still be unpacked. A part counts each time that it is read.
    unpacked: Allowance,
}

/// Receives a part's XML. Elements come by their names without a prefix.
pub(super) trait Visitor {
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()>;

    fn text(&mut self, _text: &str) -> Result<()> {
        Ok(())
    }

    fn end(&mut self, _name: &str) -> Result<()> {
        Ok(())
    }
}

/// A function is a visitor that needs only the starts of elements.
impl<F: FnMut(&str, &Element<'_>) -> Result<()>> Visitor for F {
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()> {
        self(name, element)
    }
}

pub(super) struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    /// The values of the attributes that have this name after any prefix.
    pub(super) fn all(&self, name: &str) -> impl Iterator<Item = Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        attributes
            .map_while(std::result::Result::ok)
            .filter(move |attribute| attribute.key.local_name().as_ref() == name)
            .filter_map(|attribute| attribute.normalized_value(XmlVersion::Implicit1_0).ok())
    }

    pub(super) fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.all(name).next()
    }

    pub(super) fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub(super) fn is_true(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

impl<'a> Archive<'a> {
    pub(super) fn open(file: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(file)).or(Err(UNREADABLE))?;
        let names = zip.file_names().enumerate();
        let parts = names.filter_map(|(index, name)| Some((normal_name(&name.ok()?), index)));
        Ok(Self { parts: parts.collect(), zip, unpacked: Allowance::default() })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&normal_name(name))
    }

    fn index(&self, name: &str) -> Result<usize> {
        self.parts.get(&normal_name(name)).copied().ok_or(UNREADABLE)
    }

    /// Refuses at once parts that together unpack past the limit, so that none is read in vain.
    pub(super) fn check_sizes<'n>(&mut self, names: impl Iterator<Item = &'n str>) -> Result<()> {
        let mut total = 0_u64;
        for name in names {
            let part = self.zip.by_index_raw(self.index(name)?).or(Err(UNREADABLE))?;
            total = total.saturating_add(part.size());
        }
        if total > MAX_WORKBOOK_BYTES as u64 { Err(ReadError::WorkbookTooLarge) } else { Ok(()) }
    }

    /// A part's bytes, which end at the size that the archive states.
    pub(super) fn part(&mut self, name: &str) -> Result<impl Read> {
        let part = self.zip.by_index(self.index(name)?).or(Err(UNREADABLE))?;
        let size = part.size();
        self.unpacked.take(size.try_into().unwrap_or(usize::MAX))?;
        // The checksum is tested only by a read past the end.
        Ok(part.take(size + 1))
    }

    /// Walks over a part, which has to be a whole XML document.
    pub(super) fn visit(&mut self, name: &str, visitor: &mut impl Visitor) -> Result<()> {
        let mut xml = quick_xml::Reader::from_reader(BufReader::new(self.part(name)?));
        xml.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        let mut depth = 0;
        let mut has_root = false;
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).or(Err(UNREADABLE))? {
                Event::Start(_) if depth == MAX_NESTING => return Err(UNREADABLE),
                Event::Start(start) => {
                    depth += 1;
                    has_root = true;
                    visitor.start(start.local_name().as_ref(), &Element(start.borrow()))?;
                }
                Event::End(end) => {
                    depth -= 1;
                    visitor.end(end.local_name().as_ref())?;
                }
                Event::Text(text) => visitor.text(&text.xml10_content())?,
                Event::CData(text) => visitor.text(&text.xml10_content())?,
                Event::GeneralRef(name) => match name.resolve_char_ref().or(Err(UNREADABLE))? {
                    Some(character) => visitor.text(character.encode_utf8(&mut [0; 4]))?,
                    None => visitor.text(resolve_xml_entity(&name).ok_or(UNREADABLE)?)?,
                },
                Event::Eof if has_root && depth == 0 => return Ok(()),
                Event::Eof => return Err(UNREADABLE),
                _ => {}
            }
        }
    }
}

/// Writers differ in letter case and in the slashes of a part's name.
fn normal_name(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}
