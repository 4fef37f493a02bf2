// The third lesson's disk of taps, held across the ray from a bulb.
#include "lib/spiral.glsl"
#include "pointlight/taps.glsl"

uniform float pcfRadius;

float shadowAmount(vec3 normal, vec3 lightDir) {
    showRadius(0.5 * pcfRadius);
    // region: disk
    vec3 ray = normalize(receiverFromBulb());
    mat3 axes = acrossRay(ray);
    poissonDiskSamples(ray.xy);

    float total = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec3 direction = ray + axes * vec3(disk[i] * pcfRadius, 0.0);
        float blocked = blockedTowards(direction, limitTowards(direction, normal, lightDir));
        showTap(aimedPlace(direction), blocked);
        total += blocked;
    }
    return total / float(NUM_SAMPLES);
    // endregion
}
