// One solution to starter.glsl.
#include "lib/cone.glsl"
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"

const int TAPS = 8;

// How far this pixel turns its disk, as a share of a turn.
float turnOf(ivec2 pixel) {
    int rank = pixel.x % 3 + 3 * (pixel.y % 3);
    return (float(rank) + 0.5) / 9.0;
}

// The share of an even disk that is blocked, and the mean depth of what blocks it.
vec2 sampleDisk(Receiver receiver, float radius) {
    float turn = turnOf(ivec2(gl_FragCoord.xy));
    vec2 total = vec2(0.0);
    for (int i = 0; i < TAPS; i++) {
        float angle = (turn + float(i) * 0.618034) * PI2;
        float away = sqrt((float(i) + 0.5) / float(TAPS)) * radius;
        vec3 tap = planeTap(receiver, away * vec2(cos(angle), sin(angle)));
        total += nearestTap(tap) * vec2(1.0, textureLod(shadowMapSampler, tap.xy, 0.0).r);
    }
    return vec2(total.x / float(TAPS), total.y / max(total.x, 1.0));
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    float searchRadius = coneSpread() * max(receiver.depth - lightVolume.nearestDepth, 0.0);
    vec2 found = sampleDisk(receiver, searchRadius);
    showSearch(searchRadius, found.x > 0.0 ? found.y : -1.0);

    float radius = found.x > 0.0 ? coneSpread() * (receiver.depth - found.y) : searchRadius;
    showRadius(radius);
    return sampleDisk(receiver, radius).x;
}
