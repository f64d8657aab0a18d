//! Walks through a part of a workbook. Names are compared without their prefixes, which differ between programs.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::damaged;
use crate::error::Result;

/// No workbook nests deeper, and the reader keeps the name of each open element.
const MOST_DEPTH: usize = 64;

pub struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
}

pub struct Tag<'a>(BytesStart<'a>);

impl<'a> Xml<'a> {
    pub fn new(part: &'a str) -> Self {
        let mut reader = Reader::from_str(part);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, depth: 0 }
    }

    /// The next element that opens before one with the name `parent` closes.
    pub fn next_in(&mut self, parent: &str) -> Result<Option<Tag<'a>>> {
        loop {
            match self.reader.read_event() {
                Ok(Event::Start(tag)) if self.depth < MOST_DEPTH => {
                    self.depth += 1;
                    return Ok(Some(Tag(tag)));
                }
                Ok(Event::End(tag)) => {
                    self.depth = self.depth.saturating_sub(1);
                    if tag.local_name().into_inner() == parent {
                        return Ok(None);
                    }
                }
                Ok(Event::Eof) if self.depth == 0 => return Ok(None),
                Ok(Event::Start(_) | Event::Eof) | Err(_) => return Err(damaged()),
                Ok(_) => {}
            }
        }
    }

    /// The next element with this name, anywhere.
    pub fn find(&mut self, name: &str) -> Result<Option<Tag<'a>>> {
        while let Some(tag) = self.next_in("")? {
            if tag.name() == name {
                return Ok(Some(tag));
            }
        }
        Ok(None)
    }

    /// The text in the element that has just opened.
    pub fn text(&mut self, tag: &Tag) -> Result<String> {
        let text = self.reader.read_text(tag.0.name()).map_err(|_| damaged())?;
        self.depth -= 1;
        let literal = text.strip_prefix("<![CDATA[").and_then(|text| text.strip_suffix("]]>"));
        literal.map(Cow::from).or_else(|| unescape(&text).ok()).map(String::from).ok_or_else(damaged)
    }

    /// The text of the runs in `parent`. A raised run is an exponent, and a lowered one an index.
    pub fn rich_text(&mut self, parent: &str) -> Result<String> {
        let mut text = String::new();
        let mut position = String::new();
        while let Some(tag) = self.next_in(parent)? {
            match tag.name() {
                "r" => position.clear(),
                "vertAlign" => position = tag.attribute("val").unwrap_or_default().into(),
                "t" if position == "superscript" => text.extend(["^(", &self.text(&tag)?, ")"]),
                "t" if position == "subscript" => text.extend(["_", &self.text(&tag)?]),
                "t" => text += &self.text(&tag)?,
                // It tells how to pronounce the text.
                "rPh" => while self.next_in("rPh")?.is_some() {},
                _ => {}
            }
        }
        Ok(text)
    }
}

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn attribute(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let value = attributes.find(|attribute| attribute.key.local_name().into_inner() == name)?.value;
        if value.contains('&') { Some(unescape(&value).ok()?.into_owned().into()) } else { Some(value) }
    }

    pub fn number(&self, name: &str) -> Result<Option<usize>> {
        self.attribute(name).map(|digits| digits.parse().map_err(|_| damaged())).transpose()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.attribute(name).as_deref(), Some("1" | "true"))
    }
}
