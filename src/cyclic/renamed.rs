//! Writes the names that `RenameAll` gives, at compile time.

use core::marker::PhantomData;

use super::Cyclic;
use crate::plan::NONE;
use crate::support::text::whole_characters;

/// The renamed identifiers of `E`. `BYTES` is their total length.
pub struct Renamed<E, const COUNT: usize, const BYTES: usize>(PhantomData<E>);

impl<E: Cyclic, const COUNT: usize, const BYTES: usize> Renamed<E, COUNT, BYTES> {
    /// All the names joined into one text, and the offset at which each of them ends.
    const WRITTEN: ([u8; BYTES], [usize; COUNT]) = {
        let (plan, mut text, mut ends) = (E::__CYCLIC_PLAN, [0; BYTES], [0; COUNT]);
        let (mut named, mut written_at, mut declared_at, mut end) = (plan.named, 0, 0, 0);
        while let (true, Some(Ok(case))) = (declared_at < COUNT, plan.case) {
            let present = plan.indices[written_at] != NONE;
            match named {
                [(owner, _), rest @ ..] if *owner == written_at => named = rest,
                _ if present => {
                    end = case.write(plan.identifiers[written_at], &mut text, end);
                }
                _ => {}
            }
            ends[declared_at] = end;
            declared_at += present as usize;
            written_at += 1;
        }
        (text, ends)
    };

    /// A copy of the text alone. A reference into `WRITTEN` would put the offsets in the program too.
    const TEXT: &'static [u8] = &{ Self::WRITTEN.0 };

    /// The name of each variant, by `declared_at`. A variant with `named` gets an empty one here.
    pub const fn names() -> [&'static str; COUNT] {
        let (ends, mut names, mut unread) = (Self::WRITTEN.1, [""; COUNT], Self::TEXT);
        let (mut declared_at, mut start) = (0, 0);
        while declared_at < COUNT {
            let (name, rest) = unread.split_at(ends[declared_at] - start);
            (names[declared_at], unread, start) = (whole_characters(name), rest, ends[declared_at]);
            declared_at += 1;
        }
        names
    }
}
