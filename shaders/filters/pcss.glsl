// The finished PCSS: every correction, and a search that counts only what can block the light.
#include "lib/cone.glsl"
#include "lib/receiver.glsl"
#include "lib/spiral.glsl"

float findBlocker(Receiver receiver, float spread) {
    float searchRadius = spread * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    vec2 total = vec2(0.0);
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 offset = disk[i] * length(disk[i]) * searchRadius * float(i > 0);
        float depth = textureLod(shadowMapSampler, receiver.uv + offset, 0.0).r;
        bool inCone = length(offset) <= spread * (receiver.depth - depth) + mapTexelSize();
        float blocked = showTap(receiver.uv + offset, float(inCone && depth < planeDepth(receiver, offset)));
        total += blocked * vec2(depth, 1.0);
    }
    float dBlocker = total.y > 0.0 ? total.x / total.y : -1.0;
    showSearch(searchRadius, dBlocker);
    return dBlocker;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    poissonDiskSamples(receiver.uv);
    float spread = coneSpread();
    float dBlocker = findBlocker(receiver, spread);
    float radius = dBlocker < 0.0 ? 0.0 : spread * (receiver.depth - dBlocker);
    showRadius(radius);
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) blocked += compareTap(receiver, disk[i] * radius);
    return 1.0 - (1.0 - blocked / float(NUM_SAMPLES)) * aboveHorizon();
}
