// Mixes one more view into the mean of those before it. Both are in linear light.

out vec4 FragColor;

uniform sampler2D meanSampler;
uniform sampler2D viewSampler;
uniform float weight;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    FragColor = mix(texelFetch(meanSampler, pixel, 0), texelFetch(viewSampler, pixel, 0), weight);
}
