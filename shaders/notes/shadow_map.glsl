// The notes' hard shadow, faults included.

in vec4 lightSpaceClipCoord;

uniform sampler2D shadowMapSampler;
uniform float bias;

float getBias(vec3 normal, vec3 lightDir) {
    return max(bias * (1.0 - dot(normal, lightDir)), 0.0005);
}

float calculateShadow(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - getBias(normal, lightDir) ? 1.0 : 0.0;
}

// What the notes call from main.
float shadowAmount(vec3 normal, vec3 lightDir) {
    return calculateShadow(normal, lightDir);
}
