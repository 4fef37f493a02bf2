// One solution to sliver.glsl.

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;

    // The receiver's own depth, at the place that closestDepth was measured at.
    vec2 middle = (floor(receiver.xy / mapTexelSize()) + 0.5) * mapTexelSize();
    float ownDepth = receiver.z + dot(receiverSlope(), middle - receiver.xy);
    float bias = 0.02 * getBias(normal, lightDir);

    return closestDepth < ownDepth - bias ? 1.0 : 0.0;
}
