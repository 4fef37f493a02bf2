//! Which views each frame draws.

use std::ops::Range;

use crate::scene::{Shadow, World};

/// More would finish a little sooner, but the window would be slow to notice the mouse.
const VIEWS_PER_FRAME: u32 = 2;

/// The choices of a picture that is made of many views.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Converge {
    /// How many make a finished picture.
    pub views: u32,
    /// Whether their points of the light are picked at random, instead of evenly.
    pub random_points: bool,
    /// Whether all are mixed in with the same weight, instead of the nth with 1/n.
    pub fixed_weight: bool,
    /// Whether each is shifted by a part of a pixel.
    pub smooth_edges: bool,
}

impl Converge {
    /// With this many views, and all else as in the finished lesson.
    pub fn new(views: u32) -> Self {
        Self { views, random_points: false, fixed_weight: false, smooth_edges: true }
    }

    /// The shadow's. One that has none may give the number of views as the uniform `views`.
    pub fn of(shadow: &Shadow) -> Self {
        let views = || shadow.uniforms.number("views").map_or(1, |it| it as u32);
        shadow.options.get().unwrap_or_else(|| Self::new(views()))
    }
}

/// How many views make a finished picture.
pub fn view_count(world: &World) -> u32 {
    Converge::of(&world.light.shadow).views.max(1)
}

/// The numbers of the views that this frame adds. There are none while the world is changing, and
/// none once the picture is finished.
pub fn views_due(world: &World) -> Range<u32> {
    let frames = world.still.frames;
    views_after(world, frames)..views_after(world, frames.saturating_add(1))
}

/// How many views the mean holds once this many frames have been drawn.
pub(crate) fn views_after(world: &World, frames: u32) -> u32 {
    let adding = frames.saturating_sub(has_stand_in(world).into());
    adding.saturating_mul(VIEWS_PER_FRAME).min(view_count(world))
}

pub(crate) fn frames_needed(world: &World) -> u32 {
    u32::from(has_stand_in(world)) + view_count(world).div_ceil(VIEWS_PER_FRAME)
}

/// A single view is an ordinary frame, which is drawn at once.
pub(super) fn has_stand_in(world: &World) -> bool {
    view_count(world) > 1
}
