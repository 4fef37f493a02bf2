// The notes' PCF over a disk. Lay it beside pcf-poisson.md.
#include "lib/inspect.glsl"
#include "lib/spiral.glsl"

// region: pcf
uniform float pcfRadius;  // in uv: 1 is the whole width of the map

float pcf(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float limit = receiver.z - getBias(normal, lightDir);
    poissonDiskSamples(receiver.xy);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 tap = receiver.xy + disk[i] * pcfRadius;
        float isBlocked = float(texture(shadowMapSampler, tap).r < limit);
        showTap(tap, isBlocked);
        blocked += isBlocked;
    }
    return blocked / float(NUM_SAMPLES);
}
// endregion

float shadowAmount(vec3 normal, vec3 lightDir) {
    showRadius(pcfRadius);
    return pcf(normal, lightDir);
}
