//! The extras `Add<i32>` and `Sub<Self>`.

use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::integer::Steps;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_arithmetic {
    ({ Add<Self> } $($for:tt)*) => {
        $crate::__cyclic_arithmetic! { { Add } $($for)* }
    };
    ({ Add<$integer:ty> } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_arithmetic! { $type Add::add AddAssign::add_assign $integer }
        $crate::__cyclic_arithmetic! { $type Sub::sub SubAssign::sub_assign $integer }
    };
    ($type:ident $Operator:ident::$method:ident $Assign:ident::$assign:ident $integer:ty) => {
        impl ::core::ops::$Operator<$integer> for $type {
            type Output = Self;

            #[inline]
            fn $method(self, __steps: $integer) -> Self {
                __cyclic::arithmetic::$method::<Self, $integer>(&self, __steps)
            }
        }

        impl ::core::ops::$Assign<$integer> for $type {
            #[inline]
            fn $assign(&mut self, __steps: $integer) {
                *self = __cyclic::arithmetic::$method::<Self, $integer>(self, __steps);
            }
        }
    };

    ({ Sub<Self> } $options:tt $type:ident $parent:tt $record:tt) => {
        const _: () = __cyclic::arithmetic::check_none_detached(__CYCLIC_PLAN);

        impl ::core::ops::Sub for $type {
            type Output = ::core::primitive::usize;

            #[inline]
            fn sub(self, __other: Self) -> ::core::primitive::usize {
                __cyclic::arithmetic::distance(&__other, &self)
            }
        }
    };

    ({ $($malformed:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "invalid form of `Add` or `Sub`; write `Add<i32>`, with any integer type, to \
                      add and subtract steps, or `Sub<Self>` to count the steps between two \
                      variants"
        }
    };
}

#[inline]
pub fn add<E: Cyclic, T: Steps>(variant: &E, steps: T) -> E {
    variant.rotate(steps.reduce_for_len(E::__CYCLIC_CHAIN_LEN))
}

/// `-steps` would overflow for `isize::MIN`. So this rotates by `!steps`, which equals
/// `-steps - 1`, and then takes one step forward.
#[inline]
pub fn sub<E: Cyclic, T: Steps>(variant: &E, steps: T) -> E {
    variant.rotate(!steps.reduce_for_len(E::__CYCLIC_CHAIN_LEN)).next()
}

/// The distance always exists, because [`check_none_detached`] has passed.
#[inline]
pub fn distance<E: Cyclic>(from: &E, to: &E) -> usize {
    from.__cyclic_position().distance_to(to.__cyclic_position()).unwrap_or(0)
}

/// Raises a compile error if a variant is detached.
#[inline]
#[track_caller]
pub const fn check_none_detached(plan: &Plan) {
    if plan.chain_len < plan.count {
        let error = "`Sub<Self>` cannot count the steps to `%`, because that variant is detached; \
                     remove the extra and use `distance_to`, which returns an `Option`";
        plan.fail(error, &[plan.identifier(plan.chain_len)]);
    }
}
