// A sun and a lamp each have a formula of their own.
#include "lib/pcss_outline.glsl"

// region: penumbra
float penumbraRadius(float zReceiver, float zBlocker) {
    float gap = zReceiver - zBlocker;
    if (lightVolume.perspective) {
        float atReceiver = gap / zBlocker * (0.5 * lightSize);
        return atReceiver * nearPlane / zReceiver / frustum;
    }
    float tanHalfAngle = 0.5 * lightSize / directionalLight.targetDistance;
    return gap * tanHalfAngle / frustum;
}

// The widest penumbra there can be is that of the caster nearest to the light.
float searchRadius(float zReceiver) {
    return max(penumbraRadius(zReceiver, axisDistanceAt(lightVolume.nearestDepth)), 0.0);
}
// endregion
