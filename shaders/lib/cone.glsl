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

// 1 for a tap within `radius` of the cone's axis, and fading fast beyond. It never reaches 0:
// if no tap lands inside the cone, the one that came nearest is the best guess.
float inCone(float offAxis, float radius) {
    float share = min(radius / max(offAxis, 1e-9), 1.0);
    share *= share * share;
    return share * share;
}

// How much nearer to the light a thing must be, this far off the cone's axis, to count as in it.
// The test allows twice the true width, or a few taps would miss the edges that lie just inside.
float coneRise(float offAxis) {
    return max(offAxis - mapTexelSize(), 0.0) / max(2.0 * coneSpread(), 1e-9);
}

// Whether this point of the light's unit disk has set behind the receiver's own plane.
bool belowHorizon(vec2 onDisk) {
    vec3 toLight = lightVolume.perspective ? -lightSpacePosition
                                           : vec3(0.0, 0.0, directionalLight.targetDistance);
    return dot(receiverNormal, toLight + vec3(onDisk * 0.5 * lightSize, 0.0)) <= 0.0;
}
