//! Parses with the strict options alone. It is linked without optimisation and inspected, not run.

#![no_std]
#![no_main]

use core::hint::black_box;

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Exact: FromStr(exact) + TryFrom<&str> { On, Off }

    #[derive(Clone, Copy)]
    enum IgnoreCase: FromStr(ignore_case, on_chain) { On, Off, Unknown detached }

    #[derive(Clone, Copy)]
    enum Forgiving: FromStr { On, Off }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        let text = black_box("On");
        _ = black_box((Exact::try_from(text), text.parse::<IgnoreCase>()));

        #[cfg(control)]
        black_box(text.parse::<Forgiving>().is_ok());
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
