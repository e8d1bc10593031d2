//! The `orthohedra` program: arguments, files, threads and progress, and no algorithm.

mod asking;
mod commands;
mod cores;
mod failure;
mod input;
mod memory;
mod outcome;
mod output;
mod progress;
mod signals;
mod stream;

use clap::Parser;
use commands::Program;
use failure::{FAILED, Failure};
use outcome::Outcome;
use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: memory::Allocator = memory::Allocator;

fn main() -> ExitCode {
    let program = Program::parse();
    memory::watch();
    match program.run() {
        Ok(Outcome::Done) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Outcome::SaidNo) => ExitCode::from(1),
        Err(Failure::Interrupted) => signals::pass_on(),
        Err(failure) => {
            output::tell(&failure);
            ExitCode::from(if matches!(failure, Failure::Unsound(_)) { 3 } else { FAILED })
        }
    }
}
