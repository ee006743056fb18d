cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Port { Usb, #[cfg(any())] Uart after Usb, #[cfg(all())] Uart after Usb }
}

fn main() {}
