// The notes' "Poisson disk", which is a spiral. Lay it beside pcf-poisson.md.
#include "lib/rotation.glsl"

#define NUM_SAMPLES PANEL_SAMPLES  // 32 in the notes

// region: spiral
uniform float diskTightness;
vec2 disk[NUM_SAMPLES];

void poissonDiskSamples(vec2 randomSeed) {
    const float GOLDEN_STEP = 3.883222077450933;  // 0.618... of a turn
    float angle = diskTurn(randomSeed) * PI2;
    for (int i = 0; i < NUM_SAMPLES; i++, angle += GOLDEN_STEP) {
        float share = float(i + 1) / float(NUM_SAMPLES);
        disk[i] = pow(share, diskTightness) * vec2(cos(angle), sin(angle));
    }
}
// endregion
