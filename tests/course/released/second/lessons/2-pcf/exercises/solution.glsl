// One solution to starter.glsl.

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = lightSpaceClipCoord.xyz / lightSpaceClipCoord.w * 0.5 + 0.5;
    float limit = receiver.z - getBias(normal, lightDir);
    vec2 texelSize = 1.0 / vec2(textureSize(shadowMapSampler, 0));

    float total = 0.0;
    for (int i = 0; i < 9; i++) {
        vec2 tap = receiver.xy + vec2(i % 3 - 1, i / 3 - 1) * texelSize;
        total += float(texture(shadowMapSampler, tap).r < limit);  // compare, then average
    }
    return total / 9.0;
}
