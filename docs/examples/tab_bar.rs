//! A tab bar that skips disabled tabs, and keeps a scroll position for each.
//!
//! Each character of the argument is a key press: `>` and `<` switch tabs, `+` scrolls, and a tab's
//! initial jumps to it. Try `cargo run --example tab_bar -- '++>+>i'`.

use cyclic_enum::{CyclicExt, Map, Set, cyclic_enum, lookup, set};

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    enum Tab: Display -> hot_key: char {
        Inbox => 'i',
        Drafts => 'd',
        Sent => 's',
        #[cfg(debug_assertions)]
        Log => 'l',
    }
}

impl Tab {
    lookup! {
        const fn from_hot_key(hot_key: char) -> Option<Self>;
    }
}

struct TabBar {
    current: Tab,
    enabled: Set<Tab>,
    scroll: Map<Tab, u32>,
}

impl TabBar {
    fn press(&mut self, key: char) {
        let target = match key {
            '>' => self.enabled.next(self.current),
            '<' => self.enabled.prev(self.current),
            '+' => return self.scroll[self.current] += 1,
            _ => Tab::from_hot_key(key).filter(|&tab| self.enabled.contains(tab)),
        };
        self.current = target.unwrap_or(self.current);
    }

    fn label(&self, tab: Tab) -> String {
        if tab == self.current {
            format!("[{tab}]")
        } else if self.enabled.contains(tab) {
            format!(" {tab} ")
        } else {
            format!("-{tab}-")
        }
    }
}

fn main() {
    let keys = std::env::args().nth(1).unwrap_or_else(|| "++>+<ds".to_owned());
    let mut bar =
        TabBar { current: Tab::FIRST, enabled: !set![Tab::Drafts], scroll: Map::default() };
    for key in keys.chars() {
        bar.press(key);
        let labels: String = Tab::iter().map(|tab| bar.label(tab)).collect();
        println!("{key}  {labels}  line {}", bar.scroll[bar.current]);
    }
}
