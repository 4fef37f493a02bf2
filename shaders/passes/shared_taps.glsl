// Which taps a pixel takes, if it is to share them with its neighbours.

uniform bool adaptiveTaps;

// Every 3x3 tile of pixels holds each of nine turns exactly once.
float tileNoise(ivec2 pixel) {
    int rank = (pixel.x + 2 * pixel.y) % 3 * 3 + (pixel.x + pixel.y) % 3;
    return (float(rank) + 0.5) / 9.0;
}

// How often to run the filter, for a penumbra whose radius is this many pixels. The blur cannot
// help a narrow one, and in a huge one even nine pixels' taps would show as bands.
int roundsFor(float pixels) {
    return adaptiveTaps && (pixels < 5.0 || pixels > 32.0) ? 2 : 1;
}

// The mean of those rounds. The second has its disk turned the other way about.
Shade sharedShadowAt(vec3 position, vec3 faceNormal, float pixelWidth) {
    float turn = tileNoise(ivec2(gl_FragCoord.xy));
    Shade total = Shade(0.0, 0.0);
    int rounds = 1;
    for (int i = 0; i < rounds; i++) {
        Shade shade = shadowAt(position, faceNormal, turn + 0.5 * float(i));
        if (i == 0) rounds = roundsFor(shade.radius / pixelWidth);
        total.blocked += shade.blocked / float(rounds);
        total.radius += shade.radius / float(rounds);
    }
    return total;
}
