//! Settings that are made from other settings.

use anyhow::{Context, Result};

use super::stage::Stage;
use super::{Compare, Control, Filter, Setting, Settings, View};
use crate::scene::Projection;

impl Settings {
    /// These settings with the scene and projection of `wanted`, less what suited only the old ones.
    pub(crate) fn adapted_to(&self, wanted: &Self) -> Self {
        let mut adapted = self.scene(wanted.scene.clone()).projection(wanted.projection);
        if adapted.scene != self.scene {
            adapted = adapted.camera(None).look_at(None).light(None).light_target(None).probe(None);
        }
        if adapted.scene != self.scene && adapted.scene.is_file() {
            adapted = adapted.frustum(None).light_fov(None).near(None).far(None);
            // The notes' number is part of their formula. Any other is a length in the old scene.
            adapted.light_size = self.light_size.filter(|_| self.filter == Filter::PcssNotes);
        }
        if adapted.projection != self.projection {
            adapted = adapted.frustum(None).light_fov(None);
        }
        adapted
    }

    /// The same picture, with the shadows made as in `technique`. What the user has changed since
    /// `step` carries over, so a slider moves both sides of a comparison.
    pub(crate) fn with_technique(&self, technique: &Self, step: &Self) -> Self {
        let mut mixed = self.clone();
        for &control in Control::ALL {
            let is_users =
                !matches!(control, Control::Filter | Control::CascadeFit | Control::Views)
                    && control.differs(self, step);
            if control.group().is_technique() && !is_users {
                control.copy(technique, &mut mixed);
            }
        }
        // Only a cube serves a bulb. A lamp is the nearest that the other techniques come to one.
        if technique.projection == Projection::Point {
            let is_kept = self.projection != step.projection && technique.filter == Filter::Pcss;
            mixed.projection = if is_kept { self.projection } else { Projection::Point };
        } else if self.projection == Projection::Point {
            mixed.projection = Projection::Perspective;
        }
        for (name, value) in &technique.own {
            if self.own.get(name) == step.own.get(name) {
                mixed.own.insert(name, value.clone());
            }
        }
        mixed
    }

    /// A step's settings, with whatever it has not said taken from `base`.
    pub(crate) fn laid_over(&self, base: &Self, own: &[Setting]) -> Result<Self> {
        let mut settings = base.clone();
        self.said.controls.iter().for_each(|control| control.copy(self, &mut settings));
        for (name, text) in &self.said.own {
            let setting = own.iter().find(|it| it.name == name);
            let setting = setting.with_context(|| format!("the lesson has no setting {name}"))?;
            let mut field = setting.field(&mut settings.own);
            let word = match text.as_str() {
                "true" => "on",
                "false" => "off",
                other => other,
            };
            field.parse(word.as_ref(), Stage::ShadowMap).with_context(|| {
                format!("{name} cannot be {text}. It takes: {}", field.accepts(Stage::ShadowMap))
            })?;
        }
        Ok(settings)
    }

    /// Whether the same meshes serve both.
    pub(crate) fn has_the_scene_of(&self, other: &Self) -> bool {
        (&self.scene, self.no_ground, self.up) == (&other.scene, other.no_ground, other.up)
    }

    pub(crate) fn is_measured(&self) -> bool {
        self.measure || self.view == View::Error || self.goal.needs_score()
    }

    pub(crate) fn needs_truth(&self) -> bool {
        self.is_measured() || self.view == View::Reference || self.compare == Compare::Reference
    }
}
