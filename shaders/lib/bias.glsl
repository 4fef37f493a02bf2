// How much nearer than the receiver a stored depth must be to count as a blocker.
uniform float bias;
uniform bool automaticBias;
uniform bool slopeScaledBias;
uniform int biasLinearization;  // 0 off, 1 on, 2 as in projections.md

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
