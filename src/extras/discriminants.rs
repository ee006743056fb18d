//! Reads the discriminants of an enum.

use crate::attributes::text::KeyFilter;
use crate::attributes::{Attribute, find};
use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::integer::Integer;
use crate::support::message::Message;

/// Writes an expression that will `find` the variant with a discriminant, as an `Option`, `list` the
/// `Discriminants`, tell whether any `are_written`, or `cast` each variant, by index. A `const fn` cannot cast
/// a generic type, so the macro has to.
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
            is_u128: __cyclic::discriminants::is_u128::<$type>($crate::__cyclic_attributes!($on_type)),
        }
    };
    (
        are_written {
            name: $name:ident form: $form:tt header: $header:tt variants: $variants:tt gates: $gates:tt
            attributes: $attributes:tt shape: { discriminants: [$([])*] $($shape:tt)* } $($record:tt)*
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

/// Whether the discriminants of `E` are `u128`s. No cast can tell a large `u128` from a negative `i128`,
/// so this has to read the `repr`.
#[track_caller]
pub const fn is_u128<E: Cyclic>(attributes: &[Attribute]) -> bool {
    if size_of::<core::mem::Discriminant<E>>() < size_of::<u128>() {
        return false;
    }
    let is_unsigned = find(attributes, "repr", KeyFilter::OneOf(&["u128"])).is_some();
    if is_unsigned == find(attributes, "repr", KeyFilter::OneOf(&["i128"])).is_some() {
        let error = "to convert 128-bit discriminants, the macro must know their sign; \
                     write either `#[repr(u128)]` or `#[repr(i128)]` on the enum, and not both";
        E::__CYCLIC_PLAN.fail(error, &[]);
    }
    is_unsigned
}

/// Whether the cast of a `T` can be compared with those of the discriminants. A negative cast stands
/// for a negative number or for a large `u128`, and both sides must mean the same by it.
#[inline]
pub const fn is_comparable<T: Integer>(cast: i128, is_u128: bool) -> bool {
    cast >= 0 || (T::MIN == 0) == is_u128
}

/// The discriminants of an enum, for the checks that `Into` and `Bits` make at compile time.
pub struct Discriminants<const COUNT: usize> {
    pub plan: &'static Plan,
    /// The cast of each variant, by index.
    pub casts: [i128; COUNT],
    pub is_u128: bool,
}

#[expect(clippy::cast_sign_loss, reason = "this undoes the cast of a `u128`")]
impl<const COUNT: usize> Discriminants<COUNT> {
    /// Stops the build if a discriminant does not fit in `T`, which the user wrote as `integer`. It skips
    /// `other`, which converts to its field.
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
                    ", which does not fit in `%`; give `Into` a type that holds it",
                    integer,
                );
            }
            index += 1;
        }
    }

    /// The discriminant of the variant with this index, unless it is negative.
    pub(super) const fn unsigned(&self, index: usize) -> Option<u128> {
        if self.casts[index] >= 0 || self.is_u128 { Some(self.casts[index] as u128) } else { None }
    }

    /// Stops the build with the discriminant of one variant, and then `advice`, which may name `integer`.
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
