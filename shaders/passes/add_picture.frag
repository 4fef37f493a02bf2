// Takes the gamma off a finished picture, so that it can be added to others in linear light.

out vec4 FragColor;

uniform sampler2D pictureSampler;

vec3 fromMonitor(vec3 color) {
    return pow(max(color, 1e-9), vec3(2.2));
}

void main() {
    FragColor = vec4(fromMonitor(texelFetch(pictureSampler, ivec2(gl_FragCoord.xy), 0).rgb), 1.0);
}
