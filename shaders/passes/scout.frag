// One scout stands on each corner of each tile. It reports the darkest and the lightest
// visibility that it finds, from one run of the filter and the hard taps around it.
#include "lib/deferred.glsl"

// The darkest, the lightest, whether it stands in a wide penumbra, and whether at a silhouette.
out vec4 report;

const float WIDE = 7.0;  // a radius, in pixels
const int MIDDLE = TILE * TILE / 2 + TILE / 2;

// After filterAt: whether that pixel shows a surface other than the scout's own.
bool isElsewhere(ivec2 pixel) {
    ivec2 last = textureSize(positionSampler, 0) - 1;
    pixel = clamp(pixel, ivec2(0), last);
    vec3 gap = texelFetch(positionSampler, pixel, 0).xyz - lightSpacePosition;
    return hardTapAt(pixel) != UNLIT && abs(dot(gap, receiverNormal)) > 0.5 * length(gap);
}

// region: scout
void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * TILE, last = textureSize(positionSampler, 0) - 1;
    ivec2 chosen = ivec2(0);
    vec2 taps = vec2(LIT, UNLIT);  // the least and the greatest
    for (int i = 0; i < TILE * TILE; i++) {
        ivec2 pixel = clamp(corner + ivec2(i % TILE, i / TILE) - TILE / 2, ivec2(0), last);
        float tap = hardTapAt(pixel);
        if (tap == UNLIT) continue;
        if (taps.y == UNLIT || i <= MIDDLE) chosen = pixel;
        taps = vec2(min(taps.x, tap), max(taps.y, tap));
    }
    vec2 range = (taps - BLOCKED) / (LIT - BLOCKED);
    float visibility = filterAt(chosen);
    if (taps.y != UNLIT) range = vec2(min(range.x, visibility), max(range.y, visibility));
    bool partly = taps.y != UNLIT && visibility > 0.005 && visibility < 0.995;
    bool atSilhouette = isElsewhere(corner - TILE / 2) || isElsewhere(corner + TILE / 2);
    report = vec4(range, partly && inPixels(shownRadius) > WIDE, atSilhouette);
}
// endregion
