//! Asks the shader what it did for one pixel.

use anyhow::Result;
use nalgebra_glm::{Mat4, Vec2, Vec3};

use crate::gl::{DrawState, Format, Framebuffer, Glsl, Program, Size, Value};
use crate::lab::frame::output::Output;
use crate::lab::frame::setup::Frame;
use crate::render::Renderer;
use crate::scene::{Camera, Geometry, LightVolume, Mesh, PhongShadowMaterial, Shadow};
use crate::technique::cascades;

/// Enough for the widest kernel and for the largest sample count, mirrored.
const MOST_TAPS: u32 = 1024;
const ONE_PIXEL: Size = Size::new(1, 1);

pub(crate) struct Tap {
    pub uv: Vec2,
    /// From 0 to 1: a tap that the hardware compares can be partly blocked.
    pub blocked: f32,
}

/// What `shaders/lib/inspect.glsl` recorded. Radii are in uv.
pub(crate) struct Probe {
    /// In pixels from the top left.
    pub pixel: [u32; 2],
    /// What it shows, in the world.
    pub point: Vec3,
    /// The uv, and the depth.
    pub receiver: Vec3,
    pub search_radius: Option<f32>,
    pub search_taps: Vec<Tap>,
    pub blocker_depth: Option<f32>,
    pub filter_radius: Option<f32>,
    pub filter_taps: Vec<Tap>,
    pub visibility: f32,
    /// The pixel's value in the smoothed mask, if there is one.
    pub smoothed: Option<f32>,
    /// The cascade that it is in, if there are any: its index and its volume.
    pub cascade: Option<(u32, LightVolume)>,
    /// Its mean over the views, if there are several. All else is from the middle of the light.
    pub mean: Option<f32>,
}

pub(crate) fn program(shadow: &Shadow) -> Program {
    let patches = [
        "views/probe_tap.glsl",
        "views/probe_search.glsl",
        "views/probe.glsl",
        "views/probe_hard.glsl",
    ];
    let mut program = Renderer::phong_program(shadow);
    if shadow.uniforms.is_on("mask") {
        let own =
            ["variants/pixel_width.glsl", "denoise/tile_noise.glsl", "denoise/adaptive_taps.glsl"];
        program = program.patched(&own.map(Glsl::from));
    }
    program = program.patched(&patches.map(Glsl::from));
    if cascades::are_read_by(shadow) {
        let own = ["views/probe_cascade.glsl", "views/probe_cascade_tap.glsl"];
        program = program.patched(&own.map(Glsl::from));
    }
    program
}

impl Probe {
    /// After the frame was painted. `None` if the pixel shows the background.
    pub fn take(
        renderer: &mut Renderer,
        frame: &Frame,
        size: Size,
        pixel: [u32; 2],
    ) -> Result<Option<Self>> {
        let place = [pixel[0], size.height - 1 - pixel[1]];
        // Of full size, so that the pixel gets the very inputs that it gets in the picture.
        let target =
            renderer.framebuffer("probe", size, &[Format::Rgba32F], Some(Format::Depth24))?;
        let world = &frame.world;
        let mut smoothed = None;
        if world.light.shadow.uniforms.is_on("mask") {
            frame.paint(renderer, Output::Visibility, &target)?;
            smoothed = Some(target.read_floats(place, ONE_PIXEL)[0][0]);
        }

        let (program, meshes) = (program(&world.light.shadow), world.scene.meshes());
        let mut uniforms = renderer.world_uniforms(world, size)?;
        uniforms.set("probedRecord", 0);
        target.begin(DrawState::SOLID);
        target.use_only(place, ONE_PIXEL);
        target.clear(&[[-1.0; 4]]);
        for (index, mesh) in (0u32..).zip(&meshes) {
            uniforms.set("probedMesh", index);
            renderer.draw_meshes(&program, &uniforms, &[*mesh])?;
        }
        let [mesh, triangle, tap_count, search_count] = target.read_floats(place, ONE_PIXEL)[0];
        let Some((mesh, matrix)) = meshes.get(mesh as usize).filter(|_| mesh >= 0.0) else {
            return Ok(None);
        };

        // Each further record costs one triangle. They are gathered in a strip and read at once.
        let triangle = lone_triangle(&mesh.geometry, triangle as usize);
        let drawn: [(&Mesh, Mat4); 1] = [(&triangle, *matrix)];
        let length = Size::new(3 + (tap_count as u32).min(MOST_TAPS), 1);
        let strip = Framebuffer::new(renderer.gl(), length, &[Format::Rgba32F], None)?;
        for record in 1..length.width {
            uniforms.set("probedRecord", record);
            target.begin(DrawState::FLAT);
            target.use_only(place, ONE_PIXEL);
            renderer.draw_meshes(&program, &uniforms, &drawn)?;
            target.copy(place, ONE_PIXEL, &strip, [record, 0]);
        }
        let records = strip.read_floats([0, 0], length);

        let [u, v, depth, visibility] = records[1];
        let [search_radius, blocker_depth, filter_radius, _] =
            records[2].map(|it| (it >= 0.0).then_some(it));
        let whole = &world.light.shadow.volume;
        let cascade = cascades::are_read_by(&world.light.shadow).then_some(records[2][3] as u32);
        let cascade = cascade.and_then(|it| Some((it, cascade_volume(renderer, whole, it)?)));
        let tap = |&[u, v, blocked, _]: &[f32; 4]| Tap { uv: Vec2::new(u, v), blocked };
        let mut search_taps: Vec<Tap> = records[3..].iter().map(tap).collect();
        let filter_taps = search_taps.split_off((search_count as usize).min(search_taps.len()));
        Ok(Some(Self {
            pixel,
            point: point_seen(&world.camera, size, place, drawn[0]),
            receiver: Vec3::new(u, v, depth),
            search_radius,
            search_taps,
            blocker_depth,
            filter_radius,
            filter_taps,
            visibility,
            smoothed,
            cascade,
            mean: None,
        }))
    }

