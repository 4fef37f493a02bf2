//! Pictures as the bytes of a PNG file, still or animated.

use std::io::Cursor;

use anyhow::Result;
use image::{DynamicImage, ImageFormat, Rgba, RgbaImage};

pub(crate) fn encode(
    first: RgbaImage,
    later: impl ExactSizeIterator<Item = Result<RgbaImage>>,
    seconds_each: f32,
) -> Result<Vec<u8>> {
    let mut bytes = Cursor::new(Vec::new());
    let first = DynamicImage::from(DynamicImage::from(first).into_rgb8());
    if later.len() == 0 {
        first.write_to(&mut bytes, ImageFormat::Png)?;
        return Ok(bytes.into_inner());
    }

    let mut shown = first.into_rgba8();
    let mut encoder = png::Encoder::new(&mut bytes, shown.width(), shown.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_animated(later.len() as u32 + 1, 0)?;
    encoder.set_frame_delay((seconds_each * 1e3) as u16, 1000)?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&shown)?;
    // What has not changed is left transparent, and takes next to no room.
    writer.set_blend_op(png::BlendOp::Over)?;
    for picture in later {
        let mut changes = picture?;
        for (new, old) in changes.pixels_mut().zip(shown.pixels_mut()) {
            new[3] = 255;
            if new == old { *new = Rgba([0; 4]) } else { *old = *new }
        }
        writer.write_image_data(&changes)?;
    }
    writer.finish()?;
    Ok(bytes.into_inner())
}
