// One solution to starter.glsl.
#include "lib/receiver.glsl"
#include "lib/spiral.glsl"

uniform float lightSize;  // the light's diameter
uniform float frustum;    // the width of the map, in world units

// In uv, under a sun. Both arguments are distances along the light's axis.
// The light stands directionalLight.targetDistance away from its target.
float penumbraRadius(float zReceiver, float zBlocker) {
    float tanHalfAngle = 0.5 * lightSize / directionalLight.targetDistance;
    return (zReceiver - zBlocker) * tanHalfAngle / frustum;
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    float zReceiver = -lightSpacePosition.z;
    poissonDiskSamples(receiver.uv);

    float searchRadius = penumbraRadius(zReceiver, lightVolume.near);
    float blockers = 0.0, sum = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        // Scaled by its squared length, a tap moves towards the middle, where contacts are.
        vec3 tap = planeTap(receiver, disk[i] * dot(disk[i], disk[i]) * searchRadius);
        float blocked = nearestTap(tap);
        blockers += blocked;
        sum += blocked * axisDistanceAt(textureLod(shadowMapSampler, tap.xy, 0.0).r);
    }
    showSearch(searchRadius, blockers > 0.0 ? storedDepthAt(sum / blockers) : -1.0);
    if (blockers == 0.0) return 0.0;

    float radius = penumbraRadius(zReceiver, sum / blockers);
    showRadius(radius);
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(planeTap(receiver, disk[i] * radius));
    }
    return blocked / float(NUM_SAMPLES);
}
