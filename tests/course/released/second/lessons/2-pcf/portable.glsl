// Percentage-closer filtering: the share of a square of taps that is blocked.
in vec4 lightSpaceClipCoord;                   // lightMatrix * worldPosition
uniform sampler2DShadow shadowCompareSampler;  // the map: LINEAR, LEQUAL, with a border of 1
uniform int kernelRadius;                      // in texels: 1 is 3x3 taps, 2 is 5x5

struct Receiver {
    vec2 uv;      // where this point is in the shadow map
    float depth;  // the depth it would have there, less a bias
    vec2 slope;   // how fast its depth changes along u and along v
    float texel;  // the side of a texel, in uv
};

// This takes derivatives, so call it outside any branch or loop.
Receiver findReceiver() {
    vec3 onMap = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    float texel = 1.0 / float(textureSize(shadowCompareSampler, 0).x);

    // The steps to the next pixel right and up lie in the triangle, and so give its plane.
    vec3 plane = cross(dFdx(onMap), dFdy(onMap));
    vec2 slope = abs(plane.z) > 1e-30 ? -plane.xy / plane.z : vec2(0.0);

    // A tap reads up to a texel from where it aims. Half a texel more clears creases.
    float slack = (abs(slope.x) + abs(slope.y) + 0.5) * texel;
    return Receiver(onMap.xy, onMap.z - slack, slope, texel);
}

// The uv of a tap, and the depth that the plane of the receiver has there. It is never deeper
// than the receiver itself: what lies farther from the light cannot be in the way.
vec3 planeTap(Receiver receiver, vec2 offset) {
    return vec3(receiver.uv + offset, receiver.depth + min(dot(receiver.slope, offset), 0.0));
}

// 1 for blocked. The hardware compares four texels and blends the answers.
float compareTap(vec3 tap) {
    return 1.0 - textureLod(shadowCompareSampler, tap, 0.0);
}

// 0 for lit, 1 for shadowed.
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver();
    if (receiver.depth > 1.0) return 0.0;  // beyond the far plane

    float blocked = 0.0;
    for (int y = -kernelRadius; y <= kernelRadius; y++) {
        for (int x = -kernelRadius; x <= kernelRadius; x++) {
            blocked += compareTap(planeTap(receiver, vec2(x, y) * receiver.texel));
        }
    }
    int side = 2 * kernelRadius + 1;
    return blocked / float(side * side);
}
