// The grid, with each tap compared against the receiver's plane.
#include "lib/receiver.glsl"

// region: grid
uniform int kernelRadius;
uniform bool hardwareCompare;

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    int side = 2 * kernelRadius + 1;
    float blocked = 0.0;
    for (int i = 0; i < side * side; i++) {
        vec2 offset = vec2(ivec2(i % side, i / side) - kernelRadius) * mapTexelSize();
        vec3 tap = planeTap(receiver, offset);
        blocked += hardwareCompare ? compareTap(tap) : nearestTap(tap);
    }
    return blocked / float(side * side);
}
// endregion
