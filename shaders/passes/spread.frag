// Marks the tiles that may hold a penumbra: those whose neighbourhood is not all lit or all dark.
out float needsFilter;

uniform sampler2D scoutSampler;

// region: spread
void main() {
    ivec2 last = textureSize(scoutSampler, 0) - 1;
    vec2 range = vec2(1.0, 0.0);
    for (int i = 0; i < 9; i++) {
        ivec2 tile = clamp(ivec2(gl_FragCoord.xy) + ivec2(i % 3, i / 3) - 1, ivec2(0), last);
        vec2 other = texelFetch(scoutSampler, tile, 0).rg;
        range = vec2(min(range.x, other.x), max(range.y, other.y));
    }
    vec2 own = texelFetch(scoutSampler, ivec2(gl_FragCoord.xy), 0).rg;
    needsFilter = float(range.x < 0.995 && range.y > 0.005 && own.x <= own.y);
}
// endregion
