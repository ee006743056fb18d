//! Explains a mistake in a type's header, or between two types.

/// Cuts a call into its items, so that a mistake in one does not lose the others. An item ends with
/// its braces, or with a semicolon.
///
/// ```text
/// unread: [enum A { X }; enum B: Display, Ord { Y }] then: __cyclic_read_enums
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_split_items {
    (unread: [] then: $then:ident) => {};
    // A simple, sound item is cut off in one step, so that a call with many stays under the recursion limit.
    (
        unread: [
            $(#[$($attribute:tt)*])* $vis:vis $keyword:ident $name:ident $(($($field:tt)*))?
            $(
                : $extra:ident $(<$type:tt>)? $(($($argument:tt)*))?
                $(+ $extras:ident $(<$types:tt>)? $(($($arguments:tt)*))?)*
            )?
            $(-> $($(#$on_accessor:tt)* $($accessor:ident $(($($scope:tt)*))?)+: $data:ty),+ $(,)?)?
            { $($body:tt)* } $($unread:tt)*
        ]
        then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            tokens: [
                $(#[$($attribute)*])* $vis $keyword $name $(($($field)*))?
                $(: $extra $(<$type>)? $(($($argument)*))? $(+ $extras $(<$types>)? $(($($arguments)*))?)*)?
                $(-> $($(#$on_accessor)* $($accessor $(($($scope)*))?)+: $data),+)?
                { $($body)* }
            ]
            then: $then call: [] on_mistake: explain
        }
        $crate::__cyclic_split_items! { unread: [$($unread)*] then: $then }
    };
    (unread: [$(#[$($attribute:tt)*])* $vis:vis $keyword:ident $($unread:tt)*] then: $then:ident) => {
        $crate::__cyclic_split_items! {
            unread: [$($unread)*] item: [$(#[$($attribute)*])* $vis $keyword] then: $then
        }
    };
    (unread: [$stray:tt $($unread:tt)*] then: $then:ident) => {
        $crate::__private::compile_error! {
            $crate::__private::concat!(
                "expected a type, but found ", $crate::__cyclic_code!($stray),
                "; remove it: the types in one call follow each other with nothing between them"
            )
        }
        $crate::__cyclic_underline! { $stray }
        $crate::__cyclic_split_items! { unread: [$($unread)*] then: $then }
    };

    (unread: [{ $($body:tt)* } $($unread:tt)*] item: [$($item:tt)*] then: $then:ident) => {
        $crate::__cyclic_read_headers! {
            tokens: [$($item)* { $($body)* }] then: $then call: [] on_mistake: explain
        }
        $crate::__cyclic_split_items! { unread: [$($unread)*] then: $then }
    };
    (unread: [$(; $($unread:tt)*)?] item: $item:tt then: $then:ident) => {
        $crate::__cyclic_header_mistake! { item: $item then: $then }
        $crate::__cyclic_split_items! { unread: [$($($unread)*)?] then: $then }
    };
    (unread: [$token:tt $($unread:tt)*] item: [$($item:tt)*] then: $then:ident) => {
        $crate::__cyclic_split_items! { unread: [$($unread)*] item: [$($item)* $token] then: $then }
    };
}

/// Explains one item that `__cyclic_read_headers` refused, and declares what can be saved of it.
///
/// ```text
/// item: [enum Size: Display, Ord { Small, Large }] then: __cyclic_read_enums
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_header_mistake {
    (item: [$(#[$($attribute:tt)*])* $vis:vis struct $name:ident ($($field:tt)*) $($rest:tt)*] then: $then:ident) => {
        $crate::__cyclic_explain_header! { name: $name at: start unread: [$($rest)*] }
        $crate::__cyclic_salvage_header! {
            unread: [$($rest)*] extras: [] accessors: [] then: $then
            type: { keyword: struct name: $name field: [($($field)*)] attributes: [$(#[$($attribute)*])*] vis: [$vis] }
        }
    };
    (item: [$(#[$($attribute:tt)*])* $vis:vis enum $name:ident $($rest:tt)*] then: $then:ident) => {
        $crate::__cyclic_explain_header! { name: $name at: start unread: [$($rest)*] }
        $crate::__cyclic_salvage_header! {
            unread: [$($rest)*] extras: [] accessors: [] then: $then
            type: { keyword: enum name: $name field: [] attributes: [$(#[$($attribute)*])*] vis: [$vis] }
        }
    };
    (item: [$(#[$($attribute:tt)*])* $vis:vis $keyword:ident $name:ident $($rest:tt)*] then: $then:ident) => {
        $crate::$then! { call: [] types: [{ keyword: $keyword name: $name }] }
    };
    (item: [$(#[$($attribute:tt)*])* $vis:vis $keyword:ident $($rest:tt)*] then: $then:ident) => {
        $crate::$then! { call: [] types: [{ keyword: $keyword }] }
    };
}

/// Refuses an item of the wrong kind, such as an `impl`.
///
/// ```text
/// item: { keyword: impl name: Size .. } cure: "`cyclic_enum!` takes only enums"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_wrong_item {
    (item: { keyword: $keyword:ident $(name: $name:ident $($rest:tt)*)? } cure: $cure:literal) => {
        $crate::__private::compile_error! {
            $crate::__private::concat!(
                $cure, "; write ", $crate::__cyclic_code!($keyword $($name)?),
                " in that form, or move it out of the call"
            )
        }
    };
}

/// Reads a header from the type's name on, up to the first token that does not fit. `at` tells what
/// was read last: nothing yet (`start`), an `extra`, or the arrow or comma before an `accessor`.
///
/// ```text
/// name: Size at: start unread: [: Display, Ord { Small, Large }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_explain_header {
    (name: $name:ident at: start unread: [: $extra:ident $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: extra unread: [$($rest)*] }
    };
    (name: $name:ident at: extra unread: [+ $extra:ident $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: extra unread: [$($rest)*] }
    };
    (name: $name:ident at: extra unread: [:: $word:ident $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: extra unread: [$($rest)*] }
    };
    (name: $name:ident at: extra unread: [<$type:ty> $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: extra unread: [$($rest)*] }
    };
    (name: $name:ident at: extra unread: [($($argument:tt)*) $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: extra unread: [$($rest)*] }
    };
    (name: $name:ident at: $(start)? $(extra)? unread: [-> $first:tt $($rest:tt)+]) => {
        $crate::__cyclic_explain_header! { name: $name at: accessor unread: [$first $($rest)+] }
    };
    (name: $name:ident at: accessor unread: [$(#$on:tt)* $vis:vis $accessor:ident: $type:ty, $($rest:tt)*]) => {
        $crate::__cyclic_explain_header! { name: $name at: accessor unread: [$($rest)*] }
    };
    (name: $name:ident at: accessor unread: [$(#$on:tt)* $vis:vis $accessor:ident: $type:ty: $($rest:tt)*]) => {
        $crate::__cyclic_error! {
            $name: "the extras stand after the accessor; put them first, as in `",
            $crate::__private::stringify!($name), ": Display -> ",
            $crate::__private::stringify!($accessor), ": ", $crate::__private::stringify!($type), "`"
        }
        $crate::__cyclic_underline! { $($rest)* }
    };
    // The header is sound, and only too rare in form for `__cyclic_read_headers`.
    (name: $name:ident at: accessor unread: [$(#$on:tt)* $vis:vis $accessor:ident: $type:ty { $($body:tt)* }]) => {};
    (name: $name:ident at: $at:ident unread: [{ $($body:tt)* }]) => {};

    (name: $name:ident at: $at:ident unread: [$($unread:tt)*]) => {
        $crate::__cyclic_error! { $name: $crate::__cyclic_header_cure!(at: $at unread: [$($unread)*]) }
        $crate::__cyclic_underline! { $($unread)* }
    };
}

/// Gives the sentence for the point at which `__cyclic_explain_header` stopped.
///
/// ```text
/// at: extra unread: [, Ord { Small, Large }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_header_cure {
    (at: start unread: [< $($rest:tt)*]) => {
        "the type cannot have generics; remove them"
    };
    (at: start unread: [$extra:ident $($rest:tt)*]) => {
        $crate::__private::concat!(
            "a colon must come between the name and the extras; write `: ",
            $crate::__private::stringify!($extra),
            "`"
        )
    };
    (at: extra unread: [$(,)? $extra:ident $($rest:tt)*]) => {
        $crate::__private::concat!(
            "extras are joined by `+`; write `+ ",
            $crate::__private::stringify!($extra),
            "`"
        )
    };
    (at: start unread: [: $($rest:tt)*]) => {
        "no extra follows the colon; remove it, or add an extra such as `Display`"
    };
    (at: extra unread: [+ $($rest:tt)*]) => {
        "no extra follows the last `+`; remove it"
    };
    (at: accessor unread: $unread:tt) => {
        "an accessor needs a name and a type, and a comma before the next one; write them as in \
         `-> title: &'static str, pub(crate) code: u8`, just before the opening brace"
    };
    (at: $at:ident unread: [-> $($rest:tt)*]) => {
        "no accessor follows the arrow; remove it, or add one, as in `-> title: &'static str`"
    };
    (at: $at:ident unread: $unread:tt) => {
        "write the header in this order, where the parts in brackets may be left out: \
         `Name [: Extra + Extra] [-> accessor: Type] { Variants }`"
    };
}
