use tempfile::TempDir;

use super::*;

type Files<'a> = &'a [(&'a str, &'a str)];

const FIRST: Files = &[("a/1.xml", "one"), ("a/2.xml", "two"), ("b/c/3.csv", "three")];
const SECOND: Files = &[("a/1.xml", "uno"), ("a/2.xml", "two"), ("d/4.csv", "four")];

fn stage(dir: &Path, command: &str, files: Files) -> Output {
    let output = Output::open(dir, command).unwrap();
    files.iter().for_each(|(name, text)| output.write(name, text).unwrap());
    output
}

fn folder_with(files: Files) -> TempDir {
    let dir = TempDir::new().unwrap();
    stage(dir.path(), "build", files).commit().unwrap();
    for (name, text) in files {
        assert_eq!(fs::read_to_string(dir.path().join(name)).unwrap(), *text);
    }
    dir
}

/// Every file and folder under `dir`, hidden ones too.
fn contents(dir: &Path) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let (mut found, mut pending) = (BTreeMap::new(), vec![dir.to_owned()]);
    while let Some(path) = pending.pop() {
        pending.extend(fs::read_dir(&path).into_iter().flatten().map(|each| each.unwrap().path()));
        found.insert(path.strip_prefix(dir).unwrap().to_owned(), fs::read(path).ok());
    }
    found
}

#[track_caller]
fn assert_refused(dir: &Path, command: &str, files: Files, why: &str) {
    let before = contents(dir);
    let error = stage(dir, command, files).commit().unwrap_err().to_string();
    assert!(error.contains(why), "{error}");
    assert_eq!(contents(dir), before);
}

#[test]
fn a_rerun_leaves_what_a_first_run_would() {
    let dir = folder_with(FIRST);
    stage(dir.path(), "build", SECOND).commit().unwrap();
    assert_eq!(contents(dir.path()), contents(folder_with(SECOND).path()));
}

#[test]
fn a_run_that_fails_leaves_no_trace() {
    let dir = folder_with(FIRST);
    drop(stage(dir.path(), "build", SECOND));
    drop(stage(&dir.path().join("new/deep"), "build", SECOND));
    assert_eq!(contents(dir.path()), contents(folder_with(FIRST).path()));
}

#[test]
fn a_swap_cut_short_at_any_step_is_taken_back_by_the_next_run() {
    let with_guest = || {
        let dir = folder_with(FIRST);
        stage(dir.path(), "solve", &[("a/1.solution.json", "{}")]).commit().unwrap();
        fs::write(dir.path().join("b/c/3.csv"), "saved again").unwrap();
        dir
    };
    // The journal, two files set aside, one out and two in; the last step would finish the swap.
    for done in 0..=6 {
        let dir = with_guest();
        let mut output = stage(dir.path(), "build", SECOND);
        let (swap, _) = output.target.plan(&output.staged.lock().unwrap()).unwrap();
        let steps = swap.renames().unwrap();
        assert_eq!(steps.len(), 7);
        steps[..done].iter().for_each(|(from, to)| swap::rename(from, to).unwrap());
        output.lock = None;
        std::mem::forget(output);
        drop(Output::open(dir.path(), "check").unwrap());
        assert_eq!(contents(dir.path()), contents(with_guest().path()), "after {done} steps");
    }
}

#[test]
fn a_users_file_is_never_overwritten() {
    let dir = folder_with(FIRST);
    fs::write(dir.path().join("mine.xml"), "mine").unwrap();
    assert_refused(dir.path(), "build", &[("mine.xml", "ours")], "did not write it");
    assert_refused(dir.path(), "build", &[("mine.xml/inner.xml", "ours")], "did not make it");
    fs::write(dir.path().join("a/1.xml"), "eno").unwrap();
    assert_refused(dir.path(), "build", SECOND, "edited");
}

#[test]
fn edited_and_equal_files_stay_the_users() {
    let dir = folder_with(FIRST);
    fs::write(dir.path().join("a/2.xml"), "edited").unwrap();
    fs::write(dir.path().join("mine.xml"), "equal").unwrap();
    stage(dir.path(), "build", &[("mine.xml", "equal")]).commit().unwrap();
    stage(dir.path(), "build", &SECOND[..1]).commit().unwrap();
    assert_eq!(fs::read(dir.path().join("a/2.xml")).unwrap(), b"edited");
    assert_eq!(fs::read(dir.path().join("mine.xml")).unwrap(), b"equal");
}

#[test]
fn a_level_that_is_edited_during_the_run_stays_and_the_new_results_are_kept() {
    let dir = folder_with(FIRST);
    let mut output = stage(dir.path(), "build", SECOND);
    output.check_free(SECOND.iter().map(|(name, _)| name)).unwrap();
    fs::write(dir.path().join("a/1.xml"), "edited").unwrap();
    assert!(output.commit().unwrap_err().to_string().contains("new-results"));
    assert_eq!(fs::read(dir.path().join("a/1.xml")).unwrap(), b"edited");
    assert_eq!(contents(&dir.path().join("new-results")), contents(folder_with(SECOND).path()));
}

