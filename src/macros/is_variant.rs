//! The methods of the `IsVariant` extra.

/// Takes the type, its visibility, what it wraps and a `Variant [gates] method` for each variant, and
/// gives the methods. Written inside `paste!`, they could pass for the user's own, and be reported
/// as dead code.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is_variant {
    ($name:ident $vis:vis, $wraps:tt [$($variant:ident $gates:tt $method:ident)*]) => {
        impl $name {
            $($crate::__cyclic_cfg! { $gates [] item: {
                #[doc = $crate::__private::concat!("Whether this is ", $crate::__cyclic_code!($variant), ".")]
                #[inline]
                #[must_use]
                $vis const fn $method(self) -> __cyclic::bool {
                    $crate::__cyclic_is!(self $name $wraps $variant)
                }
            } })*
        }
    };
}

/// Takes `self`, its type, what that wraps and a variant, and gives whether `self` is that variant.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is {
    ($self:ident $name:ident [] $variant:ident) => {
        $crate::__private::matches!($self, $name::$variant {})
    };
    ($self:ident $name:ident $wraps:tt $variant:ident) => {
        $crate::__private::matches!($self.0, __CyclicWrapped::$variant {})
    };
}
