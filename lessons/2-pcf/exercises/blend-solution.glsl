// One solution to blend.glsl.

// 1 if the texel in this column and row is nearer to the light than `limit`.
float isBlocked(Receiver receiver, ivec2 texel, float limit) {
    vec2 middle = (vec2(texel) + 0.5) * receiver.texel;
    return float(depthTap(receiver, middle) < limit);
}

float blendedTap(Receiver receiver, vec3 tap) {
    vec2 inTexels = tap.xy / receiver.texel;

    // The middle of texel 0 is at 0.5.
    ivec2 first = ivec2(floor(inTexels - 0.5));
    vec2 weight = fract(inTexels - 0.5);
    float below = mix(isBlocked(receiver, first, tap.z),
                      isBlocked(receiver, first + ivec2(1, 0), tap.z), weight.x);
    float above = mix(isBlocked(receiver, first + ivec2(0, 1), tap.z),
                      isBlocked(receiver, first + ivec2(1, 1), tap.z), weight.x);
    return mix(below, above, weight.y);
}

Shade filterShadow(Receiver receiver, float turn) {
    return Shade(blendedTap(receiver, planeTap(receiver, vec2(0.0))), 0.0);
}
