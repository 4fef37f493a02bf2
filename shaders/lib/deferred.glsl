// Gives a filter its inputs from the G-buffer, where a vertex shader would have.
vec3 lightSpacePosition;
vec4 lightSpaceClipCoord;

#include "lib/shadow.glsl"
#include "lib/mask.glsl"

uniform sampler2D oppositeSampler;
uniform sampler2D positionSampler;
uniform sampler2D normalSampler;

float hardTapAt(ivec2 pixel) {
    return texelFetch(oppositeSampler, pixel, 0).a;
}

// region: filter
float filterAt(ivec2 pixel) {
    lightSpacePosition = texelFetch(positionSampler, pixel, 0).xyz;
    lightSpaceClipCoord = lightVolume.projection * vec4(lightSpacePosition, 1.0);
    vec3 normal = texelFetch(normalSampler, pixel, 0).xyz * lightVolume.rotation;
    vec3 lightDir = towardsLightFrom(lightSpacePosition) * lightVolume.rotation;
    return visibleShare(normal, normal, lightDir);
}
// endregion
