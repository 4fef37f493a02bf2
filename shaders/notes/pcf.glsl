// The notes' first PCF, faults included. Lay it beside pcf-poisson.md.

in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;
uniform int kernelRadius;  // the note writes 1 into its loops: a 3x3 grid

float getBias(vec3 normal, vec3 lightDir) {
    return max(bias * (1.0 - dot(normal, lightDir)), 0.0005);
}

float pcf(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    vec2 texelSize = 1.0 / vec2(textureSize(shadowMapSampler, 0));

    float blocked = 0.0;
    for (int x = -kernelRadius; x <= kernelRadius; x++) {
        for (int y = -kernelRadius; y <= kernelRadius; y++) {
            float closestDepth = texture(shadowMapSampler, receiver.xy + vec2(x, y) * texelSize).r;
            blocked += float(closestDepth < receiver.z - getBias(normal, lightDir));
        }
    }
    int side = 2 * kernelRadius + 1;
    return blocked / float(side * side);
}

// What the notes call from main.
float shadowAmount(vec3 normal, vec3 lightDir) {
    return pcf(normal, lightDir);
}
