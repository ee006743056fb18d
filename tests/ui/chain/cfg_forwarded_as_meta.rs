macro_rules! planets {
    (#[$attribute:meta]) => {
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy)]
            enum Planet { Mercury, #[$attribute] Vulcan, Venus }
        }
    };
}

planets!(#[cfg(any())]);

fn main() {}
