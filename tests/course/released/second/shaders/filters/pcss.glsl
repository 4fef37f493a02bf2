// The finished PCSS: search, size, filter. Each small function mends one fault of the plain one.
#include "lib/cone.glsl"
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"

#define NUM_SAMPLES PANEL_SAMPLES

// Chapter 3's golden step, as a matrix: the spiral needs no sine or cosine per tap.
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);

vec2 firstDirection(Receiver receiver) {
    float angle = diskTurn(receiver.uv) * PI2;
    return vec2(cos(angle), sin(angle));
}

// region: crowd
// A blocker close to the receiver matters only near the middle, where an even disk has few taps.
float crowdToMiddle(float share) {
    return share * share;
}
// endregion

// region: weight
// A texel near the receiver hides more of the light than one far from it,
// and one outside the cone to the light hides none.
float blockerWeight(Receiver receiver, Cone cone, float depth, float offAxis) {
    float coneRadius = cone.spread * abs(receiver.depth - depth) + receiver.texel;
    return inCone(offAxis, coneRadius) / (coneRadius * coneRadius);
}
// endregion

// region: search
// The blockers' mean depth, or -1 if there are none.
float findBlocker(Receiver receiver, Cone cone, float searchRadius) {
    vec2 total = vec2(0.0), direction = firstDirection(receiver);
    for (int i = 0; i < NUM_SAMPLES; i++, direction = GOLDEN_TURN * direction) {
        float offAxis = crowdToMiddle((float(i) + 0.5) / float(NUM_SAMPLES)) * searchRadius;
        vec3 tap = planeTap(receiver, direction * offAxis);
        float depth = textureLod(shadowMapSampler, tap.xy, 0.0).r;
        float blocked = float(depth < tap.z);
        showTap(tap.xy, blocked);
        total += blocked * blockerWeight(receiver, cone, depth, offAxis) * vec2(depth, 1.0);
    }
    return total.y > 0.0 ? total.x / total.y : -1.0;
}
// endregion

// region: covered
// Whether the middle of the light is hidden, as a hard shadow would have it.
bool isCovered(Receiver receiver) {
    vec3 middle = planeTap(receiver, vec2(0.0));
    return textureLod(shadowMapSampler, middle.xy, 0.0).r < middle.z;
}
// endregion

// region: cone
// The depth that a blocker must beat to lie inside the cone, this far off its axis.
// Under cover, what lies outside the cone may hide what is inside it, so there all counts.
float coneLimit(Receiver receiver, Cone cone, float offAxis, bool covered) {
    return receiver.depth - (covered ? 0.0 : coneRise(cone, offAxis - receiver.texel));
}
// endregion

// region: blend
// Where a penumbra is narrower than a texel, yes-or-no taps draw stairs. The hardware blends four.
float blendedTap(vec3 tap) {
    return 1.0 - textureLod(shadowCompareSampler, tap, 0.0);
}
// endregion

// region: smallest
// A disk that reaches the corners of one texel rounds off the steps that blending leaves.
float atLeastOneTexel(Receiver receiver, float radius) {
    return max(radius, 0.7 * receiver.texel);
}
// endregion

// region: trim
// The map holds a blocker's front, but its outline lies farther back, nearer to the receiver.
// So the penumbra comes out too wide, which leaks light into the umbra.
float trimUnderCover(float radius, bool covered) {
    return covered ? 0.9 * radius : radius;
}
// endregion

int filterTaps(float uvRadius) {
    return NUM_SAMPLES;
}

// region: filter
// The share of the light that is blocked. Each tap stands for an equal piece of its disk.
float pcf(Receiver receiver, Cone cone, float radius, bool covered, int taps) {
    vec2 direction = firstDirection(receiver);
    float total = 0.0;
    for (int i = 0; i < taps; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(taps));
        vec3 tap = planeTap(receiver, direction * away * radius);
        tap.z = min(tap.z, coneLimit(receiver, cone, away * radius, covered));
        float blocked = max(blendedTap(tap), float(belowHorizon(cone, direction * away)));
        showTap(tap.xy, blocked);
        total += blocked;
    }
    return total / float(taps);
}
// endregion

// region: secondLook
// The search can miss a thin caster near its rim, and it knows nothing of the horizon.
// A few even taps find the caster. It takes all of them only where the light has partly set.
float secondLook(Receiver receiver, Cone cone, float searchRadius) {
    bool partlySet = length(cone.horizon.xy) > abs(cone.horizon.z);
    float radius = atLeastOneTexel(receiver, searchRadius);
    showRadius(radius);
    return pcf(receiver, cone, radius, false, partlySet ? filterTaps(radius) : 12);
}
// endregion

// region: shadowAmount
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    Cone cone = findCone();
    if (cone.horizon.z <= 0.0) return 1.0;  // this face is turned away from the light
    bool covered = isCovered(receiver);

    float searchRadius = cone.spread * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    float dBlocker = findBlocker(receiver, cone, searchRadius);
    showSearch(searchRadius, dBlocker);
    if (dBlocker < 0.0) return secondLook(receiver, cone, searchRadius);

    float penumbra = cone.spread * (receiver.depth - dBlocker);
    float radius = atLeastOneTexel(receiver, trimUnderCover(penumbra, covered));
    showRadius(radius);
    return pcf(receiver, cone, radius, covered, filterTaps(radius));
}
// endregion
