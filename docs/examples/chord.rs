//! Transposes a chord by a number of semitones.
//!
//! Try `cargo run --example chord -- "A, C, E" -2`.

use std::error::Error;
use std::process::ExitCode;

use cyclic_enum::{Set, cyclic_enum};

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Note: Display + FromStr {
        C, Cs named "C#" | "Db", D, Ds named "D#" | "Eb", E, F, Fs named "F#" | "Gb",
        G, Gs named "G#" | "Ab", A, As named "A#" | "Bb", B,
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let chord: Set<Note> = arguments.next().as_deref().unwrap_or("C, E, G").parse()?;
    let semitones: isize = arguments.next().as_deref().unwrap_or("7").parse()?;

    println!("{chord} transposed by {semitones} is {}", chord.rotate(semitones));
    for note in chord {
        println!("{note:<2} becomes {}", note.rotate(semitones));
    }
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
