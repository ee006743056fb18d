//! Usage: `defmt-reader FIRMWARE.elf < BYTES`

use std::error::Error;
use std::io::{Read, stdin};
use std::{env, fs};

use defmt_decoder::{DecodeError, Table};

fn main() -> Result<(), Box<dyn Error>> {
    let elf = fs::read(env::args().nth(1).ok_or("give the path of the firmware")?)?;
    let table = Table::parse(&elf)?.ok_or("the firmware has no defmt section")?;
    let mut bytes = Vec::new();
    stdin().read_to_end(&mut bytes)?;

    let mut decoder = table.new_stream_decoder();
    decoder.received(&bytes);
    loop {
        match decoder.decode() {
            Ok(frame) => println!("{}", frame.display_message()),
            Err(DecodeError::UnexpectedEof) => return Ok(()),
            Err(error) => return Err(error.into()),
        }
    }
}
