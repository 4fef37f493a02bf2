// No filter at all: shades with the visibility that the ray tracer found for this pixel.
uniform sampler2D truthSampler;

float shadowAmount(vec3 normal, vec3 lightDir) {
    return 1.0 - texelFetch(truthSampler, ivec2(gl_FragCoord.xy), 0).r;
}
