//! Runs the tables in tests/cases.
//!
//! A row is `arguments`, `input` and `expected`, separated by tabs: `numtower ARGUMENTS`, given the
//! input, prints what is expected, or fails with the kind in `error:KIND`.

use crate::program::{Run, run};

/// Checks every row of a table, as text and as JSON. `rows` guards against a table cut short.
pub(crate) fn check(table: &str, rows: usize) {
    assert_eq!(table.lines().count(), rows);
    let faults: Vec<_> = table.lines().filter_map(fault).collect();
    assert!(faults.is_empty(), "{} rows failed:\n{}", faults.len(), faults.join("\n"));
}

fn fault(row: &str) -> Option<String> {
    let [arguments, input, expected] = row.split('\t').collect::<Vec<_>>()[..] else {
        return Some(format!("{row:?} does not have three fields"));
    };
    let text = run(arguments, format!("{input}\n"));
    let json = run(&format!("{arguments} --json"), format!("{input}\n"));
    let passes = match expected.strip_prefix("error:") {
        Some(kind) => fails_with(kind, &text, &json),
        None => prints(expected, &text, &json),
    };
    (!passes).then(|| format!("{row:?}\n  {text:?}\n  {json:?}"))
}

fn prints(value: &str, text: &Run, json: &Run) -> bool {
    (text.status, json.status) == (0, 0)
        && text.stdout == format!("{value}\n")
        && matches!(&json.objects()[..], [object] if object["value"] == value)
}

fn fails_with(kind: &str, text: &Run, json: &Run) -> bool {
    (text.status, json.status) == (1, 1)
        && text.stdout.trim().is_empty()
        && text.stderr.contains(&format!("error[{kind}]"))
        && matches!(&json.objects()[..], [object] if object["error"]["kind"] == kind)
}

#[test]
fn results_that_were_once_wrong() {
    check(include_str!("../cases/faults.tsv"), 15);
}
