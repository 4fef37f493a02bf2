// The light, and its shadow camera.
struct DirectionalLight {
    vec3 direction;
    vec3 color;
    float intensity;
    float specularIntensity;
    float targetDistance;
};
uniform DirectionalLight directionalLight;

struct LightVolume {
    bool perspective;
    mat3 rotation;  // turns a direction in the world into one in the light's space
    mat4 projection;
    float width;  // of the near plane
    float near;
    float far;
    float nearestDepth;  // no caster has a smaller stored depth
};
uniform LightVolume lightVolume;

// region: linearise
// From a stored depth to the distance along the light's axis.
float axisDistanceAt(float depth) {
    float near = lightVolume.near, far = lightVolume.far;
    if (!lightVolume.perspective) return mix(near, far, depth);
    return near * far / (far - depth * (far - near));
}
// endregion

// And back.
float storedDepthAt(float z) {
    float linear = (z - lightVolume.near) / (lightVolume.far - lightVolume.near);
    return lightVolume.perspective ? linear * lightVolume.far / z : linear;
}

// The way to the middle of the light, in the light's own space.
vec3 towardsLightFrom(vec3 position) {
    return lightVolume.perspective ? normalize(-position) : vec3(0.0, 0.0, 1.0);
}
