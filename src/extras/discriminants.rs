//! Reads the discriminants of an enum, for the extras that depend on them.
//!
//! Every discriminant is cast to `i128`, which preserves the value of any integer type except
//! `u128`. A large `u128` becomes negative, so some functions take a flag `is_u128`.

use crate::attributes::text::KeyFilter;
use crate::attributes::{Attribute, find};
use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::integer::Integer;
use crate::support::message::Message;

/// Generates an expression that reads the discriminants. This needs a macro because generic code
/// cannot cast an enum to an integer. The first word selects the result:
///
/// - `find`: the variant with a given discriminant, as an `Option`.
/// - `list`: the [`Discriminants`] of the enum.
/// - `are_written`: whether any discriminant is explicit.
/// - `cast`: an array of the discriminants, by index.
///
/// ```text
/// find value: u8, [(Options::parse(&["on_chain"], &[]))] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_discriminants {
    (
        find $value:ident: $integer:ty, [] {
            name: $name:ident form: { $tag:ident type: $type:ident $($form:tt)* }
            header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($record:tt)*
        }
    ) => {
        'found: {
            let __cyclic_cast = $value as __cyclic::i128;
            let __cyclic_is_u128 = const {
                __cyclic::discriminants::is_u128::<$type>($crate::__cyclic_attributes!($on_type))
            };
            // The optimiser turns these tests into the same code as a `match`.
            if __cyclic::discriminants::is_comparable::<$integer>(__cyclic_cast, __cyclic_is_u128) {
                $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                    if __cyclic_cast == ($type::$variant {} as __cyclic::i128) {
                        break 'found ::core::option::Option::Some($type::$variant {});
                    }
                } })*
            }
            ::core::option::Option::None
        }
    };
    (find $value:ident: $integer:ty, [$options:expr] $record:tt) => {
        match $crate::__cyclic_discriminants!(find $value: $integer, [] $record) {
            ::core::option::Option::Some(__value)
                if const { $options.on_chain } && !__value.__cyclic_position().on_chain() =>
                    ::core::option::Option::None,
            __value => __value,
        }
    };
    (
        list {
            name: $name:ident form: { $tag:ident type: $type:ident $($form:tt)* }
            header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
            $($record:tt)*
        }
    ) => {
        __cyclic::discriminants::Discriminants {
            plan: __CYCLIC_PLAN,
            casts: $crate::__cyclic_discriminants!(cast $type),
            is_u128: __cyclic::discriminants::is_u128::<$type>(
                $crate::__cyclic_attributes!($on_type)
            ),
        }
    };
    (
        are_written {
            name: $name:ident form: $form:tt header: $header:tt variants: $variants:tt
            gates: $gates:tt attributes: $attributes:tt
            shape: { discriminants: [$([])*] $($shape:tt)* } $($record:tt)*
        }
    ) => {
        false
    };
    (are_written $record:tt) => {
        true
    };
    (cast $type:ty) => {{
        let (mut __cyclic_casts, mut __index) = ([0; __CYCLIC_PLAN.count], 0);
        while let ::core::option::Option::Some(__value) = __cyclic::listed_at::<$type>(__index) {
            __cyclic_casts[__index] = __value as __cyclic::i128;
            __index += 1;
        }
        __cyclic_casts
    }};
}

/// Returns true if the discriminants of `E` have the type `u128`. This has to read the `repr`
/// attribute, because a cast cannot tell a large `u128` from a negative `i128`.
#[track_caller]
pub const fn is_u128<E: Cyclic>(attributes: &[Attribute]) -> bool {
    if size_of::<core::mem::Discriminant<E>>() < size_of::<u128>() {
        return false;
    }
    let is_unsigned = find(attributes, "repr", KeyFilter::OneOf(&["u128"])).is_some();
    if is_unsigned == find(attributes, "repr", KeyFilter::OneOf(&["i128"])).is_some() {
        let error = "cannot tell whether the 128-bit discriminants are signed; put exactly one of \
                     `#[repr(u128)]` and `#[repr(i128)]` on the enum";
        E::__CYCLIC_PLAN.fail(error, &[]);
    }
    is_unsigned
}

/// Returns true if `cast`, which is a `T` cast to `i128`, can be compared with the discriminants. A
/// negative `i128` represents either a negative number or a large `u128`, and it must mean the same
/// on both sides.
#[inline]
pub const fn is_comparable<T: Integer>(cast: i128, is_u128: bool) -> bool {
    cast >= 0 || (T::MIN == 0) == is_u128
}

/// The discriminants of an enum, for the checks that `Into` and `Bits` make at compile time.
pub struct Discriminants<const COUNT: usize> {
    pub plan: &'static Plan,
    /// The discriminant of each variant, cast to `i128`, by index.
    pub casts: [i128; COUNT],
    pub is_u128: bool,
}

#[expect(clippy::cast_sign_loss, reason = "this undoes the cast of a `u128`")]
impl<const COUNT: usize> Discriminants<COUNT> {
    /// Raises a compile error if a discriminant does not fit in `T`, whose name is `integer`. The
    /// variant marked `other` is skipped, because it converts to the value of its field.
    #[track_caller]
    pub const fn check_into<T: Integer>(&self, integer: &str) {
        let mut index = 0;
        while index < COUNT {
            let fits = match self.unsigned(index) {
                Some(number) => number <= T::MAX,
                None => self.casts[index] >= T::MIN,
            };
            if !fits && index != self.plan.other {
                self.fail(
                    index,
                    ", which does not fit in `%`; use `Into` with a type that can hold it",
                    integer,
                );
            }
            index += 1;
        }
    }

    /// Returns the discriminant of the variant with this index, or `None` if it is negative.
    pub(super) const fn unsigned(&self, index: usize) -> Option<u128> {
        if self.casts[index] >= 0 || self.is_u128 { Some(self.casts[index] as u128) } else { None }
    }

    /// Raises a compile error that states one variant's discriminant, followed by `advice`. A `%`
    /// in `advice` is replaced by `integer`.
    #[track_caller]
    pub(super) const fn fail(&self, index: usize, advice: &str, integer: &str) -> ! {
        let mut message = Message::about(self.plan.type_name);
        message.push("`%` has the discriminant ", &[self.plan.identifier(index)]);
        match self.unsigned(index) {
            Some(number) => message.push_unsigned(number),
            None => message.push_signed(self.casts[index]),
        };
        message.push(advice, &[integer]).fail()
    }
}
