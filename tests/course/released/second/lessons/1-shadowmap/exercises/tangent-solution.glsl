// One solution to tangent.glsl.

float tangentBias(vec3 normal, vec3 lightDir) {
    float texelWidth = lightVolume.width * mapTexelSize();  // in world units
    float depthRange = lightVolume.far - lightVolume.near;  // in world units too
    float cosine = clamp(dot(normal, lightDir), 0.01, 1.0);
    float tangent = sqrt(1.0 - cosine * cosine) / cosine;
    // A texel's corner is 0.71 of its width from its middle. The 1e-6 is for rounding.
    return 0.75 * texelWidth * tangent / depthRange + 1e-6;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - tangentBias(normal, lightDir) ? 1.0 : 0.0;
}
