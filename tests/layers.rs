//! The imports among the modules of `src` point one way.

use std::fs;
use std::path::{Path, PathBuf};

/// The entries of `src`, in the order in which `lib.rs` declares them.
fn layers() -> Vec<&'static str> {
    let module = |line: &'static str| line.trim_start_matches("pub ").strip_prefix("mod ");
    let modules = include_str!("../src/lib.rs").lines().filter_map(module);
    modules.filter_map(|name| name.trim_start_matches('_').strip_suffix(';')).collect()
}

fn files_in(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_in(&entry.unwrap().path())).collect(),
        Err(_) => {
            vec![path.with_extension("rs")].into_iter().filter(|file| file.exists()).collect()
        }
    }
}

/// What follows each `crate::` in a file. Comments, unit tests and the output of macros are left out.
fn imports(file: &Path) -> Vec<String> {
    let source = fs::read_to_string(file).unwrap().replace("$crate::", "").replace("__", "");
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let first_word = |path: &str| path.split([':', ';', ' ']).next().unwrap().to_owned();
    lines.flat_map(|line| line.split("crate::").skip(1)).map(first_word).collect()
}

#[test]
fn each_layer_imports_only_from_those_before_it() {
    let layers = layers();
    assert_eq!(layers.len() + 1, fs::read_dir("src").unwrap().count());

    let mut checked = 0;
    for (depth, layer) in layers.iter().enumerate().filter(|(_, layer)| **layer != "fixtures") {
        for file in files_in(&Path::new("src").join(layer)) {
            for import in imports(&file) {
                let allowed = &layers[..=depth];
                assert!(
                    allowed.contains(&import.as_str()),
                    "{} imports `crate::{import}`, but may use only {allowed:?}",
                    file.display(),
                );
                checked += 1;
            }
        }
    }
    assert!(checked > layers.len(), "only {checked} imports were found");
}
