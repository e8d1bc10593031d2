//! Reading what memory is left, from copies of the kernel's files.

#[path = "../../src/memory/gauge.rs"]
mod gauge;

use crate::support::Folder;
use gauge::Gauge;

/// A machine with 1,000 KiB to spare and so much free swap, and the room under these further files.
fn room(swap: u64, groups: &str, files: &[(&str, &str)]) -> Option<u64> {
    let folder = Folder::new();
    let write = |name: &str, text: &str| {
        std::fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
        folder.write(name, text);
    };
    write("proc/meminfo", &format!("MemFree: 1 kB\nMemAvailable:  1000 kB\nSwapFree: {swap} kB\n"));
    write("proc/self/status", "VmRSS:\t 9 kB\nRssAnon:\t 7 kB\nVmSwap:\t 1 kB\n");
    write("proc/self/cgroup", groups);
    files.iter().for_each(|(name, text)| write(&format!("sys/fs/cgroup/{name}"), text));
    let gauge = Gauge::new(&folder.path(""));
    assert_eq!(gauge.held(), Some(8192));
    gauge.room()
}

#[test]
fn without_a_limit_the_machine_decides() {
    assert_eq!(room(24, "0::/\n", &[("memory.max", "max\n")]), Some(1 << 20));
    assert_eq!(Gauge::new(&Folder::new().path("")).room(), None);
}

#[test]
fn the_tightest_group_decides_and_its_caches_give_way() {
    let files = [
        ("job/memory.max", "9000\n"),
        ("job/memory.current", "8000\n"),
        ("job/memory.stat", "file 999\ninactive_file 200\nactive_file 30\n"),
        ("job/memory.swap.max", "5\n"),
        ("job/memory.swap.current", "1\n"),
        ("job/step/memory.max", "20000\n"),
        ("job/step/memory.current", "100\n"),
        ("job/step/memory.stat", "active_file 0\n"),
    ];
    assert_eq!(room(0, "0::/job/step\n", &files), Some(1230));
    assert_eq!(room(1, "0::/job/step\n", &files), Some(1234));
}

#[test]
fn a_container_of_version_1_has_its_group_at_the_mount_point() {
    let files = [
        ("memory/memory.limit_in_bytes", "9000\n"),
        ("memory/memory.usage_in_bytes", "8000\n"),
        ("memory/memory.stat", "inactive_file 1\ntotal_inactive_file 200\n"),
        ("memory/memory.memsw.limit_in_bytes", "9050\n"),
        ("memory/memory.memsw.usage_in_bytes", "8000\n"),
    ];
    assert_eq!(room(1, "5:cpu:/other\n4:memory:/docker/abc\n", &files), Some(1250));
}

#[test]
fn kernel_memory_of_version_1_counts_as_reclaimable() {
    let files = [
        ("memory/memory.limit_in_bytes", "9000\n"),
        ("memory/memory.usage_in_bytes", "8990\n"),
        ("memory/memory.stat", "total_inactive_file 200\n"),
        ("memory/memory.kmem.usage_in_bytes", "7000\n"),
    ];
    assert_eq!(room(0, "4:memory:/\n", &files), Some(7210));
}
