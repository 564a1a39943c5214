//! Encodings, files and pipes.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, io, thread};

use crate::program::{Run, command, run};

#[test]
fn text_is_read_however_it_was_saved() {
    for ending in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = [mark, "0.5", ending, ending, "\u{A0}-3\u{202F}\t", ending, "2/8"].concat();
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.into_bytes(), little, big] {
                assert_eq!(run("convert", &bytes).success(), "1/2\n\n-3\n1/4\n", "{bytes:?}");
            }
        }
    }
    assert_eq!(run("convert", "").success(), "");
    assert_eq!(run("convert", "\u{FEFF}").success(), "");
    assert_eq!(run("convert", "\u{FEFF}1\n\u{FEFF}2\n").success(), "1\n2\n");
}

#[test]
fn bytes_that_are_not_text_spoil_one_line() {
    let run = run("convert", b"1\n2\xFF\n3\0\n4\n");
    assert_eq!((&*run.stdout, run.status), ("1\n\n\n4\n", 1));
}

#[test]
fn utf_32_is_refused_by_name() {
    let run = run("convert", b"\xFF\xFE\0\x001\0\0\0");
    assert!(run.status == 1 && run.stderr.contains("UTF-32"), "{run:?}");
}

#[test]
fn errors_in_a_file_carry_its_name() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    fs::write(folder.join("literals.txt"), "0.25\n1,5\n").unwrap();
    let convert = |file| Run::of(command("convert --file").arg(file).current_dir(folder), b"7");

    let run = convert("literals.txt");
    assert_eq!((&*run.stdout, run.status), ("1/4\n\n", 1));
    assert!(run.stderr.starts_with("literals.txt:2:2: "), "{run:?}");
    let run = convert("missing.txt");
    assert!(run.status == 1 && run.stderr.contains("cannot read missing.txt"), "{run:?}");
    assert_eq!(convert("-").success(), "7\n");
}

#[test]
fn an_overlong_line_is_refused_and_the_next_is_read() {
    let run = run("convert --max-bits 64", format!("1\n{}\n2\n", "0".repeat(1 << 20)));
    assert_eq!((&*run.stdout, run.status), ("1\n\n2\n", 1));
    assert!(run.stderr.starts_with("<stdin>:2:1: error[limit]: the line is longer"), "{run:?}");
}

#[test]
fn each_answer_comes_before_the_next_line_is_sent() {
    let mut child = command("convert").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));
    for (sent, answer) in [("1\n", "1"), ("0.5\r", "1/2"), ("\nx\n", ""), ("2\n0.", "2")] {
        stdin.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(30)).as_deref(), Ok(answer));
    }
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn errors_stay_in_order_with_results() {
    let (mut reader, writer) = io::pipe().unwrap();
    let status =
        command("convert 1 x 2").stdout(writer.try_clone().unwrap()).stderr(writer).status();
    assert_eq!(status.unwrap().code(), Some(1));
    let mut merged = String::new();
    reader.read_to_string(&mut merged).unwrap();
    assert!(merged.starts_with("1\n<argument 2>") && merged.ends_with("^\n\n2\n"), "{merged}");
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let input = "0.5\n".repeat(100_000);
    Run::of(command("convert").stdout(writer), input.as_bytes()).success();
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for arguments in ["convert 1", "--help", "--version"] {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        let run = Run::of(command(arguments).stdout(full), b"");
        assert!(run.status == 1 && run.stderr.contains("cannot write"), "{run:?}");
    }
}