    /// The shader's numbers, one line each.
    pub fn lines(&self, shadow: &Shadow) -> Vec<String> {
        let Self { receiver, search_radius, blocker_depth, filter_radius, visibility, .. } = *self;
        let texels = |uv: f32| format!("{:.2} texels", uv * shadow.map_size as f32);
        let volume = self.cascade.map_or(shadow.volume, |it| it.1);
        let depth = |depth: f32| format!("{depth:.4} ({:.3} away)", volume.distance_at(depth));
        let count = |name, taps: &[Tap]| {
            let blocked = (taps.iter().map(|it| it.blocked).sum::<f32>() * 100.0).round() / 100.0;
            (!taps.is_empty()).then(|| format!("{blocked} of {} {name} taps blocked", taps.len()))
        };
        let (radius, taps) = match (search_radius, blocker_depth) {
            (None, _) => ("radius", "filter"),
            (Some(_), None) => ("second look, radius", "second-look"),
            (Some(_), Some(_)) => ("penumbra radius", "filter"),
        };
        let lines = [
            self.cascade.map(|(index, _)| format!("cascade {index}, {:.1} wide", volume.width)),
            Some(format!("receiver depth {}", depth(receiver.z))),
            search_radius.map(|it| format!("search radius {}", texels(it))),
            count("search", &self.search_taps),
            search_radius
                .map(|_| format!("dBlocker {}", blocker_depth.map_or("none".into(), depth))),
            filter_radius.map(|it| format!("{radius} {}", texels(it))),
            count(taps, &self.filter_taps),
            Some(format!("visibility {visibility:.3}")),
            self.smoothed.map(|it| format!("after the mask {it:.3}")),
            self.mean.map(|it| format!("mean of the views {it:.3}")),
        ];
        lines.into_iter().flatten().collect()
    }
}

/// As the shaders were told. The lesson's own code may have fitted it.
fn cascade_volume(renderer: &Renderer, whole: &LightVolume, index: u32) -> Option<LightVolume> {
    let Value::Vec4s(all) = renderer.shaders.uniforms.get("cascadeVolumes")? else { return None };
    let [width, near, far, nearest_caster] = (*all.get(index as usize)?).into();
    Some(LightVolume { width, near, far, nearest_caster, ..*whole })
}

/// Where the ray through a pixel, counted from the bottom left, meets a lone triangle's plane.
fn point_seen(camera: &Camera, size: Size, [x, y]: [u32; 2], drawn: (&Mesh, Mat4)) -> Vec3 {
    let corner = |index: usize| {
        let vertex = drawn.0.geometry.vertices.get(index);
        (drawn.1 * vertex.map_or(Vec3::zeros(), |it| it.position.into()).push(1.0)).xyz()
    };
    let normal = (corner(1) - corner(0)).normalize().cross(&(corner(2) - corner(0)).normalize());
    let across = |at: u32, pixels: u32| (2.0 * at as f32 + 1.0) / pixels as f32 - 1.0;
    let screen = Vec2::new(across(x, size.width), across(y, size.height));
    let ahead = screen.component_mul(&camera.half_extent(size.aspect())).push(-1.0);
    let ray = camera.object().rotation().transform_vector(&ahead);
    camera.position + ray * (normal.dot(&(corner(0) - camera.position)) / normal.dot(&ray))
}

fn lone_triangle(geometry: &Geometry, index: usize) -> Mesh {
    let corners = geometry.triangles.get(index).into_iter().flatten();
    let vertices: Vec<_> = corners.map(|&it| geometry.vertices[it as usize]).collect();
    let triangles = if vertices.is_empty() { Vec::new() } else { vec![[0, 1, 2]] };
    let geometry = Geometry { vertices, triangles, colors: Vec::new() };
    Mesh::new(geometry, PhongShadowMaterial::plain(Vec3::zeros()))
}
