// The notes' PCF for a point light, faults included: a ball of taps round the ray.

in vec3 worldPosition;

uniform samplerCube shadowMapSampler;
uniform vec3 lightPosition;
uniform float far;
uniform float bias;
uniform float diskTightness;
uniform float pcfRadius;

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

vec3 disk[NUM_SAMPLES];

void poissonDiskSamples(vec2 randomSeed) {
    const float GOLDEN_STEP = 3.883222077450933;
    float theta = rand_2to1(randomSeed) * PI2, phi = rand_2to1(randomSeed) * PI2;
    for (int i = 0; i < NUM_SAMPLES; i++, theta += GOLDEN_STEP, phi += GOLDEN_STEP) {
        vec3 onSphere = vec3(sin(theta) * cos(phi), cos(theta), sin(theta) * sin(phi));
        disk[i] = onSphere * pow(float(i + 1) / float(NUM_SAMPLES), diskTightness);
    }
}

float pcf(vec3 normal, vec3 lightDir) {
    vec3 ray = normalize(worldPosition - lightPosition);
    float depth = distance(worldPosition, lightPosition) / (1.414 * far);
    poissonDiskSamples(ray.xy);

    float blocked = 0.0;
    for (int i = 0; i < NUM_SAMPLES; i++) {
        float closestDepth = texture(shadowMapSampler, ray + disk[i] * pcfRadius).r;
        blocked += float(closestDepth < depth - getBias(normal, lightDir));
    }
    return blocked / float(NUM_SAMPLES);
}

// What the notes call from main.
float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcf(normal, lightDir);
}
