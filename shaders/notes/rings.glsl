// PCF over the ring spiral. Lay it beside games202.md and piccolo.md.

in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;
uniform float pcfRadius;

// The notes write these into their code. Here the panel can change them.
uniform float diskTightness;  // 0.75
uniform int ringCount;        // NUM_RINGS, which is 10
uniform bool mirrorTaps;      // piccolo.md has them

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

vec2 poissonDisk[NUM_SAMPLES];

void poissonDiskSamples(vec2 randomSeed) {
    float start = rand_2to1(randomSeed) * PI2;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float angle = start + PI2 * float(ringCount * i) / float(NUM_SAMPLES);
        float share = float(i + 1) / float(NUM_SAMPLES);
        poissonDisk[i] = pow(share, diskTightness) * vec2(cos(angle), sin(angle));
    }
}

// The note returns the light. This returns the shadow, as all the other files do.
float PCF_Filter(vec2 uv, float limit, float filterRadius) {
    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        vec2 offset = poissonDisk[i] * filterRadius;
        blocked += float(texture(shadowMapSampler, uv + offset).r < limit);
        if (mirrorTaps) blocked += float(texture(shadowMapSampler, uv - offset.yx).r < limit);
    }
    return blocked / float(mirrorTaps ? 2 * NUM_SAMPLES : NUM_SAMPLES);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    poissonDiskSamples(receiver.xy);
    return PCF_Filter(receiver.xy, receiver.z - getBias(normal, lightDir), pcfRadius);
}
