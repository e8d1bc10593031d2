#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| orthohedra_fuzz::diagram::run(bytes));
