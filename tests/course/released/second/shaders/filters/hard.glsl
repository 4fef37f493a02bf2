// One tap: lit or shadowed, nothing between.

// region: calculateShadow
float calculateShadow(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - getBias(normal, lightDir) ? 1.0 : 0.0;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    return calculateShadow(normal, lightDir);
}
// endregion
