//! Logs through defmt. `run` decodes the bytes, and compares the text with `logging.txt`.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{Map, Set, cyclic_enum};
use firmware::sensor::{Flag, Rate};
use {cortex_m as _, defmt_semihosting as _};

cyclic_enum! {
    #[derive(Clone, Copy, defmt::Format)]
    enum Unit: FromStr + TryFrom<i8> { Kb, Mb, MB, Unset detached }
}

seq_macro::seq!(N in 0..17 {
    cyclic_enum! { #[derive(Clone, Copy, defmt::Format)] enum Pin: FromStr { #(P~N,)* } }
});

#[cortex_m_rt::entry]
fn main() -> ! {
    defmt::println!("{} {}", black_box(Flag::Brownout) | Flag::Ready, Set::<Flag>::new());
    defmt::println!("{}", Map::from_fn(Rate::hertz));
    defmt::println!("{}", Unit::try_from(black_box(-3)));
    defmt::println!("{}", black_box("Gb").parse::<Unit>());
    defmt::println!("{}", black_box("mb").parse::<Unit>());
    defmt::println!("{}", black_box("P17").parse::<Pin>());
    defmt::println!("{}", Set::<Unit>::parse_runs(black_box("Kb..Unset")));
    defmt::println!("{}", Set::<Pin>::parse_runs(black_box("P1, P2 P3")));
    defmt::println!("{}", black_box("P1-P3").parse::<Set<Pin>>());
    semihosting::process::exit(0)
}
