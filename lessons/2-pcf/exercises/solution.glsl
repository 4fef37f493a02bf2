// One solution to starter.glsl.

Shade filterShadow(Receiver receiver, float turn) {
    float total = 0.0;
    for (int i = 0; i < 9; i++) {
        vec3 tap = planeTap(receiver, vec2(i % 3 - 1, i / 3 - 1) * receiver.texel);
        total += float(depthTap(receiver, tap.xy) < tap.z);  // compare, then average
    }
    float blocked = total / 9.0;
    return Shade(blocked, 1.5 * receiver.texel * receiver.width);
}
