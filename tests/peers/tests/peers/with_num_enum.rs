//! Conversions by discriminant, beside `num_enum` and strum.

macro_rules! compare {
    ($integer:ident, $($variant:ident $(= $discriminant:literal)?),*) => {{
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy, Debug)]
            #[repr($integer)]
            enum Open: FromRepr<$integer> + From<$integer>(or Unknown) + Into<$integer> {
                $($variant $(= $discriminant)?,)* Unknown detached,
            }

            #[derive(Clone, Copy, Debug)]
            #[repr($integer)]
            enum Closed: TryFrom<$integer> { $($variant $(= $discriminant)?,)* }
        }
        #[derive(Debug, num_enum::FromPrimitive, num_enum::IntoPrimitive, strum::FromRepr)]
        #[repr($integer)]
        enum TheirOpen {
            $($variant $(= $discriminant)?,)*
            #[num_enum(default)]
            Unknown,
        }
        #[derive(Debug, num_enum::TryFromPrimitive)]
        #[repr($integer)]
        enum TheirClosed {
            $($variant $(= $discriminant)?,)*
        }

        for number in $integer::MIN..=$integer::MAX {
            let ours = (Open::from_repr(number), Open::from(number), Closed::try_from(number).ok());
            let theirs =
                (TheirOpen::from_repr(number), TheirOpen::from(number), TheirClosed::try_from(number).ok());
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{number}");
            assert_eq!($integer::from(ours.1), $integer::from(theirs.1));
        }
    }};
}

#[test]
fn every_number_converts_alike() {
    compare!(u8, A, B, C, D);
    compare!(u8, A = 1, B, C);
    compare!(u8, A = 200, B = 0, C = 17, D, E = 254);
    compare!(i16, A, B, C);
    compare!(i16, A = -2, B, C, D);
    compare!(i16, A = 32767, B = -32768, C = 256, D = -255);
}

macro_rules! compare_unknown {
    ($integer:ident, $($variant:ident $(= $discriminant:literal)?),*) => {{
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy, Debug)]
            #[repr($integer)]
            enum Ours as Kind: From<$integer> + Into<$integer> {
                $($variant $(= $discriminant)?,)* Unknown($integer) other,
            }
        }
        #[derive(Debug, num_enum::FromPrimitive, num_enum::IntoPrimitive)]
        #[repr($integer)]
        enum Theirs {
            $($variant $(= $discriminant)?,)*
            #[num_enum(catch_all)]
            Unknown($integer),
        }

        for number in $integer::MIN..=$integer::MAX {
            let (ours, theirs) = (Ours::from(number), Theirs::from(number));
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
            assert_eq!([$integer::from(ours), $integer::from(theirs)], [number; 2]);
        }
    }};
}

#[test]
fn other_keeps_every_number_that_catch_all_keeps() {
    compare_unknown!(u8, A, B, C);
    compare_unknown!(u8, Ack = 6, Nak = 21);
    compare_unknown!(u8, A = 200, B = 0, C = 17, D, E = 254);
    compare_unknown!(u16, A = 1, B, C);
    compare_unknown!(u16, A = 65534, B = 256, C = 0, D = 4000);
}
