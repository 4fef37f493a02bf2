// The notes' disk with the previous lesson's taps: the receiver's plane, compared in hardware.
#include "lib/receiver.glsl"
#include "lib/spiral.glsl"

uniform float pcfRadius;

// region: shadowAmount
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    poissonDiskSamples(receiver.uv);
    showRadius(pcfRadius);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(planeTap(receiver, disk[i] * pcfRadius));
    }
    return blocked / float(NUM_SAMPLES);
}
// endregion
