// Fill the gap: penumbraRadius gives the same radius everywhere, so this is only PCF.

const int TAPS = 32;
const mat2 GOLDEN_TURN = mat2(-0.7373689, -0.6754903, 0.6754903, -0.7373689);

// In uv, under a sun. Both arguments are distances from the light. The map's file has the uniforms:
// the sun looks like a disk of diameter lightSize at lightDistance, and the map is frustum wide.
float penumbraRadius(float zReceiver, float zBlocker) {
    return 0.002;
}

float distanceAt(float depth) {
    return mix(nearPlane, farPlane, depth);
}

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
    float searchRadius = penumbraRadius(distanceAt(receiver.depth), nearPlane);
    float dBlocker = findBlocker(receiver, searchRadius, direction);
    if (dBlocker < 0.0) return Shade(0.0, 0.0);

    float radius = penumbraRadius(distanceAt(receiver.depth), distanceAt(dBlocker));
    float blocked = 0.0;
    for (int i = 0; i < TAPS; i++, direction = GOLDEN_TURN * direction) {
        float away = sqrt((float(i) + 0.5) / float(TAPS));
        blocked += compareTap(receiver, planeTap(receiver, direction * away * radius));
    }
    return Shade(blocked / float(TAPS), radius * receiver.width);
}
