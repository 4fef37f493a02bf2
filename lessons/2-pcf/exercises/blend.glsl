// Exercise: do what the hardware does. Compare four texels, and blend the four answers.

// 1 if the texel in this column and row is nearer to the light than `limit`.
float isBlocked(Receiver receiver, ivec2 texel, float limit) {
    vec2 middle = (vec2(texel) + 0.5) * receiver.texel;
    return float(depthTap(receiver, middle) < limit);
}

float blendedTap(Receiver receiver, vec3 tap) {
    vec2 inTexels = tap.xy / receiver.texel;
    return isBlocked(receiver, ivec2(floor(inTexels)), tap.z);
}

Shade filterShadow(Receiver receiver, float turn) {
    return Shade(blendedTap(receiver, planeTap(receiver, vec2(0.0))), 0.0);
}
