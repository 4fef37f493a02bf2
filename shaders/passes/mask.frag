// Writes the visibility of every pixel, and the radius it was filtered with.
#include "lib/deferred.glsl"
#include "lib/receiver.glsl"

out vec2 visibilityAndRadius;

uniform sampler2D tileSampler;
uniform bool classify;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    bool facing = loadReceiver(pixel);
    visibilityAndRadius = vec2(0.0, -1.0);
    if (!facing) return;
    if (classify) {
        vec2 range = texelFetch(tileSampler, pixel / 4, 0).rg;
        vec3 onMap = receiverOnMap();
        float lit = float(textureLod(shadowMapSampler, onMap.xy, 0.0).r >= onMap.z - texelBias());
        if (range == vec2(lit)) { visibilityAndRadius = vec2(lit, -1.0); return; }
    }
    float visibility = filterReceiver();
    visibilityAndRadius = vec2(visibility, max(shownRadius, 0.0));
}
