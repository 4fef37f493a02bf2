// Percentage-closer soft shadows for a sun. Keep the near plane just before the nearest caster.
in vec4 lightSpaceClipCoord;                   // lightMatrix * worldPosition
uniform sampler2DShadow shadowCompareSampler;  // the map: LINEAR, LEQUAL, with a border of 1
uniform sampler2D shadowMapSampler;            // the same map: NEAREST, with no comparison
uniform float frustum;                         // the width and height of the light volume
uniform float nearPlane;                       // the distance from the light to where it starts
uniform float farPlane;                        // and to where it ends
uniform float lightSize;                       // the sun looks like a disk of this diameter
uniform float lightDistance;                   // at this distance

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

// The rays from a receiver to the sun form a cone. This is its radius in uv, per unit of depth.
float coneSpread() {
    return 0.5 * lightSize / lightDistance * (farPlane - nearPlane) / frustum;
}

// 1 within the radius of the cone, and fading fast outside it.
float inCone(float offAxis, float radius) {
    return pow(radius / max(offAxis, radius), 6.0);
}

// The mean depth of what is in the way, or -1 if nothing is.
float findBlocker(Receiver receiver, float searchRadius, float noise) {
    float depths = 0.0, weights = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        // Crowd the taps towards the middle, where a blocker that nearly touches must be.
        vec2 onDisk = spiralPoint(i, NUM_SAMPLES, noise);
        vec2 offset = onDisk * dot(onDisk, onDisk) * length(onDisk) * searchRadius;
        vec3 tap = planeTap(receiver, offset);
        float depth = textureLod(shadowMapSampler, tap.xy, 0.0).r;
        if (depth >= tap.z) continue;

        // A blocker near the receiver hides more of the sun, and one outside the cone hides none.
        float radius = coneSpread() * (receiver.depth - depth) + receiver.texel;
        float weight = inCone(length(offset), radius) / (radius * radius);
        depths += weight * depth;
        weights += weight;
    }
    return weights > 0.0 ? depths / weights : -1.0;
}

// Whether this point of the disk of the sun has set behind the plane of the receiver.
bool belowHorizon(Receiver receiver, vec2 onDisk) {
    return dot(receiver.slope, onDisk) * coneSpread() < -1.0;
}

float pcf(Receiver receiver, float radius, int count, float noise) {
    float blocked = 0.0;
    for (int i = 0; i < count; i++) {
        vec2 onDisk = spiralPoint(i, count, noise);
        float inTheWay = compareTap(planeTap(receiver, onDisk * radius));
        blocked += belowHorizon(receiver, onDisk) ? 1.0 : inTheWay;
    }
    return blocked / float(count);
}

// 0 for lit, 1 for shadowed.
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver();
    if (receiver.depth > 1.0) return 0.0;  // beyond the far plane
    float noise = gradientNoise(gl_FragCoord.xy);

    float searchRadius = coneSpread() * max(receiver.depth, 0.0);
    float dBlocker = findBlocker(receiver, searchRadius, noise);
    // With no blocker the filter shrinks to a point, but part of the sun may still have set.
    if (dBlocker < 0.0) return pcf(receiver, 0.0, 8, noise);

    float penumbra = coneSpread() * (receiver.depth - dBlocker);
    return pcf(receiver, penumbra, NUM_SAMPLES, noise);
}
