// One solution to starter.glsl.
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"

#define NUM_SAMPLES 32

uniform float pcfRadius;

// Tap i of an even spiral, in a disk of radius 1. The last tap lies on the rim.
vec2 tapOnDisk(int i, float startAngle) {
    float angle = startAngle + float(i) * 0.618034 * PI2;
    float radius = sqrt(float(i + 1) / float(NUM_SAMPLES));
    return radius * vec2(cos(angle), sin(angle));
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    float startAngle = diskTurn(receiver.uv) * PI2;
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(planeTap(receiver, tapOnDisk(i, startAngle) * pcfRadius));
    }
    return blocked / float(NUM_SAMPLES);
}
