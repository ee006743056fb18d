cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side { Left, Right }
}

fn main() {
    let mut names = cyclic_enum::map! { Side::Left => Ok(1), _ => Ok(2) };
    names[Side::Right] = Err(String::new());
}
