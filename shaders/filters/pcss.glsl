// The finished PCSS: every correction, and a search that counts only what can block the light.
#include "lib/adaptive.glsl"
#include "lib/cone.glsl"
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"

#define NUM_SAMPLES PANEL_SAMPLES

uniform float diskTightness;

// The notes' golden step, as a matrix: the spiral needs no sine or cosine per tap.
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);
// The map holds a blocker's front, but its outline lies farther back, nearer to the receiver.
// Too wide a filter leaks light into the umbra, so it errs a little on the narrow side.
const float OUTLINE_SHARE = 0.94;

// `start` is the first tap's direction. `jitter`, from 0 to 1, slides all taps along the spiral.
float findBlocker(Receiver receiver, float searchRadius, vec2 start, float jitter) {
    vec2 total = vec2(0.0), direction = start;
    // region: search
    for (int i = 0; i < NUM_SAMPLES; i++, direction = GOLDEN_TURN * direction) {
        float share = (float(i) + jitter) / float(NUM_SAMPLES);
        float away = share * share * searchRadius;  // most taps near the middle
        vec3 tap = planeTap(receiver, direction * away);
        float depth = textureLod(shadowMapSampler, tap.xy, 0.0).r;

        // A texel near the receiver hides more of the light than one far from it,
        // and one outside the cone to the light hides none.
        float radius = coneSpread() * abs(receiver.depth - depth) + mapTexelSize();
        float weight = inCone(away, radius) / (radius * radius);
        total += showTap(tap.xy, float(depth < tap.z)) * weight * vec2(depth, 1.0);
    }
    // endregion
    return total.y > 0.0 ? total.x / total.y : -1.0;
}

float pcf(Receiver receiver, float radius, bool coneOnly, vec2 start, float jitter) {
    vec2 direction = start;
    float blocked = 0.0;
    int count = adaptiveTaps ? tapsFor(radius) : NUM_SAMPLES;
    for (int i = 0; i < count; i++, direction = GOLDEN_TURN * direction) {
        float away = pow(max((float(i) + jitter) / float(count), 1e-6), diskTightness);
        vec3 tap = planeTap(receiver, direction * away * radius);
        if (coneOnly) tap.z = min(tap.z, receiver.depth - coneRise(away * radius));
        float inTheWay = 1.0 - textureLod(shadowCompareSampler, tap, 0.0);
        blocked += showTap(tap.xy, belowHorizon(direction * away) ? 1.0 : inTheWay);
    }
    return blocked / float(count);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    float turn = diskTurn(receiver.uv);
    vec2 start = vec2(cos(turn * PI2), sin(turn * PI2));
    float jitter = fract(turn * 4.0 + 0.28);

    float searchRadius = coneSpread() * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    float dBlocker = findBlocker(receiver, searchRadius, start, jitter);
    showSearch(searchRadius, dBlocker);

    // If the search found nothing, the filter's taps give a thin caster a second chance.
    float penumbra = coneSpread() * (receiver.depth - dBlocker) * OUTLINE_SHARE;
    float radius = max(dBlocker < 0.0 ? searchRadius : penumbra, 0.6 * mapTexelSize());
    showRadius(radius);

    // Under a blocker, what lies outside the cone may hide what is inside it, so all of it counts.
    vec3 middle = planeTap(receiver, vec2(0.0));
    bool inTheOpen = textureLod(shadowMapSampler, middle.xy, 0.0).r >= middle.z;
    return pcf(receiver, radius, inTheOpen, start, jitter);
}
