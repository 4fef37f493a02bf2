// Runs the filter. The blur wants each neighbour's place too, and one fetch gets it both.
#include "lib/deferred.glsl"

layout(location = 0) out vec4 positionAndVisibility;
layout(location = 1) out float penumbraOut;  // its radius, in world units per unit of map width

// region: mask
void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float visibility = filterAt(pixel);
    bool facing = hardTapAt(pixel) != UNLIT;
    positionAndVisibility = facing ? vec4(lightSpacePosition, visibility) : vec4(-1.0);
    penumbraOut = max(shownRadius, 0.0) * mapWidthHere();
}
// endregion
