//! Counts the instructions of a job, and not those that make its input.

use crate::process::{self, ScratchFile};
use crate::worker::{self, Errand};
use anyhow::{Context, Result, ensure};
use orthohedra_benches::{Case, Task};
use std::process::Command;
use std::time::Duration;

pub(crate) fn is_installed() -> bool {
    Command::new("valgrind").arg("--version").output().is_ok_and(|run| run.status.success())
}

pub(crate) fn instructions_per_element(case: Case, timeout: Duration) -> Result<f64> {
    let profile = ScratchFile::new(&format!("{case}.callgrind"))?;
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--quiet", "--tool=callgrind", "--toggle-collect=*counted_region"]);
    valgrind.arg(format!("--callgrind-out-file={}", profile.path().display()));
    if cfg!(target_arch = "x86_64") {
        valgrind.arg("--instr-atstart=no");
    }
    valgrind.args(worker::command_line(Errand::Count, case)?);
    let elements: f64 = process::output(&mut valgrind, timeout)?.trim().parse()?;
    let profile = std::fs::read_to_string(profile.path())?;
    let total = profile.lines().find_map(|line| line.strip_prefix("totals:"));
    let total: f64 = total.context("callgrind wrote no total")?.trim().parse()?;
    ensure!(total > 0.0, "callgrind never saw the job start");
    Ok(total / elements)
}

/// The worker's side.
pub(crate) fn run_counted(task: &Task) -> Result<()> {
    #[cfg(target_arch = "x86_64")]
    start_instrumentation();
    counted_region(task).map(drop)
}

/// Callgrind finds this function by its name.
#[inline(never)]
fn counted_region(task: &Task) -> Result<impl Sized> {
    std::hint::black_box(task.run())
}

/// Valgrind's client request of that name. Until it is made the program runs many times faster.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
fn start_instrumentation() {
    let request: [u64; 6] = [u64::from(u32::from_be_bytes([b'C', b'T', 0, 4])), 0, 0, 0, 0, 0];
    // SAFETY: the rotations add up to two full turns and the exchange is of one register with
    // itself, so on a processor only the flags change. Valgrind reads `request` and sets `rdx`.
    unsafe {
        std::arch::asm!(
            "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
            in("rax") request.as_ptr(),
            inout("rdx") 0u64 => _,
            options(nostack),
        );
    }
}
