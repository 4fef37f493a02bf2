// Finds each tile's darkest and lightest visibility, from its hard taps and one run of the filter.
#include "lib/deferred.glsl"

out vec2 darkestAndLightest;

// region: scout
void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * TILE, last = textureSize(positionSampler, 0) - 1;
    ivec2 chosen = corner;
    vec2 range = vec2(1.0, 0.0);
    for (int i = 0; i < TILE * TILE; i++) {
        ivec2 pixel = min(corner + ivec2(i % TILE, i / TILE), last);
        float tap = hardTapAt(pixel);
        if (tap == UNLIT) continue;
        if (range.x > range.y || i <= TILE * TILE / 2 + TILE / 2) chosen = pixel;
        range = vec2(min(range.x, float(tap == LIT)), max(range.y, float(tap == LIT)));
    }
    float visibility = filterAt(chosen);
    darkestAndLightest = range.x > range.y ? range : vec2(min(range.x, visibility), max(range.y, visibility));
}
// endregion
