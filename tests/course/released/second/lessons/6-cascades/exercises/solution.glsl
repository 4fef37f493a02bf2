// A hard shadow whose bias follows the texels of the cascade in use.

// How far to lift the receiver off its surface, in world units.
float lift() {
    float texel = lightVolume.width * mapTexelSize();
    return 0.75 * texel;  // a little over half its diagonal
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 lifted = lightSpacePosition + receiverNormal * lift();
    vec4 clip = lightVolume.projection * vec4(lifted, 1.0);
    vec3 onMap = clip.xyz / clip.w * 0.5 + 0.5;
    return float(texture(shadowMapSampler, onMap.xy).r < onMap.z);
}
