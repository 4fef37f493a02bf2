// Marks the tiles that may hold a penumbra: those whose scouts are not all lit or all dark.
// A few taps easily miss the faint rim of a wide penumbra, so there the next scouts count too.
out float needsFilter;

uniform sampler2D scoutSampler;

// region: spread
void main() {
    ivec2 tile = ivec2(gl_FragCoord.xy), last = textureSize(scoutSampler, 0) - 1;
    vec2 range = vec2(1.0, 0.0);
    float wide = 0.0;
    for (int y = -1; y <= 2; y++) {
        for (int x = -1; x <= 2; x++) {
            vec3 scout = texelFetch(scoutSampler, clamp(tile + ivec2(x, y), ivec2(0), last), 0).rgb;
            bool atCorner = x >= 0 && x <= 1 && y >= 0 && y <= 1;
            if (atCorner) range = vec2(min(range.x, scout.r), max(range.y, scout.g));
            wide += scout.b;
        }
    }
    needsFilter = float(wide > 0.0 || (range.x < 0.995 && range.y > 0.005));
}
// endregion
