// One solution to sliver.glsl.

Shade filterShadow(Receiver receiver, float turn) {
    float closestDepth = depthTap(receiver, receiver.uv);

    // The receiver's own depth, at the place that closestDepth was measured at.
    vec2 middle = (floor(receiver.uv / receiver.texel) + 0.5) * receiver.texel;
    float ownDepth = receiver.depth + dot(receiver.slope, middle - receiver.uv);
    float bias = 0.03 * receiver.bias;

    return Shade(closestDepth < ownDepth - bias ? 1.0 : 0.0, 0.0);
}
