// Shows the mean. Lesson 5's picture takes the place of the views that are still to come.

out vec4 FragColor;

uniform sampler2D meanSampler;
uniform sampler2D standInSampler;  // it has its gamma already
uniform float missingShare;

vec3 forMonitor(vec3 color) {
    return pow(max(color, 1e-9), vec3(1.0 / 2.2));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 mean = forMonitor(texelFetch(meanSampler, pixel, 0).rgb);
    FragColor = vec4(mix(mean, texelFetch(standInSampler, pixel, 0).rgb, missingShare), 1.0);
}
