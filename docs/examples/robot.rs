//! A robot on a grid. It turns as each argument says, takes a step, and at the end faces north.
//!
//! Try `cargo run --example robot -- left straight around`.

use std::process::ExitCode;

use cyclic_enum::{CyclicExt, cyclic_enum};

cyclic_enum! {
    /// Declared in opposite pairs, and chained clockwise.
    #[derive(Clone, Copy)]
    enum Heading: Display -> step: (i32, i32) {
        North => (0, 1),
        South after East => (0, -1),
        East after North => (1, 0),
        West after South => (-1, 0),
    }

    #[derive(Clone, Copy)]
    enum Turn: Display + FromStr + RenameAll("lowercase") -> quarters: isize {
        Left => -1,
        Straight => 0,
        Right => 1,
        Around => 2,
    }
}

fn main() -> ExitCode {
    let turns =
        match std::env::args().skip(1).map(|word| word.parse()).collect::<Result<Vec<_>, _>>() {
            Ok(turns) if turns.is_empty() => Turn::ALL.to_vec(),
            Ok(turns) => turns,
            Err(error) => {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
        };

    let (mut heading, mut x, mut y) = (Heading::North, 0, 0);
    for turn in turns {
        heading = heading.rotate(turn.quarters());
        let (east, north) = heading.step();
        (x, y) = (x + east, y + north);
        println!("{turn:<8} faces {heading:<5} at ({x}, {y})");
    }
    if let Some(quarters) = heading.shortest_rotation_to(Heading::North) {
        println!("{quarters:+} quarter turns clockwise to face North");
    }
    ExitCode::SUCCESS
}
