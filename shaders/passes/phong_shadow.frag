// Pass 2: Phong's lighting, dimmed by the shadow. A map, a filter, a light and phong.glsl come first.

out vec4 FragColor;

// How far a pixel turns its disk of taps, from chapter 3 on. This is Jorge Jimenez's interleaved
// gradient noise: neighbours get values that are far apart.
float turnOf(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

void main() {
    Surface surface = shadeSurface();
    Shade shade = shadowAt(surface.position, surface.faceNormal, turnOf(gl_FragCoord.xy));
    FragColor = vec4(surface.direct * (1.0 - shade.blocked) + surface.ambient, 1.0);
#ifdef CUTOUT
    if (isHole()) discard;  // last, since derivatives need the pixels around to be still running
#endif
}
