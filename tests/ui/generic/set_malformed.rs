fn main() {
    let _ = cyclic_enum::set![Day::Sat; Day::Sun];
}
