// Fill the gap: this is chapter 1's hard shadow, and its bias stays in the mean.

Shade filterShadow(Receiver receiver, float turn) {
    float closestDepth = depthTap(receiver, receiver.uv);

    // The receiver's own depth, at the place that closestDepth was measured at.
    float ownDepth = receiver.depth;
    float bias = 1.5 * receiver.bias;

    return Shade(closestDepth < ownDepth - bias ? 1.0 : 0.0, 0.0);
}
