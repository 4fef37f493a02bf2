// Runs the filter, and keeps its radius for the blur.
#include "lib/deferred.glsl"

// region: mask
out vec2 visibilityAndRadius;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float visibility = filterAt(pixel);
    float texels = max(shownRadius, 0.0) / mapTexelSize();
    visibilityAndRadius = hardTapAt(pixel) == UNLIT ? vec2(-1.0) : vec2(visibility, min(texels, 6e4));
}
// endregion
