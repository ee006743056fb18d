//! The extras `Bits` and `BitOr`, which add features to a [`Set`](crate::Set) of the enum.

use super::discriminants::Discriminants;
use crate::plan::extra::Options;
use crate::set::register::BitFields;
use crate::support::integer::Unsigned;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_bits {
    // The bit fields are a free constant, so rustc evaluates and checks them even if they are unused.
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
        let error = "a discriminant is written, so `Bits` must say what it means; write `Bits<%>(positions)` \
                     if each is the number of its variant's bit, or `Bits<%>(masks)` if each is that bit itself, \
                     and then remove any variant that is zero or has several bits";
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
                let advice = ", but under `masks` each must be exactly one bit of `%`; \
                            make a mask of no bit or of several a constant, with `set![..]`";
                discriminants.fail(index, advice, integer)
            }
            (_, false) => {
                let advice = ", and `%` has no such bit; a discriminant is the number of a bit, counted from \
                            zero, so change it, or give the option `masks` if each is the bit itself";
                discriminants.fail(index, advice, integer)
            }
        };
        index += 1;
    }
    BitFields::new(&bits)
}
