// One solution to blend.glsl.

// 1 if the texel in this column and row is nearer to the light than `limit`.
float isBlocked(ivec2 texel, float limit) {
    ivec2 size = textureSize(shadowMapSampler, 0);
    if (texel != clamp(texel, ivec2(0), size - 1)) return 0.0;  // texelFetch has no border
    return float(texelFetch(shadowMapSampler, texel, 0).r < limit);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    float limit = receiver.z - getBias(normal, lightDir);
    vec2 inTexels = receiver.xy / mapTexelSize();

    // The middle of texel 0 is at 0.5.
    ivec2 first = ivec2(floor(inTexels - 0.5));
    vec2 weight = fract(inTexels - 0.5);
    vec2 left = vec2(isBlocked(first, limit), isBlocked(first + ivec2(0, 1), limit));
    vec2 right = vec2(isBlocked(first + ivec2(1, 0), limit), isBlocked(first + 1, limit));
    vec2 rows = mix(left, right, weight.x);
    return mix(rows[0], rows[1], weight.y);
}
