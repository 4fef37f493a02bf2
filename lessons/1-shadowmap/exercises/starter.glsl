// Find the bug: this is meant to be a hard shadow, but it looks in the wrong place.

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w;
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - getBias(normal, lightDir) ? 1.0 : 0.0;
}
