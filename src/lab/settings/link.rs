//! Ties a lesson's own setting to a field of its options.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use crate::scene::Options;

/// A field that a [`Setting`](crate::Setting) can be kept in: a `bool`, a `u32` or an `f32`.
pub trait Number: Copy + 'static {
    /// A switch is 0 or 1, and a choice is the place of its word.
    fn to_f32(self) -> f32;
    /// And back.
    fn from_f32(number: f32) -> Self;
}

macro_rules! numbers {
    ($($type:ty: |$it:ident| $to:expr, $from:expr;)+) => {$(
        impl Number for $type {
            fn to_f32(self) -> f32 { let $it = self; $to }
            fn from_f32($it: f32) -> Self { $from }
        }
    )+};
}

numbers! {
    bool: |it| it.into(), it != 0.0;
    u32: |it| it as f32, it as u32;
    f32: |it| it, it;
}

type Exchange = dyn Fn(&mut Options, Option<f32>) -> Option<f32> + Send + Sync + RefUnwindSafe;

#[derive(Clone)]
pub(crate) struct Link(Arc<Exchange>);

impl Link {
    pub fn new<T: Clone + 'static, N: Number>(field: fn(&mut T) -> &mut N) -> Self {
        Self(Arc::new(move |options, new| {
            options.edit(|it| *field(it) = new.map_or(*field(it), N::from_f32));
            options.get().map(|mut it| field(&mut it).to_f32())
        }))
    }

    /// Sets the field if there is a `new` value, and returns what it holds.
    pub fn exchange(&self, options: &mut Options, new: Option<f32>) -> Option<f32> {
        self.0(options, new)
    }
}

impl fmt::Debug for Link {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("Link")
    }
}
