// The fifth lesson lets each pixel decide how many taps its filter takes.
uniform bool adaptiveTaps;

// region: tapsFor
int tapsFor(float uvRadius) {
    // The blur cannot help a penumbra that is narrow on screen, nor hide a huge one's bands.
    float pixels = inPixels(uvRadius);
    float wanted = float(PANEL_SAMPLES) * clamp(max(8.0 / pixels, min(pixels / 16.0, 2.0)), 0.66, 4.0);
    // But a disk of a few texels holds little to find.
    return int(ceil(min(wanted, 12.0 + 4.0 * uvRadius / mapTexelSize())));
}
// endregion

// The blur widens a penumbra a little, so the filter can be that much narrower.
// That matters most at a radius of three pixels. Below two there is no blur.
float lessBlur(float uvRadius) {
    float square = inPixels(uvRadius) * inPixels(uvRadius);
    return uvRadius * sqrt(1.0 - min(1.0 / square, 0.015 * square));
}
