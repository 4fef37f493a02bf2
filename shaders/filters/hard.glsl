// One tap: lit or shadowed, nothing between.

Shade filterShadow(Receiver receiver, float turn) {
    float closestDepth = depthTap(receiver, receiver.uv);
    // A yes-or-no answer shows every slip, so it takes half as much bias again.
    return Shade(closestDepth < receiver.depth - 1.5 * receiver.bias ? 1.0 : 0.0, 0.0);
}
