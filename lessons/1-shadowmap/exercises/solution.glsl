// One solution to starter.glsl.

in vec4 lightSpaceClipCoord;
uniform sampler2D shadowMapSampler;

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w;
    receiver = receiver * 0.5 + 0.5;  // clip space runs from -1 to 1, a texture from 0 to 1
    float closestDepth = texture(shadowMapSampler, receiver.xy).r;
    return closestDepth < receiver.z - 0.0005 ? 1.0 : 0.0;
}
