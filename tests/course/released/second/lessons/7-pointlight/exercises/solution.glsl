// One solution to starter.glsl.
#include "lib/spiral.glsl"
#include "pointlight/taps.glsl"

uniform float lightSize;

// The radius of the disk of taps, one unit along the ray. Both arguments are distances from the bulb.
float diskRadius(float dBlocker, float dReceiver) {
    return 0.5 * lightSize * (1.0 / dBlocker - 1.0 / dReceiver);
}

// The share of a disk across the ray that is blocked, and the mean distance of what blocks it.
vec2 sampleDisk(float radius, vec3 normal, vec3 lightDir) {
    vec3 ray = normalize(receiverFromBulb());
    mat3 axes = acrossRay(ray);
    vec2 total = vec2(0.0);
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec3 direction = ray + axes * vec3(disk[i] * radius, 0.0);
        float stored = storedTowards(direction);
        float blocked = float(stored < limitTowards(direction, normal, lightDir));
        total += showTap(aimedPlace(direction), blocked) * vec2(1.0, stored * cubeRange());
    }
    return vec2(total.x / float(NUM_SAMPLES), total.y / max(total.x, 1.0));
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    poissonDiskSamples(lightDir.xy);
    float dReceiver = length(receiverFromBulb());
    float dNearest = axisDistanceAt(lightVolume.nearestDepth);
    vec2 found = sampleDisk(diskRadius(dNearest, dReceiver), normal, lightDir);
    if (found.x == 0.0) return 0.0;
    return sampleDisk(diskRadius(found.y, dReceiver), normal, lightDir).x;
}
