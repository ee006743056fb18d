//! The names that `RenameAll` gives, written at compile time.

use core::marker::PhantomData;

use crate::Cyclic;
use crate::chain::NONE;
use crate::text::whole_characters;

/// The renamed identifiers of `E`, which take `BYTES` in all.
pub struct Renamed<E, const COUNT: usize, const BYTES: usize>(PhantomData<E>);

impl<E: Cyclic, const COUNT: usize, const BYTES: usize> Renamed<E, COUNT, BYTES> {
    /// The names end to end, and where the one at each place ends.
    const WRITTEN: ([u8; BYTES], [usize; COUNT]) = {
        let (plan, mut text, mut ends) = (E::__CYCLIC_PLAN, [0; BYTES], [0; COUNT]);
        let (mut named, mut position, mut place, mut end) = (plan.named, 0, 0, 0);
        while let (true, Some(Ok(case))) = (place < COUNT, plan.case) {
            let present = plan.indices[position] != NONE;
            match named {
                [(owner, _), rest @ ..] if *owner == position => named = rest,
                _ if present => {
                    end = case.write(plan.identifiers[position], &mut text, end);
                }
                _ => {}
            }
            ends[place] = end;
            place += present as usize;
            position += 1;
        }
        (text, ends)
    };

    /// A copy, so that the ends stay out of the program.
    const TEXT: &'static [u8] = &{ Self::WRITTEN.0 };

    /// The name of a variant that is `named` is empty.
    pub const fn by_place() -> [&'static str; COUNT] {
        let (ends, mut names, mut unread) = (Self::WRITTEN.1, [""; COUNT], Self::TEXT);
        let (mut place, mut start) = (0, 0);
        while place < COUNT {
            let (name, rest) = unread.split_at(ends[place] - start);
            (names[place], unread, start) = (whole_characters(name), rest, ends[place]);
            place += 1;
        }
        names
    }
}
