//! `lookup!`, against a linear search.

use cyclic_enum::{Cyclic, CyclicExt, cyclic_enum, lookup};

use crate::samples::{Of1, Of257Detached};

cyclic_enum! {
    /// The codes are those of the IANA registry.
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Status -> code: u16 {
        Continue => 100, SwitchingProtocols => 101, Processing => 102, EarlyHints => 103,
        Ok => 200, Created => 201, Accepted => 202, NonAuthoritativeInformation => 203,
        NoContent => 204, ResetContent => 205, PartialContent => 206, Multi => 207,
        AlreadyReported => 208, ImUsed => 226, MultipleChoices => 300,
        MovedPermanently => 301, Found => 302, SeeOther => 303, NotModified => 304,
        UseProxy => 305, TemporaryRedirect => 307, PermanentRedirect => 308,
        BadRequest => 400, Unauthorized => 401, PaymentRequired => 402, Forbidden => 403,
        NotFound => 404, MethodNotAllowed => 405, NotAcceptable => 406,
        ProxyAuthenticationRequired => 407, RequestTimeout => 408, Conflict => 409,
        Gone => 410, LengthRequired => 411, PreconditionFailed => 412,
        RequestEntityTooLarge => 413, RequestUriTooLong => 414, UnsupportedMediaType => 415,
        RequestedRangeNotSatisfiable => 416, ExpectationFailed => 417, ImATeapot => 418,
        MisdirectedRequest => 421, UnprocessableEntity => 422, Locked => 423,
        FailedDependency => 424, TooEarly => 425, UpgradeRequired => 426,
        PreconditionRequired => 428, TooManyRequests => 429,
        RequestHeaderFieldsTooLarge => 431, UnavailableForLegalReasons => 451,
        InternalServerError => 500, NotImplemented => 501, BadGateway => 502,
        ServiceUnavailable => 503, GatewayTimeout => 504, HttpVersionNotSupported => 505,
        VariantAlsoNegotiates => 506, InsufficientStorage => 507, LoopDetected => 508,
        NotExtended => 510, NetworkAuthenticationRequired => 511,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Zone -> offset: i8 {
        Tokyo after London => 9,
        London after Honolulu => 0,
        Honolulu => -10,
        Nowhere detached => i8::MIN,
    }
}

impl Status {
    lookup! {
        /// The status with this code.
        const fn from_code(code: u16) -> Option<Self>;
        const fn from_phrase(name: &str) -> Option<Self>;
    }
}

impl Zone {
    const fn initial(self) -> char {
        match self {
            Self::Tokyo => '東',
            Self::London => 'L',
            Self::Honolulu => char::MAX,
            Self::Nowhere => '\0',
        }
    }

    lookup! {
        const fn from_offset(offset: i8) -> Option<Self>;
        const fn from_initial(initial: char) -> Option<Self>;
        #[cfg(any())]
        const fn from_nothing(missing: f32) -> Option<Self>;
    }
}

#[test]
fn every_u16_finds_what_a_linear_search_finds() {
    for code in 0..=u16::MAX {
        assert_eq!(Status::from_code(code), Status::iter().find(|status| status.code() == code));
    }
    let in_a_const = const { Status::from_code(404) };
    assert_eq!(in_a_const, Some(Status::NotFound));
}

#[test]
fn keys_may_be_negative() {
    for offset in i8::MIN..=i8::MAX {
        assert_eq!(Zone::from_offset(offset), Zone::iter().find(|zone| zone.offset() == offset));
    }
}

#[test]
fn keys_may_be_characters_from_a_method_written_by_hand() {
    for initial in ('\0'..='\u{FFFF}').chain([char::MAX]) {
        let expected = Zone::iter().find(|zone| zone.initial() == initial);
        assert_eq!(Zone::from_initial(initial), expected);
    }
}

#[test]
fn keys_may_be_borrowed_strings() {
    for status in Status::ALL {
        let phrase = format!("{status:?}");
        assert_eq!(Status::from_phrase(&phrase), Some(status));
        assert_eq!(Status::from_phrase(&phrase.to_lowercase()), None);
    }
    assert_eq!(Status::from_phrase(""), None);
}

#[test]
fn every_bit_of_every_integer_type_counts() {
    macro_rules! check {
        ($($type:ty)*) => {$({
            cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                enum Bound -> key: $type { Min => <$type>::MIN, One => 1, Max => <$type>::MAX }
            }
            impl Bound {
                lookup! { const fn from_key(key: $type) -> Option<Self>; }
            }
            for bound in Bound::ALL {
                assert_eq!(Bound::from_key(bound.key()), Some(bound));
                for key in (0..<$type>::BITS).map(|bit| bound.key() ^ (1 << bit)) {
                    assert_eq!(Bound::from_key(key), Bound::iter().find(|bound| bound.key() == key));
                }
            }
        })*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

impl Of1 {
    lookup! { const fn found(index: usize) -> Option<Self>; }
}

impl Of257Detached {
    const fn high_bits(self) -> u128 {
        (self.index() as u128) << 100
    }

    lookup! { const fn found(high_bits: u128) -> Option<Self>; }
}

#[test]
fn enums_may_be_tiny_or_large() {
    for index in 0..300 {
        assert_eq!(Of1::found(index), <Of1 as Cyclic>::ALL.get(index).copied());
        let expected = Of257Detached::ALL.get(index).copied();
        assert_eq!(Of257Detached::found((index as u128) << 100), expected);
    }
}

#[test]
fn a_key_may_be_a_pair_of_any_integer_type() {
    macro_rules! check {
        ($($integer:ident)*) => {$({
            const MIN: $integer = $integer::MIN;
            const MAX: $integer = $integer::MAX;
            cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                enum Spot -> at: ($integer, $integer) {
                    A => (1, 2), B => (2, 1), C => (MAX, MIN), D => (MIN, MAX), E => (!0, !0), F detached => (0, 0),
                }
            }
            impl Spot {
                lookup! { const fn from_at(at: ($integer, $integer)) -> Option<Self>; }
            }
            let found = const { Spot::from_at((2, 1)) };
            assert_eq!(found, Some(Spot::B));
            let values = [MIN, MIN + 1, !1, !0, 0, 1, 2, MAX - 1, MAX];
            for pair in values.into_iter().flat_map(|first| values.map(|second| (first, second))) {
                assert_eq!(Spot::from_at(pair), Spot::ALL.into_iter().find(|spot| spot.at() == pair), "{pair:?}");
            }
        })*};
    }
    check!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
}

#[test]
fn small_pairs_are_not_confused() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Way -> near: (i32, i32), far: (i32, i32) {
            Up => ((0, -1), (0, 16)), Right => ((1, 0), (1, 0)), Down => ((0, 7), (0, 8)), Left => ((1, -7), (1, -8)),
        }
    }
    impl Way {
        lookup! {
            const fn from_near(near: (i32, i32)) -> Option<Self>;
            const fn from_far(far: (i32, i32)) -> Option<Self>;
        }
    }
    for pair in (-3..4).flat_map(|x| (-40..40).map(move |y| (x, y))) {
        assert_eq!(
            Way::from_near(pair),
            Way::ALL.into_iter().find(|way| way.near() == pair),
            "{pair:?}"
        );
        assert_eq!(
            Way::from_far(pair),
            Way::ALL.into_iter().find(|way| way.far() == pair),
            "{pair:?}"
        );
    }
}
