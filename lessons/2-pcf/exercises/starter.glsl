// Find the bug: this reads nine texels, and its edge is as hard as ever.

Shade filterShadow(Receiver receiver, float turn) {
    float total = 0.0;
    for (int i = 0; i < 9; i++) {
        vec3 tap = planeTap(receiver, vec2(i % 3 - 1, i / 3 - 1) * receiver.texel);
        total += depthTap(receiver, tap.xy);
    }
    float blocked = float(total / 9.0 < receiver.depth - receiver.bias);
    return Shade(blocked, 1.5 * receiver.texel * receiver.width);
}
