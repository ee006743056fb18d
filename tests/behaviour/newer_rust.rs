//! What only a newer Rust than the oldest supported one can declare.

#[rustversion::since(1.89)]
#[test]
fn conversions_tell_a_large_u128_from_a_negative_i128() {
    macro_rules! declare {
        ($(#[$attribute:meta])* $name:ident: $into:ty = $discriminant:expr) => {
            cyclic_enum::cyclic_enum! {
                /// The word in `repr(i128)` or `repr(u128)` means nothing in a doc comment.
                #[derive(Clone, Copy, Debug, PartialEq)]
                $(#[$attribute])*
                enum $name:
                    TryFrom<i8> + TryFrom<u128> + TryFrom<i128> + Into<$into> + FromRepr<i128> + From<i16>(or Zero)
                {
                    Zero,
                    AllOnes = $discriminant,
                }
            }
        };
    }
    declare!(#[repr(u128)] Unsigned: u128 = u128::MAX);
    declare!(#[repr(i128)] Signed: i8 = -1);

    assert_eq!(Unsigned::try_from(u128::MAX), Ok(Unsigned::AllOnes));
    assert_eq!(Unsigned::try_from(0_i8), Ok(Unsigned::Zero));
    assert!(Unsigned::try_from(-1_i8).is_err() && Unsigned::try_from(-1_i128).is_err());
    assert_eq!(u128::from(Unsigned::AllOnes), u128::MAX);

    assert_eq!(Signed::try_from(-1_i8), Ok(Signed::AllOnes));
    assert!(Signed::try_from(u128::MAX).is_err());
    assert_eq!(i8::from(Signed::AllOnes), -1);

    assert_eq!((Unsigned::from_repr(-1), Unsigned::from(-1_i16)), (None, Unsigned::Zero));
    assert_eq!(
        (Signed::from_repr(-1), Signed::from(-1_i16)),
        (Some(Signed::AllOnes), Signed::AllOnes)
    );
}

#[rustversion::since(1.88)]
#[test]
fn a_condition_may_be_true_or_false() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Level -> bits: i8 {
            #[cfg(false)]
            Off => 0,
            #[cfg_attr(true, cfg_attr(true, allow(overflowing_literals)))]
            #[cfg_attr(false, no_such_attribute)]
            Full => 0xFF,
        }
    }
    assert_eq!(Level::ALL.map(Level::bits), [-1]);
}

#[rustversion::since(1.89)]
#[test]
fn the_sign_of_a_repr_is_read_under_any_condition() {
    macro_rules! declare {
        ($(#$direct:tt)* ; $(#[$forwarded:meta])*) => {{
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                $(#$direct)* $(#[$forwarded])*
                enum Wide: TryFrom<u128> + TryFrom<i128> { Zero, AllOnes = u128::MAX }
            }
            assert_eq!(Wide::try_from(u128::MAX), Ok(Wide::AllOnes));
            assert!(Wide::try_from(-1_i128).is_err());
        }};
    }
    declare!(#[cfg_attr(not(doc), repr(u128))];);
    declare!(#[cfg_attr(any(), repr(i128))] #[cfg_attr(test, doc = "repr(i128)", repr(u128))];);
    declare!(; #[cfg_attr(not(doc), repr(u128))]);
}
