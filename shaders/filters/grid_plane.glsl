// The grid, with each tap compared against the receiver's plane.
#include "lib/receiver.glsl"

uniform int kernelRadius;
uniform bool hardwareCompare;

// region: nearestTap
float nearestTap(Receiver receiver, vec2 offset) {
    float closestDepth = textureLod(shadowMapSampler, receiver.uv + offset, 0.0).r;
    return showTap(receiver.uv + offset, float(closestDepth < planeDepth(receiver, offset)));
}
// endregion

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    int side = 2 * kernelRadius + 1;
    float blocked = 0.0;
    for (int i = 0; i < side * side; i++) {
        vec2 offset = vec2(ivec2(i % side, i / side) - kernelRadius) * mapTexelSize();
        blocked += hardwareCompare ? compareTap(receiver, offset) : nearestTap(receiver, offset);
    }
    return blocked / float(side * side);
}
