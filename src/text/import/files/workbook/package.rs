//! The zip archive of a workbook, and the links between its parts.

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive, ZipSliceArchive};

use super::damaged;
use super::xml::Xml;
use crate::error::{Result, fail};
use crate::limits;

/// Parts of an archive, links of a part, and times that a part is unpacked.
const MOST_PARTS: usize = 2048;
/// Its table takes 1 KB of the page, where that of rawzip's own checksum takes 16.
static CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub struct Package<'a> {
    archive: ZipSliceArchive<&'a [u8]>,
    /// How many parts have been unpacked, and to how many bytes.
    parts: usize,
    bytes: u64,
}

pub struct Link {
    pub id: String,
    /// A URL, whose last word says what the part is.
    kind: String,
    pub part: String,
}

impl Link {
    pub fn is(&self, kind: &str) -> bool {
        self.kind.rsplit('/').next() == Some(kind)
    }
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        Ok(Self { archive: ZipArchive::from_slice(bytes).map_err(|_| damaged())?, parts: 0, bytes: 0 })
    }

    pub fn unpack(&mut self, name: &str) -> Result<String> {
        self.unpack_if_present(name)?.ok_or_else(damaged)
    }

    /// The stated size is checked first, and the part may not grow past it.
    fn unpack_if_present(&mut self, name: &str) -> Result<Option<String>> {
        let mut entries = self.archive.entries();
        let mut passed = 0;
        let header = loop {
            let Some(header) = entries.next_entry().map_err(|_| damaged())? else { return Ok(None) };
            if header.file_path().as_bytes().eq_ignore_ascii_case(name.as_bytes()) {
                break header;
            }
            passed += 1;
            check_parts(passed)?;
        };
        let size = header.uncompressed_size_hint();
        self.parts += 1;
        check_parts(self.parts)?;
        self.bytes = self.bytes.saturating_add(size.max(header.compressed_size_hint()));
        if self.bytes > limits::TEXT as u64 {
            fail!(
                Limit,
                "A workbook can unpack to at most {most} MiB. Save the sheet as CSV.",
                most = limits::TEXT >> 20
            );
        }
        let packed = self.archive.get_entry(header.wayfinder()).map_err(|_| damaged())?.data();
        let part = match header.compression_method() {
            CompressionMethod::STORE => Some(packed.to_vec()),
            CompressionMethod::DEFLATE => decompress_to_vec_with_limit(packed, size as usize).ok(),
            _ => None,
        };
        let whole =
            part.filter(|part| part.len() as u64 == size && CHECKSUM.checksum(part) == header.crc32());
        whole.and_then(|part| String::from_utf8(part).ok()).map(Some).ok_or_else(damaged)
    }

    /// The links from a part, or with no name from the package itself.
    pub fn links(&mut self, name: &str) -> Result<Vec<Link>> {
        let (folder, file) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
        let part = self.unpack_if_present(&format!("{folder}_rels/{file}.rels"))?.unwrap_or_default();
        let mut xml = Xml::new(&part);
        let mut links = Vec::new();
        while let Some(tag) = xml.find("Relationship")? {
            let [id, kind, target] =
                ["Id", "Type", "Target"].map(|key| tag.attribute(key).unwrap_or_default());
            let part = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), String::from);
            links.push(Link { id: id.into(), kind: kind.into(), part });
            check_parts(links.len())?;
        }
        Ok(links)
    }
}

fn check_parts(count: usize) -> Result<()> {
    if count > MOST_PARTS {
        fail!(Limit, "A workbook can have at most {most} parts. Save the sheet alone.", most = MOST_PARTS);
    }
    Ok(())
}
