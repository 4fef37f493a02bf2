// The notes' PCSS, faults included. It completes the plan in pcss.md.

in vec3 lightSpacePosition;
in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;
uniform float diskTightness;
uniform float pcfRadius;
uniform float lightSize;
uniform float frustum;
uniform float nearPlane;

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

float findBlocker(vec3 lightSpacePosition, vec2 shadowUV, float depthReceiver,
                  vec3 normal, vec3 lightDir) {
    poissonDiskSamples(shadowUV);
    float z = -lightSpacePosition.z;
    float searchRadius = (z - nearPlane) / z * lightSize / frustum;

    float blockerNum = 0.0, blockerSumDepth = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float depth = texture(shadowMapSampler, shadowUV + disk[i] * searchRadius).r;
        if (depth < depthReceiver - getBias(normal, lightDir)) {
            blockerNum += 1.0;
            blockerSumDepth += depth;
        }
    }
    return blockerNum > 0.0 ? blockerSumDepth / blockerNum : -1.0;
}

float pcf(vec3 normal, vec3 lightDir, float uvRadius) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    poissonDiskSamples(receiver.xy);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float closestDepth = texture(shadowMapSampler, receiver.xy + disk[i] * uvRadius).r;
        blocked += float(closestDepth < receiver.z - getBias(normal, lightDir));
    }
    return blocked / float(NUM_SAMPLES);
}

float pcss(vec3 lightSpacePosition, vec4 lightSpaceClipCoord, vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    float dBlocker = findBlocker(lightSpacePosition, receiver.xy, receiver.z, normal, lightDir);
    float penumbra = (receiver.z - dBlocker) / dBlocker * lightSize / frustum;
    return pcf(normal, lightDir, penumbra * pcfRadius);
}

// What the notes call from main.
float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcss(lightSpacePosition, lightSpaceClipCoord, normal, lightDir);
}
