//! No workbook panics or hangs. The input is a sheet's cells, the shared strings and the styles, parted by `|`.

#![no_main]

mod rings;

use std::io::Write;

const ROOT: &str = r#"<Relationship Id="a" Type="officeDocument" Target="workbook.xml"/>"#;
const WORKBOOK: &str = r#"<sheet name="Key" id="a"/>"#;
const LINKS: &str = r#"<Relationship Id="a" Type="worksheet" Target="sheet"/>
    <Relationship Id="b" Type="sharedStrings" Target="strings"/><Relationship Id="c" Type="styles" Target="styles"/>"#;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut given = text.splitn(3, '|');
    let [cells, strings, styles] = [(); 3].map(|()| given.next().unwrap_or(""));
    let sheet = format!("<sheetData>{cells}</sheetData>");
    let parts = [
        ("_rels/.rels", ROOT),
        ("workbook.xml", WORKBOOK),
        ("_rels/workbook.xml.rels", LINKS),
        ("sheet", &sheet),
        ("strings", strings),
        ("styles", styles),
    ];
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (name, part) in parts {
        let (mut entry, config) = archive.new_file(name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(part.as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    _ = rings::RINGS[text.len() % rings::RINGS.len()].matrix_from_bytes(&archive.finish().unwrap());
});
