// One solution to halo.glsl: only the blockers count towards their mean.
#include "lib/cone.glsl"
#include "lib/receiver.glsl"
#include "lib/spiral.glsl"

// The blockers' mean depth, or -1 if there are none.
float findBlocker(Receiver receiver, float searchRadius) {
    float sum = 0.0, count = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        // Scaled by its squared length, a tap moves towards the middle, where contacts are.
        vec3 tap = planeTap(receiver, disk[i] * dot(disk[i], disk[i]) * searchRadius);
        float blocked = nearestTap(tap);
        sum += blocked * textureLod(shadowMapSampler, tap.xy, 0.0).r;
        count += blocked;
    }
    return sum > 0.0 ? sum / count : -1.0;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    poissonDiskSamples(receiver.uv);

    float searchRadius = coneSpread() * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    float dBlocker = findBlocker(receiver, searchRadius);
    showSearch(searchRadius, dBlocker);
    if (dBlocker < 0.0) return 0.0;

    float radius = coneSpread() * (receiver.depth - dBlocker);
    showRadius(radius);
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(planeTap(receiver, disk[i] * radius));
    }
    return blocked / float(NUM_SAMPLES);
}
