// What one would write without the crate. `main.rs` includes this file once for each size of enum.

const COUNT: usize = Theirs::VARIANTS.len();
const LEN: isize = COUNT.cast_signed();
const FULL: Mask = Mask::MAX >> (Mask::BITS as usize - COUNT);

impl Theirs {
    fn at(index: usize) -> Self {
        Self::VARIANTS[index % COUNT]
    }

    fn checked_step(self, steps: isize) -> Option<Self> {
        Self::VARIANTS.get((self as usize).checked_add_signed(steps)?).copied()
    }

    /// Unlike ours, this overflows for the largest steps.
    fn rotate_with_carry(self, steps: isize) -> (Self, isize) {
        let total = self as isize + steps;
        (Self::VARIANTS[total.rem_euclid(LEN).cast_unsigned()], total.div_euclid(LEN))
    }

    fn distance_to(self, other: Self) -> usize {
        (other as usize + COUNT - self as usize) % COUNT
    }

    fn shortest_rotation_to(self, other: Self) -> isize {
        let forward = self.distance_to(other).cast_signed();
        if forward > LEN / 2 { forward - LEN } else { forward }
    }

    fn run(self, len: usize) -> impl Iterator<Item = Self> {
        (0..len).map(move |steps| Self::at(self as usize + steps))
    }
}

/// A set, as a bit for each variant.
#[derive(Clone, Copy)]
struct Bits(Mask);

impl Bits {
    fn range(first: Theirs, last: Theirs) -> Self {
        let (from, to) = (FULL << first as usize & FULL, FULL >> (COUNT - 1 - last as usize));
        Self(if first as usize <= last as usize { from & to } else { from | to })
    }

    fn contains(self, variant: Theirs) -> bool {
        self.0 >> variant as usize & 1 == 1
    }

    fn rotate(self, steps: isize) -> Self {
        let shift = steps.rem_euclid(LEN).cast_unsigned();
        Self((self.0 << shift | self.0 >> (COUNT - shift)) & FULL)
    }

    fn next(self, from: Theirs) -> Option<Theirs> {
        let later = self.0 & Mask::MAX << 1 << from as usize;
        Theirs::VARIANTS
            .get(if later == 0 { self.0 } else { later }.trailing_zeros() as usize)
            .copied()
    }

    fn prev(self, from: Theirs) -> Option<Theirs> {
        let earlier = self.0 & !(Mask::MAX << from as usize);
        Theirs::VARIANTS
            .get(if earlier == 0 { self.0 } else { earlier }.checked_ilog2()? as usize)
            .copied()
    }

    fn step(self, from: Theirs, steps: isize) -> Option<Theirs> {
        let Some(further) = steps.unsigned_abs().checked_sub(1) else {
            return self.contains(from).then_some(from);
        };
        let step = |from| if steps > 0 { self.next(from) } else { self.prev(from) };
        (0..=further.checked_rem(self.0.count_ones() as usize)?)
            .try_fold(from, |from, _| step(from))
    }

    fn indices(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let index = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
            self.0 &= self.0 - 1;
            Some(index)
        })
    }

    fn indices_from(self, start: Theirs) -> impl Iterator<Item = usize> {
        let later = self.0 & Mask::MAX << start as usize;
        Self(later).indices().chain(Self(self.0 ^ later).indices())
    }

    fn runs(self) -> impl Iterator<Item = (usize, usize)> {
        Self(self.0 & !(self.0 << 1)).indices().zip(Self(self.0 & !(self.0 >> 1)).indices())
    }

    fn parse_list(text: &str) -> Option<Self> {
        let mut mask = 0;
        for item in text.split(',') {
            mask |= 1 << item.trim().parse::<Theirs>().ok()? as usize;
        }
        Some(Self(mask))
    }

    fn parse_range(text: &str) -> Option<Self> {
        let (first, last) = text.split_once('-')?;
        Some(Self::range(first.trim().parse().ok()?, last.trim().parse().ok()?))
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.indices().map(Theirs::at)).finish()
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        bitflags::parser::to_writer(&Flags::from_bits_retain(self.0), formatter)
    }
}
