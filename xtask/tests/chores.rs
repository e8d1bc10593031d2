//! The chores, run as programs.

use std::process::Command;

#[test]
fn the_census_says_how_to_install_what_is_missing() {
    let output =
        Command::new(env!("CARGO_BIN_EXE_xtask")).arg("census").env("PATH", "").output().unwrap();
    assert!(!output.status.success());
    assert!(String::from_utf8(output.stderr).unwrap().contains("passagemath-plantri"));
}
