//! What differs between the shells: how a word is quoted, and who expands `~` and `*`.

use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

/// The shell that a printed command is meant for.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Shell {
    Posix,
    /// PowerShell and the Command Prompt.
    Windows,
}

impl Shell {
    pub(crate) const NATIVE: Self = if cfg!(windows) { Self::Windows } else { Self::Posix };

    /// A word, written so that the shell passes it on unchanged.
    pub(crate) fn quote(self, word: &str) -> String {
        let plain_marks = match self {
            Self::Posix => "-_./,",
            Self::Windows => r"-_./\:",
        };
        if !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || plain_marks.contains(c))
        {
            return word.to_owned();
        }
        match self {
            Self::Posix => format!("'{}'", word.replace('\'', r"'\''")),
            // PowerShell acts on these between double quotes. No quoting of them suits both shells.
            Self::Windows if word.contains(['$', '`', '"', '“', '”', '„']) => {
                let quotes = ['\'', '‘', '’', '‚', '‛'];
                let doubled = |c| std::iter::repeat_n(c, 1 + usize::from(quotes.contains(&c)));
                format!("'{}'", String::from_iter(word.chars().flat_map(doubled)))
            }
            Self::Windows => format!("\"{word}\""),
        }
    }
}

/// Puts the home folder for a leading `~`, unless something here is called that.
pub(crate) fn expand_home(path: &Path) -> PathBuf {
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) if !Path::new("~").exists() => {
            rest.iter().fold(home, |path, part| path.join(part))
        }
        _ => path.to_owned(),
    }
}

/// The paths that `*` and `?` match, by name. One that exists, or matches nothing, stands for itself.
pub(crate) fn expand_wildcards(pattern: &Path) -> Vec<PathBuf> {
    if pattern.symlink_metadata().is_ok() {
        return vec![pattern.to_owned()];
    }
    let mut paths = vec![PathBuf::new()];
    for part in pattern.components() {
        paths = match part {
            std::path::Component::Normal(name) if name.to_string_lossy().contains(['*', '?']) => {
                paths.iter().flat_map(|folder| matching(folder, &name.to_string_lossy())).collect()
            }
            _ => paths.iter().map(|folder| folder.join(part)).collect(),
        };
    }
    paths.retain(|path| path.exists());
    if paths.is_empty() { vec![pattern.to_owned()] } else { paths }
}

/// Letter case is ignored, as on Windows. Hidden files match only a pattern that starts with a dot.
fn matching(folder: &Path, pattern: &str) -> Vec<PathBuf> {
    let letters = |text: &str| text.to_lowercase().chars().collect_vec();
    let is_match = |name: &str| {
        name.starts_with('.') == pattern.starts_with('.')
            && matches(&letters(pattern), &letters(name))
    };
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let names = entries.map(|entry| entry.file_name());
    names
        .filter(|name| is_match(&name.to_string_lossy()))
        .sorted()
        .map(|it| folder.join(it))
        .collect()
}

fn matches(pattern: &[char], name: &[char]) -> bool {
    // Whether the pattern so far matches the first n letters of the name, for each n.
    let mut fits = (0..=name.len()).map(|n| n == 0).collect_vec();
    for &mark in pattern {
        let before = fits.clone();
        for n in 0..=name.len() {
            fits[n] = match mark {
                '*' => before[n] || n > 0 && fits[n - 1],
                _ => n > 0 && before[n - 1] && (mark == '?' || mark == name[n - 1]),
            };
        }
    }
    fits[name.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shell_gets_its_own_quotes() {
        for (word, posix, windows) in [
            ("out/塔-2.toml", "out/塔-2.toml", "out/塔-2.toml"),
            (r"C:\out\hut", r"'C:\out\hut'", r"C:\out\hut"),
            ("r01-002,r02-001", "r01-002,r02-001", r#""r01-002,r02-001""#),
            ("Ann's hut & co", r"'Ann'\''s hut & co'", r#""Ann's hut & co""#),
            ("Ann's $5", r"'Ann'\''s $5'", "'Ann''s $5'"),
        ] {
            assert_eq!([Shell::Posix, Shell::Windows].map(|it| it.quote(word)), [posix, windows]);
        }
    }

    #[test]
    fn a_star_is_any_run_and_a_question_mark_one_letter() {
        for (pattern, name, is_match) in [
            ("*.xml", "a.b.xml", true),
            ("*.xml", "a.xml.bak", false),
            ("l*-0?*", "level-04", true),
            ("level-?", "level-04", false),
            ("[a]*", "[a]", true),
        ] {
            let [pattern, name] = [pattern, name].map(|text| text.chars().collect_vec());
            assert_eq!(matches(&pattern, &name), is_match, "{pattern:?} {name:?}");
        }
    }
}
