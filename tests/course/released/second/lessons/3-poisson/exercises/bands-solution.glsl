// One solution to bands.glsl: the noise is a share of a turn, and an angle is in radians.
#include "lib/receiver.glsl"
#include "lib/rotation.glsl"

const int TAPS = 8;
const float GOLDEN_STEP = 3.883222;

uniform float pcfRadius;

float shadowAmount(vec3 normal, vec3 lightDir) {
    Receiver receiver = findReceiver(normal, lightDir);
    float start = gradientNoise(gl_FragCoord.xy) * PI2;
    float blocked = 0.0;
    for (int i = 0; i < TAPS; i++) {
        float angle = start + float(i) * GOLDEN_STEP;
        float radius = sqrt(float(i + 1) / float(TAPS)) * pcfRadius;
        blocked += compareTap(planeTap(receiver, radius * vec2(cos(angle), sin(angle))));
    }
    return blocked / float(TAPS);
}
