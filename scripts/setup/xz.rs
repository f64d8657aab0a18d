//! Stands in for the `xz` command on a machine that has none, such as a Mac. It calls the same library.

use std::error::Error;
use std::fs::File;
use std::io;

use liblzma::read::XzEncoder;
use liblzma::stream::{Check, Filters, LzmaOptions, Stream};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [level, file] = &arguments[..] else { return Err("Usage: xz LEVEL FILE".into()) };
    let mut options = LzmaOptions::new_preset(level.parse()?)?;
    options.dict_size(4 << 20).literal_context_bits(4).position_bits(0);
    let stream = Stream::new_stream_encoder(Filters::new().lzma2(&options), Check::None)?;
    let mut packed = XzEncoder::new_stream(File::open(file)?, stream);
    io::copy(&mut packed, &mut File::create(format!("{file}.xz"))?)?;
    Ok(())
}
