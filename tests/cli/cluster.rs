//! `cluster`

use std::collections::{BTreeMap, BTreeSet};

use super::build::{SECTION, hut, records};
use super::{Sandbox, project_file};

/// The last word of each line of the table of clusters that `cluster` prints.
pub(super) fn medoids(printed: &str) -> Vec<&str> {
    let lines = printed.lines().skip_while(|line| !line.ends_with("medoid")).skip(1);
    let medoids = Vec::from_iter(lines.filter_map(|line| line.split(' ').next_back()));
    assert!(!medoids.is_empty(), "{printed}");
    medoids
}

#[test]
fn cluster_reproduces_the_builds_k_and_medoids() {
    for options in
        ["--count 3 --seed 7", "--preset thesis --max-rows 60", "--count 2 --pruning random"]
    {
        let (sandbox, _) = hut(0, options);
        let mut chosen = records(&sandbox, "rows/k-scores.csv");
        chosen.retain(|line| line["chosen"] == "true");
        assert!(chosen.len() >= 3, "{options}");
        for line in chosen.iter().step_by(2) {
            let name = format!("rows/{}.csv", line["row"]);
            let printed = sandbox.run(0, &["cluster", &format!("{SECTION}/{name}")]).stdout;
            let rows = records(&sandbox, &name);
            let expected: BTreeSet<&str> = rows
                .iter()
                .filter(|row| row["is_medoid"] == "true")
                .map(|row| &*row["id"])
                .collect();
            assert!(printed.contains(&format!("; k = {}\n", line["k"])), "{options} {name}");
            assert_eq!(BTreeSet::from_iter(medoids(&printed)), expected, "{options} {name}");
        }
    }
}

#[test]
fn a_stored_row_csv_reads_the_same_however_it_was_saved() {
    let clean = std::fs::read_to_string(project_file("tests/stored/row-format-1.csv")).unwrap();
    let (header, body) = clean.split_once('\n').unwrap();
    let utf16: Vec<u8> = format!("\u{feff}{}", clean.replace(',', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let saved = BTreeMap::from([
        (
            "byte-order mark and CRLF",
            format!("\u{feff}{}", clean.replace('\n', "\r\n")).into_bytes(),
        ),
        ("UTF-16 with tabs", utf16),
        ("decimal commas", clean.replace(',', ";").replace('.', ",").into_bytes()),
        ("Windows-1252 title", [b"Reihen f\xfcr den Turm\n\n", clean.as_bytes()].concat()),
        (
            "capitals and empty rows",
            format!("{}\n,,,\n{}\n\n", header.to_uppercase(), body.replace("true", "TRUE"))
                .into_bytes(),
        ),
        (
            "sorted otherwise",
            format!("{header}\n{}", body.lines().rev().collect::<Vec<_>>().join("\n")).into_bytes(),
        ),
    ]);
    let sandbox = Sandbox::new();
    sandbox.write("rows.csv", &clean);
    let expected = sandbox.run(0, &["cluster", "rows.csv"]).stdout;
    let marked = body
        .lines()
        .filter(|line| line.contains(",true,"))
        .map(|line| line.split(',').next().unwrap());
    assert_eq!(medoids(&expected), marked.collect::<Vec<_>>());
    for (kind, bytes) in saved {
        sandbox.write("rows.csv", bytes);
        assert_eq!(sandbox.run(0, &["cluster", "rows.csv"]).stdout, expected, "{kind}");
    }
}

#[test]
fn cluster_reads_bare_numbers_and_takes_another_k() {
    let sandbox = Sandbox::new();
    sandbox.write("bare.csv", "0,0\n0,1\n0,2\n9,0\n9,1\n9,2\n");
    assert_eq!(medoids(&sandbox.run(0, &["cluster", "bare.csv"]).stdout), ["2", "5"]);
    assert_eq!(medoids(&sandbox.run(0, &["cluster", "bare.csv", "--k", "4..5"]).stdout).len(), 4);
    sandbox.write("bad.csv", "0,0\n0,1\n0,x\n");
    assert!(sandbox.run(2, &["cluster", "bad.csv"]).stderr.contains("bad.csv:3"));
    sandbox.write("long.csv", "1,2\n".repeat(5001));
    assert!(sandbox.run(2, &["cluster", "long.csv"]).stderr.contains("limit of 5000"));
}

#[test]
fn a_row_csv_with_an_index_column_clusters_as_it_did_without() {
    let sandbox = Sandbox::new();
    sandbox.run(0, &["build", "tower", "--count", "1"]);
    let rows = "out/tower/section-0.15/rows/row-01.csv";
    let text = sandbox.read(rows);
    let index = |n: usize| n.checked_sub(1).map_or(String::new(), |n| n.to_string());
    let lines = text.trim_start_matches('\u{feff}').lines().enumerate();
    sandbox.write(
        "saved.csv",
        String::from_iter(lines.map(|(n, line)| format!("{},{line}\n", index(n)))),
    );
    let [saved, clean] = ["saved.csv", rows].map(|file| sandbox.run(0, &["cluster", file]).stdout);
    assert!(saved.contains("r01-") && saved == clean, "{saved}\n{clean}");
}
