// Percentage-closer filtering over a disk: a spiral of taps, turned differently in each pixel.
in vec4 lightSpaceClipCoord;                   // lightMatrix * worldPosition
uniform sampler2DShadow shadowCompareSampler;  // the map: LINEAR, LEQUAL, with a border of 1
uniform float pcfRadius;                       // in uv: 1 is the width of the map

const int NUM_SAMPLES = 32;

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

// A number from 0 to 1, far from those of the pixels around: interleaved gradient noise.
float gradientNoise(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

// Point i of a spiral that covers the unit disk evenly. The noise turns it and slides it outwards.
vec2 spiralPoint(int i, int count, float noise) {
    const float GOLDEN_ANGLE = 2.3999632, FULL_TURN = 6.2831853;
    float angle = float(i) * GOLDEN_ANGLE + noise * FULL_TURN;
    return sqrt((float(i) + noise) / float(count)) * vec2(cos(angle), sin(angle));
}

float pcf(Receiver receiver, float radius, float noise) {
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 onDisk = spiralPoint(i, NUM_SAMPLES, noise);
        blocked += compareTap(planeTap(receiver, onDisk * radius));
    }
    return blocked / float(NUM_SAMPLES);
}

// 0 for lit, 1 for shadowed.
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver();
    if (receiver.depth > 1.0) return 0.0;  // beyond the far plane
    return pcf(receiver, pcfRadius, gradientNoise(gl_FragCoord.xy));
}
