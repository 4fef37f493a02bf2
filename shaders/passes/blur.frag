// Smooths the mask, and shades the pixel again with the result.
#include "lib/light.glsl"
#include "lib/mask.glsl"

out vec4 FragColor;

uniform sampler2D pictureSampler;
uniform sampler2D oppositeSampler;
uniform sampler2D normalSampler;
uniform sampler2D maskSampler;
uniform sampler2D penumbraSampler;
uniform int blur;  // 0 off, 1 plain, 2 edge-aware

#define REACH 1
#define SIGMA 0.5
#define KERN(d) (d == 0 ? 2.0 : 1.0)
float smoothedAt(ivec2 pixel) {
    vec4 own = texelFetch(maskSampler, pixel, 0);
    vec3 normal = texelFetch(normalSampler, pixel, 0).xyz;
    float penumbra = texelFetch(penumbraSampler, pixel, 0).r;
    vec3 toLight = towardsLightFrom(own.xyz);
    ivec2 last = textureSize(maskSampler, 0) - 1;
    vec2 total = vec2(own.w, 1.0) * KERN(0) * KERN(0);
    for (int y = -REACH; y <= REACH; y++) for (int x = -REACH; x <= REACH; x++) {
        if (x == 0 && y == 0) continue;
        vec4 other = texelFetch(maskSampler, clamp(pixel + ivec2(x, y), ivec2(0), last), 0);
        vec3 gap = (other.xyz - own.xyz) / max(penumbra, 1e-20);
        float along = dot(gap, toLight), off = dot(gap, normal);
        float across = dot(gap, gap) - along * along;
        float w = off * off < 0.1 * dot(gap, gap) ? max(1.0 - across * SIGMA, 0.0) : 0.0;
        if (blur != 2) w = float(blur);
        total += other.w < 0.0 ? vec2(0.0) : w * KERN(x) * KERN(y) * vec2(other.w, 1.0);
    }
    return total.x / total.y;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 opposite = texelFetch(oppositeSampler, pixel, 0);
    if (opposite.a == UNLIT) discard;

    float visibility = smoothedAt(pixel);
    vec3 drawn = pow(texelFetch(pictureSampler, pixel, 0).rgb + 1e-9, vec3(GAMMA));
    float change = opposite.a == LIT ? 1.0 - visibility : visibility;
    FragColor = colorForMask(mix(drawn, opposite.rgb * opposite.rgb, change), visibility, true);
}
