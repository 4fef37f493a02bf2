// The notes' first PCF. Lay it beside pcf-poisson.md.
#include "lib/inspect.glsl"

uniform int kernelRadius;  // 1 in the notes: a 3x3 grid

// region: pcf
float pcf(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float limit = receiver.z - getBias(normal, lightDir);
    float texelSize = mapTexelSize();

    float blocked = 0.0;
    for (int y = -kernelRadius; y <= kernelRadius; y++) {
        for (int x = -kernelRadius; x <= kernelRadius; x++) {
            vec2 tap = receiver.xy + vec2(x, y) * texelSize;
            float isBlocked = float(texture(shadowMapSampler, tap).r < limit);
            showTap(tap, isBlocked);
            blocked += isBlocked;
        }
    }
    int side = 2 * kernelRadius + 1;
    return blocked / float(side * side);
}
// endregion

float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcf(normal, lightDir);
}
