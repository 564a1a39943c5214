//! Rows, their targets, and the Markdown table of results.

use crate::chart::{self, Verdict};
use crate::work::{Work, race};

type Peer = (&'static str, Work);

/// Our work, and the peers that it is timed beside.
pub struct Row {
    ours: Work,
    groups: Vec<Group>,
}

/// Peers of which the fastest counts, and the most that our time may be of its time.
struct Group {
    target: Option<f64>,
    peers: Vec<Peer>,
}

impl Row {
    /// A row with no peers yet.
    pub fn new(ours: Work) -> Self {
        Self { ours, groups: Vec::new() }
    }

    /// Asks that our time be at most `ratio` times that of the fastest of `peers`.
    pub fn target(mut self, ratio: f64, peers: impl IntoIterator<Item = Peer>) -> Self {
        self.groups.push(Group { target: Some(ratio), peers: peers.into_iter().collect() });
        self
    }

    /// Shows our ratio to GMP, which for `long` operands has a target under the `gmp` feature.
    pub fn beside_gmp(self, long: bool, gmp: Work) -> Self {
        let peer = [("GMP", gmp)];
        if long && cfg!(feature = "gmp") { self.target(1.25, peer) } else { self.beside(peer) }
    }

    /// Shows our ratio to each of `peers`, with no target.
    pub fn beside(mut self, peers: impl IntoIterator<Item = Peer>) -> Self {
        self.groups.extend(peers.into_iter().map(|peer| Group { target: None, peers: vec![peer] }));
        self
    }
}

/// Runs the rows that the command line selects, and prints each as it ends.
pub struct Table {
    words: Vec<String>,
    list_only: bool,
    /// The suite whose heading is still to be printed.
    heading: Option<&'static str>,
    rows: usize,
    /// The suite that is running.
    suite: &'static str,
    verdicts: Vec<Verdict>,
}

impl Table {
    /// A table of the rows whose names hold all of `words`.
    pub fn new(words: &[String], list_only: bool) -> Self {
        let words = words.iter().flat_map(|word| split(word)).map(String::from).collect();
        Self { words, list_only, heading: None, rows: 0, suite: "", verdicts: Vec::new() }
    }

    /// Puts the next rows under a new heading.
    pub fn start_suite(&mut self, name: &'static str) {
        (self.heading, self.suite) = (Some(name), name);
    }

    /// Times a row if it is selected, and gives our ratio to its first peer or group of peers.
    pub fn row(&mut self, name: &str, make: impl FnOnce() -> Row) -> Option<f64> {
        if !self.begin(name) {
            return None;
        }
        let Row { mut ours, mut groups } = make();
        let peers = groups.iter_mut().flat_map(|group| &mut group.peers).map(|(_, work)| work);
        let times = race([&mut ours].into_iter().chain(peers).collect());
        let mut peer_times = times[1..].iter();
        let (mut first, mut targets, mut others) = (None, Vec::new(), Vec::new());
        for Group { target, peers } in &groups {
            let ratios = peers.iter().zip(&mut peer_times).map(|(peer, t)| (peer.0, times[0] / t));
            let mut ratios: Vec<_> = ratios.collect();
            ratios.sort_by(|a, b| b.1.total_cmp(&a.1));
            for (rank, (peer, ratio)) in ratios.into_iter().enumerate() {
                first.get_or_insert(ratio);
                let text = format!("{} of {peer}", figure(ratio));
                match target {
                    Some(target) if rank == 0 => {
                        targets.push(self.judge(name, &text, ratio, *target))
                    }
                    _ => others.push(text),
                }
            }
        }
        print_row(name, &duration(times[0]), &targets.join("; "), &others.join(", "));
        first
    }

    /// A row for a figure that is no time, such as a count or a size, which may be at most `target`.
    pub fn figure(&mut self, name: &str, target: f64, measure: impl FnOnce() -> f64) {
        if self.begin(name) {
            let value = measure();
            print_row(name, "", &self.judge(name, &figure(value), value, target), "");
        }
    }

    /// A row for a figure that has no target.
    pub fn note(&mut self, name: &str, measure: impl FnOnce() -> f64) {
        if self.begin(name) {
            print_row(name, "", "", &figure(measure()));
        }
    }

    /// The targets so far, as an SVG picture.
    pub fn chart(&self) -> String {
        chart::svg(&self.verdicts)
    }

    /// A row for the geometric mean of what [`row`](Self::row) gave, if all of those rows ran.
    pub fn mean(&mut self, name: &str, target: Option<f64>, ratios: &[Option<f64>]) {
        let logarithms: Option<f64> = ratios.iter().map(|ratio| ratio.map(f64::ln)).sum();
        if let Some(sum) = logarithms.filter(|_| !ratios.is_empty()) {
            let mean = (sum / ratios.len() as f64).exp();
            match target {
                Some(target) => {
                    print_row(name, "", &self.judge(name, &figure(mean), mean, target), "")
                }
                None => print_row(name, "", "", &figure(mean)),
            }
        }
    }

    /// Prints and gives the number of targets missed, or `None` if no row was selected.
    pub fn finish(self) -> Option<usize> {
        let missed = self.verdicts.len() - self.verdicts.iter().filter(|v| v.share <= 1.0).count();
        if self.rows > 0 && !self.list_only {
            println!("\nRows: {}. Targets: {}. Missed: {missed}.", self.rows, self.verdicts.len());
        }
        (self.rows > 0).then_some(missed)
    }

    /// Says whether a row is to be measured, after printing whatever comes before its figures.
    fn begin(&mut self, name: &str) -> bool {
        if !self.words.iter().all(|word| split(name).any(|part| part == word)) {
            return false;
        }
        self.rows += 1;
        if let Some(suite) = self.heading.take() {
            println!("\n### {suite}\n");
            if !self.list_only {
                print_row("Row", "Our time", "Against the target", "Against other peers");
                println!("|---|--:|---|---|");
            }
        }
        if self.list_only {
            println!("{name}");
        }
        !self.list_only
    }

    fn judge(&mut self, row: &str, text: &str, value: f64, target: f64) -> String {
        let met = value <= target;
        self.verdicts.push(Verdict {
            suite: self.suite,
            row: row.to_owned(),
            share: value / target,
        });
        format!("{text}, ≤ {target} {}", if met { "met" } else { "**missed**" })
    }
}

/// Whole words, so that `300` does not select `3000`.
fn split(name: &str) -> impl Iterator<Item = &str> {
    name.split([' ', ',', ':']).filter(|word| !word.is_empty())
}

fn print_row(name: &str, time: &str, targets: &str, others: &str) {
    println!("| {:<34} | {time:>8} | {targets:<34} | {others} |", name.replace('|', "\\|"));
}

/// About three significant digits.
fn figure(value: f64) -> String {
    let places = [100.0, 10.0, 0.1, 0.01].iter().filter(|&&step| value < step).count();
    format!("{value:.places$}")
}

fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", figure(seconds / size))
}
