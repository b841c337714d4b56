//! The layout of `src/`: a folder uses only those above it, and no two files import each other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The words of a path such as `crate::game::Level`.
type Words = Vec<String>;

/// Each module's tokens, by its path from the crate's root.
struct Sources(BTreeMap<Words, Vec<String>>);

impl Sources {
    fn of_the_crate() -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let (mut files, mut pending) = (Vec::new(), vec![root.clone()]);
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|ending| ending == "rs") {
                let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
                files.push((name, fs::read_to_string(path).unwrap()));
            }
        }
        Self::new(files.iter().map(|(name, text)| (&**name, &**text)))
    }

    fn new<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let module = |name: &str| -> Words {
            let words = name.trim_end_matches(".rs").split('/');
            words.filter(|word| !["lib", "mod"].contains(word)).map(String::from).collect()
        };
        let modules = files.into_iter().map(|(name, text)| (module(name), tokens(text)));
        Self(modules.filter(|(path, _)| !path.contains(&"tests".into())).collect())
    }

    /// Each module, and one whose items it uses. To pass a name on is not to use it.
    fn imports(&self) -> BTreeSet<(Words, Words)> {
        let mut imports = BTreeSet::new();
        for (module, tokens) in &self.0 {
            let is_used = |name| tokens.iter().filter(|&token| token == name).count() > 1;
            let found = paths(tokens);
            let used = found.iter().filter(|it| !it.is_public || is_used(it.name()));
            let homes = used.filter_map(|it| self.home(module, &it.words));
            imports.extend(homes.filter(|home| home != module).map(|home| (module.clone(), home)));
        }
        assert!(!imports.is_empty());
        imports
    }

    /// The module that defines what a path names, unless it starts outside the crate.
    fn home(&self, from: &[String], path: &[String]) -> Option<Words> {
        let mut module = from.to_vec();
        for (index, word) in path.iter().enumerate() {
            let child = [&module[..], &path[index..=index]].concat();
            match &**word {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ if index == 0 => return None,
                _ => {
                    let mut found = paths(&self.0[&module]).into_iter();
                    let passed_on = found.find(|it| it.is_use && it.name() == word);
                    return passed_on
                        .map_or(Some(module.clone()), |it| self.home(&module, &it.words));
                }
            }
        }
        Some(module)
    }

    /// Uses of a folder that `lib.rs` declares later.
    fn uses_from_below(&self) -> Vec<String> {
        let root = &self.0[&Words::new()];
        let place = |name| root.windows(2).position(|pair| pair[0] == "mod" && &pair[1] == name);
        let imports = self.imports();
        let rank = |module| <[String]>::first(module).map(|name| place(name).expect(name));
        let wrong =
            imports.iter().filter(|(user, used)| !user.is_empty() && rank(user) < rank(used));
        wrong.map(|(user, used)| format!("{} uses {}", user.join("/"), used.join("/"))).collect()
    }

    fn mutual_imports(&self) -> Vec<String> {
        let imports = self.imports();
        let mutual =
            imports.iter().filter(|(a, b)| a < b && imports.contains(&(b.clone(), a.clone())));
        mutual.map(|(a, b)| format!("{} and {}", a.join("/"), b.join("/"))).collect()
    }
}

/// Words and marks, without comments or the tests at the end of a file.
fn tokens(text: &str) -> Vec<String> {
    let code = text.lines().take_while(|&line| line != "mod tests {");
    let mut spaced = String::new();
    for mark in code.flat_map(|line| line.split("//").next().unwrap().chars().chain([' '])) {
        match mark {
            _ if mark.is_alphanumeric() || mark == '_' => spaced.push(mark),
            ':' if spaced.ends_with(" : ") => spaced.insert(spaced.len() - 1, ':'),
            _ => spaced.extend([' ', mark, ' ']),
        }
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// A path in the code.
struct Mention {
    words: Words,
    is_use: bool,
    is_public: bool,
}

impl Mention {
    fn name(&self) -> &String {
        self.words.last().unwrap()
    }
}

fn paths(tokens: &[String]) -> Vec<Mention> {
    let (mut found, mut at) = (Vec::new(), 0);
    while at + 1 < tokens.len() {
        let before = |back: usize| at.checked_sub(back).map_or("", |at| &*tokens[at]);
        if tokens[at + 1] != "::" || before(1) == "in" && before(2) == "(" {
            at += 1;
            continue;
        }
        let is_use = before(1) == "use";
        let is_public = is_use && ["pub", ")"].contains(&before(2));
        let leaves = tree(tokens, &mut at).into_iter();
        found.extend(leaves.map(|words| Mention { words, is_use, is_public }));
    }
    found
}

/// Spells out `a::{b, c::d}` as `a::b` and `a::c::d`, and moves past it.
fn tree(tokens: &[String], at: &mut usize) -> Vec<Words> {
    let first = &tokens[*at];
    *at += 1;
    let mut leaves = Vec::new();
    if first == "{" {
        while tokens[*at] != "}" {
            leaves.extend(tree(tokens, at));
            *at += usize::from(tokens[*at] == ",");
        }
    } else if tokens[*at] == "::" {
        *at += 1;
        leaves = tree(tokens, at);
        leaves.iter_mut().for_each(|words| words.insert(0, first.clone()));
        return leaves;
    } else {
        return vec![vec![first.clone()]];
    }
    *at += 1;
    leaves
}

#[test]
fn a_folder_uses_only_those_above_it() {
    assert_eq!(Sources::of_the_crate().uses_from_below(), [""; 0]);
}

#[test]
fn no_two_files_import_each_other() {
    assert_eq!(Sources::of_the_crate().mutual_imports(), [""; 0]);
}

#[test]
fn faults_are_found_through_re_exports_and_in_expressions() {
    let sources = Sources::new([
        ("lib.rs", "mod low; mod high;"),
        ("low.rs", "fn f() { crate::high::A::new(); } // crate::high::B"),
        ("high/mod.rs", "mod a; mod b; pub use a::A; pub(crate) use b::B;"),
        ("high/a.rs", "use super::{B, b::{self, C}};"),
        ("high/b.rs", "use crate::high::A;"),
    ]);
    assert_eq!(sources.uses_from_below(), ["low uses high/a"]);
    assert_eq!(sources.mutual_imports(), ["high/a and high/b"]);
}
