// How much nearer than the receiver a stored depth must be to count as a blocker.
uniform float bias;
uniform bool automaticBias;
uniform bool slopeScaledBias;
uniform int biasLinearization;  // 0 off, 1 on, 2 as in projections.md

// region: slope
// The change in stored depth over a step towards the light as long as the map is wide here.
float depthPerMapWidth() {
    float ratio = lightVolume.width / (lightVolume.far - lightVolume.near);
    return lightVolume.perspective ? ratio * lightVolume.far / -lightSpacePosition.z : ratio;
}

// How fast the receiver's own stored depth changes along u and along v.
vec2 receiverSlope() {
    vec3 toLight = towardsLightFrom(lightSpacePosition);
    float facing = dot(receiverNormal, toLight / toLight.z);
    return receiverNormal.xy / max(facing, 0.01) * depthPerMapWidth();
}
// endregion

// region: texelBias
// The receiver's own fall over 1.5 texels each way, which is as far as a 3x3 kernel reads.
// One texel more allows for creases, and the last term for the rounding of a float.
float texelBias() {
    vec2 slope = abs(receiverSlope());
    return (1.5 * (slope.x + slope.y) + depthPerMapWidth()) * mapTexelSize() + 4e-7;
}
// endregion

// Comparing linearised depths is the same as comparing stored ones with a converted bias.
float linearizedBias(float amount) {
    // projections.md takes the bias for a depth. That gives about `near`, whatever the bias.
    float gap = biasLinearization == 2 ? axisDistanceAt(amount) : amount * lightVolume.far;
    float z = -lightSpacePosition.z;
    return storedDepthAt(z) - storedDepthAt(max(z - gap, 1e-3 * z));
}

// region: getBias
float getBias(vec3 normal, vec3 lightDir) {
    if (automaticBias) return texelBias();

    float amount = bias;
    if (slopeScaledBias) amount = max(bias * (1.0 - dot(normal, lightDir)), 0.0005);
    return biasLinearization != 0 && lightVolume.perspective ? linearizedBias(amount) : amount;
}
// endregion
