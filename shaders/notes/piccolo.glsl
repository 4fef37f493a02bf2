// PCSS for a perspective light, as piccolo.md has it. Its z values are distances here, which is
// what that note's comments assume. Like the other notes, it takes lightSize for a radius.

in vec3 lightSpacePosition;
in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;
uniform float lightSize;
uniform float frustum;
uniform float nearPlane;
uniform float farPlane;
uniform bool isLamp;

// The notes write these into their code. Here the panel can change them.
uniform float diskTightness;  // 0.75
uniform int ringCount;        // NUM_RINGS, which is 10
uniform bool mirrorTaps;      // piccolo.md has them
uniform bool hardTestFirst;   // and does this

#ifndef NUM_SAMPLES
#define NUM_SAMPLES 32
#endif
#define PI 3.141592653589793
#define PI2 6.283185307179586
#define LIGHT_SIZE_UV (lightSize / frustum)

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

// From a stored depth to a distance.
float linearize(float depth) {
    if (!isLamp) return mix(nearPlane, farPlane, depth);
    return nearPlane * farPlane / (farPlane - depth * (farPlane - nearPlane));
}

float findBlocker(vec2 uv, float zReceiver, float limit) {
    float searchRadius = LIGHT_SIZE_UV * (zReceiver - nearPlane) / zReceiver;
    vec2 total = vec2(0.0);  // the blockers' distances, and their number
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float depth = texture(shadowMapSampler, uv + poissonDisk[i] * searchRadius).r;
        if (depth < limit) total += vec2(linearize(depth), 1.0);
    }
    return total.y > 0.0 ? total.x / total.y : -1.0;
}

float penumbraSize(float zReceiver, float zBlocker) {
    return zReceiver / zBlocker - 1.0;
}

float PCSS(vec2 uv, float zReceiver, float limit) {
    poissonDiskSamples(uv);
    float zBlocker = findBlocker(uv, zReceiver, limit);
    if (zBlocker == -1.0) return 0.0;
    float atReceiver = penumbraSize(zReceiver, zBlocker) * LIGHT_SIZE_UV;
    return PCF_Filter(uv, limit, atReceiver * nearPlane / zReceiver);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    float limit = receiver.z - getBias(normal, lightDir);
    // The note filters only where one tap says shadow. That loses the penumbra's outer half.
    if (hardTestFirst && textureLod(shadowMapSampler, receiver.xy, 0.0).r >= limit) return 0.0;
    return PCSS(receiver.xy, -lightSpacePosition.z, limit);
}