#[test]
fn a_draft_is_removed_unless_a_run_holds_it() {
    let dir = TempDir::new().unwrap();
    let names = [".drystone-draft-killed", ".drystone-draft-living", ".drystone-backup"];
    let files = names.map(|name| fs::File::create(dir.path().join(name)).unwrap());
    files[1].lock().unwrap();
    create_whole(&dir.path().join("a.toml"), b"").unwrap();
    assert_eq!(names.map(|name| dir.path().join(name).exists()), [false, true, true]);
}

#[test]
fn commands_share_a_folder_and_only_its_report() {
    let dir = folder_with(&[("a/1.xml", "one"), ("report.html", "built")]);
    stage(dir.path(), "compose", &[("2.xml", "two"), ("report.html", "new")]).commit().unwrap();
    assert_eq!(fs::read(dir.path().join("a/1.xml")).unwrap(), b"one");
    assert_eq!(fs::read(dir.path().join("report.html")).unwrap(), b"new");
    assert_refused(dir.path(), "solve", SECOND, "a result of `drystone build`");
}

#[test]
fn a_folder_takes_one_run_at_a_time() {
    let dir = TempDir::new().unwrap();
    let first = stage(dir.path(), "build", FIRST);
    let error = Output::open(dir.path(), "build").err().unwrap();
    assert!(error.cause().contains("another drystone run"));
    first.commit().unwrap();
    assert_eq!(contents(dir.path()), contents(folder_with(FIRST).path()));
}

#[test]
fn one_name_cannot_hold_two_results() {
    let dir = TempDir::new().unwrap();
    let error = stage(dir.path(), "solve", FIRST).write("a/1.xml", "again").unwrap_err();
    assert!(error.cause().contains("two results"));
}

#[test]
fn a_manifest_cannot_name_a_file_outside_its_folder() {
    let outer = folder_with(FIRST);
    let manifest = fs::read_to_string(outer.path().join(swap::MANIFEST)).unwrap();
    let dir = outer.path().join("inner");
    fs::create_dir(&dir).unwrap();
    for way_out in ["../a/", "x/../../a/", &format!("{}/a/", outer.path().display())] {
        fs::write(dir.join(swap::MANIFEST), manifest.replace("a/", way_out)).unwrap();
        assert!(Output::open(&dir, "build").err().unwrap().cause().contains("damaged"));
    }
}

#[cfg(unix)]
#[test]
fn links_are_not_followed() {
    let (dir, elsewhere) = (folder_with(FIRST), folder_with(FIRST));
    fs::remove_dir_all(dir.path().join("a")).unwrap();
    std::os::unix::fs::symlink(elsewhere.path().join("a"), dir.path().join("a")).unwrap();
    assert_refused(dir.path(), "build", SECOND, "did not make it");
    stage(dir.path(), "build", &[("5.xml", "five")]).commit().unwrap();
    assert_eq!(contents(elsewhere.path()), contents(folder_with(FIRST).path()));
}

#[test]
#[cfg(feature = "pictures")]
fn a_named_picture_replaces_only_an_unedited_one_of_ours() {
    let dir = TempDir::new().unwrap();
    let png = |width| crate::report::picture::Picture::sheet([width, 4.0]).to_png().unwrap();
    for (name, first, second) in
        [("a.svg", b"<svg/>".to_vec(), b"<svg />".to_vec()), ("a.png", png(4.0), png(5.0))]
    {
        let path = dir.path().join(name);
        write_file(&path, &first).unwrap();
        write_file(&path, &second).unwrap();
        let mut edited = fs::read(&path).unwrap();
        edited[4] ^= 1;
        for users in [edited, first.clone()] {
            fs::write(&path, &users).unwrap();
            assert!(write_file(&path, &second).is_err());
            assert_eq!(fs::read(&path).unwrap(), users);
        }
    }
    write_file(dir.path().join("b.png"), png(5.0)).unwrap();
    assert_eq!(resvg::tiny_skia::Pixmap::load_png(dir.path().join("b.png")).unwrap().width(), 5);
}

#[test]
fn the_remedy_for_a_failed_write_fits_its_cause() {
    use std::io::ErrorKind::*;
    for (kind, cure) in [
        (StorageFull, "free some space"),
        (ReadOnlyFilesystem, "writable"),
        (Other, "unchanged; choose"),
    ] {
        let error = write_error("a".as_ref(), &kind.into()).to_string();
        assert!(error.contains(cure), "{error}");
    }
}
