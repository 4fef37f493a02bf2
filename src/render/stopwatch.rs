//! Times the passes of a frame.

use std::time::{Duration, Instant};

use crate::gl::Gl;

#[derive(Clone, Copy)]
pub(crate) struct PassTime {
    pub name: &'static str,
    time: Duration,
}

impl PassTime {
    pub fn milliseconds(&self) -> f64 {
        self.time.as_secs_f64() * 1e3
    }
}

/// Waits for the driver after each pass and reads the wall clock. Timer queries would spare
/// the wait, but on a software renderer they leave out the work done on vertices.
pub(super) struct Stopwatch {
    gl: Gl,
    last: Instant,
    pub laps: Vec<PassTime>,
}

impl Stopwatch {
    pub fn start(gl: &Gl) -> Self {
        gl.wait();
        Self { gl: gl.clone(), last: Instant::now(), laps: Vec::new() }
    }

    pub fn lap(&mut self, name: &'static str) {
        self.gl.wait();
        let now = Instant::now();
        self.laps.push(PassTime { name, time: now - self.last });
        self.last = now;
    }
}
