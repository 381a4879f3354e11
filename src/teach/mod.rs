//! What is done with a solution: its steps, practice, checking, comparing, homework and the lab.

pub mod chart;
pub mod check;
pub mod compare;
pub mod examples;
pub mod homework;
pub mod lab;
pub mod practice;
pub mod steps;
pub mod ties;
