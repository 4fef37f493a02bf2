// Runs the filter, and keeps its radius for the blur.
// A map, a filter, gbuffer.glsl and adaptive_taps.glsl come first.

out vec2 visibilityAndRadius;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    visibilityAndRadius = vec2(-1.0);
    if (hardTapAt(pixel) == UNLIT) return;

    Point point = pointAt(pixel);
    Shade shade = shadowAt(point.position, point.faceNormal, tileNoise(pixel));
    // In pixels, and no more than a half float can hold.
    visibilityAndRadius = vec2(1.0 - shade.blocked, min(shade.radius / point.pixelWidth, 6e4));
}
