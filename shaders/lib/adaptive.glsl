// The fifth lesson lets each pixel decide how many taps its filter takes.
uniform bool adaptiveTaps;

// region: tapsFor
int tapsFor(float uvRadius) {
    // The wider the penumbra is on screen, the more neighbours the blur can average.
    float pixels = uvRadius * mapWidthHere() / pixelWidth;
    float unaided = 7.0 / pixels * float(PANEL_SAMPLES);
    // A disk of a few texels holds little to find.
    float enough = 4.0 + 4.0 * uvRadius / mapTexelSize();
    return int(ceil(clamp(min(unaided, enough), 0.625 * PANEL_SAMPLES, 3.0 * PANEL_SAMPLES)));
}
// endregion
