//! What the tests share.

mod picture;
mod run;
mod set;

pub use picture::Picture;
pub use run::{
    LESSONS, Outcome, draw, first_number, number_after, quoted, root, run, run_in, score,
    visibility,
};
pub use set::{Eye, Set};
