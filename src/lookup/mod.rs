//! `lookup!`: from a property of a variant back to the variant.

pub mod inverse;
pub mod key;

/// Writes the inverse of a method: from a code, a hot key or a symbol to its variant.
///
/// It stands in an `impl` of the enum, and takes one or more signatures. The parameter's name is
/// the `const fn(self)` to invert: a data accessor, or one that you write.
///
/// ```
/// use cyclic_enum::{cyclic_enum, lookup};
///
/// cyclic_enum! {
///     #[derive(Clone, Copy, Debug, PartialEq)]
///     pub enum Status -> code: u16 { Ok => 200, NotFound => 404, BadGateway => 502 }
/// }
///
/// impl Status {
///     lookup! {
///         /// The status with this code.
///         pub const fn from_code(code: u16) -> Option<Self>;
///     }
/// }
///
/// assert_eq!(Status::from_code(404), Some(Status::NotFound));
/// assert_eq!(Status::from_code(418), None);
/// ```
///
/// A key is an integer, a `char` or a `&str`. Two variants with one key are a compile error. The
/// search is in a table built at compile time, so it does not slow down as the enum grows.
#[macro_export]
macro_rules! lookup {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis const fn $function:ident($key:ident: $type:ty) -> Option<Self>;
    )*) => {$(
        $crate::__cyclic_lookup! { [$(#[$($attribute)*])*] $vis, $function $key $type }
    )*};
    ($($mistake:tt)*) => {
        $crate::__private::compile_error! {
            "`lookup!` takes signatures of this form, each ending in a semicolon, where `code` is \
             the method to invert: `pub const fn from_code(code: u16) -> Option<Self>;`"
        }
    };
}

/// Takes the parts of one signature, and gives the function.
///
/// The keys are checked in an array length, which is the only constant here that `cargo check`
/// evaluates. It skips a `const` block, and an `impl` cannot hold a free constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_lookup {
    ([$($attribute:tt)*] $vis:vis, $function:ident $key:ident $type:ty) => {
        $($attribute)*
        #[inline]
        #[must_use]
        $vis const fn $function($key: $type) -> $crate::__private::Option<Self> {
            let _: [(); { let _ = $crate::__cyclic_lookup!(table: $key $type); 0 }];

            let __cyclic_table = const { &$crate::__cyclic_lookup!(table: $key $type) };
            let __cyclic_key = $crate::__cyclic_lookup!(key: $key, $type);
            let mut __cyclic_search = __cyclic_table.search(__cyclic_key);
            while let $crate::__private::Some(__cyclic_variant) =
                __cyclic_table.candidate::<Self>(&mut __cyclic_search)
            {
                if __cyclic_key.is($crate::__cyclic_lookup!(key: __cyclic_variant.$key(), $type)) {
                    return $crate::__private::Some(__cyclic_variant);
                }
            }
            $crate::__private::None
        }
    };
    (table: $key:ident $type:ty) => {
        $crate::__private::Inverse::<{ $crate::__private::slot_count(&$crate::__cyclic_lookup!(keys: $key $type)) }>
            ::new::<Self>(&$crate::__cyclic_lookup!(keys: $key $type), $crate::__private::stringify!($key))
    };
    // A `const fn` cannot call a function that it is passed, so the loop over the user's method
    // has to be in the macro.
    (keys: $key:ident $type:ty) => {{
        let mut __cyclic_keys = [$crate::__private::Key::Unsigned(0); <Self as $crate::Cyclic>::COUNT];
        let mut __cyclic_index = 0;
        while __cyclic_index < <Self as $crate::Cyclic>::COUNT {
            __cyclic_keys[__cyclic_index] =
                $crate::__cyclic_lookup!(key: <Self as $crate::Cyclic>::ALL[__cyclic_index].$key(), $type);
            __cyclic_index += 1;
        }
        __cyclic_keys
    }};
    (key: $value:expr, $type:ty) => {
        <$type as $crate::__private::KeyType>::CONVERTER.key($value)
    };
}
