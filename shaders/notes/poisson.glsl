// The notes' PCF over a disk, faults included. Lay it beside pcf-poisson.md.

in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;
uniform float diskTightness;
uniform float pcfRadius;  // in uv: 1 is the whole width of the map

#ifndef NUM_SAMPLES
#define NUM_SAMPLES 32
#endif
#define PI 3.141592653589793
#define PI2 6.283185307179586

float getBias(vec3 normal, vec3 lightDir) {
    return max(bias * (1.0 - dot(normal, lightDir)), 0.0005);
}

// A number from 0 to 1 that jumps about wildly as uv changes.
float rand_2to1(vec2 uv) {
    float phase = mod(dot(uv, vec2(12.9898, 78.233)), PI);
    return fract(sin(phase) * 43758.5453);
}

vec2 disk[NUM_SAMPLES];

// The notes call it a Poisson disk. It is a spiral.
void poissonDiskSamples(vec2 randomSeed) {
    const float GOLDEN_STEP = 3.883222077450933;  // 0.618... of a turn
    float angle = rand_2to1(randomSeed) * PI2;
    for (int i = 0; i < NUM_SAMPLES; i++, angle += GOLDEN_STEP) {
        float share = float(i + 1) / float(NUM_SAMPLES);
        disk[i] = pow(share, diskTightness) * vec2(cos(angle), sin(angle));
    }
}

float pcf(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    poissonDiskSamples(receiver.xy);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float closestDepth = texture(shadowMapSampler, receiver.xy + disk[i] * pcfRadius).r;
        blocked += float(closestDepth < receiver.z - getBias(normal, lightDir));
    }
    return blocked / float(NUM_SAMPLES);
}

// What the notes call from main.
float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcf(normal, lightDir);
}
