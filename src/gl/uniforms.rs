//! Values on their way to a shader.

use std::collections::BTreeMap;
use std::rc::Rc;

use nalgebra_glm::{Mat3, Mat4, Vec2, Vec3, Vec4};

use super::{Sampler, Texture};

/// A Rust value that fits a GLSL uniform. `From` makes one from each of the types inside.
#[derive(Clone)]
#[non_exhaustive]
pub enum Value {
    /// `bool`
    Bool(bool),
    /// `int`
    Int(i32),
    /// `float`
    Float(f32),
    /// `vec2`
    Vec2(Vec2),
    /// `vec3`
    Vec3(Vec3),
    /// `vec4`
    Vec4(Vec4),
    /// An array of `vec4`
    Vec4s(Vec<Vec4>),
    /// `mat3`
    Mat3(Mat3),
    /// `mat4`
    Mat4(Mat4),
    /// An array of `mat4`
    Mat4s(Vec<Mat4>),
    /// Any sampler. Without a [`Sampler`] the texture is read by its own parameters.
    Texture(Rc<Texture>, Option<Rc<Sampler>>),
}

macro_rules! values {
    ($($rust:ty => |$it:pat_param| $value:expr;)+) => {$(
        impl From<$rust> for Value {
            fn from($it: $rust) -> Self {
                $value
            }
        }
    )+};
}

values! {
    bool => |it| Self::Bool(it);
    i32 => |it| Self::Int(it);
    u32 => |it| Self::Int(it as i32);
    f32 => |it| Self::Float(it);
    f64 => |it| Self::Float(it as f32);
    Vec2 => |it| Self::Vec2(it);
    Vec3 => |it| Self::Vec3(it);
    Vec4 => |it| Self::Vec4(it);
    Vec<Vec4> => |it| Self::Vec4s(it);
    Mat3 => |it| Self::Mat3(it);
    Mat4 => |it| Self::Mat4(it);
    Vec<Mat4> => |it| Self::Mat4s(it);
    &Rc<Texture> => |it| Self::Texture(it.clone(), None);
    (&Rc<Texture>, &Rc<Sampler>) => |(it, by)| Self::Texture(it.clone(), Some(by.clone()));
}

/// Values by the names that GLSL knows them by. A shader takes those that it declares.
#[derive(Clone, Default)]
pub struct Uniforms(BTreeMap<String, Value>);

impl Uniforms {
    /// Adds a value, or replaces the one of that name.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.0.insert(name.into(), value.into());
    }

    /// Adds all of the others.
    pub fn set_all(&mut self, others: Self) {
        self.0.extend(others.0);
    }

    /// Takes away the value of that name.
    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    /// The value of that name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    /// A `float`, an `int`, or a `bool` as 0 or 1.
    pub fn number(&self, name: &str) -> Option<f32> {
        match *self.get(name)? {
            Value::Bool(it) => Some(it.into()),
            Value::Int(it) => Some(it as f32),
            Value::Float(it) => Some(it),
            _ => None,
        }
    }

    /// Whether there is such a number, and it is not 0.
    pub fn is_on(&self, name: &str) -> bool {
        self.number(name).is_some_and(|it| it != 0.0)
    }

    /// Every name with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }
}
