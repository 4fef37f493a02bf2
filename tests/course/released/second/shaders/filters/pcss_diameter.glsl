// lightSize is a diameter, and a disk of taps is scaled by a radius.
#include "lib/pcss_outline.glsl"

float searchRadius(float zReceiver) {
    return (zReceiver - nearPlane) / zReceiver * (0.5 * lightSize) / frustum;
}

// region: penumbra
float penumbraRadius(float zReceiver, float zBlocker) {
    return (zReceiver - zBlocker) / zBlocker * (0.5 * lightSize) / frustum;
}
// endregion
