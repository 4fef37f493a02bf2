// Find the bug: the shadows nearest to the camera are too sharp.

const int TAPS = 24;
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);

// Few taps cannot fill a very wide disk. No shadow in the street needs a radius of more than 1.
float limited(Receiver receiver, float radius) {
    return min(radius, 1.0 / 600.0);
}

// The blockers' mean depth, or -1 if there are none. The first tap lies in `direction`.
float findBlocker(Receiver receiver, float searchRadius, vec2 direction) {
    vec2 total = vec2(0.0);
    for (int i = 0; i < TAPS; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(TAPS));
        vec3 tap = planeTap(receiver, direction * away * searchRadius);
        float depth = depthTap(receiver, tap.xy);
        if (depth < tap.z) total += vec2(depth, 1.0);
    }
    return total.y > 0.0 ? total.x / total.y : -1.0;
}

// The share of an even disk that is blocked.
float blockedShare(Receiver receiver, float radius, vec2 direction) {
    float total = 0.0;
    for (int i = 0; i < TAPS; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(TAPS));
        total += compareTap(receiver, planeTap(receiver, direction * away * radius));
    }
    return total / float(TAPS);
}

Shade filterShadow(Receiver receiver, float turn) {
    vec2 direction = vec2(cos(turn * 6.2831853), sin(turn * 6.2831853));
    float searchRadius = receiver.spread * max(receiver.depth - receiver.nearest, 0.0);
    float dBlocker = findBlocker(receiver, limited(receiver, searchRadius), direction);
    if (dBlocker < 0.0) return Shade(0.0, 0.0);

    float radius = limited(receiver, receiver.spread * (receiver.depth - dBlocker));
    return Shade(blockedShare(receiver, radius, direction), radius * receiver.width);
}
