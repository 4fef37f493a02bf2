// Compares taps with the receiver's plane instead of with one biased depth.
uniform sampler2DShadow shadowCompareSampler;

// region: receiver
struct Receiver {
    vec2 uv;
    float depth;
    vec2 slope;  // of the depth, along u and v
};

// What the map would hold at `offset` if only the receiver were there. It never passes the
// receiver's own depth, because a thing farther from the light cannot be in the way.
float planeDepth(Receiver receiver, vec2 offset) {
    return receiver.depth + min(dot(receiver.slope, offset), 0.0);
}
// endregion

// region: findReceiver
// In texels. Enough to clear the creases between the facets of a curved surface.
// More than that visibly shifts the shadow.
const float NORMAL_OFFSET = 0.5;

Receiver findReceiver(vec3 normal, vec3 lightDir) {
    vec3 onMap = receiverOnMap();
    if (!automaticBias) return Receiver(onMap.xy, onMap.z - getBias(normal, lightDir), vec2(0.0));

    float texelWidth = lightVolume.width * mapTexelSize();
    if (lightVolume.perspective) texelWidth *= -lightSpacePosition.z / lightVolume.near;
    vec3 lift = receiverNormal * NORMAL_OFFSET * texelWidth;
    vec4 clip = lightSpaceClipCoord + lightVolume.projection * vec4(lift, 0.0);
    onMap = clip.xyz / clip.w * 0.5 + 0.5;

    // A tap reads texel centres up to one texel away from where it aims.
    vec2 slope = receiverSlope();
    float slack = (abs(slope.x) + abs(slope.y)) * mapTexelSize() + 4e-7;
    return Receiver(onMap.xy, onMap.z - slack, slope);
}
// endregion

// region: compareTap
// The hardware makes four comparisons and blends the answers. It returns 1 for lit.
float compareTap(Receiver receiver, vec2 offset) {
    vec3 tap = vec3(receiver.uv + offset, planeDepth(receiver, offset));
    return showTap(tap.xy, 1.0 - textureLod(shadowCompareSampler, tap, 0.0));
}
// endregion
