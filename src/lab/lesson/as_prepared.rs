//! Reads what a lesson's `prepare` chose, so that its steps, flags and panel start from there.

use anyhow::{Context, Result, ensure};

use super::definition::{Lesson, Step};
use crate::gl::Wrap;
use crate::lab::course::bulb;
use crate::lab::course::faults::CLOSED_CORNERS;
use crate::lab::settings::{Faces, Filter, Outside, SceneSource, Settings};
use crate::scene::World;

impl Lesson {
    /// With a value for every setting in every step.
    pub(crate) fn completed(mut self) -> Result<Self> {
        for (index, setting) in self.own.iter().enumerate() {
            setting.check()?;
            let earlier = self.knobs().count() - self.own.len() + index;
            let mut others = self.knobs().take(earlier);
            let is_taken = others.any(|it| it.uniform() == Some(setting.name))
                || World::default().light.uniforms().get(setting.name).is_some();
            ensure!(
                !is_taken,
                "the setting {} needs another name: that one is taken",
                setting.name
            );
        }
        if self.steps.is_empty() {
            ensure!(self.program.is_some(), "this lesson has no steps");
            self = self.step(Step::new("As written", Settings::default()));
        }
        let base = self.as_prepared();
        for step in &mut self.steps {
            let settings = step.settings.laid_over(&base, &self.own);
            step.settings = settings.with_context(|| format!("step {}", step.label))?;
        }
        Ok(self)
    }

    fn as_prepared(&self) -> Settings {
        let mut world = World::default();
        let home = SceneSource::home_of(self.stage);
        let mut settings = Settings::default().scene(home.clone());
        if let Some((prepare, _)) = self.program {
            prepare(&mut world);
            settings = read(&world, self.stage.finished().scene(home));
        }
        for knob in self.knobs() {
            let mut field = knob.field(&mut settings);
            knob.uniform().inspect(|name| field.read(&world.light.shadow.uniforms, name));
        }
        settings
    }
}

fn read(world: &World, settings: Settings) -> Settings {
    let shadow = &world.light.shadow;
    let corners = [CLOSED_CORNERS, bulb::CLOSED_CORNERS];
    let filter =
        Filter::ALL.into_iter().find(|it| it.file().is_some_and(|it| shadow.filter == it.into()));
    settings
        .fov(world.camera.fov)
        .projection(shadow.camera.projection)
        .map_size(shadow.map_size)
        .outside(if shadow.outside == Wrap::Repeat { Outside::Repeat } else { Outside::Border })
        .faces(if shadow.state.back_faces_only { Faces::Back } else { Faces::Front })
        .polygon_offset(shadow.state.polygon_offset)
        .skip_floor(shadow.skip_floor)
        .filter(filter.unwrap_or(Filter::Prepared))
        .samples(shadow.samples)
        .closed_corners(corners.iter().any(|&it| shadow.patches.contains(&it.into())))
}
