// One solution to halo.glsl: only the blockers count towards their mean.

const int TAPS = 32;
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);

// The blockers' mean depth, or -1 if there are none.
float findBlocker(Receiver receiver, float searchRadius, vec2 direction) {
    float sum = 0.0, count = 0.0;
    for (int i = 0; i < TAPS; i++, direction = GOLDEN_TURN * direction) {
        float share = (float(i) + 0.5) / float(TAPS);
        vec3 tap = planeTap(receiver, direction * share * share * searchRadius);
        float depth = depthTap(receiver, tap.xy);
        float blocked = float(depth < tap.z);
        sum += blocked * depth;
        count += blocked;
    }
    return sum > 0.0 ? sum / count : -1.0;
}

Shade filterShadow(Receiver receiver, float turn) {
    vec2 direction = vec2(cos(turn * 6.2831853), sin(turn * 6.2831853));
    float searchRadius = receiver.spread * max(receiver.depth - receiver.nearest, 0.0);
    float dBlocker = findBlocker(receiver, searchRadius, direction);
    if (dBlocker < 0.0) return Shade(0.0, 0.0);

    float radius = receiver.spread * (receiver.depth - dBlocker);
    float blocked = 0.0;
    for (int i = 0; i < TAPS; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(TAPS));
        blocked += compareTap(receiver, planeTap(receiver, direction * away * radius));
    }
    return Shade(blocked / float(TAPS), radius * receiver.width);
}
