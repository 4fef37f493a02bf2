// One solution to underfoot.glsl: a cross product is a unit vector only at a right angle.
#include "lib/spiral.glsl"
#include "pointlight/taps.glsl"

uniform float pcfRadius;

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 ray = normalize(receiverFromBulb());
    vec3 helper = abs(ray.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
    vec3 right = normalize(cross(ray, helper));
    vec3 up = cross(right, ray);
    poissonDiskSamples(ray.xy);

    float total = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec3 direction = ray + (right * disk[i].x + up * disk[i].y) * pcfRadius;
        float blocked = blockedTowards(direction, limitTowards(direction, normal, lightDir));
        total += showTap(aimedPlace(direction), blocked);
    }
    return total / float(NUM_SAMPLES);
}
