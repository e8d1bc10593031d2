//! The drawings against their checkers and against brute force, and the checkers against flaws.

mod boxes;
mod checkers;
mod diagram_checker;
mod diagrams;
mod limits;
mod points;
mod support;
