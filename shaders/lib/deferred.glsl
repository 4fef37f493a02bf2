// Gives a filter its inputs from the G-buffer, where a vertex shader would have.
vec3 lightSpacePosition;
vec4 lightSpaceClipCoord;

#include "lib/shadow.glsl"

uniform sampler2D positionSampler;
uniform sampler2D normalSampler;

// region: load
// Returns false for the sky and for faces turned from the light: they need no filter.
bool loadReceiver(ivec2 pixel) {
    lightSpacePosition = texelFetch(positionSampler, pixel, 0).xyz;
    lightSpaceClipCoord = lightVolume.projection * vec4(lightSpacePosition, 1.0);
    receiverNormal = texelFetch(normalSampler, pixel, 0).xyz;
    return dot(receiverNormal, towardsLightFrom(lightSpacePosition)) >= 1e-3;
}

float filterReceiver() {
    vec3 normal = receiverNormal * lightVolume.rotation;
    return visibleShare(normal, normal, towardsLightFrom(lightSpacePosition) * lightVolume.rotation);
}
// endregion
