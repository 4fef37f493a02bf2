// One solution to any-light.glsl.

Shade filterShadow(Receiver receiver, float turn) {
    float blocked = 0.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            vec3 tap = planeTap(receiver, vec2(x, y) * receiver.texel);
            blocked += compareTap(receiver, tap);
        }
    }
    return Shade(blocked / 25.0, 0.0);
}
