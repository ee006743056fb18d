cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: Display { Ack, Unknown(f32) other }
}

fn main() {}
