// What every filter is given, and the one place that calls it.
// The pass declares lightSpacePosition and lightSpaceClipCoord before it includes this.
#include "lib/light.glsl"

uniform sampler2D shadowMapSampler;
uniform bool litBeyondFar;

// The receiver's face normal, in the light's space.
vec3 receiverNormal;

// region: shadowCoord
// The receiver's uv in the shadow map, and the depth it would have there.
vec3 receiverOnMap() {
    return lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
}
// endregion

float mapTexelSize() {
    return 1.0 / float(textureSize(shadowMapSampler, 0).x);
}

#include "lib/bias.glsl"
#include "lib/inspect.glsl"

// 0 for lit, 1 for shadowed. The filter's file defines it.
float shadowAmount(vec3 normal, vec3 lightDir);

// The share of the light that this point sees.
float visibleShare(vec3 normal, vec3 faceNormal, vec3 lightDir) {
    receiverNormal = lightVolume.rotation * faceNormal;
    float shadow = shadowAmount(normal, lightDir);
    // region: beyond
    bool beyond = receiverOnMap().z > 1.0 || lightSpaceClipCoord.w <= 0.0;
    if (litBeyondFar && beyond) shadow = 0.0;
    // endregion
    // A face that is edge-on to within rounding counts as turned away, or it would sparkle.
    if (dot(faceNormal, lightDir) < 1e-3) return 0.0;
    return isnan(shadow) ? 1.0 : clamp(1.0 - shadow, 0.0, 1.0);
}
