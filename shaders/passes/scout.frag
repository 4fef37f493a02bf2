// Runs the filter on one pixel of every 4x4 tile.
#include "lib/deferred.glsl"

out vec2 darkestAndLightest;

// region: scout
void main() {
    // Neighbouring tiles pick different rows and columns, so a thin shadow cannot hide between them.
    ivec2 tile = ivec2(gl_FragCoord.xy);
    ivec2 pixel = min(tile * 4 + (tile.yx & 3), textureSize(positionSampler, 0) - 1);
    darkestAndLightest = loadReceiver(pixel) ? vec2(filterReceiver()) : vec2(1.0, 0.0);
}
// endregion
