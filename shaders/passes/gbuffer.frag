// Lights each pixel and notes where it is. Its shadow comes later.
#include "lib/phong.glsl"

// region: gbuffer
layout(location = 0) out vec4 positionOut;
layout(location = 1) out vec4 normalOut;
layout(location = 2) out vec4 directOut;
layout(location = 3) out vec4 ambientOut;

void main() {
    Surface surface = shadeSurface();
    float pixelWidth = max(length(dFdx(fromCamera)), length(dFdy(fromCamera)));
    positionOut = vec4(lightSpacePosition, pixelWidth);
    normalOut = vec4(lightVolume.rotation * surface.faceNormal, 1.0);
    directOut = vec4(surface.direct, 1.0);
    ambientOut = vec4(surface.ambient, 1.0);
}
// endregion
