// Similar triangles are made of distances, not of stored depths.
#include "lib/pcss_outline.glsl"

float searchRadius(float zReceiver) {
    return (zReceiver - nearPlane) / zReceiver * lightSize / frustum;
}

// region: penumbra
float penumbraRadius(float zReceiver, float zBlocker) {
    return (zReceiver - zBlocker) / zBlocker * lightSize / frustum;
}
// endregion
