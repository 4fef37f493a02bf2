// Finds each tile's darkest and lightest visibility, from its hard taps and one run of the filter.
#include "lib/deferred.glsl"

out vec2 darkestAndLightest;

const int MIDDLE = TILE * TILE / 2 + TILE / 2;

// region: scout
void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * TILE, last = textureSize(positionSampler, 0) - 1;
    ivec2 chosen = corner;
    vec2 taps = vec2(LIT, UNLIT);  // the least and the greatest
    for (int i = 0; i < TILE * TILE; i++) {
        ivec2 pixel = min(corner + ivec2(i % TILE, i / TILE), last);
        float tap = hardTapAt(pixel);
        if (tap == UNLIT) continue;
        if (taps.y == UNLIT || i <= MIDDLE) chosen = pixel;
        taps = vec2(min(taps.x, tap), max(taps.y, tap));
    }
    vec2 range = (taps - BLOCKED) / (LIT - BLOCKED);
    float visibility = filterAt(chosen);
    if (taps.y != UNLIT) range = vec2(min(range.x, visibility), max(range.y, visibility));
    darkestAndLightest = range;
}
// endregion
