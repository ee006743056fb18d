//! The extras `Bits` and `BitOr`, which add features to a [`Set`](crate::Set) of the enum.

use super::discriminants::Discriminants;
use crate::plan::extra::Options;
use crate::set::register::BitFields;
use crate::support::integer::Unsigned;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_bits {
    // rustc evaluates this `const` item, and so checks the discriminants, even if it is unused.
    ({ Bits<$integer:ty> } $options:tt $type:ident $parent:tt $record:tt) => {
        const _: () = {
            const __CYCLIC_FIELDS: __cyclic::BitFields<{ __CYCLIC_PLAN.count }> =
                __cyclic::bits::fields::<$integer, { __CYCLIC_PLAN.count }>(
            &$crate::__cyclic_discriminants!(list $record),
                    ::core::stringify!($integer),
                    __cyclic::options::options_of::<$type>("Bits"),
            $crate::__cyclic_discriminants!(are_written $record),
                );

            impl __cyclic::HasTheExtraBits for $type {
                type Register = $integer;
                const FIELDS: &'static [__cyclic::BitField] =
                    __cyclic::BitFields::as_slice(&__CYCLIC_FIELDS);
            }
        };
    };

    // The operators with a set on the left are implemented on `Set`, and enabled by this marker
    // trait.
    ({ BitOr } $options:tt $type:ident $parent:tt $record:tt) => {
        impl __cyclic::HasTheExtraBitOr for $type {}

        $crate::__cyclic_bits! { $type | $type }
        $crate::__cyclic_bits! { $type | $crate::Set<$type> }

        impl ::core::ops::Not for $type {
            type Output = $crate::Set<$type>;

            #[inline]
            fn not(self) -> $crate::Set<$type> {
                $crate::Set::all() - self
            }
        }
    };
    ($type:ident | $right:ty) => {
        impl ::core::ops::BitOr<$right> for $type {
            type Output = $crate::Set<$type>;

            #[inline]
            fn bitor(self, __other: $right) -> $crate::Set<$type> {
                $crate::Set::<$type>::new() | self | __other
            }
        }
    };
}

/// Works out which bit of the integer type `T` belongs to each variant. Raises a compile error
/// unless each discriminant identifies exactly one bit.
///
/// `integer` is the name of `T`, for error messages. `are_written` is true if any discriminant is
/// explicit.
#[track_caller]
#[expect(clippy::cast_possible_truncation, reason = "a register has at most 128 bits")]
pub const fn fields<T: Unsigned, const COUNT: usize>(
    discriminants: &Discriminants<COUNT>,
    integer: &str,
    options: Options,
    are_written: bool,
) -> BitFields<COUNT> {
    if matches!(options.written, None | Some([])) && are_written {
        let error = "`Bits` needs an option, because the enum has explicit discriminants; write \
                     `Bits<%>(positions)` if they are bit numbers such as 3, or `Bits<%>(masks)` \
                     if they are masks such as `1 << 3` with exactly one bit set";
        discriminants.plan.fail(error, &[integer, integer]);
    }

    let (mut bits, mut index) = ([0; COUNT], 0);
    while index < COUNT {
        bits[index] = match (discriminants.unsigned(index), options.masks) {
            (Some(mask), true) if mask.is_power_of_two() && mask.ilog2() < T::BITS => {
                mask.ilog2() as u8
            }
            (Some(number), false) if number < T::BITS as u128 => number as u8,
            (_, true) => {
                let advice = ", but with `masks` each discriminant must have exactly one bit of \
                              `%` set; if the variant means no bits or several bits, replace it \
                              with a `set![..]` constant";
                discriminants.fail(index, advice, integer)
            }
            (_, false) => {
                let advice = ", but `%` has no bit with that number; bits are numbered from 0, so \
                              change the discriminant, or use the option `masks` if the \
                              discriminants are masks";
                discriminants.fail(index, advice, integer)
            }
        };
        index += 1;
    }
    BitFields::new(&bits)
}
