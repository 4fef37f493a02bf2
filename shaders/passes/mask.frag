// Runs the filter, and keeps its radius for the blur.
#include "lib/deferred.glsl"

out vec2 visibilityAndRadius;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float visibility = filterAt(pixel);
    float texels = clamp(shownRadius / mapTexelSize(), 0.0, 6e4);  // as far as a half float goes
    visibilityAndRadius = hardTapAt(pixel) == UNLIT ? vec2(-1.0) : vec2(visibility, texels);
}
