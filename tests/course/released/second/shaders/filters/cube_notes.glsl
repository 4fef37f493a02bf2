// PCF for a point light as the notes have it, faults included: a ball of taps round the ray.
#include "lib/rotation.glsl"
#include "pointlight/taps.glsl"

#define NUM_SAMPLES PANEL_SAMPLES

uniform float pcfRadius;
uniform float diskTightness;
vec3 ball[NUM_SAMPLES];

// region: ball
void poissonDiskSamples(vec2 randomSeed) {
    const float GOLDEN_STEP = 3.883222077450933;
    float theta = diskTurn(randomSeed) * PI2, phi = diskTurn(randomSeed) * PI2;
    for (int i = 0; i < NUM_SAMPLES; i++, theta += GOLDEN_STEP, phi += GOLDEN_STEP) {
        vec3 onSphere = vec3(sin(theta) * cos(phi), cos(theta), sin(theta) * sin(phi));
        ball[i] = onSphere * pow(float(i + 1) / float(NUM_SAMPLES), diskTightness);
    }
}
// endregion

float pcf(vec3 normal, vec3 lightDir) {
    vec3 ray = normalize(receiverFromBulb());
    poissonDiskSamples(ray.xy);
    showRadius(0.5 * pcfRadius);

    float total = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec3 direction = ray + ball[i] * pcfRadius;
        float blocked = float(storedTowards(direction) < limitTowards(direction, normal, lightDir));
        showTap(aimedPlace(direction), blocked);
        total += blocked;
    }
    return total / float(NUM_SAMPLES);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcf(normal, lightDir);
}
