cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Obst: Deserialize(as_enum) + RenameAll("snake_case") { GrüneÄpfel }
}

fn main() {}
