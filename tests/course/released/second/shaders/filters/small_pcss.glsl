// PCSS with a handful of taps and next to no bias, for one view's small share of the light.
#include "lib/cone.glsl"
#include "lib/receiver.glsl"

// Chapter 3's golden step, as a matrix.
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);
// Off the axes, along which so many edges run.
const vec2 FIRST_DIRECTION = vec2(0.93, 0.36);

// region: exact
// `true` aims every tap at the middle of a texel, where the receiver's plane gives the very depth
// that the map would hold. The slack only has to cover the rounding of the rasteriser.
Receiver exactReceiver(vec3 normal, vec3 lightDir) {
    vec3 onMap = receiverOnMap();
    vec2 slope = receiverSlope();
    float texel = mapTexelSize();
    float slack = (0.01 * (abs(slope.x) + abs(slope.y)) + 0.1 * depthPerMapWidth()) * texel;
    return Receiver(onMap.xy, onMap.z - slack - ROUNDING, slope, texel, true);
}
// endregion

// Within 3 degrees of edge-on, a texel behind the face shows nothing of what stands before it.
vec2 offGrazingFace(Receiver receiver) {
    bool isGrazing = length(receiver.slope) > 20.0 * depthPerMapWidth();
    return isGrazing ? 0.6 * receiver.texel * receiverNormal.xy : vec2(0.0);
}

// region: search
// The depth of the blocker nearest to the receiver, or -1. It looks at the middle and four ways.
float nearestBlocker(Receiver receiver, vec2 middle, float searchRadius) {
    float nearest = -1.0;
    vec2 offset = FIRST_DIRECTION * 0.7 * searchRadius;
    for (int i = 0; i < 5; i++, offset = vec2(-offset.y, offset.x)) {
        vec3 tap = planeTap(receiver, i == 0 ? middle : middle + offset);
        float depth = textureLod(shadowMapSampler, tap.xy, 0.0).r;
        showTap(tap.xy, float(depth < tap.z));
        if (depth < tap.z) nearest = max(nearest, depth);
    }
    return nearest;
}
// endregion

// region: shadowAmount
float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = exactReceiver(normal, lightDir);
    vec2 middle = offGrazingFace(receiver);
    float searchRadius = coneSpread() * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    float dBlocker = nearestBlocker(receiver, middle, searchRadius);
    showSearch(searchRadius, dBlocker);
    if (dBlocker < 0.0) return 0.0;

    float radius = max(coneSpread() * (receiver.depth - dBlocker), 0.4 * receiver.texel);
    showRadius(radius);
    float total = 0.0;
    vec2 direction = FIRST_DIRECTION;
    for (int i = 0; i < PANEL_SAMPLES; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(PANEL_SAMPLES)) * radius;
        total += nearestTap(planeTap(receiver, middle + direction * away));
    }
    return total / float(PANEL_SAMPLES);
}
// endregion
