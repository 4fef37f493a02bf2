// Fill the gap: these 5x5 taps were tuned for the sun, and now every light runs them.

Shade filterShadow(Receiver receiver, float turn) {
    const float TEXEL = 1.0 / 2048.0;
    const float BIAS = 0.002;

    float blocked = 0.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            vec3 tap = vec3(receiver.uv + vec2(x, y) * TEXEL, receiver.depth - BIAS);
            blocked += compareTap(receiver, tap);
        }
    }
    return Shade(blocked / 25.0, 0.0);
}
