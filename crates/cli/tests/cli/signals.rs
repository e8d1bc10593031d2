//! Signals: what a run leaves behind, and that it ends.

use crate::support::{Folder, PROGRAM, four_classes, generate, json_lines};
use std::io::{Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ChildStdin};

/// A run that has written some records to a.json, and waits for more input.
fn under_way(folder: &Folder, before: &str) -> (Child, ChildStdin) {
    let line = format!("{before} exec $0 realize -o a.json");
    let mut child = folder.command("sh").args(["-c", &line, PROGRAM]).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(&four_classes().repeat(100)).unwrap();
    while folder.names().first().is_none_or(|name| folder.read(name).is_empty()) {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    (child, input)
}

fn send(child: &Child, signals: &str) {
    let line = format!("for name in {signals}; do kill -s $name {} || :; done", child.id());
    Folder::new().shell(&line, "").exits(0);
}

/// Whether whoever started the tests has this signal ignored, as a script's `&` does for SIGINT.
fn is_ignored(name: &str) -> bool {
    Folder::new().shell(&format!("kill -s {name} $$"), "").code.is_some()
}

#[test]
fn an_interrupt_leaves_whole_records_even_if_it_comes_twice() {
    for (name, number) in [("INT", 2), ("TERM", 15), ("HUP", 1)] {
        if is_ignored(name) {
            continue;
        }
        let folder = Folder::new();
        let (mut child, input) = under_way(&folder, "");
        send(&child, &format!("{name} {name}"));
        // The program that feeds the run dies with it, which must not pass for the end.
        drop(input);
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        assert_eq!(folder.names(), ["a.json.partial"]);
        assert!(!json_lines(&folder.read("a.json.partial")).is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn ignored_signals_stay_ignored() {
    let folder = Folder::new();
    let (mut child, input) = under_way(&folder, "trap '' INT HUP;");
    send(&child, "INT HUP");
    drop(input);
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert_eq!(json_lines(&folder.read("a.json")).len(), 400);
}

#[test]
fn one_signal_ends_a_run_whose_output_is_blocked() {
    let folder = Folder::new();
    folder.write("big.txt", generate("prism -n 40000"));
    let arguments = ["realize", "big.txt", "--to", "json"];
    let mut child = folder.command(PROGRAM).args(arguments).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    send(&child, "TERM");
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}

/// The processor time that a child has used, in the kernel's ticks.
#[cfg(target_os = "linux")]
fn ticks(child: &Child) -> u64 {
    let status = std::fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
    status.rsplit_once(") ").unwrap().1.split(' ').nth(11).unwrap().parse().unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupted_search_keeps_its_best_shape() {
    let graph = generate("mixed -n 100 --to graph6");
    for (copies, output, kept) in [
        (1, "a.json", "a.json"),
        (1, "a.obj", "a.obj"),
        (9, "a.json", "a.json.partial"),
        (9, "a{}.obj", "a0.obj"),
    ] {
        let folder = Folder::new();
        folder.write("in.g6", graph.repeat(copies));
        let line = format!("realize in.g6 --refine small --effort 999999999999 -j 1 -o {output}");
        let child = folder.command(PROGRAM).args(line.split(' ')).spawn().unwrap();
        // Nothing but the search takes this long.
        while ticks(&child) < 30 {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        send(&child, "TERM");
        let done = child.wait_with_output().unwrap();
        assert_eq!(done.status.signal(), Some(15));
        assert!(String::from_utf8(done.stderr).unwrap().contains("the best shape so far"));
        assert_eq!(folder.names(), [kept, "in.g6"]);
        assert_eq!(folder.run(&format!("check {kept} --to json"), "").json()["vertex_count"], 100);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_variable_turns_the_memory_watch_off() {
    let is_watched = |before| {
        let folder = Folder::new();
        let (mut child, input) = under_way(&folder, before);
        let threads = std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().flatten();
        let names = threads.flat_map(|thread| std::fs::read_to_string(thread.path().join("comm")));
        let is_watched = Vec::from_iter(names).contains(&"memory watch\n".into());
        drop(input);
        child.wait().unwrap();
        is_watched
    };
    assert!(is_watched("export ORTHOHEDRA_NO_MEMORY_WATCH=;"));
    assert!(!is_watched("export ORTHOHEDRA_NO_MEMORY_WATCH=1;"));
}
