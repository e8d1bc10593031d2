#![doc = include_str!("../README.md")]

pub mod mesh;
pub mod picture;
