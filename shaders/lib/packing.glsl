// A depth as four 8-bit digits, for hardware that has no depth textures.
// The GAMES202 framework uses base 256.
// A channel holds k/255, so only base 255 survives being stored.
uniform float packingBase;

// region: packing
vec4 pack(float depth) {
    float b = packingBase;
    vec4 digits = fract(depth * vec4(1.0, b, b * b, b * b * b));
    return digits - vec4(digits.yzw / b, 0.0);
}

float unpack(vec4 digits) {
    float b = packingBase;
    return dot(digits, 1.0 / vec4(1.0, b, b * b, b * b * b));
}
// endregion
