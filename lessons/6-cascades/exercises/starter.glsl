// A hard shadow whose bias is a length in the world. One length cannot suit every cascade.

// How far to lift the receiver off its surface, in world units.
float lift(Receiver receiver) {
    return 0.01;
}

Shade filterShadow(Receiver receiver, float turn) {
    // On a slanting face a small lift is a long way along the ray. Depth is a share of the box.
    vec2 planes = cascadeOf[receiver.layer].planes;
    float bias = lift(receiver) / receiver.facing / (planes.y - planes.x);
    return Shade(depthTap(receiver, receiver.uv) < receiver.depth - bias ? 1.0 : 0.0, 0.0);
}
