//! The macro `lookup!`, which finds a variant by a value such as its code.

pub mod key;
pub mod table;

/// Generates a function that finds a variant by a value, such as its code or its hotkey.
///
/// Call this macro inside an `impl` block of the enum, with one or more function signatures. **The
/// name of the parameter selects the method to search.** For example, `from_code(code: u16)`
/// returns the variant whose method `code()` returns the argument. That method can be an
/// [accessor](crate::cyclic_enum!#accessors) or any other `const fn` that takes `self`.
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
/// For an enum with `as`, call this macro in an `impl` block of the kind.
///
/// The parameter may be an integer, a `char`, a `&str`, or a pair such as `(i32, i32)`. Both
/// elements of a pair must have the same integer type, of at most 64 bits.
///
/// It is a compile error if the method returns the same value for two variants. The function uses a
/// table built at compile time, so it does not get slower as the enum grows.
#[macro_export]
macro_rules! lookup {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis const fn $function:ident($key:ident: $type:ty) -> Option<$self:tt>;
    )*) => {$(
        $crate::__cyclic_lookup! {
            returns: $self self: $self
            signature: {
                attributes: [$(#[$($attribute)*])*] vis: [$vis] function: $function key: $key
                type: $type
            }
        }
    )*};
    ($($malformed:tt)*) => {
        $crate::__cyclic_lookup! {}
    };
}

/// Generates the function for one signature.
///
/// The function needs some expressions in several places. The first two rules build each expression
/// once, and the third rule copies them. The copies have the same spans, so rustc reports an error
/// in them only once.
///
/// ```text
/// returns: Self self: Self
/// signature: { attributes: [] vis: [pub] function: from_code key: code type: u16 }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_lookup {
    (
        returns: Self self: $self:tt
        signature: {
            attributes: $attributes:tt vis: $vis:tt function: $function:ident key: $key:ident
            type: $type:ty
        }
    ) => {
        $crate::__cyclic_lookup! {
            signature: {
                attributes: $attributes vis: $vis function: $function key: $key type: $type
            }
            self: $self
            variant: __cyclic_variant
            converter: (<$type as $crate::__private::KeyType>::CONVERTER)
            key_of_variant: (match __cyclic_variant.$key() {
                __cyclic_key => (<$type as $crate::__private::KeyType>::CONVERTER)
                    .accepting(&__cyclic_key)
                    .key(__cyclic_key),
            })
        }
    };
    // A `const fn` cannot call a function pointer, so the loop that calls the user's method has to
    // be in the macro.
    (
        signature: $signature:tt self: $self:tt variant: $variant:ident converter: $converter:tt
        key_of_variant: $key_of_variant:tt
    ) => {
        $crate::__cyclic_lookup! {
            signature: $signature self: $self variant: $variant converter: $converter
            key_of_variant: $key_of_variant
            keys: {
                let mut __cyclic_keys = $crate::__private::blank_keys::<{
                    <$self as $crate::Cyclic>::COUNT
                }>();
                let mut __cyclic_index = 0;
                while let ::core::option::Option::Some($variant) =
                    $crate::__private::from_index::<$self>(__cyclic_index)
                {
                    __cyclic_keys[__cyclic_index] = $key_of_variant;
                    __cyclic_index += 1;
                }
                __cyclic_keys
            }
        }
    };
    (
        signature: {
            attributes: [$($attribute:tt)*] vis: [$vis:vis] function: $function:ident
            key: $key:ident type: $type:ty
        }
        self: $self:tt variant: $variant:ident converter: $converter:tt
        key_of_variant: $key_of_variant:tt keys: $keys:tt
    ) => {
        $($attribute)*
        #[inline]
        #[must_use]
        $vis const fn $function($key: $type) -> ::core::option::Option<$self> {
            // This checks the keys during `cargo check`, which evaluates array lengths but not
            // `const` blocks. A nested `const` item would not work, because it cannot use `Self`.
            let _: [
                (); { let _ = $crate::__cyclic_lookup_table!(self: $self key: $key keys: $keys); 0 }
            ];

            let __cyclic_table = const {
                &$crate::__cyclic_lookup_table!(self: $self key: $key keys: $keys)
            };
            let __cyclic_wanted = $converter.key($key);
            let mut __cyclic_search = __cyclic_table.search(__cyclic_wanted);
            while let ::core::option::Option::Some(__cyclic_index) =
                __cyclic_table.candidate(&mut __cyclic_search)
            {
                let $variant = $crate::__private::at::<$self>(__cyclic_index);
                if __cyclic_wanted.is($key_of_variant) {
                    return ::core::option::Option::Some($variant);
                }
            }
            ::core::option::Option::None
        }
    };
    ($($malformed:tt)*) => {
        ::core::compile_error! {
            "`lookup!` takes signatures of the form `pub const fn from_code(code: u16) -> \
             Option<Self>;`, where `code` is the method that returns each variant's key"
        }
    };
}

/// Generates the expression for the table. `keys` evaluates to an array with the key of each
/// variant.
///
/// ```text
/// self: Self key: code keys: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_lookup_table {
    (self: $self:tt key: $key:ident keys: $keys:tt) => {
        $crate::__private::LookupTable::<{ $crate::__private::slot_count(&$keys) }>::new::<$self>(
            &$keys,
            ::core::stringify!($key),
        )
    };
}
