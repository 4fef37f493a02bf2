// A hard shadow whose bias follows the texels of the receiver's cascade.

// How far to lift the receiver off its surface, in world units.
float lift(Receiver receiver) {
    float texel = receiver.width * receiver.texel;
    return 0.75 * texel;  // a little over half its diagonal
}

Shade filterShadow(Receiver receiver, float turn) {
    // On a slanting face a small lift is a long way along the ray. Depth is a share of the box.
    vec2 planes = cascadeOf[receiver.layer].planes;
    float bias = lift(receiver) / receiver.facing / (planes.y - planes.x);
    return Shade(depthTap(receiver, receiver.uv) < receiver.depth - bias ? 1.0 : 0.0, 0.0);
}
