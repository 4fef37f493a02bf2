//! What the tests share.

mod picture;
mod run;
mod set;

pub use picture::Picture;
pub use run::{LESSONS, Outcome, draw, number_after, quoted, root, run, run_in, score};
pub use set::{Eye, Set};
