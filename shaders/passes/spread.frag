// Widens each tile's darkest and lightest visibility to those of the 3x3 tiles around it.
out vec2 darkestAndLightest;

uniform sampler2D scoutSampler;

void main() {
    ivec2 last = textureSize(scoutSampler, 0) - 1;
    vec2 range = vec2(1.0, 0.0);
    for (int i = 0; i < 9; i++) {
        ivec2 tile = clamp(ivec2(gl_FragCoord.xy) + ivec2(i % 3, i / 3) - 1, ivec2(0), last);
        vec2 other = texelFetch(scoutSampler, tile, 0).rg;
        range = vec2(min(range.x, other.x), max(range.y, other.y));
    }
    darkestAndLightest = range;
}
