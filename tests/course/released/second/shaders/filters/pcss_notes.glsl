// PCSS as the notes have it, faults included. It completes the plan in pcss.md.
#include "lib/inspect.glsl"
#include "lib/spiral.glsl"

uniform float pcfRadius;
uniform float lightSize;
uniform float frustum;
uniform float nearPlane;

// region: findBlocker
float findBlocker(vec3 lightSpacePosition, vec2 shadowUV, float depthReceiver,
                  vec3 normal, vec3 lightDir) {
    float z = -lightSpacePosition.z;
    float searchRadius = (z - nearPlane) / z * lightSize / frustum;
    float limit = depthReceiver - getBias(normal, lightDir);

    float blockerNum = 0.0, blockerSumDepth = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 tap = shadowUV + disk[i] * searchRadius;
        float depth = texture(shadowMapSampler, tap).r;
        float blocked = float(depth < limit);
        showTap(tap, blocked);
        blockerNum += blocked;
        blockerSumDepth += blocked * depth;
    }
    float dBlocker = blockerNum > 0.0 ? blockerSumDepth / blockerNum : -1.0;
    showSearch(searchRadius, dBlocker);
    return dBlocker;
}
// endregion

float pcf(vec3 normal, vec3 lightDir, float uvRadius) {
    vec3 receiver = receiverOnMap();
    float limit = receiver.z - getBias(normal, lightDir);
    showRadius(uvRadius);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 tap = receiver.xy + disk[i] * uvRadius;
        float isBlocked = float(texture(shadowMapSampler, tap).r < limit);
        showTap(tap, isBlocked);
        blocked += isBlocked;
    }
    return blocked / float(NUM_SAMPLES);
}

// region: pcss
float pcss(vec3 lightSpacePosition, vec4 lightSpaceClipCoord, vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    poissonDiskSamples(receiver.xy);

    float dBlocker = findBlocker(lightSpacePosition, receiver.xy, receiver.z, normal, lightDir);
    float penumbra = (receiver.z - dBlocker) / dBlocker * lightSize / frustum;
    return pcf(normal, lightDir, penumbra * pcfRadius);
}
// endregion

float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcss(lightSpacePosition, lightSpaceClipCoord, normal, lightDir);
}
