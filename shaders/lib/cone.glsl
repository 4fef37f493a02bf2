// The cone from a receiver to the light's disk, as the shadow map sees it.
uniform float lightSize;

// region: spread
// The cone's radius in uv, per unit of stored depth. Under perspective both the radius and
// the stored depth go with 1/z, so one number serves the whole cone there too.
float coneSpread() {
    float away = lightVolume.perspective ? lightVolume.far : directionalLight.targetDistance;
    return 0.5 * lightSize / away * (lightVolume.far - lightVolume.near) / lightVolume.width;
}
// endregion

// region: horizon
// The share of the disk that has not set behind the receiver's own plane.
float aboveHorizon() {
    vec3 toLight = lightVolume.perspective ? -lightSpacePosition
                                           : vec3(0.0, 0.0, directionalLight.targetDistance);
    float tilt = 0.5 * lightSize * length(receiverNormal.xy);
    float h = clamp(dot(receiverNormal, toLight) / max(tilt, 1e-20), 0.0, 1.0);
    return h < 1.0 ? 0.5 + (asin(h) + h * sqrt(1.0 - h * h)) / 3.14159265 : 1.0;
}
// endregion
