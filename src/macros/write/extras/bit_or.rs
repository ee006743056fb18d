//! The extra `BitOr`.

/// Gives the impls that let a variant stand on either side of `|`.
///
/// ```text
/// name: Size
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_bit_or {
    (name: $name:ident) => {
        $crate::__cyclic_write_bit_or! { name: $name sides: [$name, $name] }
        $crate::__cyclic_write_bit_or! { name: $name sides: [$name, $crate::Set<$name>] }
        $crate::__cyclic_write_bit_or! { name: $name sides: [$crate::Set<$name>, $name] }

        impl __cyclic::ops::BitOrAssign<$name> for $crate::Set<$name> {
            #[inline]
            fn bitor_assign(&mut self, other: $name) {
                *self = __cyclic::either::<$name>(*self, other);
            }
        }
    };
    (name: $name:ident sides: [$left:ty, $right:ty]) => {
        impl __cyclic::ops::BitOr<$right> for $left {
            type Output = $crate::Set<$name>;

            #[inline]
            fn bitor(self, other: $right) -> $crate::Set<$name> {
                __cyclic::either::<$name>(self, other)
            }
        }
    };
}
