// One solution to starter.glsl.

const int TAPS = 32;
const float FULL_TURN = 6.2831853;

uniform float pcfRadius;

// Tap i of an even spiral, in a disk of radius 1. The last tap lies on the rim.
vec2 tapOnDisk(int i, float startAngle) {
    float angle = startAngle + float(i) * 0.618034 * FULL_TURN;
    float radius = sqrt(float(i + 1) / float(TAPS));
    return radius * vec2(cos(angle), sin(angle));
}

Shade filterShadow(Receiver receiver, float turn) {
    float blocked = 0.0;
    for (int i = 0; i < TAPS; i++) {
        vec2 offset = tapOnDisk(i, turn * FULL_TURN) * pcfRadius;
        blocked += compareTap(receiver, planeTap(receiver, offset));
    }
    return Shade(blocked / float(TAPS), pcfRadius * receiver.width);
}
