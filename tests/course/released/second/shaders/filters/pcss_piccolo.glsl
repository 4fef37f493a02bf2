// PCSS for a perspective light, as piccolo.md has it. Its z values are distances here,
// which is what that note's comments assume. Like the notes, it takes lightSize for a radius.
#include "lib/distances.glsl"
#include "lib/rings.glsl"

uniform float lightSize;
uniform float frustum;
uniform float nearPlane;
uniform bool hardTestFirst;

#define LIGHT_SIZE_UV (lightSize / frustum)
#define NEAR_PLANE nearPlane

float findBlocker(vec2 uv, float zReceiver, float limit) {
    float searchRadius = LIGHT_SIZE_UV * (zReceiver - NEAR_PLANE) / zReceiver;
    vec2 total = vec2(0.0);  // the blockers' distances, and their number
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 tap = uv + poissonDisk[i] * searchRadius;
        float depth = textureLod(shadowMapSampler, tap, 0.0).r;
        showTap(tap, float(depth < limit));
        total += float(depth < limit) * vec2(axisDistanceAt(depth), 1.0);
    }
    float zBlocker = total.y > 0.0 ? total.x / total.y : -1.0;
    showSearch(searchRadius, total.y > 0.0 ? storedDepthAt(zBlocker) : -1.0);
    return zBlocker;
}

float penumbraSize(float zReceiver, float zBlocker) {
    return zReceiver / zBlocker - 1.0;
}

float PCSS(vec2 uv, float zReceiver, float limit) {
    poissonDiskSamples(uv);
    float zBlocker = findBlocker(uv, zReceiver, limit);
    if (zBlocker == -1.0) return 0.0;
    float atReceiver = penumbraSize(zReceiver, zBlocker) * LIGHT_SIZE_UV;
    return PCF_Filter(uv, limit, atReceiver * NEAR_PLANE / zReceiver);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float limit = receiver.z - getBias(normal, lightDir);
    // region: hardTest
    // The note filters only where one tap says shadow. That loses the penumbra's outer half.
    if (hardTestFirst && texture(shadowMapSampler, receiver.xy).r >= limit) return 0.0;
    return PCSS(receiver.xy, -lightSpacePosition.z, limit);
    // endregion
}
