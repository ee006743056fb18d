//! What the firmware that is run has in common: a way to start, a way to say how it went, and a driver.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

#[cfg_attr(target_arch = "avr", path = "board/avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "board/semihosted.rs")]
mod board;
pub mod sensor;

/// Makes `$checks` the whole program.
#[macro_export]
macro_rules! entry {
    ($checks:path) => {
        #[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
        #[cfg_attr(target_arch = "riscv32", riscv_rt::entry)]
        #[cfg_attr(target_arch = "avr", unsafe(export_name = "main"))]
        fn start() -> ! {
            $checks();
            $crate::pass()
        }
    };
}

/// Like `assert!`, but it keeps only a line number, since AVR would copy a message to RAM.
#[macro_export]
macro_rules! check {
    ($condition:expr) => {
        if !$condition {
            $crate::fail(line!())
        }
    };
}

pub fn pass() -> ! {
    board::print(b"PASS\n");
    board::stop(0)
}

pub fn fail(line: u32) -> ! {
    board::print(b"FAIL at line ");
    board::print(&[line / 100, line / 10, line].map(|number| b'0' + (number % 10) as u8));
    board::print(b"\n");
    board::stop(1)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::print(b"PANIC\n");
    board::stop(2)
}
