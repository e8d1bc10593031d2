//! What Linux tells of the memory that this process holds, and of what is left for it.

use std::fs;
use std::path::{Path, PathBuf};

/// The names by which one version of control groups gives its figures.
struct Version {
    /// What `/proc/self/cgroup` lists for it, and where it is mounted.
    controller: &'static str,
    mount: &'static str,
    /// The files with a limit and with the use of it.
    memory: [&'static str; 2],
    swap: [&'static str; 2],
    /// Whether those of `swap` count memory too.
    swap_includes_memory: bool,
    /// The lines of `memory.stat` for caches, which count as used although the kernel can reclaim them.
    caches: &'static [&'static str],
    /// A file with kernel memory that counts as used too, and is treated as a cache.
    kernel_memory: Option<&'static str>,
}

const VERSIONS: [Version; 2] = [
    Version {
        controller: "memory",
        mount: "sys/fs/cgroup/memory",
        memory: ["memory.limit_in_bytes", "memory.usage_in_bytes"],
        swap: ["memory.memsw.limit_in_bytes", "memory.memsw.usage_in_bytes"],
        swap_includes_memory: true,
        caches: &["total_active_file", "total_inactive_file"],
        // The kernel's cgroup-v1/memory.rst, section 2.7, says that this counter "is fed into the
        // main counter". No file tells how much of it is reclaimable, such as cached directory
        // entries. Taking all of it as reclaimable may miss a shortage, but ends no healthy run.
        kernel_memory: Some("memory.kmem.usage_in_bytes"),
    },
    Version {
        controller: "",
        mount: "sys/fs/cgroup",
        memory: ["memory.max", "memory.current"],
        swap: ["memory.swap.max", "memory.swap.current"],
        swap_includes_memory: false,
        caches: &["active_file", "inactive_file", "slab_reclaimable"],
        kernel_memory: None,
    },
];

pub(super) struct Gauge {
    proc: PathBuf,
    /// The control groups with a limit that this process is in, directly or not.
    groups: Vec<Group>,
}

struct Group {
    folder: PathBuf,
    version: &'static Version,
}

impl Gauge {
    /// `root` is the folder that has `proc` and `sys`.
    pub(super) fn new(root: &Path) -> Self {
        let (proc, mut groups) = (root.join("proc"), Vec::new());
        for line in fs::read_to_string(proc.join("self/cgroup")).unwrap_or_default().lines() {
            let [_, controllers, path] = Vec::from_iter(line.splitn(3, ':'))[..] else { continue };
            let is_listed =
                |it: &&Version| controllers.split(',').any(|name| name == it.controller);
            let Some(version) = VERSIONS.iter().find(is_listed) else { continue };
            // A container sees its own group at the mount point, whatever the path says.
            let paths = Path::new(path.trim_start_matches('/')).ancestors();
            let all =
                paths.map(|path| Group { folder: root.join(version.mount).join(path), version });
            groups.extend(all.filter(|group| group.left(version.memory).is_some()));
        }
        Self { proc, groups }
    }

    /// The anonymous memory of this process in bytes, whether resident or swapped out.
    pub(super) fn held(&self) -> Option<u64> {
        let status = fs::read_to_string(self.proc.join("self/status")).ok()?;
        Some((field(&status, "RssAnon:")? + field(&status, "VmSwap:").unwrap_or(0)) << 10)
    }

    /// The bytes that it can still take, swap included, under the tightest limit.
    pub(super) fn room(&self) -> Option<u64> {
        let machine = fs::read_to_string(self.proc.join("meminfo")).ok()?;
        let swap = field(&machine, "SwapFree:").unwrap_or(0) << 10;
        let room = (field(&machine, "MemAvailable:")? << 10) + swap;
        Some(self.groups.iter().filter_map(|group| group.room(swap)).fold(room, u64::min))
    }
}

impl Group {
    fn room(&self, free_swap: u64) -> Option<u64> {
        let Version { memory, swap, swap_includes_memory, caches, kernel_memory, .. } =
            *self.version;
        let stat = fs::read_to_string(self.folder.join("memory.stat")).ok()?;
        let cached: u64 = caches.iter().filter_map(|name| field(&stat, name)).sum();
        let (memory, swap) = (self.left(memory)?, self.left(swap).unwrap_or(u64::MAX));
        let swap = if swap_includes_memory { swap.saturating_sub(memory) } else { swap };
        let kernel = kernel_memory.and_then(|file| self.number(file)).unwrap_or(0);
        Some(memory + cached + kernel + swap.min(free_swap))
    }

    /// What is left of a limit, if there is one. For none, version 1 gives a number near 2⁶³.
    fn left(&self, files: [&str; 2]) -> Option<u64> {
        let limit = self.number(files[0]).filter(|&limit| limit < 1 << 62)?;
        Some(limit.saturating_sub(self.number(files[1])?))
    }

    fn number(&self, file: &str) -> Option<u64> {
        fs::read_to_string(self.folder.join(file)).ok()?.trim().parse().ok()
    }
}

/// The number on the line that starts with this word.
fn field(text: &str, name: &str) -> Option<u64> {
    let mut lines = text.lines().map(str::split_whitespace);
    lines
        .find_map(|mut words| words.next().filter(|&word| word == name).and(words.next()))?
        .parse()
        .ok()
}
