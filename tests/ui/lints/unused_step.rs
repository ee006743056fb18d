#![deny(unused_must_use)]

use cyclic_enum::CyclicExt;

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab { Home, Search }
}

fn main() {
    let tab = Tab::Home;
    tab.next();
    tab.rotate(2);
    tab.checked_step(2);
}
