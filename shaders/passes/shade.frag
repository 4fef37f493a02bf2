#include "lib/light.glsl"
out vec4 FragColor;
uniform sampler2D positionSampler;
uniform sampler2D normalSampler;
uniform sampler2D maskSampler;
uniform sampler2D directSampler;
uniform sampler2D ambientSampler;
uniform int blur;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 mask = texelFetch(maskSampler, pixel, 0).rg;
    vec4 direct = texelFetch(directSampler, pixel, 0);
    float visibility = direct.a > 0.0 ? mask.x : 1.0;
    if (SHOWN_VIEW == VIEW_VISIBILITY) FragColor = vec4(visibility);
    else FragColor = direct * visibility + texelFetch(ambientSampler, pixel, 0);
}
