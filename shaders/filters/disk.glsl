// Percentage-closer filtering over a disk: a spiral of taps, which each pixel turns.

#ifndef NUM_SAMPLES
#define NUM_SAMPLES 32
#endif

uniform float pcfRadius;      // in uv: 1 is the width of the map
uniform float diskTightness;  // 0.5 spreads the taps evenly

// Point i of the spiral, in a disk of radius 1.
vec2 spiralPoint(int i, float turn) {
    const float FULL_TURN = 6.2831853, GOLDEN_STEP = 3.8832221;  // 0.618... of a turn
    float angle = turn * FULL_TURN + float(i) * GOLDEN_STEP;
    float share = float(i + 1) / float(NUM_SAMPLES);
    return pow(share, diskTightness) * vec2(cos(angle), sin(angle));
}

Shade filterShadow(Receiver receiver, float turn) {
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        blocked += compareTap(receiver, planeTap(receiver, spiralPoint(i, turn) * pcfRadius));
    }
    return Shade(blocked / float(NUM_SAMPLES), pcfRadius * receiver.width);
}
