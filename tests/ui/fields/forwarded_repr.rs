macro_rules! declare {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_enum! {
            $(#[$attribute])*
            enum Mask as MaskKind: From<u8> { High = !0x0F, Rest(u8) other }
        }
    };
}

declare!(#[derive(Debug)] #[repr(u8)]);

fn main() {}
