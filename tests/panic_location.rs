//! A binary of its own, because the panic hook belongs to the whole process.

use std::panic;
use std::sync::Mutex;

use cyclic_enum::{CyclicExt, cyclic_enum};

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Size { Small, Medium, Large }
}

#[test]
fn strict_steps_panic_at_the_callers_line() {
    static PLACES: Mutex<Vec<(String, u32)>> = Mutex::new(Vec::new());
    panic::set_hook(Box::new(|panic| {
        let place = panic.location().unwrap();
        PLACES.lock().unwrap().push((place.file().into(), place.line()));
    }));
    let (_, next_line) = (panic::catch_unwind(|| Size::Large.strict_next()), line!());
    let (_, prev_line) = (panic::catch_unwind(|| Size::Small.strict_prev()), line!());
    drop(panic::take_hook());

    assert_eq!(*PLACES.lock().unwrap(), [(file!().into(), next_line), (file!().into(), prev_line)]);
}
