// Find the bug: this is meant to be a hard shadow, but it looks in the wrong place.

in vec4 lightSpaceClipCoord;
uniform sampler2D shadowMapSampler;

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w;
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - 0.0005 ? 1.0 : 0.0;
}
