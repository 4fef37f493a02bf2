// One point, as large as a tile, for each tile. Those that need no filter are put out of sight,
// so their pixels cost nothing at all.
#include "lib/mask.glsl"

uniform sampler2D tileSampler;
uniform bool classify;

// region: tile
void main() {
    ivec2 count = textureSize(tileSampler, 0);
    ivec2 tile = ivec2(gl_VertexID % count.x, gl_VertexID / count.x);
    bool wanted = !classify || texelFetch(tileSampler, tile, 0).r > 0.5;
    vec2 middle = (vec2(tile) + 0.5) / vec2(count) * 2.0 - 1.0;
    gl_Position = vec4(middle, wanted ? 0.0 : 2.0, 1.0);
    gl_PointSize = float(TILE);
}
// endregion
